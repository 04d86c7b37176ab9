"""Stage 8: states × candidates, and three counts of the profiles (Theorems 7 and 8)."""

import pandas as pd

from tardyviz.lessons.dp.examples import FIVE_JOBS
from tardyviz.lessons.dp.figures.profile_spellings import profile_spellings
from tardyviz.lessons.dp.figures.state_map import MOST_BOXES_IN_A_ROW
from tardyviz.lessons.dp.recorded import map_picture, recorded
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance
from tardyviz.solvers.dp.plain_run import MOST_PLAIN_OPTIONS
from tardyviz.solvers.dp.profiles import count_profiles
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import Trace
from tardyviz.ui import lesson
from tardyviz.ui.text import counted, large

_PROFILE, _LENGTH = (4, 4, 6, 7, 7), 3


def cost(instance: Instance) -> None:
    lesson.say(
        "Each state is solved once, and spends a few look-ups on each of its candidates. So the "
        "running time is **states × candidates**, and we only have to count both. Here is the "
        "map of a finished run"
        + (", on the jobs of stage 5" if instance == FIVE_JOBS else "")
        + ", with a row of states for each job."
    )
    if (trace := recorded(instance, pruned=False)) is not None:
        _this_instance(States(instance, trace.recurrence), trace)
    _three_counts()
    _theorems()


def _this_instance(states: States, trace: Trace) -> None:
    solver = states.solver
    jobs, profiles = len(solver.jobs), count_profiles(solver.times, solver.machines, states.length)
    sizes = list(map(len, trace.rows))

    def tried(call: Call) -> int:
        return sum(bool(event.x) for event in trace.events_of(call))

    lesson.show_picture(map_picture(states, trace, sizes, number=tried))
    if max(sizes) <= MOST_BOXES_IN_A_ROW:
        lesson.say(
            "Each box is a state. This time its number is not its value, but **how many "
            "candidates it tried**. So the boxes and their numbers together are the run's work."
        )
    lesson.say(
        "A state $W(k,a,b)$ is named by one of the $n$ jobs, which gives its row, and by two "
        "profiles. A candidate is one more profile. Write $|\\mathcal{X}|$ for the "
        f"number of profiles. Here $n = {jobs}$, and $\\mathcal{{T}}$ has "
        f"{len(solver.times):,} times, from which {counted(profiles, 'profile')} can be made."
    )
    lesson.text_table(
        ("", "in general, at most", "here, at most"),
        [
            ("states", "$n \\cdot \\lvert\\mathcal{X}\\rvert^2$", large(jobs * profiles**2)),
            ("candidates of a state", "$\\lvert\\mathcal{X}\\rvert$", large(profiles)),
            (
                "states × candidates",
                "$n \\cdot \\lvert\\mathcal{X}\\rvert^3$",
                large(jobs * profiles**3),
            ),
        ],
    )
    solved = counted(len(trace.ends), "state")
    if trace.pruned:
        met = (
            f"The plain recurrence has more than {MOST_PLAIN_OPTIONS:,} options here, so the map "
            f"shows the pruned run, with {solved}."
        )
    else:
        candidates = counted(sum(map(tried, trace.ends)), "candidate")
        met = f"The run above met {solved}, with {candidates} among them."
    lesson.say(
        f"{met} A run usually stays far below the bound, since most states are never asked for. "
        "But the bound holds for every instance, and it leaves one question: **how many profiles "
        "are there?**"
    )


