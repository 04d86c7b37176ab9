"""Stages 4 to 6: solve the model, see why the jobs come out whole, and hand out machines."""

from collections import Counter
from collections.abc import Iterable, Sequence

import streamlit as st

from tardyviz.figures import slots
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import MOST_MACHINE_ROWS, timeline
from tardyviz.files.blocks import Block
from tardyviz.lessons.milp.inspection import Solved, place_on_types, solve_and_place
from tardyviz.lessons.milp.types import type_text
from tardyviz.lessons.milp.writing_down import model_fits
from tardyviz.model import Instance, Placement, Schedule
from tardyviz.model.examples import HALF_A_MACHINE
from tardyviz.solvers.milp import solve_model
from tardyviz.solvers.milp.machine_types import (
    MachineType,
    available_times,
    release_dates,
    useful_times,
)
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import compute
from tardyviz.ui.scene import Picture, Scene
from tardyviz.ui.stepper import stepper
from tardyviz.ui.text import counted, listed

_MOST_SET_BY_HAND = 6
_MOST_LAPS = 100


def _solution(instance: Instance, place: str) -> Solved | None:
    if not model_fits(instance, place):
        return None
    return compute(solve_and_place, instance, key=place, label="Solve the model")


def _slots(
    instance: Instance, kinds: Sequence[MachineType], times: Sequence[int]
) -> list[tuple[int, int]]:
    """(machine, start) for each slot at one of these times."""
    offered = {kind: available_times(kind, instance.processing_time, times) for kind in set(kinds)}
    return [
        (machine, time) for machine, kind in enumerate(kinds, start=1) for time in offered[kind]
    ]


def _picture(
    instance: Instance,
    kinds: Sequence[MachineType],
    placements: Iterable[Placement],
    key: str,
    windows: bool = False,
) -> Picture:
    placed, drawn = list(placements), kinds[:MOST_MACHINE_ROWS]
    labels = {
        q: f"<b>Machine {q}</b> {slots.type_name(instance.units, kind)}"
        for q, kind in enumerate(drawn, start=1)
    }
    length, last = instance.processing_time, max(job.due for job in instance.jobs)
    laps = min(len(instance.jobs) + 1, _MOST_LAPS)
    times = sorted(
        {
            time
            for date in release_dates(instance)
            for time in range(date, last - length + 1, length)[:laps]
        }
    )
    frames = slots.slot_outlines(_slots(instance, drawn, times), length)
    return Picture(
        timeline(instance, placed, windows=windows, machine_labels=labels, extra_traces=[frames]),
        key,
        "Each machine with its type, the slots that it offers, and the jobs in them.",
        lambda: schedule_table(instance, placed),
    )


def solve_stage(instance: Instance) -> None:
    if (solved := _solution(instance, "solve")) is None:
        return
    solution, weight = solved.solution, instance.units.weight_text
    kinds = solution.machine_types
    chosen = "; ".join(
        f"{round(count)} × {type_text(instance, kind)}" for kind, count in solution.counts.items()
    )
    bound = "none yet" if solution.bound is None else weight(solution.bound)
    lesson.notice(
        "The library PuLP handed the model to the solver HiGHS. Status: "
        f"**{'optimal' if solved.optimal else 'feasible, not proven optimal'}**. Early weight "
        f"**{weight(solved.weight)}**, proven upper bound {bound}, in {solution.seconds:.2f} s. "
        f"Types chosen: {chosen or 'none'}.",
        "success" if solved.optimal else "warning",
    )
    lesson.show_picture(_picture(instance, kinds, solved.placed.values(), "solution"))

    lesson.say(
        "**Now choose the types yourself.** The jobs take the best slots that your types offer."
    )
    dates, own = release_dates(instance), []
    with st.container(horizontal=True):
        for machine in range(1, min(instance.machines, _MOST_SET_BY_HAND) + 1):
            key = state.linked(f"machine{machine}", dates[:1], dates)
            picked = st.pills(
                f"Machine {machine}",
                dates,
                format_func=instance.units.time_text,
                selection_mode="multi",
                wrap=True,
                key=key,
            )
            own.append(tuple(sorted(set(picked))))
    if instance.machines > len(own):
        lesson.say(
            f"The other {counted(instance.machines - len(own), 'machine')} keep the solver's types."
        )
    own += kinds[len(own) :]
    if (placed := compute(place_on_types, instance, tuple(own), key="own")) is None:
        return
    lesson.show_picture(_picture(instance, own, placed.values(), "own"))
    earned = sum(item.job.weight for item in placed.values())
    rival = "the optimum" if solved.optimal else "the solver's"
    gap = (
        f"{weight(solved.weight - earned)} short of"
        if earned < solved.weight
        else "at least as much as"
    )
    lesson.notice(
        f"Your types earn **{weight(earned)}**, {gap} {rival} {weight(solved.weight)}.",
        "info" if earned < solved.weight else "success",
    )


