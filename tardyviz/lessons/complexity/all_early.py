"""Whether every job can be early is easy to decide, and both answers can be checked by hand."""

from collections.abc import Generator
from functools import partial

from tardyviz.document.blocks import Block, Blocks, Columns, Heading, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, WordsSlide
from tardyviz.document.text import counted, listed
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.lessons.complexity.examples import INTERLOCKED
from tardyviz.lessons.complexity.figures.proof import MOST_INTERVALS, proof_figure
from tardyviz.lessons.complexity.lowering import when
from tardyviz.lessons.complexity.proofs import has_overloaded_interval
from tardyviz.lessons.jobs import explain_steps
from tardyviz.lessons.meanwhile import awaited
from tardyviz.lessons.solve.result import show_schedule
from tardyviz.model import Instance, Units
from tardyviz.model.proof import Proof
from tardyviz.solvers.all_early import all_early_with

_MOST_JOBS_SEARCHED = 300
_CAPACITY_ENOUGH = (
    "For example, the three times 0, 1 and 2 can hold the two starts that they need, at 0 and at 2."
)


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Leaving the *fewest* jobs tardy is NP-hard. Yet whether *every* job can be early is "
        "decided in polynomial time. A yes comes with a schedule. A no comes with intervals whose "
        "needs, in orange, add up to more than the capacities, in blue."
    )
    yield from explain_steps(instance)
    needed_a_sum = yield from _answer(page, instance, "early")
    if not needed_a_sum:
        yield Heading("One interval is not always enough")
        yield Text("Here is an example of that, on one machine and with $p = 2$.")
        yield from _answer(page, INTERLOCKED, "interlocked")


def _answer(page: Page, instance: Instance, key: str) -> Generator[Block, None, bool]:
    """Returns whether it is a no in which no single interval is overloaded."""
    label = "Test whether all can be early"
    testing = page.compute(all_early_with, instance, key=key, label=label)
    if (answer := (yield from awaited(testing, instance))) is None:
        return False
    if answer.schedule is not None:
        *overview, picture = show_schedule(page, instance, answer.schedule, key)
        assert isinstance(picture, Picture)
        yes = Notice("**Yes.** Every job is early in this schedule.")
        yield from (*overview, picture, yes, FigureSlide(key, picture, yes.markdown))
    elif hopeless := [job.name for job in instance.jobs if not instance.can_be_early(job)]:
        no = Notice(
            f"**No.** There is no time at which {listed(hopeless)} could start and be early, "
            "because a window that is shorter than $p$ cannot hold a job."
        )
        yield from (no, WordsSlide(key, "Can all be early?", [no]))
    elif answer.proof is not None:
        yield from _no(instance, answer.proof, key)
        if len(instance.jobs) <= _MOST_JOBS_SEARCHED and not has_overloaded_interval(instance):
            yield Text(
                "**No single interval is overloaded here.** Take any one interval alone, and it "
                "can hold all the jobs that must start in it. Only the sum gives the no away.",
                _CAPACITY_ENOUGH if instance == INTERLOCKED else "",
            )
            return True
    return False


def _no(instance: Instance, proof: Proof, key: str) -> Blocks:
    units = instance.units
    picture = Picture(
        proof_figure(instance, proof),
        key,
        "The windows of the proof's jobs. Below them are the intervals in which jobs must start, "
        "and then the intervals whose capacity is limited.",
        partial(_proof_table, units, proof),
    )
    yield picture
    if instance == INTERLOCKED:
        yield Text(
            "B fills the middle, and leaves A too little time on either side. Counting starts "
            "says the same in a way that works for every no."
        )
    needs = [
        f"{listed(job.name for job in need.jobs)} must start {when(units, need.begin, need.end)}: "
        f"**{counted(len(need.jobs), 'start')}**."
        for need in proof.must_start
    ]
    capacities = [
        f"Capacity for **{counted(room.starts, 'start')}** {when(units, room.begin, room.end)}."
        for room in proof.fits
    ]
    yield Columns(_bullets(needs), _bullets(capacities))
    fairness = ""
    if len(needs) > 1:
        fairness = (
            " A job may be counted twice. That is fair, because every time lies on at least as "
            "many blue lines as orange ones: a start that is counted twice as needed also uses up "
            "capacity twice."
        )
    needed = _sum([len(need.jobs) for need in proof.must_start])
    available = _sum([room.starts for room in proof.fits])
    yield Notice(
        f"**No.** With every job early, the starts that are needed add up to **{needed}**, but the "
        f"capacity adds up to only **{available}**.{fairness} So some job is tardy."
    )
    yield FigureSlide(
        key,
        picture,
        f"**Not every job can be early.** The needs, in orange, add up to {needed}, and the "
        f"capacities, in blue, to only {available}.",
    )


def _bullets(lines: list[str]) -> Text:
    shown = lines[:MOST_INTERVALS]
    if hidden := len(lines) - len(shown):
        shown.append(f"The picture's table has {counted(hidden, 'more interval')} of this kind.")
    return Text("\n".join(f"- {line}" for line in shown))


def _sum(terms: list[int]) -> str:
    if 1 < len(terms) <= MOST_INTERVALS:
        return f"{' + '.join(f'{term:,}' for term in terms)} = {sum(terms):,}"
    return f"{sum(terms):,}"


def _proof_table(units: Units, proof: Proof) -> Table:
    rows = [
        ("must start", when(units, need.begin, need.end), len(need.jobs))
        for need in proof.must_start
    ]
    rows += [("capacity", when(units, room.begin, room.end), room.starts) for room in proof.fits]
    return Table(["kind", "when", "starts"], rows)
