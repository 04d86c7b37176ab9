"""Baptiste's dynamic program (Lemma 9), and its running time (Theorems 7 and 8)."""

from tardyviz.lessons.dp import examples, more_machines, one_state, plan, split, swap
from tardyviz.lessons.dp.back_to_a_schedule import back_to_a_schedule
from tardyviz.lessons.dp.cost import cost
from tardyviz.lessons.dp.recorded import no_plain_run, no_run
from tardyviz.lessons.dp.whole_run import whole_run
from tardyviz.state.outline import Lesson, Stage
from tardyviz.ui.editor import example

ONE = example("One machine", examples.ONE_MACHINE)
TWO = example("Two machines", examples.TWO_MACHINES)
FIVE = example("Five jobs", examples.FIVE_JOBS)
SHORT = example("A short run", examples.SHORT_RUN)

LESSON = Lesson(
    "dp",
    "Dynamic program",
    "Where does the last job go?",
    [
        Stage(
            "plan", "The plan", plan.plan, ONE, lambda _: "it needs two beginnings that look alike"
        ),
        Stage("swap", "The swap", swap.swap, ONE, swap.obstacle, work=("start",)),
        Stage("split", "The split", split.split, ONE, split.obstacle, work=("cut",)),
        Stage(
            "more-machines",
            "More machines",
            more_machines.more_machines,
            TWO,
            lambda _: "it needs a trade between two machines",
            answers=("x?",),
        ),
        Stage(
            "one-state",
            "One state",
            one_state.one_state,
            FIVE,
            lambda _: "it needs a state small enough to work by hand",
            answers=("candidates", "value"),
        ),
        Stage("run", "The whole run", whole_run, SHORT, no_run),
        Stage("traceback", "Back to a schedule", back_to_a_schedule, SHORT, no_run),
        Stage("cost", "The cost", cost, FIVE, no_plain_run),
    ],
    summary="How do few machines make it easy? A dynamic program, step by step (Lemma 9).",
    topic="dp",
)
