"""A state W(k, a, b): its jobs above, and its room on the machines below.

A profile does not say which machine has which entry. Jobs of one length can take the machines in
turn, so each job that runs between two profiles shifts by one which entries share a machine.
"""

from collections.abc import Collection, Mapping, Sequence
from operator import le
from typing import NamedTuple

from tardyviz.figures.base import Figure, Trace, bands, points
from tardyviz.figures.palette import BAD, NEUTRAL, faded
from tardyviz.figures.sides import (
    BAR_FILLS,
    LINES,
    Role,
    cut_trace,
    extent,
    framed,
    job_label,
    run_trace,
    side_of,
    window_traces,
)
from tardyviz.model import Instance, Job

State = tuple[int, Sequence[int], Sequence[int]]
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_MACHINE_PITCH, _PITCH_WITH_HANDLES = 2.5, 3.1
_LONGEST_TIME_TEXT = 5


class _Entry(NamedTuple):
    """One time of a profile, with its name, such as x₂."""

    name: str
    time: int


def call_figure(
    ordered: Instance,
    colours: Mapping[str, str],
    call: State,
    members: Collection[int],
    x: Sequence[int] = (),
    starts: Mapping[int, int] | None = None,
    times: Mapping[int, bool] | None = None,
    dragged: bool = False,
) -> Figure:
    """`ordered` has the jobs in due-date order, and `members` are numbers among them, from 1.

    A candidate `x` puts job k on the top machine, and the other members take the colour of their
    side in place of any `colours`. `starts` places members by number. `times` adds a row for 𝒯,
    in which the times that map to False are struck out. If x is `dragged`, job k's bar and the
    names of x's later entries are left to the handles.
    """
    jobs, roles = ordered.jobs, job_roles(ordered, call, members, x)
    lines = [
        colours.get(job.name, LINES[each]) if each == "other" else LINES[each]
        for job, each in zip(jobs, roles, strict=True)
    ]
    rows = {float(row): f"{row + 1}. {job_label(ordered, job)}" for row, job in enumerate(jobs)}
    rows[len(jobs)] = "release window"
    traces = _release_window(ordered, call[1], call[2], x)
    traces += window_traces(jobs, roles, lines, x[0] if x else None)
    if times is not None:
        rows[len(jobs) + 1.7] = "start times 𝒯"
        traces.append(_start_times(ordered, times, max(rows)))
    pitch = _PITCH_WITH_HANDLES if dragged else _MACHINE_PITCH
    machines = [max(rows) + 1.9 + pitch * number for number in range(len(call[1]))]
    traces += _machines(ordered, call, roles, x, starts, machines, dragged)
    return framed(ordered, traces, rows | dict.fromkeys(machines, "<b>machine</b>"), 1.4)


def machine_rows(figure: Figure, machines: int) -> list[float]:
    """The y of each machine in a `call_figure`."""
    return list(figure["layout"]["yaxis"]["tickvals"][-machines:])


def with_decided_job(figure: Figure, job: Job, start: int, length: int) -> Figure:
    """A one-machine `call_figure`, with the pale bar of a job that runs outside the room."""
    (row,) = machine_rows(figure, 1)
    ghost = run_trace([(row, job, start, faded(LINES["due last"], 0.15))], length)
    ghost["marker"]["line"]["color"] = LINES["already decided"]
    del ghost["textfont"]
    return figure | {"data": [*figure["data"], ghost]}


def job_roles(
    ordered: Instance, call: State, members: Collection[int], x: Sequence[int] = ()
) -> list[Role]:
    k = call[0]

    def role(number: int, job: Job) -> Role:
        if number not in members:
            return "already decided" if number > k else "released outside"
        if number == k:
            return "due last"
        return side_of(job, x[0]) if x else "other"

    return [role(number, job) for number, job in enumerate(ordered.jobs, start=1)]


