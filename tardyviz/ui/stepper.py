"""The controls that walk through a sequence: first, back, play, next, last and a scrubber."""

import re
import time
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import streamlit as st

from tardyviz.files.blocks import Block
from tardyviz.ui import address, lesson, state
from tardyviz.ui.scene import Scene, draw_jumps, draw_words
from tardyviz.ui.scene_route import Scenes

SPEEDS = {"slow": 2.0, "normal": 1.0, "fast": 0.5}
"""Seconds a step."""


@dataclass(frozen=True)
class StepView:
    """The parts of one step, for a page to lay out. `steps` is for `browser/steps.js`."""

    name: str
    index: int
    scene: Scene
    steps: Mapping[str, Any] | None = None

    def picture(self, number: int = 0) -> None:
        picture = self.scene.pictures[number]
        lesson.show_picture(picture, self._part(f"picture {picture.key}"))

    def words(self) -> None:
        lesson.note(Block("group", self.scene.words))
        draw_words(self.scene, self.name, self._part("words"))

    def jumps(self, label: str) -> None:
        draw_jumps(self.scene, self.name, label, self._part("jumps"))

    def _part(self, part: str) -> Mapping[str, Any] | None:
        return self.steps and {**self.steps, "part": part}


def _selector(name: str) -> str:
    """Finds the widget with this name in the browser."""
    return ".st-key-" + re.sub(r"[^\w-]", "-", state.key_of(name))


def _stacked(view: StepView) -> None:
    view.picture()
    view.words()


def stepper(
    name: str,
    count: int,
    scene: Callable[..., Scene],
    lay_out: Callable[[StepView], None] = _stacked,
    *,
    start: int = 1,
    noun: str = "Step",
    keyboard: bool = True,
    settings: Callable[[], tuple[Hashable, ...]] = tuple,
    moves: Callable[[int], Mapping[str, int]] = lambda index: {},
) -> None:
    """Draw the controls, and below them `scene(index)` for an index from 0 to `count` − 1.

    The step is the linked value `name`, counted from 1: `state.set_linked` moves it. A click
    reruns only `scene` and `lay_out`, so whatever depends on the step belongs in them. Only one
    stepper of a page should listen to the `keyboard`.

    `scene` is also called outside the session, for steps that the browser asks for, so it must
    not use Streamlit. What it needs from the widgets of `lay_out`, `settings` reads and passes
    as further arguments. If `lay_out` has buttons that go to other steps, `moves(index)` maps
    their names to the indices that they lead to.
    """
    if count < 2:
        if count:
            lay_out(StepView(name, 0, scene(0, *settings())))
        return
    playing_key, moved_key = state.key_of(f"{name}.playing"), state.key_of(f"{name}.moved")
    speed_key = state.key_of(f"{name}.speed")
    session = st.session_state

    def interval() -> float | None:
        return SPEEDS[session.get(speed_key, "normal")] if session.get(playing_key) else None

    def current() -> int:
        return state.value(name, start, range(1, count + 1))

    # Not the scrubber's value, which is a step behind when a click overtakes an answer.
    reached = start

    def pause() -> None:
        session[playing_key] = False

    def go(step: int) -> None:
        nonlocal reached
        reached = min(max(step, 1), count)
        state.set_linked(name, reached)
        pause()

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

    last_index = 0

    @lru_cache(1)
    def scenes_with(*values: Hashable) -> Scenes:
        return Scenes(count, lambda index: scene(index, *values))

    def view_of(index: int) -> StepView:
        nonlocal last_index
        scenes, backwards = scenes_with(*settings()), index == last_index - 1
        back, ahead, last_index = max(index - 1, 0), min(index + 1, count - 1), index
        own = {"Home": 0, "Left": back, "Right": ahead, "End": count - 1}
        targets = {f"{name}.{shortcut}": target for shortcut, target in own.items()}
        arrows = {"back": _selector(f"{name}.Left"), "next": _selector(f"{name}.Right")}
        steps = {
            "address": scenes.address,
            "index": index,
            "moves": {_selector(widget): to for widget, to in {**targets, **moves(index)}.items()},
            "arrows": arrows if keyboard else {},
            "scrubber": _selector(name),
            "onward": back if backwards or index == ahead else ahead,
            # The browser hears only of data that changed, and must hear of every answer.
            "sent": time.time(),
        }
        return StepView(name, index, scenes.scene(index), steps)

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
        nonlocal reached
        if timer is not None and interval() == timer:
            advance(timer)
        if interval() != timer:
            # Only a run of the whole page sets a fragment's timer.
            st.rerun()
        step = reached = current()
        key = state.key_of(name)
        with st.container(horizontal=True, vertical_alignment="center"):
            button("First", "Home", lambda: go(1), step == 1)
            button("Back", "Left", lambda: go(reached - 1), step == 1)
            button("Next", "Right", lambda: go(reached + 1), step == count)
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
                on_change=pause,
                label_visibility="collapsed",
            )
        with lesson.rewriting(group):
            lay_out(view_of(step - 1))

    controls_and_view()
