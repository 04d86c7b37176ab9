"""The paper's results as a map, and where the current instance lies on it."""

from collections import Counter
from dataclasses import replace
from functools import partial

import pandas as pd
import streamlit as st

from tardyviz.figures.complexity import complexity_map
from tardyviz.figures.slots import MOST_ROWS, assignment_grid
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons import course
from tardyviz.lessons.complexity.costs import method_costs
from tardyviz.lessons.complexity.findings import EDGES, FINDINGS, GLOSSARY, NEIGHBOURS
from tardyviz.lessons.methods import explain_methods
from tardyviz.lessons.too_large import has_a_contest
from tardyviz.model import Instance
from tardyviz.model.examples import EXAMPLES
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import compute, solved
from tardyviz.ui.editor import instance_editor, instance_file
from tardyviz.ui.text import plain


def the_map() -> None:
    chosen = lesson.choice(
        "parameter", "Parameter", {key: each.label for key, each in FINDINGS.items()}
    )
    picture, words = st.columns([3, 2])
    with picture:
        nodes = [(key, each.short, each.place, each.band) for key, each in FINDINGS.items()]
        rows = [(each.label, each.verdict, each.source) for each in FINDINGS.values()]
        lesson.show(
            complexity_map(nodes, EDGES, chosen),
            "map",
            "The parameters, from easy at the top to hard at the bottom. A line leads up to a "
            "stronger assumption.",
            lambda: pd.DataFrame(rows, columns=["parameter", "result", "source"]),
            partial(state.set_linked, "parameter"),
        )
    with words:
        found = FINDINGS[chosen]
        lesson.notice(f"**{found.verdict}** ({found.source}).\n\n{found.detail}")
        st.page_link(course.page(found.route), label=f"See it: {course.TITLES[found.route]} →")
        st.caption("A line leads up to a stronger assumption, which can only make it easier.")


def your_instance(instance: Instance) -> None:
    result = solved(instance, key="parameters")
    counts = "not solved yet"
    if result is not None:
        kind = "a best schedule" if result.status == "optimal" else "the best schedule found"
        counts = f"{len(result.schedule.early):,} and {len(result.schedule.tardy):,} in {kind}"
    sizes = (len(instance.jobs), instance.machines, instance.processing_time)
    dates = (len({job.release for job in instance.jobs}), len({job.due for job in instance.jobs}))
    lesson.text_table(
        ("$n$", "$m$", "$p$, in the finest unit", "$r_\\#$", "$d_\\#$", "early and tardy jobs"),
        [(*(f"{number:,}" for number in (*sizes, *dates)), counts)],
    )
    if (
        costs := compute(method_costs, instance, key="costs", label="Size up the methods")
    ) is not None:
        rows = [
            (f"`{method}`", size, "yes" if why is None else f"no: {plain(why)}")
            for method, size, why in costs
        ]
        lesson.text_table(("method", "what it faces", "can it take this instance?"), rows)
        explain_methods()
    if result is not None:
        lesson.notice(f"`auto` picks `{result.method}`. {result.reason}")


def easy_cases(instance: Instance) -> None:
    cases = {"release": "Your jobs, all released at once", "unit": "Your jobs, with p = 1"}
    case = lesson.choice("case", "The easy case", cases)
    first = min(job.release for job in instance.jobs)
    easy = replace(instance, processing_time=1)
    if case == "release":
        easy = instance.with_jobs(replace(job, release=first) for job in instance.jobs)
    if (result := solved(easy, "assignment", key="easy")) is None:
        return
    starts = {position: item.start for position, item in enumerate(result.schedule) if item.early}
    length, shown = easy.processing_time, easy.jobs[:MOST_ROWS]
    times = {
        time for job in shown for time in range(job.release, job.due - length + 1, length)[:12]
    }
    seats = Counter(
        dict.fromkeys(times | {starts[at] for at in starts if at < MOST_ROWS}, easy.machines)
    )
    lesson.show(
        assignment_grid(easy, seats, starts),
        "easy",
        "Which job could take which slot, and which it takes.",
        lambda: schedule_table(easy, result.schedule),
    )
    weight = easy.units.weight_text
    lesson.notice(
        f"The best assignment earns {weight(result.early_weight)} of {weight(easy.total_weight)}. "
        f"The method `assignment` took {result.seconds:.3f} s."
        if result.status == "optimal"
        else "The assignment was stopped before its end."
    )


course.begin("What is known, and what is open?")
lesson.say(
    "The problem is NP-hard, but some quantity may be small in your instances. Call it the "
    "**parameter** $k$. At best the problem is **FPT**, with time $f(k) \\cdot n^{O(1)}$. It "
    "may be only **XP**, with time $n^{f(k)}$. **W[2]-hard** means that FPT is presumably out "
    "of reach."
)
the_map()

lesson.heading("Where your instance lies")
instance = instance_editor(EXAMPLES)
if has_a_contest(instance):
    your_instance(instance)
    lesson.heading("The two easy cases")
    lesson.say(
        "With a single release date, or with $p = 1$, all machines can keep the same beat. "
        "Then the slots are fixed in advance, and only an assignment of jobs to slots is left."
    )
    easy_cases(instance)

lesson.heading("Open questions")
lesson.say(
    "Section 6 asks whether the problem is FPT or W[1]-hard in each of these: the length $p$, "
    "the number of early jobs, and the number of tardy jobs."
)
with lesson.fold("Neighbouring problems, as the paper's Section 1 cites them"):
    lesson.text_table(("minimising tardy jobs", "complexity", "source"), NEIGHBOURS)
with lesson.fold("Glossary"):
    lesson.text_table(("term", "meaning"), GLOSSARY)
course.finish("all", instance_file(instance))