def _release_window(
    ordered: Instance, a: Sequence[int], b: Sequence[int], x: Sequence[int]
) -> list[Trace]:
    """A line that ends in an open circle, under a tint that reaches up through the jobs."""
    count, (first, last) = len(ordered.jobs), extent(ordered.jobs)
    low, high = a[-1] - ordered.processing_time, b[0]
    parts: list[tuple[Role, int, int]] = [("other", low, high)]
    if x:
        parts = [("left", low, x[0]), ("right", x[0], high)]
    traces = []
    for role, begin, end in parts:
        shown = min(max(begin, first), last), max(min(end, last), first)
        if begin < end:
            symbols = [
                "circle" if begin >= first else "triangle-left",
                "circle-open" if end <= last else "triangle-right",
            ]
            traces += [
                bands([((count - 1) / 2, *shown)], faded(LINES[role], 0.1), width=count),
                points(
                    ((time, count) for time in shown),
                    "lines+markers",
                    line={"color": LINES[role], "width": 2},
                    marker={
                        "symbol": symbols,
                        "size": 11,
                        "line": {"width": 2, "color": LINES[role]},
                    },
                    meta="release window",
                ),
            ]
    if x:
        traces.append(cut_trace(x[0], _text(ordered, _entries("x", x)[0]), count))
        return traces
    ends = [_Entry(f"{_entries('a', a)[-1].name} − p", low), _entries("b", b)[0]]
    named = [end for end in ends if first <= end.time <= last]
    words = [_text(ordered, end) for end in named]
    return [
        *traces,
        points(
            ((end.time, count + 0.6) for end in named), "text", text=words, textfont={"size": 13}
        ),
    ]


def _start_times(ordered: Instance, times: Mapping[int, bool], row: float) -> Trace:
    shown = [time for time in times if time <= extent(ordered.jobs)[1]]
    return points(
        ((time, row) for time in shown),
        marker={
            "symbol": ["square" if times[time] else "x" for time in shown],
            "color": [LINES["due last"] if times[time] else BAD for time in shown],
            "size": 11,
        },
    )


def _machines(
    ordered: Instance,
    call: State,
    roles: Sequence[Role],
    x: Sequence[int],
    starts: Mapping[int, int] | None,
    rows: Sequence[float],
    dragged: bool,
) -> list[Trace]:
    k, a, b = call
    jobs, length = ordered.jobs, ordered.processing_time

    def running(wanted: Collection[Role]) -> list[tuple[int, int]]:
        return sorted((start, j) for j, start in (starts or {}).items() if roles[j - 1] in wanted)

    def turns(wanted: Collection[Role], begin: Sequence[int], end: Sequence[int]) -> int:
        if starts is not None:
            return len(running(wanted))
        return _fitting(begin, end, length, sum(role in wanted for role in roles))

    if x:
        after = (*x[1:], x[0] + length)
        opens = _entries("a", a, turns(["left"], a, x))
        closes = _entries("b", b, -1 - turns(["right"], after, b))
        stops, resumes = _entries("x", x), _entries("x′", after, -1)
        order = [*running(["left"]), (x[0], k), *running(["right"])]
        rooms = [
            _room(ordered, rows, opens, stops, "left"),
            _room(ordered, rows, resumes, closes, "right"),
        ]
        marks = _cut_marks(ordered, rows[:1] if dragged else rows, stops, resumes)
    else:
        everyone: list[Role] = ["other", "due last"]
        opens, closes = _entries("a", a), _entries("b", b, -turns(everyone, a, b))
        order = running(everyone)
        rooms, marks = [_room(ordered, rows, opens, closes, "other")], []
    runs = [
        (rows[turn % len(rows)], jobs[j - 1], start, BAR_FILLS[roles[j - 1]])
        for turn, (start, j) in enumerate(order, start=-len(running(["left"])))
        if not (dragged and j == k)
    ]
    return [*rooms, run_trace(runs, length), *marks, *_end_marks(ordered, rows, opens, closes)]


