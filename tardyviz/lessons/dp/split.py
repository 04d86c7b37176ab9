"""The job that is due last leaves two independent sides, and has few starts to try."""

from tardyviz.document.blocks import Blocks, Formula, Prompt, Text
from tardyviz.document.handles import handle_times
from tardyviz.document.page import Page
from tardyviz.document.slides import WordsSlide
from tardyviz.document.statements import Statement
from tardyviz.document.text import listed
from tardyviz.lessons.dp.by_hand import not_on_one_machine, set_aside
from tardyviz.lessons.dp.drag_candidate import show_candidate, start_handle
from tardyviz.lessons.dp.states import Candidate, States
from tardyviz.lessons.short_proof import short_proof
from tardyviz.model import Instance, Job, relevant_start_times

FEW_STARTS = Statement(
    "lemma",
    "Few starts are worth trying",
    [
        "Some best schedule starts and ends every early job at one of the **relevant start times**",
        Formula(r"\mathcal{T} = \{\, r_j + \ell p : 0 \le \ell \le n \,\}."),
    ],
    kind="lemma",
    numbers=(2,),
)
_PROOF = short_proof(
    FEW_STARTS,
    "Slide every job left",
    "Slide each job of a best schedule left, until it meets its release date or the job "
    "before it. None becomes tardy. Every start and end is now a release date plus $0$ to "
    "$n$ lengths $p$.",
    idea="Slide every job left, until it meets its release date or the job before it.",
    end="We slide before we trade, and trades keep these times.",
)
_TWO_LONG_JOBS = Instance.from_triples(1, 60, [(0, 200, 1), (25, 200, 1)])


def telling_start(states: States) -> tuple[Candidate, Job] | None:
    """The best start at which a job is released while the last one runs, and that job."""
    root = states.solver.root
    found = [
        (option, job)
        for option in states.options(root)
        for job in states.solver.jobs[:-1]
        if option.left and option.x[0] <= job.release < option.x[0] + states.length
    ]
    return max(found, key=lambda pair: pair[0].total, default=None)


def obstacle(page: Page, own: Instance) -> str | None:
    need = (
        "it needs one job that can run before the job that is due last, and one released while it "
        "runs"
    )
    return not_on_one_machine(own) or (None if telling_start(States(own)) else need)


def write(page: Page, instance: Instance) -> Blocks:
    yield from set_aside(instance)
    states = States(instance)
    telling, last = telling_start(states), states.last_name(states.solver.root)
    assert telling is not None
    yield Text(
        f"The machine is ours from time $a$ to time $b$, and {last} starts at time $x$. By the "
        f"swap, a job's release date alone says on which side of {last} it goes.",
        Prompt(f"Drag {last}, and watch jobs change sides as the dotted line passes their dots."),
        "The row “release window” shows which release dates go to which side.",
    )
    handles = [start_handle(states, "cut", telling[0].x[0])]
    (start,) = handle_times(page, handles)
    words = f"{last} runs from {states.time(start)} to {states.time(start + states.length)}."
    yield from show_candidate(page, states, (start,), handles, words)
    independent = Text(
        "**The two sides are independent.** They share no job, because a job is released either "
        "before $x$ or not. They share no time, because the left side ends by $x$ and the right "
        "side begins at $x + p$."
    )
    yield independent
    yield Text(
        f"So the best left side, {last} and the best right side make a schedule together. By the "
        f"swap, some $x$ makes a best one, unless {last} is better left tardy. Which $x$ are "
        "worth trying?"
    )
    yield WordsSlide("why", "Two independent sides", [independent])
    yield from (FEW_STARTS, _PROOF)
    yield Text(f"Here 𝒯 = {states.times_text(instance)}.", _what_it_saves(states))


def _what_it_saves(states: States) -> str:
    """On other jobs, if 𝒯 has no gap among the reader's."""
    times, due = states.solver.times, states.solver.jobs[-1].due
    shown = [time for time in times if time <= due]
    if len(shown) <= min(due, times[-1]) - times[0]:
        return ""
    return (
        "That has no gap, but with long jobs it has many. Two jobs with $p = 60$ and the release "
        f"dates 0 and 25 give only {listed(map(str, relevant_start_times(_TWO_LONG_JOBS)))}."
    )
