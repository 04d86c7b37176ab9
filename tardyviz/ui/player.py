"""The server's side of the player, which steps in the browser and asks for scenes in batches."""

import html
import json
import secrets
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import streamlit as st

from tardyviz.ui import browser, lesson, state
from tardyviz.ui.scene import Block, Scene, pack_scenes

MOST_HANDOUT_STEPS = 1000
_MOST_HANDOUT_CHARACTERS = 20_000_000
_MOST_BATCH_CHARACTERS = 2_000_000
_MOST_WANTED = 32
_FIRST_BATCH = (0, 1, -1, 2, 3, 4)
"""Offsets from the step. Every run of the page pays for these, so they are few."""


@dataclass
class _Request:
    """What the browser last asked for."""

    serial: int | None = None
    wanted: list[int] = field(default_factory=list)
    opened: list[str] = field(default_factory=list)
    clicked: bool = False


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
) -> int:
    """Let the reader step through `scene(0)` to `scene(count − 1)`.

    The step is the linked value `name`, counted from 1, and `state.set_linked` moves it. The
    server hears of it only with a request for scenes, or when another control is used. So
    whatever depends on the step belongs in the scene, and the index that is returned may lag.

    `scene` must not use Streamlit, since a handout calls it outside the session. `grid` has rows
    of picture keys and "words", in columns of these `widths`. Only one player of a page should
    listen to the `keyboard`.
    """
    if count < 1:
        return 0
    key, edition = state.key_of(f"{name}.player"), secrets.token_hex(4)
    request = st.session_state.setdefault(f"{key}.request", _Request())
    settings = {"count": count, "noun": noun, "grid": grid, "widths": widths}
    settings["keyboard"] = keyboard and lesson.stage() != 0
    index, whole_page = 0, True

    def heard() -> None:
        given = st.session_state[key].get("request")
        if not (_is_request(given) and state.follow_browser(name, given)):
            return
        request.serial, request.opened = given["serial"], given["opened"]
        request.wanted = given.get("wanted", [])[:_MOST_WANTED]
        match given.get("click"):
            case [picture_key, data]:
                for picture in scene(min(max(given["step"], 1), count) - 1).pictures:
                    if picture.key == picture_key and picture.on_click is not None:
                        picture.on_click(data)
                        request.clicked = True

    @st.fragment
    def answer() -> None:
        nonlocal index, whole_page
        clicked, request.clicked = request.clicked, False
        if clicked and not whole_page:
            st.rerun()
        index = state.value(name, start, range(1, count + 1)) - 1
        wanted = [index + offset for offset in _FIRST_BATCH] if whole_page else request.wanted
        whole_page = False
        legal = [at for at in wanted if 0 <= at < count]
        scenes, _ = pack_scenes(scene, legal, request.opened, _MOST_BATCH_CHARACTERS)
        data = {
            "settings": settings,
            "name": name,
            "start": start - 1,
            "index": index,
            "stamp": state.stamp(name),
            "edition": edition,
            "scenes": scenes,
            "answers": request.serial,
            "library": browser.plotly_address(),
        }
        browser.component("player")(key=key, data=data, on_request_change=heard)

    answer()
    lesson.note(Block("player", partial(_for_a_handout, scene, settings, index)))
    return index


def _is_request(given: Any) -> bool:
    match given:
        case {"opened": list()}:
            wanted = given.get("wanted", [])
            return isinstance(wanted, list) and all(isinstance(at, int) for at in wanted)
    return False


def _for_a_handout(scene: Callable[[int], Scene], settings: dict[str, Any], index: int) -> str:
    """All the steps, or as many around `index` as there is room for."""
    count = settings["count"]
    near = range(max(0, index - MOST_HANDOUT_STEPS), min(count, index + MOST_HANDOUT_STEPS))
    nearest = sorted(near, key=lambda at: abs(at - index))[:MOST_HANDOUT_STEPS]
    scenes, held = pack_scenes(scene, nearest, None, _MOST_HANDOUT_CHARACTERS)
    first, last = min(held), max(held)
    data = {"settings": settings, "index": index, "range": [first, last], "scenes": scenes}
    holder = f'<div data-player="{html.escape(json.dumps(data))}"></div>'
    if len(held) == count:
        return holder
    return f"<p>This handout holds steps {first + 1:,} to {last + 1:,} of {count:,}.</p>{holder}"
