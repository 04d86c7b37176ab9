"""Baptiste's dynamic program (Lemma 9), stepped like a debugger."""

import inspect

from tardyviz.lessons import course
from tardyviz.lessons.dp.debugger import debugger
from tardyviz.lessons.dp.inspector import traceback
from tardyviz.lessons.too_large import fits, offer_smaller
from tardyviz.model import Instance
from tardyviz.model.examples import LOST_BY_THE_OTHER_WINDOW, ONE_MUST_GO
from tardyviz.solvers import refusal
from tardyviz.solvers.dp.plain import other_window, plain_optimum
from tardyviz.solvers.dp.trace import record
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute
from tardyviz.ui.editor import instance_editor, instance_file
from tardyviz.ui.text import counted, listed


def step_through(instance: Instance) -> None:
    why = refusal(instance, "dp")
    trace = None if why else compute(record, instance, key="trace", label="Run the dynamic program")
    if trace is None:
        size = f"{counted(len(instance.jobs), 'job')} on {counted(instance.machines, 'machine')}"
        advice = f"{size} are too many to step: {why}." if why else f"{size} make a long run."
        offer_smaller(instance, advice, jobs=max(1, min(8, len(instance.jobs) - 1)), machines=2)
        return
    debugger(instance, trace)
    if aside := [job.name for job in instance.jobs if job not in trace.recurrence.jobs]:
        lesson.say(
            f"Set aside, because being early is impossible or earns nothing: {listed(aside)}."
        )

    lesson.heading("From the value back to a schedule")
    lesson.say(
        "Each call remembers only a number. To get the schedule, ask the first call which option "
        "won, place that job, and ask its two sides in turn."
    )
    traceback(instance, trace)


course.begin("Where does the last job go?")
lesson.say(
    "Number the jobs by due date. $W(k,a,b)$ is the most weight that jobs $1$ to $k$ can earn "
    "between two profiles $a$ and $b$, which list when the machines are free from and until. "
    "Only jobs released in the **release window** $[a_m - p, b_1)$ count. Either job $k$ is "
    "tardy, or it starts at some **candidate** profile $x$ and leaves the profile $x'$. That cuts "
    "the rest into a left and a right side."
)
instance = instance_editor({"One must go": ONE_MUST_GO})
if fits(instance, most_jobs=24, most_machines=6):
    step_through(instance)

with lesson.fold("The recurrence in full, and how to read the picture"):
    lesson.formula(r"W(k,a,b) = \max\{ W(k-1,a,b),\ \max_x\ W(k-1,a,x) + w_k + W(k-1,x',b) \}")
    lesson.say(
        "Here $x$ runs over the profiles with $r_k \\le x_1$, $x_1 + p \\le d_k$, $a \\le x$ and "
        "$x' \\le b$, where $x' = (x_2, \\dots, x_m, x_1 + p)$ is what $x$ becomes when job $k$ "
        "starts. A call has only the jobs released in its **release window** $[a_m - p, b_1)$. "
        "If $r_k$ is outside it, $W(k,a,b) = W(k-1,a,b)$, and $W(0,a,b) = 0$.\n\n"
        "Why may the jobs released before $x_1$ all go left? They are due no later than job $k$. "
        "If one of them started after it, the two could swap.\n\n"
        "The rows of the picture are a profile's entries in ascending order, not fixed machines. "
        "So job $k$ shows between $x$ and $x'$ in pieces, which add up to $p$."
    )
with lesson.fold("Why the release window is [aₘ − p, b₁)"):
    small = LOST_BY_THE_OTHER_WINDOW
    triples = ", ".join(f"({job.release}, {job.due}, {job.weight})" for job in small.jobs)
    lesson.say(
        "Starting job $k$ at $x_1$ gives the left side the window $[a_m - p, x_1)$. The last "
        "entry of $x'$ is $x_1 + p$, so the right side has $[x_1, b_1)$. Every job is on exactly "
        "one side.\n\n"
        "Our text copy of Lemma 9 reads $[a_1, b_m - p)$ instead. Then a job released just "
        "before or while job $k$ runs may be on neither side. We ran both readings just now, "
        f"with $m = {small.machines}$, $p = {small.processing_time}$ and the jobs $(r, d, w)$ = "
        f"{triples}:"
    )
    lesson.text_table(
        ("window", "value"),
        [
            ("$[a_m - p, b_1)$", str(plain_optimum(small))),
            ("$[a_1, b_m - p)$", str(plain_optimum(small, other_window))),
        ],
    )
    lesson.say(
        "All three jobs can be early. We have not compared our copy with the typeset paper or with "
        "Baptiste's original, so this says only which reading passes our tests."
    )
lesson.folded_code("The code, without the prunings", inspect.getsource(plain_optimum))
course.finish("dp-step", instance_file(instance))
