"""Every stage on its example, and on the largest input of each shape that it takes."""

import time
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any

from benchmarks.waits import Row, cpu_seconds
from tardyviz import generate
from tardyviz.document.blocks import Block, Notice, flat, walk
from tardyviz.document.computing import Call, Computation, Request, attempt
from tardyviz.document.drag import Draggable
from tardyviz.document.engine import document
from tardyviz.document.html import pack_scenes
from tardyviz.document.page import Page
from tardyviz.document.steps import Player
from tardyviz.figures.picture import Picture
from tardyviz.files.hitting_sets import hitting_set_text
from tardyviz.files.limits import MOST_JOBS
from tardyviz.files.links import pack_instance
from tardyviz.hosting.settings import Settings
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.lessons.reduction import question
from tardyviz.reduction.hitting_set import random_hitting_set
from tardyviz.solvers import Control
from tardyviz.state.link import STAGE, Link
from tardyviz.state.outline import Stage
from tardyviz.state.tab import Tab

_FIRST_SCENES = 6
_SHOWING = (Picture, Draggable, Player, Computation)


@dataclass(frozen=True)
class Shape:
    """`make` gives the jobs or the sets for a size of up to `most`."""

    name: str
    most: int
    make: Callable[[int], Any]


def _jobs(machines: int, length: int, most: int, **family: Any) -> Shape:
    name = f"{family['family']} jobs, m = {machines}"
    return Shape(name, most, cache(lambda count: generate(count, machines, length, **family)))


def _sets(name: str, most: int, sizes: Callable[[int], tuple[int, int, int]]) -> Shape:
    """`sizes` gives the elements, the members of a set, and k."""

    @cache
    def make(count: int) -> question.SetsQuestion:
        elements, members, k = sizes(count)
        text = hitting_set_text(random_hitting_set(elements, count, members, seed=1))
        return question.question_of(text, "vertex-cover" if members == 2 else "auto", k)

    return Shape(name, most, make)


# A stage that refuses nothing meets the limit of a file with one shape.
_SHAPES = {
    "instance": [
        _jobs(1, 3, MOST_JOBS, family="tight"),
        _jobs(3, 5, 3000, family="few"),
        _jobs(4, 40, 3000, family="few", release_dates=13),
        _jobs(6, 17, 3000, family="wide"),
    ],
    "sets": [
        _sets("edges", 300, lambda count: (max(count // 5, 4), 2, min(count // 10 + 1, 50))),
        _sets("sets of 12 elements", 60, lambda count: (12, 3, 3)),
        _sets("sets of 20 elements", 108, lambda count: (20, 3, 4)),
        _sets("sets with a false yes", 8, lambda count: (40, 3, 2)),
        _sets("large sets", question.MOST_SETS, lambda count: (max(count // 4, 12), 10, 50)),
    ],
}


class _WaitingHost:
    """Leaves each computation `pending`, until it has been told to `finish` it."""

    longest_seconds = Settings.long_seconds

    def __init__(self) -> None:
        self.pending: Request | None = None
        self._known: dict[Call, tuple[Any, str | None]] = {}

    def compute(self, request: Request) -> Computation[Any]:
        if request.quick and request.call not in self._known:
            self.pending = self.pending or request
            return Computation(request, waiting=True)
        return Computation(request, *self._known.get(request.call, ()))

    def finish(self, request: Request) -> None:
        """With the app's limit for a quick attempt, but in CPU time, which load does not use up."""
        deadline = time.process_time() + Settings.quick_seconds
        control = Control(should_stop=lambda: time.process_time() > deadline)
        answer, error = attempt(request.call, control)
        self._known[request.call] = None if control.interrupted else answer, error
        self.pending = None


def _tab(route: str, stage: Stage, own: Any = None) -> Tab:
    tab = tab_at(Link(route, {STAGE: stage.slug}).address)
    if own is not None and stage.example is not None:
        is_sets = isinstance(own, question.SetsQuestion)
        texts = question.texts_of(own) if is_sets else {"i": _packed(own)}
        # A copy has none of what an earlier stage has computed and kept.
        tab.set_own(stage.example.subject, texts, replace(own))
    return tab


_packed = cache(pack_instance)


def limit(route: str, stage: Stage, shape: Shape) -> int | None:
    """The largest size that neither the stage's obstacle nor a warning of its own refuses."""

    def refuses(size: int) -> bool:
        own, page = shape.make(size), Page(_tab(route, stage), _WaitingHost())
        if stage.obstacle(page, own) is not None:
            return not page.computations
        blocks = list(walk(flat(stage.write(page, own))))
        warns = any(isinstance(block, Notice) and block.tone == "warning" for block in blocks)
        return warns and not any(isinstance(block, _SHOWING) for block in blocks)

    halves = (shape.most >> times for times in range(shape.most.bit_length()))
    size = next((size for size in halves if not refuses(size)), None)
    if size is None:
        return None
    return size + bisect_left(range(size + 1, min(2 * size + 1, shape.most + 1)), True, key=refuses)


def _sent(block: Block) -> object:
    """What the browser gets, where that is a picture."""
    match block:
        case Picture():
            return block.json
        case Draggable():
            return block.as_data()
        case Player():
            steps = range(block.index, min(block.index + _FIRST_SCENES, block.count))
            return pack_scenes(block.scene, {*steps, 0, block.count - 1}, (), 2_000_000)
    return None


def opening(tab: Tab) -> tuple[float, float]:
    """To the first picture, and to the end. As in the app, it shows what it has while it waits."""
    host, computing, pictured = _WaitingHost(), 0.0, list[float]()
    sent: list[object] = []

    def show() -> None:
        sent[:] = map(_sent, walk(document(tab, host).sections))

    while True:
        seconds = computing + cpu_seconds(show)
        if any(sent):
            pictured.append(seconds)
        if host.pending is None:
            return min(pictured, default=seconds), seconds
        computing += cpu_seconds(partial(host.finish, host.pending))


@cache
def _import_libraries() -> None:
    for route, lesson in COURSE.items():
        for stage in lesson.stages:
            if stage.example and stage.example.subject.noun == "instance":
                opening(_tab(route, stage, generate(5, 2, 3, family="few")))


def _on_example(route: str, stage: Stage) -> Row:
    _import_libraries()
    return Row("deeper" if stage.deeper else "core", opening(_tab(route, stage)))


def _at_limit(route: str, stage: Stage, shape: Shape) -> Row | None:
    _import_libraries()
    if (size := limit(route, stage, shape)) is None:
        return None
    return Row(f"{size:,}", opening(_tab(route, stage, shape.make(size))))


def cases() -> Iterator[tuple[str, Callable[[], Row | None]]]:
    for route, lesson in COURSE.items():
        for stage in lesson.stages:
            name = f"{route}/{stage.slug}"
            yield f"{name}, example", partial(_on_example, route, stage)
            for shape in _SHAPES[stage.example.subject.noun] if stage.example else ():
                yield f"{name}, {shape.name}", partial(_at_limit, route, stage, shape)
