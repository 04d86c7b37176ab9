"""Why not go from left to right, and what to do instead."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from itertools import combinations, permutations

from tardyviz.document.blocks import Blocks, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, yes_or_no
from tardyviz.document.statements import Argument, Point
from tardyviz.document.text import listed
from tardyviz.figures.picture import Picture
from tardyviz.figures.sides import Role, sides_figure
from tardyviz.figures.table import Table
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.dp.by_hand import not_on_one_machine
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.verdicts import setting_in_words
from tardyviz.model import Instance, Job, Placement

Beginning = list[Placement]


def obstacle(page: Page, own: Instance) -> str | None:
    need = "it needs two ways to begin that end together, and leave different futures"
    return not_on_one_machine(own) or (None if look_alikes(own) else need)


def write(page: Page, instance: Instance) -> Blocks:
    ways = look_alikes(instance)
    assert ways is not None
    now, units = ways[0][-1].end, instance.units
    time = units.time_text(now)
    yield Text(
        f"Every job takes the same time, here $p$ = {units.length_text(instance.processing_time)}. "
        "A job that runs inside its **window** (the hollow bar, from release date to due date) is "
        "**early**, and earns its weight. Otherwise it is **tardy**, and we leave it out. How can "
        "a dynamic program earn the most? The obvious one fills a machine from left to right, with "
        "a table entry for each time. Here are two ways to begin."
    )
    placements = [replace(item, machine=row) for row, way in enumerate(ways, 1) for item in way]
    roles: list[Role] = ["other"] * len(instance.jobs)
    table = schedule_table(instance, placements)
    picture = Picture(
        sides_figure(instance, placements, roles, (now, f"time {time}"), ["one way", "another"]),
        "beginnings",
        f"Two ways to fill one machine until time {time}, with different jobs.",
        lambda: Table(["way" if each == "machine" else each for each in table.headers], table.rows),
    )
    yield picture
    first, second = (
        f"{listed(job.name for job in jobs) or 'nothing'}, for {units.weight_text(_weight(jobs))}"
        for jobs in (to_come(instance, way) for way in ways)
    )
    futures = (
        f"Both leave the machine free at {time}, yet their futures differ. The first can at best "
        f"go on with {first}. The second can at best go on with {second}."
    )
    yield Notice(futures)
    yield FigureSlide(
        "beginnings",
        picture,
        futures,
        title="From left to right?",
        ask=yes_or_no(
            f"With {setting_in_words(instance)}, two ways to begin both end at time {time}. Can "
            "both go on to earn the same?",
            False,
        ),
    )
    obvious = Point(
        "So the time alone does not say what problem remains. The table would also have to "
        "remember **which jobs are still waiting**, and $n$ jobs have $2^n$ subsets."
    )
    better = Point(
        "**The plan.** Baptiste's dynamic program decides first on the job that is due last. We "
        "will see that no job need wait across that one. It thus cuts the others into two "
        "independent problems, with no set to remember.",
        "We turn this into a recurrence on one machine, then add more machines, and at last count "
        "the work.",
    )
    yield Argument("plan", "The plan", [obvious, better], look="paragraphs")


@lru_cache(maxsize=16)
def look_alikes(instance: Instance) -> tuple[Beginning, Beginning] | None:
    """Two beginnings with one end and different futures. If possible, they have earned the same."""
    future = cache(lambda way: _weight(to_come(instance, list(way))))
    pairs = [
        pair
        for count in (2, 1)
        for begin in sorted({job.release for job in instance.jobs})
        for pair in combinations(_beginnings(instance, begin, count), 2)
    ]
    pairs.sort(key=lambda pair: len({sum(item.job.weight for item in way) for way in pair}))
    return next((pair for pair in pairs if future(tuple(pair[0])) != future(tuple(pair[1]))), None)


def _beginnings(instance: Instance, begin: int, count: int) -> Iterator[Beginning]:
    length = instance.processing_time
    for jobs in permutations(instance.jobs, count):
        starts = range(begin, begin + count * length, length)
        way = [Placement(job, 1, t, t + length) for job, t in zip(jobs, starts, strict=True)]
        if all(item.early and item.job.release <= item.start for item in way):
            yield way


def to_come(instance: Instance, way: Beginning) -> list[Job]:
    """The best jobs to run after this beginning."""
    used, now = {item.job for item in way}, way[-1].end
    waiting = instance.with_jobs(
        replace(job, release=max(job.release, now)) for job in instance.jobs if job not in used
    )
    if not waiting.contenders:
        return []
    solver = States(waiting).solver
    return [waiting.jobs[position] for position in sorted(solver.starts(solver.root))]


def _weight(jobs: list[Job]) -> int:
    return sum(job.weight for job in jobs)
