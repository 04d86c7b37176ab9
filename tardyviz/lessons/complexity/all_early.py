"""Whether every job can be early is easy to decide, and both answers can be checked by hand."""

from functools import partial

import pandas as pd

from tardyviz.lessons.complexity.examples import INTERLOCKED
from tardyviz.lessons.complexity.figures.proof import MOST_INTERVALS, proof_figure
from tardyviz.lessons.complexity.proofs import has_overloaded_interval
from tardyviz.lessons.solve.result import show_schedule
from tardyviz.lessons.time_steps import explain_steps
from tardyviz.model import Instance, Units
from tardyviz.model.proof import Fits, MustStart, Proof
from tardyviz.solvers.all_early import all_early_with
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted, listed

_MOST_JOBS_SEARCHED = 300
_MOST_TIMES_LISTED = 4


def all_early(instance: Instance) -> None:
    lesson.say(
        "Leaving the *fewest* jobs tardy is NP-hard. Yet whether *every* job can be early is "
        "decided in polynomial time. A yes comes with a schedule. A no comes with a proof that "
        "only counts starts: more of them are needed than the machines have room for.\n\n"
        "All dates and $p$ are whole numbers. So we need only consider starts at **whole times**: "
        "rounding every start down keeps each job in its window, and causes no overlap."
    )
    explain_steps(instance)
    if not _show_answer(instance, "early"):
        lesson.heading("One interval is not always enough")
        lesson.say(
            "You might expect every no to have a single interval with more jobs than room. Here "
            "is an example on one machine, with $p = 2$, that has none."
        )
        _show_answer(INTERLOCKED, "interlocked")
    lesson.say("The next two stages show how such a proof is found, and why every no has one.")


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
                + " For example, the three times 0, 1 and 2 have room for the two starts that "
                "they need, at 0 and at 2." * (instance == INTERLOCKED)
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
        f"{listed(job.name for job in need.jobs)} must start {_when(units, need)}: "
        f"**{counted(len(need.jobs), 'start')}**."
        for need in proof.must_start
    ]
    rooms = [
        f"There is room for **{counted(room.starts, 'start')}** {_when(units, room)}."
        for room in proof.fits
    ]
    length = units.length_text(instance.processing_time)
    lesson.say(
        "**What must start (orange circles).** An early job starts no sooner than its release "
        f"date, and no later than $p$ = {length} before its due date.\n{_bullets(needs)}\n\n"
        f"**What fits (blue squares).** Two starts on one machine are at least {length} apart, "
        f"so count the whole times, divide by {instance.processing_time:,}, and round up: that is "
        "the room on one machine. The jobs share "
        f"{counted(instance.machines, 'machine')}.\n{_bullets(rooms)}"
    )
    fairness = ""
    if len(needs) > 1:
        fairness = (
            " A job may be counted twice. That is fair, because every time lies on at least as "
            "many blue lines as orange ones: a start that is counted twice as needed also uses up "
            "room twice."
        )
    lesson.notice(
        f"**No.** With every job early, the starts that are needed add up to "
        f"**{_sum([len(need.jobs) for need in proof.must_start])}**, but the room adds up to only "
        f"**{_sum([room.starts for room in proof.fits])}**.{fairness} So some job is tardy.",
        "warning",
    )


def _when(units: Units, interval: MustStart | Fits) -> str:
    times = range(interval.begin, interval.end)
    first, last = units.time_text(interval.begin), units.time_text(interval.end - 1)
    if len(times) > _MOST_TIMES_LISTED:
        return f"within the {len(times):,} whole times from {first} to {last}"
    others = ", ".join(map(units.time_text, times[:-1]))
    return f"at time {others} or {last}" if others else f"at time {last}"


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
