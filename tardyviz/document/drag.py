"""A figure with pieces on it that the reader moves, by mouse, by finger or by keys.

`board.py` asks for a schedule, and `handles.py` for times on any figure with a time axis. A drag
happens wholly in the browser, and the stage hears of its release.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import UTC
from typing import Any

from tardyviz.document.blocks import Action, Block, Element
from tardyviz.figures.base import Figure
from tardyviz.figures.picture import Picture
from tardyviz.model import Units

Spot = tuple[int, int]
"""A piece's machine, which is 0 for none, and its time."""


@dataclass(frozen=True)
class Draggable(Element):
    """`picture` is without the pieces, and `with_pieces` draws them in.

    `pieces` holds a `board` or `handles`. Moves made under another `identity` are dropped.
    """

    picture: Picture
    with_pieces: Callable[[], Figure]
    units: Units
    pieces: Mapping[str, Any]
    identity: str
    spots: Sequence[Spot]
    on_release: Callable[[list[Spot]], None]

    @property
    def name(self) -> str:
        return f"{self.picture.key}.drag"

    def still(self) -> Picture:
        return replace(self.picture, figure=self.with_pieces())

    def on_paper(self) -> Iterable[Block]:
        return [self.still()]

    def actions(self) -> dict[str, Action]:
        return {self.name: self._released}

    def _released(self, move: Mapping[str, Any]) -> None:
        if move["identity"] == self.identity:
            self.on_release([(int(spot["machine"]), int(spot["time"])) for spot in move["spots"]])

    def as_data(self) -> dict[str, Any]:
        """For drag_view.js. It ignores the spots of a page that has not `seen` its latest move."""
        units = self.units
        return {
            **self.pieces,
            "content": self.picture.json,
            "description": self.picture.description,
            "units": {
                "kind": units.kind,
                "timeStep": float(units.time_step),
                "weightStep": float(units.weight_step),
                "origin": units.origin and units.origin.replace(tzinfo=UTC).timestamp(),
            },
            "identity": self.identity,
            "view": self.name,
            "spots": [{"machine": machine, "time": time} for machine, time in self.spots],
            "seen": 0,
        }
