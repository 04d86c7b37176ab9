"""A side as a state of its own: its release window, W, and the recurrence on one machine."""

from dataclasses import replace

from tardyviz.document.blocks import Blocks, Formula, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide, WordsSlide
from tardyviz.document.statements import Statement
from tardyviz.document.text import plain
from tardyviz.figures.calls import with_decided_job
from tardyviz.lessons.dp.split import telling_start
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance


def write(page: Page, instance: Instance) -> Blocks:
    states = States(instance)
    root, telling = states.solver.root, telling_start(states)
    assert telling is not None
    option, job = telling
    right, last, time = root.sides(option.x, states.length)[1], states.last_name(root), states.time
    yield Text(
        "A side is a smaller problem of the same kind, a **state**. It has a stretch of time from "
        "$a$ to $b$, its **room**, and some jobs. Can we tell which jobs without storing a set? "
        f"The pale bar is {last}, and the state on show is the side to its right."
    )
    picture = states.picture(right, key="right side")
    figure = with_decided_job(picture.figure, states.last(root), option.x[0], states.length)
    yield (picture := replace(picture, figure=figure))
    yield FigureSlide(
        "window",
        picture,
        f"Its jobs are those released from {time(option.x[0])} on, when {last} *starts*: "
        f"{plain(job.name)} would otherwise be on neither side. So the **release window** is "
        "${[a - p,\\ b)}$.",
        title="A side is a state",
        ask=Ask(
            f"With {states.length_text()}, the room on the right of {last} opens at $a$ = "
            f"{time(right.a[0])}. Why does it also get {plain(job.name)}, which is released at "
            f"{time(job.release)}?"
        ),
    )
    yield Text(
        f"The room opens at {time(right.a[0])}, when {last} *ends*. But its jobs are those "
        f"released from {time(option.x[0])} on, when {last} *starts*. Otherwise {plain(job.name)}, "
        f"released at {time(job.release)}, would be on neither side.\n\n"
        "In general, a job that opens a room started at $a - p$, and sent us what is released from "
        "then on. A job that closes it starts at $b$, and sent us what is released before. So our "
        "jobs are released in ${[a - p,\\ b)}$, the **release window**. A room may also begin at "
        "time 0, or reach to the end. Then its release window begins before every release "
        "date, or ends after them all.\n\n"
        "Now number the jobs by due date, and decide from the last one down. The undecided ones "
        "are then jobs $1$ to some $k$. (So in this lesson $k$ is a job's number, and no budget.) "
        "Three numbers describe the state."
    )
    meaning = Statement(
        "state",
        "A state's value",
        "On one machine, $W(k, a, b)$ is the most weight that can be earned between $a$ and $b$, "
        "with starts in $\\mathcal{T}$, by those of the jobs $1, \\dots, k$ that are released in "
        "$[a - p,\\ b)$.",
        kind="definition",
        presented=False,
    )
    yield meaning
    yield Text(
        "With no jobs, $W(0,a,b) = 0$. If job $k$ is released outside the release window, "
        "${W(k,a,b) = W(k-1,a,b)}$. Otherwise it is due last among the state's jobs, so the swap "
        "and the split apply to it. It is tardy, or it starts at some $x$ and earns its weight "
        "$w_k$:"
    )
    formula = Formula(
        r"W(k,a,b) = \max \begin{cases} W(k-1,a,b) \\ W(k-1,a,x) + w_k + W(k-1,x+p,b) \end{cases}"
    )
    yield formula
    cases = Text(
        "It is 0 for $k = 0$, and $W(k-1,a,b)$ if job $k$ is not one of them. Otherwise job $k$ is "
        "tardy, or it starts at some $x$:"
    )
    title = "The recurrence, with the jobs numbered by due date"
    yield WordsSlide("recurrence", title, [*meaning.blocks, cases, formula])
    yield Text(
        "We try each $x$ in $\\mathcal{T}$ that keeps job $k$ inside both its window and the room. "
        "The whole problem has all jobs, and the room from 0 to the last time of $\\mathcal{T}$. "
        f"Here the optimum is **{states.name(root)} = {states.weight(states.solver.value(root))}**."
    )