def integrality_stage(instance: Instance) -> None:
    if (solved := _solution(instance, "whole")) is None:
        return
    lesson.say(
        "Once the $x_T$ are whole, so are the numbers of slots, and all that remains is to "
        "assign jobs to slots. That problem's matrix is the totally unimodular block, so it "
        "always has a whole optimum (Lemma 16). The solver may return split jobs; we keep only "
        "its types, and solve the assignment exactly."
    )
    seats = Counter(
        time for _, time in _slots(instance, solved.solution.machine_types, useful_times(instance))
    )
    starts = {position: item.start for position, item in solved.placed.items()}
    picture, words = st.columns([3, 2])
    with picture:
        lesson.show(
            slots.assignment_grid(instance, seats, starts),
            "assignment",
            "Which job could take which slot, and which it takes.",
            lambda: schedule_table(instance, solved.placed.values()),
        )
    with words:
        lesson.say("With fractional types the model can promise too much. Does it here?")
        if st.toggle("Let the $x_T$ be fractions", key=state.linked("relaxed", False)):
            _relaxation(instance, solved)


def _relaxation(instance: Instance, solved: Solved) -> None:
    relaxed = compute(solve_model, instance, True, key="relaxed", label="Solve the relaxation")
    if relaxed is None or relaxed.bound is None or not solved.optimal:
        lesson.say("The comparison needs both models solved to the end.")
        return
    step, whole = float(instance.units.weight_step), instance.units.weight_text(solved.weight)
    mix = "; ".join(
        f"{count:.3g} × {type_text(instance, kind)}"
        for kind, count in list(relaxed.counts.items())[:8]
    )
    if relaxed.value > solved.weight * (1 + 1e-9) + 1e-6:
        lesson.notice(
            f"The value rises from {whole} to **{relaxed.value * step:.10g}**, with {mix}. No "
            "real machine is a mix of types.",
            "warning",
        )
    else:
        lesson.notice(f"Here the value stays at {whole}, with {mix}. On other instances it rises.")
        st.button(
            "Load an instance where it rises", on_click=state.set_instance, args=(HALF_A_MACHINE,)
        )


def machines_stage(instance: Instance) -> None:
    if (solved := _solution(instance, "machines")) is None:
        return
    lesson.say(
        "The solution says how many machines have each type and when each job starts, but not "
        "where it runs. Hand out the types. Then, time by time, give the jobs that start to "
        "machines on which that time is available. By (2) and (3) there are enough (Lemma 17)."
    )
    kinds, units = solved.solution.machine_types, instance.units
    times = sorted({item.start for item in solved.placed.values()})
    offered = _slots(instance, kinds, times)

    def scene(index: int) -> Scene:
        if index > len(times):
            starts = {position: item.start for position, item in solved.placed.items()}
            full = Schedule.from_starts(
                instance, starts, {at: item.machine for at, item in solved.placed.items()}
            )
            picture = _picture(instance, kinds, full, "handout", windows=True)
            rest = len(instance.jobs) - len(starts)
            ending = (
                f"That leaves {counted(rest, 'job')} to go last."
                if rest
                else "No job is left over."
            )
            words = f"{ending} The early weight is {units.weight_text(full.early_weight)}."
            return Scene([picture], [Block("notice", words, tone="success")])
        placed = [
            item for item in solved.placed.values() if index and item.start <= times[index - 1]
        ]
        picture = _picture(instance, kinds, placed, "handout", windows=True)
        if index == 0:
            words = "Each machine has its type, and with it its slots."
            return Scene([picture], [Block("notice", words)])
        now = times[index - 1]
        machines = listed(str(machine) for machine, time in offered if time == now)
        jobs = listed(
            f"{item.job.name} on machine {item.machine}" for item in placed if item.start == now
        )
        words = (
            f"Time {units.time_text(now)} is available on machine {machines}. The solution starts "
            f"{jobs}."
        )
        return Scene([picture], [Block("notice", words)])

    stepper("handing", len(times) + 2, scene)
