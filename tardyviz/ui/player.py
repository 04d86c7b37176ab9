"""The server's side of the player, which steps in the browser and asks for scenes in batches."""

import secrets
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import streamlit as st

from tardyviz.state.outline import ALL
from tardyviz.ui import browser, controls, keeper, lesson, state
from tardyviz.ui.scene import Block, Scene, Steps, pack_scenes

_MOST_BATCH_CHARACTERS = 2_000_000
_MOST_WANTED = 32
_FIRST_BATCH = (0, 1, -1, 2, 3, 4)
"""Offsets from the step. Every run of the page pays for these, so they are few."""


def player(
    name: str,
    count: int,
    scene: Callable[[int], Scene],
    *,
    start: int = 1,
    noun: str = "Step",
    keyboard: bool = True,
    grid: Sequence[Sequence[str]] | None = None,
    widths: Sequence[float] | None = None,
) -> None:
    """Let the reader step through `scene(0)` to `scene(count − 1)`.

    The step is the value `name`, counted from 1. The server hears of it only when another control
    is used, so whatever depends on the step belongs in the scene.

    `scene` must not use Streamlit, since a handout calls it outside the session. `grid` has rows
    of picture keys and "words", in columns of these `widths`. Only one player of a page should
    listen to the `keyboard`.
    """
    if count < 1:
        return
    settings = {"count": count, "noun": noun, "grid": grid, "widths": widths}
    settings["keyboard"] = keyboard and state.tab().slug != ALL
    index = state.value(name, start, range(1, count + 1)) - 1
    view = controls.listen(name, partial(_click, scene, count))
    lesson.note(Block("player", Steps(name, count, scene, settings, index), view=view))
    if state.session().rehearsing:
        return
    key, edition = state.key_of(f"{name}.player"), secrets.token_hex(4)
    place = {"route": state.tab().route, "name": name, "scope": state.tab().scope}
    seen = state.session().seen

    @st.fragment
    def answer() -> None:
        keeper.catch_up()
        request = st.session_state.get(key, {}).get("request")
        if not _is_request(request):
            request = {"serial": None, "wanted": [], "opened": []}
        wanted = request["wanted"][:_MOST_WANTED]
        if not state.session().run.finished:
            wanted = [index + offset for offset in _FIRST_BATCH]
        legal = [at for at in wanted if 0 <= at < count]
        scenes, _ = pack_scenes(scene, legal, request["opened"], _MOST_BATCH_CHARACTERS)
        data = {
            **place,
            "settings": settings,
            "view": view,
            "start": start - 1,
            "index": index,
            "seen": seen,
            "edition": edition,
            "scenes": scenes,
            "answers": request["serial"],
            "library": browser.plotly_address(),
        }
        browser.component("player")(key=key, data=data, on_request_change=lambda: None)

    answer()


def _click(scene: Callable[[int], Scene], count: int, click: Any) -> None:
    index, key, data = click
    for picture in scene(min(max(index, 0), count - 1)).pictures:
        if picture.key == key and picture.on_click is not None:
            picture.on_click(data)


def _is_request(given: Any) -> bool:
    match given:
        case {"serial": int(), "opened": list(), "wanted": list(wanted)}:
            return all(isinstance(at, int) for at in wanted)
    return False
