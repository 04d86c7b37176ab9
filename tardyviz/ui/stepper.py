"""The controls that walk through a sequence: first, back, play, next, last and a scrubber."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from tardyviz.files.handout import Block
from tardyviz.ui import address, lesson, state
from tardyviz.ui.scene import Scene, draw_words

SPEEDS = {"slow": 2.0, "normal": 1.0, "fast": 0.5}
"""Seconds a step."""


@dataclass(frozen=True)
class StepView:
    """The parts of one step, for a page to lay out. `beside` has the scenes at −1 and +1."""

    name: str
    index: int
    scene: Scene
    beside: Mapping[int, Scene] = field(default_factory=dict)
    keyboard: bool = False

    def picture(self, number: int = 0) -> None:
        contents = {move: scene.pictures[number].json for move, scene in self.beside.items()}
        lesson.show_picture(self.scene.pictures[number], self._steps(contents))

    def words(self) -> None:
        lesson.note(Block("group", self.scene.words))
        contents = {move: scene.html for move, scene in self.beside.items()}
        draw_words(self.scene, self.name, self._steps(contents))

    def _steps(self, contents: Mapping[int, str]) -> dict[str, Any]:
        key = state.key_of(self.name).replace(".", "-")
        return {
            "contents": contents,
            "buttons": {-1: f".st-key-{key}-Left", 1: f".st-key-{key}-Right"},
            "keyboard": self.keyboard,
            # The browser hears only of data that changed, and must hear of every answer.
            "sent": time.time(),
        }


def _stacked(view: StepView) -> None:
    view.picture()
    view.words()


def stepper(
    name: str,
    count: int,
    scene: Callable[[int], Scene],
    lay_out: Callable[[StepView], None] = _stacked,
    *,
    start: int = 1,
    noun: str = "Step",
    keyboard: bool = True,
) -> None:
    """Draw the controls, and below them `scene(index)` for an index from 0 to `count` − 1.

    The step is the linked value `name`, counted from 1: `state.set_linked` moves it. A click
    reruns only `scene` and `lay_out`, so whatever depends on the step belongs in them. `scene` is
    also called for the steps beside the current one, so it must draw nothing. Only one
    stepper of a page should listen to the `keyboard`.
    """
    if count < 2:
        if count:
            lay_out(StepView(name, 0, scene(0)))
        return
    playing_key, moved_key = state.key_of(f"{name}.playing"), state.key_of(f"{name}.moved")
    speed_key = state.key_of(f"{name}.speed")
    session = st.session_state

    def interval() -> float | None:
        return SPEEDS[session.get(speed_key, "normal")] if session.get(playing_key) else None

    def current() -> int:
        return state.value(name, start, range(1, count + 1))

    def go(step: int) -> None:
        session[playing_key] = False
        state.set_linked(name, min(max(step, 1), count))

    def toggle_play() -> None:
        session[playing_key] = not session.get(playing_key)
        session[moved_key] = time.monotonic()
        if session[playing_key] and session[state.key_of(name)] >= count:
            state.set_linked(name, 1)

    def advance(seconds: float) -> None:
        # Other clicks rerun the fragment too, and must not count as the timer's tick.
        if time.monotonic() - session[moved_key] >= 0.6 * seconds:
            session[moved_key] = time.monotonic()
            state.set_linked(name, min(current() + 1, count))
            session[playing_key] = current() < count

    timer = interval()
    group = Block("group")
    lesson.note(group)
    keyboard = keyboard and lesson.stage() != 0

    last_view: StepView | None = None

    def view_of(index: int) -> StepView:
        nonlocal last_view
        current_scene, beside = scene(index), {}
        if last_view and abs(last_view.index - index) == 1:
            beside[last_view.index - index] = last_view.scene
        # One scene more, in the direction of travel, keeps a step cheap for the server.
        onward = -1 if 1 in beside or index + 1 == count else 1
        if 0 <= index + onward < count and onward not in beside:
            beside[onward] = scene(index + onward)
        last_view = StepView(name, index, current_scene, beside, keyboard)
        return last_view

    def button(text: str, shortcut: str, action: Callable[[], None], disabled: bool) -> None:
        st.button(
            text,
            key=state.key_of(f"{name}.{shortcut}"),
            on_click=action,
            disabled=disabled,
            shortcut=shortcut if keyboard and shortcut in ("Left", "Right") else None,
            type="primary" if shortcut == "Right" else "secondary",
        )

    @st.fragment(run_every=timer)
    @address.publishing_last()
    def controls_and_view() -> None:
        if timer is not None and interval() == timer:
            advance(timer)
        if interval() != timer:
            # Only a run of the whole page sets a fragment's timer.
            st.rerun()
        step = current()
        key = state.key_of(name)
        with st.container(horizontal=True, vertical_alignment="center"):
            button("First", "Home", lambda: go(1), step == 1)
            button("Back", "Left", lambda: go(session[key] - 1), step == 1)
            button("Next", "Right", lambda: go(session[key] + 1), step == count)
            button("Last", "End", lambda: go(count), step == count)
            st.button(
                "Pause" if timer else "Play", key=f"{key}.play", on_click=toggle_play, width=72
            )
            st.selectbox(
                "Speed", list(SPEEDS), 1, key=speed_key, label_visibility="collapsed", width=110
            )
            st.slider(
                noun,
                1,
                count,
                key=key,
                format=f"{noun} %d",
                on_change=lambda: go(session[key]),
                label_visibility="collapsed",
            )
        with lesson.rewriting(group):
            lay_out(view_of(step - 1))

    controls_and_view()
