"""The running time is states × candidates, and both are counted in profiles."""

from tardyviz.lessons.dp.figures.state_map import MOST_BOXES_IN_A_ROW
from tardyviz.lessons.dp.recorded import map_picture, recorded
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance
from tardyviz.solvers.dp.plain_run import MOST_PLAIN_OPTIONS
from tardyviz.solvers.dp.profiles import count_profiles
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import Trace
from tardyviz.ui import lesson, slides
from tardyviz.document.text import counted, large


def cost(instance: Instance) -> None:
    lesson.say(
        "Each state is solved once, and spends a few look-ups on each of its candidates. So the "
        "running time is **states × candidates**. Here are the states of a finished run, in a row "
        "for each job."
    )
    if (trace := recorded(instance, pruned=False)) is not None:
        _this_instance(States(instance, trace.recurrence), trace)


def _this_instance(states: States, trace: Trace) -> None:
    solver = states.solver
    jobs, profiles = len(solver.jobs), count_profiles(solver.times, solver.machines, states.length)
    sizes = list(map(len, trace.rows))

    def tried(call: Call) -> int:
        return sum(bool(event.x) for event in trace.events_of(call))

    lesson.show_picture(map_picture(states, trace, sizes, number=tried))
    slides.figure(
        "states",
        "The states of a finished run, in a row for each job, and how many candidates each tried. "
        "Each is solved once, so the running time is **states × candidates**.",
    )
    if max(sizes) <= MOST_BOXES_IN_A_ROW:
        lesson.say("Each box is a state, and its number says how many candidates it tried.")
    lesson.say(
        "Write $|\\mathcal{X}|$ for the number of profiles. A state $W(k,a,b)$ is named by one of "
        "the $n$ jobs and by two profiles. (An $x'$ may run past the end of $\\mathcal{T}$, but "
        "there is just one for each"
        "$x$.) A "
        f"candidate is one more profile. Here $n = {jobs}$, and the {len(solver.times):,} times "
        f"of $\\mathcal{{T}}$ make {counted(profiles, 'profile')}."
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
    slides.words(
        "count",
        "States × candidates",
        "Write $|\\mathcal{X}|$ for the number of profiles. A state is a job and two profiles, and "
        "a candidate is one more.",
        slides.last_block(),
        "**How many profiles are there?**",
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
        f"{met} It solves only those that are asked for. "
        "The bound holds for every instance, and leaves one question: **how many profiles "
        "are there?**"
    )
