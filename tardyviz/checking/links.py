"""The place in the app that shows a failure."""

from tardyviz.files.links import LONGEST_PACKED_VALUE, pack_instance
from tardyviz.model import Instance
from tardyviz.solvers import Control
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import record
from tardyviz.state.link import STAGE, Link


def link_to(route: str, stage: str, instance: Instance, **values: str) -> str | None:
    """Relative to the app's address. None if the jobs are too many for a link."""
    if len(jobs := pack_instance(instance)) > LONGEST_PACKED_VALUE:
        return None
    return Link(route, {STAGE: stage, "i": jobs, **values}).address.removeprefix("./")


def step_of(instance: Instance, state: Call) -> int | None:
    """In the lesson's run, counted from 1: the state's last decision, or else the first to use it.

    That run leaves out spare machines, and is pruned if it is long. It then has other states.
    """
    trace = record(instance, pruned=False, control=Control())
    if trace.pruned or trace.recurrence.machines < instance.machines:
        return None
    if state in trace.ends:
        return trace.ends[state].decisions
    # A side stands for the same room with a lower k too, to which it hands its value down.
    steps = []
    for call in trace.ends:
        for step in trace.steps_of(call):
            if step.is_decision and step.event is not None:
                rest = (call._replace(k=call.k - 1),)
                sides = call.sides(step.event.x, instance.processing_time) if step.event.x else rest
                if any(side[1:] == state[1:] and side.k >= state.k for side in sides):
                    steps.append(step.position.decisions + 1)
    return min(steps, default=None)
