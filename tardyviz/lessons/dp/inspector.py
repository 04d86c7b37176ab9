"""Look into the states that are known, and trace the optimum back to a schedule."""

from functools import partial

import pandas as pd
import streamlit as st

from tardyviz.figures.calls import traceback_tree
from tardyviz.figures.palette import job_colours
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.files.blocks import Block
from tardyviz.lessons.dp.narration import Narrator
from tardyviz.model import Instance, Schedule, check_schedule
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import Step, Trace, all_candidates
from tardyviz.ui import state
from tardyviz.ui.computing import compute
from tardyviz.ui.scene import Picture, Scene
from tardyviz.ui.stepper import StepView, stepper
from tardyviz.ui.text import counted, vector

_MOST_LISTED = 200


def inspector(instance: Instance, trace: Trace, step: Step) -> None:
    folded = st.expander(
        "Inspect the states known so far", key=state.key_of("inspector"), on_change="rerun"
    )
    if not folded.open:
        return
    narrator, solver, weight = (
        Narrator(instance, trace),
        trace.recurrence,
        instance.units.weight_value,
    )
    known = trace.known_at(step)
    with folded:
        if not known:
            st.markdown("No call has returned yet. Step on, and they will gather here.")
            return
        memo, detail = st.columns(2)
        wanted = "".join(
            memo.text_input("Filter, such as W(2 or (1, 4)", key=state.linked("filter", "")).split()
        )
        matching = []
        for call in reversed(known):
            if wanted in narrator.name(call).replace(" ", ""):
                matching.append(call)
                if len(matching) == _MOST_LISTED:
                    break
        rows = [(narrator.name(call), weight(solver.value(call))) for call in matching]
        memo.dataframe(pd.DataFrame(rows, columns=["state", "value"]), hide_index=True, height=250)
        memo.caption(f"{len(matching):,} of {counted(len(known), 'known state')}, newest first.")
        if matching:
            with detail:
                _candidates(
                    instance, trace, st.selectbox("State", matching, format_func=narrator.name)
                )


def _candidates(instance: Instance, trace: Trace, call: Call) -> None:
    solver, weight = trace.recurrence, instance.units.weight_value
    candidates = compute(
        all_candidates, instance, call, key="candidates", label="Work out every candidate"
    )
    if candidates is None:
        return
    events, own = solver.replay(call), solver.jobs[call.k - 1].weight
    winner = [(), *(event.x for event in events if event.kind == "improved")][-1]
    done = {event.x: event.kind for event in events}

    def fate(x: tuple[int, ...]) -> str:
        return "★ winner" if x == winner else "skipped" if not x else done.get(x, "not needed")

    rows = [("job k is tardy", None, None, weight(events[0].best), fate(()))]
    rows += [
        (
            f"x = {vector(instance.units, x)}",
            weight(left),
            weight(right),
            weight(left + own + right),
            fate(x),
        )  # type: ignore[misc]
        for x, left, right in candidates
    ]
    frame = pd.DataFrame(rows, columns=["option", "left", "right", "total", "the solver"])
    st.dataframe(frame, hide_index=True, height=250, placeholder="")
    st.caption(
        f"The value is {weight(solver.value(call))}. The table also fills in what the solver had "
        "no need for."
    )


def winning_schedule(instance: Instance, trace: Trace) -> Schedule:
    solver = trace.recurrence
    starts = {
        solver.order[choice.call.k - 1]: choice.x[0] for choice in solver.traceback(trace.root)
    }
    schedule = Schedule.from_starts(instance, starts)
    check_schedule(instance, schedule)
    return schedule


def _built_picture(instance: Instance, trace: Trace, count: int) -> Picture:
    """The schedule of the first `count` choices."""
    solver, schedule = trace.recurrence, winning_schedule(instance, trace)
    placements = [
        schedule.placements[solver.order[choice.call.k - 1]]
        for choice in solver.traceback(trace.root)[:count]
    ]
    span = (min(job.release for job in instance.jobs), max(item.end for item in schedule.early))
    return Picture(
        timeline(instance, placements, windows=False, span=span),
        "built",
        "The schedule that the winning choices make.",
        lambda: schedule_table(instance, placements),
    )


def traceback(instance: Instance, trace: Trace) -> None:
    count = len(trace.recurrence.traceback(trace.root))
    scene = partial(_traceback_scene, instance, trace)
    stepper("choice", count, scene, _side_by_side, noun="Job", keyboard=False)


def _side_by_side(view: StepView) -> None:
    for number, column in enumerate(st.columns([2, 3])):
        with column:
            view.picture(number)
    view.words()


def _traceback_scene(instance: Instance, trace: Trace, index: int) -> Scene:
    solver, narrator, units = trace.recurrence, Narrator(instance, trace), instance.units
    choices, colours = solver.traceback(trace.root), job_colours(instance)
    names = [solver.jobs[choice.call.k - 1].name for choice in choices]
    parents = [choice.parent for choice in choices]
    rows = [
        (
            name,
            narrator.name(choice.call),
            vector(units, choice.x),
            "" if choice.parent is None else names[choice.parent],
        )
        for name, choice in zip(names, choices[: index + 1], strict=False)
    ]
    tree = Picture(
        traceback_tree(
            names,
            [colours[name] for name in names],
            parents,
            [c.x[0] for c in choices],
            index + 1,
        ),
        "tree",
        "The winning choices as a tree: each job splits its call into a left and a right side.",
        lambda: pd.DataFrame(rows, columns=["job", "call", "x", "below"]),
    )
    call, x, _ = choices[index]
    placed = sum(solver.jobs[choice.call.k - 1].weight for choice in choices[: index + 1])
    words = (
        f"{narrator.name(call)} = {units.weight_text(solver.value(call))} was won by x = "
        f"{vector(units, x)}, so {narrator.job(call.k)} starts at {units.time_text(x[0])}. Placed "
        f"so far: {units.weight_text(placed)} of the optimum {units.weight_text(trace.optimum)}."
    )
    return Scene([tree, _built_picture(instance, trace, index + 1)], [Block("notice", words)])
