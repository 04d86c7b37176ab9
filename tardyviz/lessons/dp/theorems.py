"""Three counts of the profiles, and the running times that they give (Theorems 7 and 8)."""

import pandas as pd

from tardyviz.figures.profiles import tally_figure
from tardyviz.lessons.obstacles import too_large
from tardyviz.lessons.time_steps import explain_steps
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import rising_profile
from tardyviz.ui import lesson
from tardyviz.ui.text import vector

_LONGEST = 12


def obstacle(own: Instance) -> str | None:
    if own.machines < 2 or own.processing_time > _LONGEST:
        return f"it needs several machines, and jobs of at most {_LONGEST} steps of time"
    return too_large(own, most_jobs=100, most_machines=9)


def theorems(instance: Instance) -> None:
    units, length, times = instance.units, instance.processing_time, relevant_start_times(instance)
    x = rising_profile(times[1], times, instance.machines, length)
    distances = [time - x[0] for time in x]
    tally = {distance: distances.count(distance) for distance in range(length + 1)}
    first = units.time_text(x[0])
    lesson.say(
        "Each way to write a profile down bounds their number, $|\\mathcal{X}|$. Here is "
        f"$x$ = {vector(units, x)}, with $m = {instance.machines}$ and $p = {length}$."
    )
    explain_steps(instance)
    lesson.show(
        tally_figure(units, x, length, tally),
        "spellings",
        "Each entry's distance from the first, and how many entries lie at each time.",
        lambda: pd.DataFrame({"entry": list(map(units.time_text, x)), "distance": distances}),
    )
    lesson.say(
        "The work is about $n \\cdot |\\mathcal{X}|^3$. And $\\mathcal{T}$ has at most $n$ release "
        "dates, each plus $0$ to $n$ lengths, so at most about $n^2$ times.\n\n"
        "1. **Name every entry.** Each is a time of $\\mathcal{T}$, so "
        "${|\\mathcal{X}| \\le |\\mathcal{T}|^m}$. The work is about $n^{6m+1}$. That is "
        "polynomial for each fixed $m$, though the exponent grows with it. Such a time is called "
        "**XP** in $m$.\n"
        f"2. **Name $x_1$, and the others' distances from it:** {first}, then "
        f"{', '.join(map(str, distances[1:]))}. Dates are whole numbers, so each of the $m - 1$ "
        "distances is one of $0, \\dots, p$, and "
        "${|\\mathcal{X}| \\le |\\mathcal{T}| \\cdot (p+1)^{m-1}}$. The work is about "
        "${(p+1)^{3(m-1)} \\cdot n^7}$. The parameters only give a computable factor, in front of "
        "one fixed polynomial. That is **FPT** (fixed-parameter tractable) in $m + p$.\n"
        f"3. **Name $x_1$, and how many entries lie at each distance:** {first}, then "
        f"{', '.join(map(str, tally.values()))}. That is enough, because the entries are sorted. "
        "Each of the $p + 1$ counts is one of $0, \\dots, m$, so "
        "${|\\mathcal{X}| \\le |\\mathcal{T}| \\cdot (m+1)^{p+1}}$. The work is about "
        "${(m+1)^{3(p+1)} \\cdot n^7}$. More than $n$ machines are of no use, so this is "
        "polynomial for each fixed $p$: **XP in $p$**."
    )
    lesson.notice(
        "For $n$ jobs of one length $p$, with release dates, due dates and weights, on $m$ "
        "identical machines, a schedule whose tardy jobs weigh least can be found:\n\n"
        "**Theorem 7** (Baptiste and others), in $n^{O(m)}$ time. This is XP in $m$.\n\n"
        "**Theorem 8** (Heeger and Molter), in ${(p+1)^{O(m)} \\cdot n^{O(1)}}$ time, and in "
        "${(m+1)^{O(p)} \\cdot n^{O(1)}}$ time. This is FPT in $m + p$, and XP in $p$.",
        "success",
    )
    lesson.say(
        "It is one program, counted in three ways. The paper leaves out the + 1, which matters "
        "only at $p = 1$ or $m = 1$. FPT in $m$ alone is unlikely: by the lesson “Reduction”, it "
        "would make Hitting Set FPT in its budget. FPT in $p$ alone is open."
    )
