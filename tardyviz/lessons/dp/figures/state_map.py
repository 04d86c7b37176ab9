"""Where a run of the dynamic program is: a row of states for each job, which fills in."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from tardyviz.figures.base import Figure, Trace, bands, make_figure, points, row_axis
from tardyviz.figures.palette import ACCENT, FILLS, INK, NEUTRAL, NEUTRAL_FILL, faded

MOST_BOXES_IN_A_ROW = 12
Place = tuple[int, int]
"""A state's row and its place in that row, both from 0. The last row is drawn on top."""
_MOST_LETTERS = 60
"""In the names of one row of boxes. With more, a name shows only under the pointer."""
_REUSED = FILLS[3]


def state_map(
    names: Sequence[str],
    sizes: Sequence[int],
    solved: Sequence[int],
    describe: Callable[[Place], tuple[str, str]],
    open_states: Sequence[Place] = (),
    reused: Place | None = None,
) -> Figure:
    """Each row has `sizes` states, of which the first `solved` are known.

    `describe` gives a state's name and its value. Long rows are drawn as bars, without either.
    """
    widest = max(sizes)
    boxes = widest <= MOST_BOXES_IN_A_ROW
    places = [(row, place) for row, size in enumerate(sizes) if boxes for place in range(size)]
    named = boxes and widest * max(len(describe(place)[0]) for place in places) <= _MOST_LETTERS

    def at(place: Place) -> tuple[float, int]:
        return place[1] + 0.5, len(names) - 1 - place[0]

    def squares(places: Iterable[Place], name: str, colour: str, line: str, known: bool) -> Trace:
        listed = list(places)
        told = [describe(place) for place in listed]
        return points(
            map(at, listed),
            "markers+text" if boxes else "markers",
            name,
            text=[value if known else "?" for _, value in told],
            textfont={"color": INK, "size": 13},
            hovertext=[title for title, _ in told],
            marker={
                "symbol": "square",
                "size": 24 if boxes else 12,
                "color": colour,
                "line": {"color": line, "width": 1 if colour == NEUTRAL_FILL else 3},
            },
        )

    def path(places: Sequence[Place], dash: str) -> Trace:
        """From below each state's name to the top of the next state's box."""
        corners = [
            corner
            for (across, down), (onward, lower) in pairwise(map(at, places))
            for corner in (
                (across, down + 0.5 if named else down),
                (onward, lower - 0.2),
                (None, None),
            )
        ]
        return points(corners, "lines", line={"color": ACCENT, "width": 2, "dash": dash})

    traces = [
        path(open_states, "solid"),
        path([*open_states[-1:], reused] if reused else [], "dot"),
    ]
    if boxes:
        done = [place for place in places if place[1] < solved[place[0]]]
        met = [*done, *open_states]
        traces += [
            points(
                (at(place) for place in places if place not in met),
                name="to come",
                marker={"symbol": "square-open", "size": 14, "color": NEUTRAL},
            ),
            squares(done, "solved", NEUTRAL_FILL, NEUTRAL, True),
        ]
        if named:
            titles = [describe(place)[0] for place in met]
            below = ((across, down + 0.36) for across, down in map(at, met))
            traces.append(points(below, "text", text=titles, textfont={"size": 12}))
    else:
        for counts, opacity, name in ((sizes, 0.2, "to come"), (solved, 0.8, "solved")):
            spans = ((len(names) - 1 - row, 0, count) for row, count in enumerate(counts))
            traces.append(bands(spans, faded(NEUTRAL, opacity), name, width=0.6))
    waiting = [place for place in open_states if place[1] >= solved[place[0]]]
    traces += [
        squares(waiting, "open", FILLS[0], ACCENT, False),
        squares([reused] if reused else [], "reused", _REUSED, INK, True),
    ]
    counting = {"title": {"text": "states", "standoff": 6}, "showgrid": False, "zeroline": False}
    return make_figure(
        traces,
        height=(56 if boxes else 100) + (56 if named else 36 if boxes else 22) * len(names),
        xaxis={
            "range": [0, widest],
            "fixedrange": True,
            **({"visible": False} if boxes else counting),
        },
        yaxis=row_axis(names[::-1], ticklabelstandoff=8),
        showlegend=True,
    )
