"""The problem, on a small example that the reader can change."""

from functools import partial

import streamlit as st

from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.lessons import course
from tardyviz.model import Result
from tardyviz.model.examples import EXAMPLES
from tardyviz.solvers.earliest_due_date import earliest_due_date
from tardyviz.ui import lesson
from tardyviz.ui.computing import solved
from tardyviz.ui.editor import instance_editor, instance_file
from tardyviz.ui.text import counted, listed

LESSONS = {
    "reduction": "Why is it hard? Turn a Hitting Set puzzle into jobs (Theorem 3).",
    "profiles": "How can one vector sum up all the machines? (Theorems 7 and 8)",
    "dp": "Step through Baptiste's dynamic program like a debugger (Lemma 9).",
    "milp": "Why do few release dates make it easy? An integer program (Theorem 10).",
    "complexity": "What is known, and what is still open?",
    "solve": "Bring your own jobs, from a spreadsheet or a generator.",
    "practice": "Test yourself with endless marked questions.",
}


def what_to_notice(result: Result) -> str:
    instance, schedule = result.instance, result.schedule
    weight = instance.units.weight_text
    if not instance.jobs:
        return "There are no jobs yet. Add some to the instance above."
    if not schedule.tardy:
        return f"Every job is early, so the whole weight of {weight(result.early_weight)} counts."
    verdict = (
        "No schedule does better."
        if result.status == "optimal"
        else f"This is not proven best: up to {weight(result.bound)} may be possible."
    )
    rule = earliest_due_date(instance).early_weight
    return (
        f"The early jobs weigh **{weight(result.early_weight)}** of "
        f"{weight(instance.total_weight)}, with {counted(len(schedule.tardy), 'job')} tardy: "
        f"{listed(placement.job.name for placement in schedule.tardy)}. {verdict} "
        "Always starting the job that is due first, of those that can still be early, gives "
        f"{weight(rule)}."
    )


course.begin("Which jobs can finish on time?")
lesson.say(
    "There are $n$ jobs and $m$ identical machines, and every job takes the same time $p$. "
    "Job $j$ cannot start before its **release date** $r_j$. It is **early** if it ends by its "
    "**due date** $d_j$, and **tardy** otherwise. Each job has a **weight** $w_j$: "
    "choose the schedule whose early jobs weigh the most."
)
instance = instance_editor(EXAMPLES)
if result := solved(instance, key="best"):
    lesson.show(
        timeline(instance, result.schedule),
        "timeline",
        "Each job's window from its release date to its due date, and the jobs on the machines.",
        partial(schedule_table, instance, result.schedule),
    )
    lesson.notice(what_to_notice(result))

with lesson.fold("The problem's name: P | rⱼ, pⱼ = p | Σ wⱼUⱼ"):
    lesson.say(
        "The three fields are the machines, the rules and the goal. $P$ stands for identical "
        "parallel machines, each running one job at a time without interruption. $r_j$ says "
        "that jobs have release dates, and $p_j = p$ that their lengths are equal. $U_j$ is 1 "
        "if job $j$ is tardy and 0 if not, so $\\sum w_j U_j$ is the tardy weight. Making it "
        "small is the same as making the early weight large."
    )

lesson.heading("The lessons")
lesson.say(
    "They follow Klaus Heeger and Hendrik Molter, *Minimizing the Number of Tardy Jobs with "
    "Uniform Processing Times on Parallel Machines* (arXiv:2404.14208), and use its numbering. "
    "An instance that you choose or edit goes with you from page to page."
)
for route, question in LESSONS.items():
    st.page_link(course.page(route), label=f"**{course.TITLES[route]}** · {question}")
course.finish("schedule", instance_file(instance))
