"""The mixed integer linear program of Section 5 (Theorem 10).

machine_types  the slots that a type offers, and the schedule for given types (Lemmas 16, 17)
model          (1) to (5) in PuLP
size           how large that would be
"""

import time
from dataclasses import dataclass, replace

from tardyviz.model import Instance, Schedule, mirror
from tardyviz.solvers.control import Control, Outcome, OutOfTime
from tardyviz.solvers.milp.machine_types import MachineType, schedule_for_types
from tardyviz.solvers.milp.size import size_refusal


@dataclass(frozen=True)
class MilpSolution:
    """The solver's x_T that are above 0, its objective value, and its proven bound.

    If the search was cut short, `earlier` has the x_T of the solutions on its way.
    """

    counts: dict[MachineType, float]
    value: float
    bound: int | None
    seconds: float
    limit: str = ""
    earlier: tuple[dict[MachineType, float], ...] = ()

    @property
    def machine_types(self) -> list[MachineType]:
        """One type for each machine that has one, as Lemma 17 hands them out."""
        return [kind for kind, count in self.counts.items() for _ in range(round(count))]


def contenders_only(instance: Instance) -> Instance:
    """Jobs that cannot add weight would only add release dates, each doubling the types."""
    jobs = [instance.jobs[position] for position in instance.contenders]
    machines = max(1, min(instance.machines, len(jobs)))
    return Instance(machines, instance.processing_time, jobs, instance.units)


def mirror_is_smaller(instance: Instance) -> bool:
    return len({job.due for job in instance.jobs}) < len({job.release for job in instance.jobs})


def refusal(instance: Instance) -> str | None:
    core = contenders_only(instance)
    if mirror_is_smaller(core):
        return size_refusal(mirror(core).instance, "due dates")
    return size_refusal(core, "release dates")


def solve_model(
    instance: Instance, relaxed: bool = False, *, control: Control, settled: bool = False
) -> MilpSolution | None:
    """Build and solve the model of exactly this instance. None if time ran out first.

    If `settled`, a small model has the same solution wherever it is solved: with the fewest blocks.
    """
    from tardyviz.solvers.highs import earlier_values, maximise, settle_ties
    from tardyviz.solvers.milp.model import build_model

    started = time.perf_counter()
    try:
        model = build_model(instance, control, relaxed=relaxed)
        heaviest = max(job.weight for job in instance.jobs)
        verdict = maximise(model.problem, heaviest, control)
        if settled:
            blocks = [(count, 1 + len(kind)) for kind, count in model.type_counts.items()]
            settle_ties(model.problem, verdict, blocks, control)
    except OutOfTime:
        return None
    if verdict.value is None:
        return None
    variables = list(model.type_counts.values())
    last = [variable.varValue or 0.0 for variable in variables]
    counts, *earlier = (
        {kind: value for kind, value in zip(model.type_counts, values, strict=True) if value > 1e-6}
        for values in (last, *earlier_values(model.problem, variables))
    )
    seconds = time.perf_counter() - started
    return MilpSolution(
        counts, verdict.value, verdict.bound, seconds, verdict.limit, tuple(earlier)
    )


def solve(instance: Instance, control: Control) -> Outcome:
    core = contenders_only(instance)
    reflection = mirror(core) if mirror_is_smaller(core) else None
    modelled = core if reflection is None else reflection.instance
    solution = solve_model(modelled, control=control)
    if solution is None:
        raise OutOfTime

    def schedule_for(counts: dict[MachineType, float]) -> Schedule:
        kinds = replace(solution, counts=counts).machine_types
        schedule = Schedule.from_starts(modelled, *schedule_for_types(modelled, kinds))
        if reflection is not None:
            schedule = reflection.restore(schedule)
        early = [pair for pair in zip(instance.contenders, schedule, strict=True) if pair[1].early]
        starts = {position: placement.start for position, placement in early}
        machines = {position: placement.machine for position, placement in early}
        return Schedule.from_starts(instance, starts, machines)

    schedules = map(schedule_for, (solution.counts, *solution.earlier))
    best = max(schedules, key=lambda schedule: schedule.early_weight)
    return Outcome(best, solution.bound, solution.limit)
