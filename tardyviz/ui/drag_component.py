"""The Python end of `browser/drag.js`: a figure with pieces on it that the reader moves."""

from collections.abc import Callable, Mapping, Sequence
from datetime import UTC
from typing import Any

from tardyviz.model import Units
from tardyviz.ui import browser, controls, lesson, state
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
) -> dict[str, Any]:
    """Gives what the browser gets.

    `pieces` holds a `board` or `handles`. Moves made under another `identity` are dropped.
    """
    name = f"{picture.key}.drag"

    def released(move: Mapping[str, Any]) -> None:
        if move["identity"] == identity:
            on_release([(int(spot["machine"]), int(spot["time"])) for spot in move["spots"]])

    data = {
        **pieces,
        "content": picture.json,
        "description": picture.description,
        "units": _units(units),
        "identity": identity,
        "view": controls.listen(name, released),
        "spots": [{"machine": machine, "time": time} for machine, time in spots],
        # The browser ignores the spots of a run that has not seen its latest move.
        "seen": state.session().seen,
    }
    if not state.session().rehearsing:
        library = {"library": browser.plotly_address()}
        browser.component("drag")(key=state.key_of(name), data=data | library)
        lesson.table_fold(picture)
    return data


def _units(units: Units) -> dict[str, Any]:
    return {
        "kind": units.kind,
        "timeStep": float(units.time_step),
        "weightStep": float(units.weight_step),
        "origin": units.origin and units.origin.replace(tzinfo=UTC).timestamp(),
    }
