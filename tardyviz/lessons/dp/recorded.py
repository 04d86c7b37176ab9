"""The run that stages 6 to 8 share, and the map of its states."""

from bisect import bisect_left
from collections.abc import Callable, Sequence

import pandas as pd

from tardyviz.figures.base import label
from tardyviz.figures.state_map import Place, state_map
from tardyviz.lessons.dp.examples import OF_STAGE
from tardyviz.lessons.dp.own_instance import example_for
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.too_large import fits, offer_smaller
from tardyviz.model import Instance
from tardyviz.solvers import refusal
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import Trace, record
from tardyviz.ui.computing import compute
from tardyviz.ui.scene import Picture
from tardyviz.ui.text import counted


def can_be_run(instance: Instance) -> bool:
    """If not, the page says why, and offers a smaller instance where that would help."""
    if not fits(instance, most_jobs=24, most_machines=6):
        return False
    if why := refusal(instance, "dp"):
        size = f"{counted(len(instance.jobs), 'job')} on {counted(instance.machines, 'machine')}"
        jobs = max(1, min(8, len(instance.jobs) - 1))
        offer_smaller(instance, f"{size} are too many to step: {why}.", jobs, machines=2)
    return not why


def recorded(
    stage: int, own: Instance | None, runnable: bool, pruned: bool
) -> tuple[Instance, Trace] | None:
    """The run on the reader's instance if there is one to be had, and else on the example.

    The stages use the same keys, so that a session holds one run and not one for each.
    """

    def run(instance: Instance, key: str) -> tuple[Instance, Trace] | None:
        trace = compute(record, instance, pruned, key=key, label="Run the dynamic program")
        return None if trace is None else (instance, trace)

    if own is not None and runnable and (found := run(own, "run")):
        return found
    if own == OF_STAGE[stage][1]:
        return None
    return run(example_for(stage, own, "there is no run of yours to show"), "example")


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
        lambda: pd.DataFrame({"job": names, "states": sizes, "solved": solved}),
    )
