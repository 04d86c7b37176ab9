"""How many machines each part of a split room has, as a sum to be read down each column."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from tardyviz.figures.bars import INSIDE
from tardyviz.figures.base import Figure, bands
from tardyviz.figures.palette import INK, NEUTRAL
from tardyviz.figures.sides import BAR_FILLS, Role, framed
from tardyviz.model import Instance

_ROLES: tuple[Role, ...] = ("left", "due last", "right", "other")


def room_counts(
    ordered: Instance, borders: Sequence[int], counts: Mapping[str, Sequence[int]], above: float
) -> Figure:
    """`counts` names the left room, job k, the right room and the whole room, in that order.

    Each has a number for each stretch between two `borders`. `above` is room for handles.
    """
    rows = dict(zip((0, 1, 2, 3.3), counts, strict=True))
    traces = [
        bands(
            ((row, *stretch) for stretch in pairwise(borders)),
            NEUTRAL,
            marker={
                "color": [BAR_FILLS[role] if count else "white" for count in counts[name]],
                "line": {"color": NEUTRAL, "width": 1},
            },
            text=list(map(str, counts[name])),
            textfont={"color": INK, "size": 14},
            **INSIDE,
        )
        for (row, name), role in zip(rows.items(), _ROLES, strict=True)
    ]
    return framed(ordered, traces, rows, 0.7, above=above)
