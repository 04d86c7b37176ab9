"""Whether every job can be early is easy to decide, and both answers can be checked by hand."""

from functools import partial

import pandas as pd

from tardyviz.figures.proof import MOST_INTERVALS, proof_figure
from tardyviz.lessons.complexity.proofs import has_overloaded_interval
from tardyviz.lessons.solve.result import show_schedule
from tardyviz.model import Instance, Job, Units
from tardyviz.model.proof import Fits, MustStart, Proof
from tardyviz.solvers.all_early import all_early_with
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted, listed

INTERLOCKED = Instance(1, 2, [Job("A", 0, 4), Job("B", 1, 3)])
_MOST_JOBS_SEARCHED = 300


def all_early(instance: Instance) -> None:
    lesson.say(
        "Leaving the *fewest* jobs tardy is NP-hard. Yet whether *every* job can be early is "
        "decided in polynomial time. A yes comes with a schedule. A no comes with a proof that "
        "only counts starts: more of them are needed than the machines have room for."
    )
    if not _show_answer(instance, "early"):
        lesson.heading("One interval is not always enough")
        lesson.say(
            "You might expect every no to have a single interval with more jobs than room. Here "
            "is an example on one machine, with $p = 2$, that has none."
        )
        _show_answer(INTERLOCKED, "interlocked")
    _why_it_is_polynomial()


def _show_answer(instance: Instance, key: str) -> bool:
    """Returns whether it showed a no in which no single interval is overloaded."""
    answer = compute(all_early_with, instance, key=key, label="Test whether all can be early")
    if answer is None:
        return False
    if answer.schedule is not None:
        lesson.notice("**Yes.** Every job is early in this schedule.", "success")
        show_schedule(instance, answer.schedule, key)
    elif hopeless := [job.name for job in instance.jobs if not instance.can_be_early(job)]:
        lesson.notice(
            f"**No.** There is no time at which {listed(hopeless)} could start and be early, "
            "because a window that is shorter than $p$ cannot hold a job.",
            "warning",
        )
    elif answer.proof is not None:
        _show_proof(instance, answer.proof, key)
        if len(instance.jobs) <= _MOST_JOBS_SEARCHED and not has_overloaded_interval(instance):
            lesson.say(
                "**No single interval is overloaded here.** Take any one interval alone, and it "
                "has room for all the jobs that must start in it. Only the sum gives the no away."
            )
            return True
    return False


def _show_proof(instance: Instance, proof: Proof, key: str) -> None:
    units = instance.units
    lesson.show(
        proof_figure(instance, proof),
        key,
        "The windows of the proof's jobs. Below them are the intervals in which jobs must start, "
        "and then the intervals whose room is limited.",
        partial(_proof_table, units, proof),
    )
    if instance == INTERLOCKED:
        lesson.say(
            "B fills the middle, and leaves A too little time on either side. Counting starts "
            "says the same in a way that works for every no."
        )
    needs = [
        f"{_when(units, need)}, {listed(job.name for job in need.jobs)} must start: "
        f"**{counted(len(need.jobs), 'start')}**."
        for need in proof.must_start
    ]
    rooms = [
        f"{_when(units, room)}, there is room for **{counted(room.starts, 'start')}**."
        for room in proof.fits
    ]
    length = units.length_text(instance.processing_time)
    lesson.say(
        "**What must start (orange circles).** An early job starts no sooner than its release "
        f"date, and no later than $p$ = {length} before its due date.\n{_bullets(needs)}\n\n"
        f"**What fits (blue squares).** Two starts on one machine are at least {length} apart, "
        f"so it has room for one start in every {length} of time, rounded up. The jobs share "
        f"{counted(instance.machines, 'machine')}.\n{_bullets(rooms)}"
    )
    fairness = ""
    if len(needs) > 1:
        fairness = (
            " Adding up is fair, because every time lies on at least as many blue lines as orange "
            "ones: a start that is counted twice as needed also uses up room twice."
        )
    lesson.notice(
        f"**No.** With every job early, the starts that are needed add up to "
        f"**{_sum([len(need.jobs) for need in proof.must_start])}**, but the room adds up to only "
        f"**{_sum([room.starts for room in proof.fits])}**.{fairness} So some job is tardy.",
        "warning",
    )


def _when(units: Units, interval: MustStart | Fits) -> str:
    first, last = units.time_text(interval.begin), units.time_text(interval.end - 1)
    return f"At time {first}" if first == last else f"At times {first} to {last}"


def _bullets(lines: list[str]) -> str:
    shown = lines[:MOST_INTERVALS]
    if hidden := len(lines) - len(shown):
        shown.append(f"The picture's table has {counted(hidden, 'more interval')} of this kind.")
    return "\n".join(f"- {line}" for line in shown)


def _sum(terms: list[int]) -> str:
    if 1 < len(terms) <= MOST_INTERVALS:
        return f"{' + '.join(f'{term:,}' for term in terms)} = {sum(terms):,}"
    return f"{sum(terms):,}"


def _proof_table(units: Units, proof: Proof) -> pd.DataFrame:
    rows = [("must start", _when(units, need), len(need.jobs)) for need in proof.must_start]
    rows += [("room", _when(units, room), room.starts) for room in proof.fits]
    return pd.DataFrame(rows, columns=["kind", "when", "starts"])


def _why_it_is_polynomial() -> None:
    lesson.heading("Why this takes only polynomial time")
    lesson.say(
        "All jobs are equally long, so we can choose the start times first and ask later which "
        "job gets which. Let $Y(t)$ be the number of starts before time $t$. Then $Y(b) - Y(a)$ "
        "counts the starts from time $a$ up to, but without, time $b$. The two kinds of line "
        "above become two kinds of inequality:"
    )
    lesson.formula("Y(b) - Y(a) \\ge \\text{jobs that must start there}")
    lesson.formula("Y(b) - Y(a) \\le m \\cdot \\lceil (b - a) / p \\rceil")
    lesson.say(
        "Only $2n$ times matter as $a$ and $b$: each job's release date, and the first time at "
        "which it is too late to start it. Each inequality limits the difference of two "
        "unknowns, and such a system is a shortest-path problem, with a node for each time and "
        "an edge for each inequality.\n"
        "- If the graph has a **negative cycle**, adding up its inequalities cancels every $Y$. "
        "What is left is a sum of needed starts that exceeds a sum of room, as above.\n"
        "- If it has none, the shortest paths give the start times. Hand each start to the "
        "waiting job that is due first, and every job is early."
    )
    lesson.notice(
        "**Theorem** (Simons, 1983; the paper cites it). For jobs of equal length on identical "
        "machines, it can be decided in polynomial time whether all of them can be early."
    )
