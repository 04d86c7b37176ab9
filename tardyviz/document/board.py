"""The board on which the reader schedules jobs by hand."""

import re
import zlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from tardyviz.document.blocks import Notice
from tardyviz.document.drag import Draggable, Spot
from tardyviz.document.page import Page
from tardyviz.document.text import counted, listed, plain
from tardyviz.figures.base import Trace
from tardyviz.figures.names import short_forms
from tardyviz.figures.palette import job_colours
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.figures.timeline import MOST_WINDOWS, roomy_timeline, timeline
from tardyviz.model import Instance, Placement, broken_rules

_MOST_BARS_ACROSS = 40
_SPOT = re.compile(r"(\d{1,2})\.(\d{1,16})")
_DESCRIPTION = "Each job's window from its release date to its due date, and the machines below."


@dataclass(frozen=True)
class Board:
    """Jobs to drag onto machines. `colours` and `texts` are those of `timeline`.

    With `counting` the score is the number of early jobs, and no weights are shown. A `target` for
    that number is shown beside it.
    """

    instance: Instance
    counting: bool = False
    colours: Mapping[str, str] | None = None
    texts: Mapping[str, str] | None = None
    target: int | None = None


@dataclass(frozen=True)
class ScheduleBoard(Draggable):
    """A move that is `shown` is a solver's, and sets the value `<name>.shown`."""

    board: Board
    set_shown: Callable[[bool], None]

    def _released(self, move: Mapping[str, Any]) -> None:
        super()._released(move)
        if move.get("shown") and move["identity"] == self.identity:
            self.set_shown(True)

    @property
    def placements(self) -> list[Placement]:
        """In the instance's order. They may be tardy, and may break rules."""
        return placements_at(self.board.instance, self.spots)

    def verdict(self) -> Notice:
        instance, placements = self.board.instance, self.placements
        for rule in broken_rules(instance, placements, complete=False):
            return Notice(f"**A rule is broken.** {plain(rule)}", "error")
        early = [item.job for item in placements if item.early]
        words = f"This schedule keeps the rules, and has {counted(len(early), 'early job')}"
        if not self.board.counting:
            words += f" of weight {instance.units.weight_text(sum(job.weight for job in early))}"
        if tardy := listed(item.job.name for item in placements if not item.early):
            words += f". Too late to count: {tardy}"
        return Notice(f"{words}.")


def fits_board(instance: Instance) -> bool:
    """Whether there are jobs, each gets a row, and their bars are wide enough to grab."""
    if not 0 < len(instance.jobs) <= MOST_WINDOWS:
        return False
    first, last = _span(instance, ())
    return 0 < last - first <= _MOST_BARS_ACROSS * instance.processing_time


def schedule_board(
    page: Page,
    name: str,
    board: Board,
    *,
    given: Iterable[Placement] = (),
    machine_labels: Mapping[int, str] | None = None,
    span: tuple[int, int] | None = None,
    extra_traces: Iterable[Trace] = (),
) -> ScheduleBoard:
    """Ask `fits_board` first if the instance is the user's.

    The placements are the value `name`, which belongs to this instance: with another, the board
    opens afresh, on `given`. The other options are those of `timeline`, but `span` is widened to
    hold every job.
    """
    instance, texts = board.instance, board.texts
    spots, keep = _kept_spots(page, instance, name, given), page.setter(name)
    placements = placements_at(instance, spots)
    colours = board.colours or job_colours(instance)
    rows = _machine_rows(instance)
    first, last = _span(instance, [*(span or ()), *_times(instance, spots)])
    drawn = replace(instance, machines=rows)
    options: dict[str, Any] = {
        "span": (first, last),
        "colours": colours,
        "texts": texts,
        "machine_labels": machine_labels,
        "extra_traces": list(extra_traces),
        "weights": not board.counting,
    }
    empty = roomy_timeline(drawn, (), **options)
    table = partial(schedule_table, instance, placements)
    shown = [(texts or {}).get(job.name, job.name) for job in instance.jobs]
    forms = short_forms(tuple(dict.fromkeys(shown)))
    jobs = [
        {
            "name": job.name,
            "text": text,
            "forms": list(dict.fromkeys(forms[text])),
            "colour": colours[job.name],
            "release": job.release,
            "due": job.due,
            "weight": job.weight,
        }
        for job, text in zip(instance.jobs, shown, strict=True)
    ]
    pieces = {"machines": rows, "length": instance.processing_time, "first": first, "last": last}
    return ScheduleBoard(
        Picture(empty, name, _DESCRIPTION, table if placements else partial(job_table, instance)),
        partial(timeline, drawn, placements, **options),
        instance.units,
        {"board": pieces | {"jobs": jobs, "counting": board.counting, "target": board.target}},
        _fingerprint(instance),
        spots,
        lambda moved: keep(_text(instance, moved)),
        board,
        page.setter(f"{name}.shown"),
    )


def board_text(instance: Instance, placements: Iterable[Placement]) -> str:
    """The value of a board with these placements, as a link holds it."""
    return _text(instance, spots_of(instance, placements))


def _machine_rows(instance: Instance) -> int:
    return max(1, min(instance.machines, len(instance.jobs)))


def _times(instance: Instance, spots: Iterable[Spot]) -> list[int]:
    return [start + offset for _, start in spots for offset in (0, instance.processing_time)]


def _span(instance: Instance, more: Iterable[int]) -> tuple[int, int]:
    dues = [job.due for job in instance.jobs]
    times = [*more, *dues, *_times(instance, spots_of(instance, ()))]
    return min(times, default=0), max(times, default=1)


def spots_of(instance: Instance, placements: Iterable[Placement]) -> list[Spot]:
    placed = {item.job.name: (item.machine, item.start) for item in placements}
    return [placed.get(job.name, (0, job.release)) for job in instance.jobs]


def placements_at(instance: Instance, spots: Sequence[Spot]) -> list[Placement]:
    return [
        Placement(job, machine, start, start + instance.processing_time)
        for job, (machine, start) in zip(instance.jobs, spots, strict=True)
        if machine
    ]


def _fingerprint(instance: Instance) -> str:
    jobs = [(job.release, job.due, job.weight) for job in instance.jobs]
    return f"{zlib.crc32(repr((instance.machines, instance.processing_time, jobs)).encode()):08x}"


def _text(instance: Instance, spots: Iterable[Spot]) -> str:
    return "_".join([_fingerprint(instance), *(f"{machine}.{start}" for machine, start in spots)])


def _kept_spots(
    page: Page, instance: Instance, name: str, given: Iterable[Placement]
) -> list[Spot]:
    fingerprint, *parts = page.value(name, "").split("_")
    if fingerprint == _fingerprint(instance):
        matches = filter(None, map(_SPOT.fullmatch, parts))
        spots = [(int(match[1]), int(match[2])) for match in matches]
        complete = len(spots) == len(parts) == len(instance.jobs)
        if complete and all(machine <= _machine_rows(instance) for machine, _ in spots):
            return spots
        page.damaged[name] = "_".join([fingerprint, *parts])
    return spots_of(instance, given)