def _fitting(begin: Sequence[int], end: Sequence[int], length: int, most: int) -> int:
    """How many jobs, up to `most`, fit back to back between two profiles."""
    for count in range(most):
        begin = (*begin[1:], begin[0] + length)
        if not all(map(le, begin, end)):
            return count
    return most


def _entries(name: str, profile: Sequence[int], shift: int = 0) -> list[_Entry]:
    """The profile's entries from the top machine down, beginning with the one at `shift`."""
    if len(profile) == 1:
        return [_Entry("x + p" if name == "x′" else name, profile[0])]
    if profile[0] == profile[-1] and name in ("a", "b"):
        shift = 0
    places = ((row + shift) % len(profile) for row in range(len(profile)))
    return [_Entry(name + str(i + 1).translate(_SUBSCRIPTS), profile[i]) for i in places]


def _text(ordered: Instance, entry: _Entry) -> str:
    time = ordered.units.time_text(entry.time)
    return f"{entry.name} = {time}" if len(time) <= _LONGEST_TIME_TEXT else entry.name


def _room(
    ordered: Instance,
    rows: Sequence[float],
    begins: Sequence[_Entry],
    ends: Sequence[_Entry],
    role: Role,
) -> Trace:
    first, last = extent(ordered.jobs)
    spans = (
        (row, max(begin.time, first), min(end.time, last))
        for row, begin, end in zip(rows, begins, ends, strict=True)
    )
    return bands(spans, faded(LINES[role], 0.22), width=1.15, meta="room")


def _marks(marks: Sequence[tuple[int, float, str, str]], reach: float) -> list[Trace]:
    """Ticks across the machines, each (time, row, text, position), named `reach` from the row.

    A time beyond the picture has an arrow and no tick.
    """
    ticks = [
        corner
        for time, row, text, _ in marks
        if not {"←", "→"} & set(text)
        for corner in ((time, row - reach), (time, row + reach), (None, None))
    ]
    return [
        points(ticks, "lines", line={"color": NEUTRAL, "width": 3}),
        points(
            ((time, row + 1.1 * reach) for time, row, _, _ in marks),
            "text",
            text=[text for _, _, text, _ in marks],
            textposition=[position for *_, position in marks],
            textfont={"size": 13},
        ),
    ]


def _cut_marks(
    ordered: Instance, rows: Sequence[float], stops: Sequence[_Entry], resumes: Sequence[_Entry]
) -> list[Trace]:
    """x and x′ above the machines. Only on job k's machine do they differ."""
    marks = [
        (stops[0].time, rows[0], _text(ordered, stops[0]), "top left"),
        (resumes[0].time, rows[0], _text(ordered, resumes[0]), "top center"),
    ]
    for row, stop, resume in zip(rows[1:], stops[1:], resumes[1:], strict=False):
        marks.append((stop.time, row, f"{stop.name} = {_text(ordered, resume)}", "top center"))
    return _marks(marks, -0.6)


def _end_marks(
    ordered: Instance, rows: Sequence[float], opens: Sequence[_Entry], closes: Sequence[_Entry]
) -> list[Trace]:
    """a and b below the machines. An arrow points to one that lies beyond the picture."""
    first, last = extent(ordered.jobs)
    marks = []
    for row, begin, end in zip(rows, opens, closes, strict=True):
        texts = [_text(ordered, begin), _text(ordered, end)]
        if begin.time == end.time:
            texts = ["", f"{begin.name} = {texts[1]}"]
        sides = ("bottom left", "bottom right")
        for entry, text, outwards in zip((begin, end), texts, sides, strict=True):
            if entry.time >= last:
                onwards = f"{text} →" if text and entry.time > last else text
                marks.append((last, row, onwards, "bottom left"))
            elif entry.time < first:
                marks.append((first, row, f"← {text}", outwards))
            else:
                marks.append((entry.time, row, text, outwards))
    return _marks(marks, 0.6)
