"""The running time is states × candidates, and both are counted in profiles."""

from tardyviz.document.blocks import Blocks, Text, markdown_table
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, WordsSlide
from tardyviz.document.text import counted, large
from tardyviz.lessons.dp.figures.state_map import MOST_BOXES_IN_A_ROW
from tardyviz.lessons.dp.recorded import map_picture, recorded
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance
from tardyviz.solvers.dp.plain_run import MOST_PLAIN_OPTIONS
from tardyviz.solvers.dp.profiles import count_profiles
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import Trace


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Each state is solved once, and spends a few look-ups on each of its candidates. So the "
        "running time is **states × candidates**. Here are the states of a finished run, in a row "
        "for each job."
    )
    yield (recording := recorded(page, instance, pruned=False))
    if (trace := recording.answer) is not None:
        yield from _this_instance(States(instance, trace.recurrence), trace)


def _this_instance(states: States, trace: Trace) -> Blocks:
    solver = states.solver
    jobs, profiles = len(solver.jobs), count_profiles(solver.times, solver.machines, states.length)
    sizes = list(map(len, trace.rows))

    def tried(call: Call) -> int:
        return sum(bool(event.x) for event in trace.events_of(call))

    yield (picture := map_picture(states, trace, sizes, number=tried))
    yield FigureSlide(
        "states",
        picture,
        "The states of a finished run, in a row for each job, and how many candidates each tried. "
        "Each is solved once, so the running time is **states × candidates**.",
    )
    if max(sizes) <= MOST_BOXES_IN_A_ROW:
        yield Text("Each box is a state, and its number says how many candidates it tried.")
    yield Text(
        "Write $|\\mathcal{X}|$ for the number of profiles. A state $W(k,a,b)$ is named by one of "
        "the $n$ jobs and by two profiles. (An $x'$ may leave $\\mathcal{T}$, but there is just "
        "one for each $x$. The first $a$, at time 0, adds one more.) "
        "A candidate is one more profile. "
        f"Here $n = {jobs}$, and the {len(solver.times):,} times "
        f"of $\\mathcal{{T}}$ make {counted(profiles, 'profile')}."
    )
    bounds = markdown_table(
        ("number of", "in general, at most", "here, at most"),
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
    yield (table := Text(bounds))
    named = Text(
        "Write $|\\mathcal{X}|$ for the number of profiles. A state is a job and two profiles, and "
        "a candidate is one more."
    )
    question = Text("**How many profiles are there?**")
    yield WordsSlide("count", "States × candidates", [named, table, question])
    solved = counted(len(trace.ends), "state")
    if trace.pruned:
        met = (
            f"The plain recurrence has more than {MOST_PLAIN_OPTIONS:,} options here, so the map "
            f"shows the pruned run, with {solved}."
        )
    else:
        candidates = counted(sum(map(tried, trace.ends)), "candidate")
        met = f"The run above met {solved}, with {candidates} among them."
    yield Text(
        f"{met} It solves only those that are asked for. "
        "The bound holds for every instance, and leaves one question: **how many profiles "
        "are there?**"
    )
