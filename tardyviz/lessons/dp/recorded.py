"""The run that several stages share, and the map of its states."""

from bisect import bisect_left
from collections.abc import Callable, Sequence

from tardyviz.document.computing import Computation
from tardyviz.document.page import Page
from tardyviz.figures.base import label
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.lessons.dp.figures.state_map import Place, state_map
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.jobs import JOBS
from tardyviz.lessons.obstacles import offer_smaller, size_of, too_large
from tardyviz.model import Instance
from tardyviz.solvers import refusal
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import Trace, record


def recorded(page: Page, instance: Instance, pruned: bool) -> Computation[Trace]:
    """The stages use the same keys, so that a session holds one run and not one for each."""
    key = "run" if instance == page.tab.own(JOBS) else "example"
    return page.compute(record, instance, pruned, key=key, label="Run the dynamic program")


def no_plain_run(page: Page, own: Instance, pruned: bool = False) -> str | None:
    if reason := too_large(page, own, most_jobs=24, most_machines=6):
        return reason
    if why := refusal(own, "dp"):
        offer_smaller(page, own, jobs=max(1, min(8, len(own.jobs) - 1)), machines=2)
        return f"{size_of(own)} are too many to step, as {why}"
    trace = recorded(page, own, pruned).answer
    return "there is no run of yours to show" if trace is None else None


def no_run(page: Page, own: Instance) -> str | None:
    return no_plain_run(page, own, page.switch("pruned", False).value)


def map_picture(
    states: States,
    trace: Trace,
    solved: Sequence[int],
    open_states: Sequence[Call] = (),
    reused: Call | None = None,
    number: Callable[[Call], int] | None = None,
) -> Picture:
    """`solved` counts the known states in each of the trace's rows.

    A state's box holds its value, or its `number`.
    """

    def place(call: Call) -> Place:
        row = trace.rows[call.k - 1]
        return call.k - 1, bisect_left(row, trace.ends[call], key=trace.ends.__getitem__)

    def describe(at: Place) -> tuple[str, str]:
        call = trace.rows[at[0]][at[1]]
        text = str(number(call)) if number else states.weight(states.solver.value(call))
        return states.name(call), text

    names, sizes = [job.name for job in states.solver.jobs], list(map(len, trace.rows))
    return Picture(
        state_map(
            [f"{k}. {label(name, 10)}" for k, name in enumerate(names, start=1)],
            sizes,
            solved,
            describe,
            list(map(place, open_states)),
            reused and place(reused),
        ),
        "map",
        f"The states of the run, in a row for each job: {sum(solved):,} of {sum(sizes):,} are "
        f"solved.",
        lambda: Table.of({"job": names, "states": sizes, "solved": solved}),
    )