def _three_counts() -> None:
    first, machines = _PROFILE[0], len(_PROFILE)
    distances = ", ".join(f"+{time - first}" for time in _PROFILE[1:])
    counts = ", ".join(str(_PROFILE.count(first + distance)) for distance in range(_LENGTH + 1))
    lesson.heading("Three ways to count the profiles")
    lesson.say(
        "The entries of a profile come from $\\mathcal{T}$. That set has at most $n$ release "
        "dates, each plus $0$ to $n$ lengths, so $|\\mathcal{T}| \\le n(n+1)$, about $n^2$. (The "
        "last entry of $x'$ may lie one length further, which only turns $n + 1$ into $n + 2$.) "
        f"Now take the profile $x = {_PROFILE}$, with $m = {machines}$ and $p = {_LENGTH}$. "
        "Each way to write it down gives a bound on how many there are."
    )
    lesson.show(
        profile_spellings(_PROFILE, _LENGTH),
        "spellings",
        "A profile's entries, each with its distance from the first, and how many are at each "
        "time.",
        lambda: pd.DataFrame({"entry": _PROFILE, "distance": [time - first for time in _PROFILE]}),
    )
    lesson.say(
        "1. **Name every entry.** Each of the $m$ entries is a time of $\\mathcal{T}$. So "
        "$|\\mathcal{X}| \\le |\\mathcal{T}|^m$.\n"
        f"2. **Name $x_1$, and the others' distances from it:** {first}, then {distances}. Dates "
        "are whole numbers, and all entries lie within $p$ of $x_1$, so each of the $m - 1$ "
        "distances is one of $0, \\dots, p$. So $|\\mathcal{X}| \\le |\\mathcal{T}| \\cdot "
        "(p+1)^{m-1}$.\n"
        f"3. **Name $x_1$, and how many entries are at each distance:** {first}, then {counts}. "
        "That is enough, because the entries are sorted. There are $p + 1$ distances, and each "
        "count is one of $0, \\dots, m$. So $|\\mathcal{X}| \\le |\\mathcal{T}| \\cdot "
        "(m+1)^{p+1}$."
    )


def _theorems() -> None:
    lesson.heading("The theorems")
    lesson.say(
        "Put each count into $n \\cdot |\\mathcal{X}|^3$, with $|\\mathcal{T}|$ about $n^2$, and "
        "look at the exponent of $n$. A running time is **XP** in a parameter if it is polynomial "
        "for each fixed value, though the exponent may grow with that value. It is **FPT** "
        "(fixed-parameter tractable) if the parameter only adds a factor, in front of one and the "
        "same polynomial.\n\n"
        "1. The first count gives about $n \\cdot (n^{2m})^3 = n^{6m+1}$. That is polynomial for "
        "each fixed $m$, though the exponent grows with it: **XP in $m$**.\n"
        "2. The second gives about $(p+1)^{3(m-1)} \\cdot n^7$. The exponent of $n$ is always 7, "
        "and the factor depends only on $m$ and $p$. This is **FPT in $m + p$**.\n"
        "3. The third gives about $(m+1)^{3(p+1)} \\cdot n^7$. If only $p$ is fixed, $m$ may grow "
        "with the input. But more than $n$ machines are never of use, so we may take $m \\le n$, "
        "and get $n^{O(p)}$. That is polynomial for each fixed $p$: **XP in $p$**."
    )
    lesson.notice(
        "Given $n$ jobs of one length $p$, with release dates, due dates and weights, and $m$ "
        "identical machines, we want the schedule whose tardy jobs weigh least.\n\n"
        "**Theorem 7** (Baptiste and others). It can be found in $n^{O(m)}$ time. So the problem "
        "is in XP for the parameter $m$.\n\n"
        "**Theorem 8** (Heeger and Molter). It can be found in $p^{O(m)} \\cdot n^{O(1)}$ time, "
        "and in $m^{O(p)} \\cdot n^{O(1)}$ time. So the problem is in FPT for $m + p$, and in XP "
        "for $p$.",
        "success",
    )
    lesson.say(
        "All three bounds are about the same program: only the counting differs. FPT in $m$ alone "
        "is very unlikely. By the lesson “Reduction”, it would make Hitting Set FPT in the size of "
        "the hitting set, which is believed to be impossible. One says that the problem is "
        "*W[2]-hard* for $m$. (W[2] is a class of problems, and has nothing to do with our table "
        "$W$.) Whether it is FPT in $p$ alone is open."
    )
