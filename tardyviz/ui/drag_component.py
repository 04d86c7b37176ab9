"""The Python end of `browser/drag.js`: a figure with pieces on it that the reader moves."""

from collections.abc import Callable, Mapping, Sequence
from datetime import UTC
from typing import Any

import streamlit as st

from tardyviz.model import Units
from tardyviz.ui import browser, lesson, state
from tardyviz.ui.scene import Picture

Spot = tuple[int, int]
"""A piece's machine, which is 0 for none, and its time."""


def draw_pieces(
    picture: Picture,
    units: Units,
    pieces: Mapping[str, Any],
    identity: str,
    spots: Sequence[Spot],
    on_release: Callable[[list[Spot]], None],
) -> None:
    """`pieces` holds a `board` or `handles`. Moves made under another `identity` are dropped."""
    key = state.key_of(f"{picture.key}.drag")

    def last_move() -> Mapping[str, Any]:
        return st.session_state.get(key, {}).get("moved") or {}

    def released() -> None:
        if (move := last_move()).get("identity") == identity:
            on_release([(int(spot["machine"]), int(spot["time"])) for spot in move["spots"]])

    browser.component("drag")(
        key=key,
        data={
            **pieces,
            "content": picture.json,
            "description": picture.description,
            "library": browser.plotly_address(),
            "units": _units(units),
            "identity": identity,
            "spots": [{"machine": machine, "time": time} for machine, time in spots],
            # The browser ignores the spots of a run that has not seen its latest move.
            "seen": last_move().get("stamp"),
        },
        on_moved_change=released,
    )
    lesson.table_fold(picture)


def _units(units: Units) -> dict[str, Any]:
    return {
        "kind": units.kind,
        "timeStep": float(units.time_step),
        "weightStep": float(units.weight_step),
        "origin": units.origin and units.origin.replace(tzinfo=UTC).timestamp(),
    }
