"""Baptiste's dynamic program (Lemma 9), and its running time (Theorems 7 and 8)."""

from tardyviz.lessons.dp import (
    back_to_a_schedule,
    cost,
    equal_lengths,
    examples,
    few_release_dates,
    hand_states,
    inner_rooms,
    more_machines,
    one_state,
    plan,
    recurrence,
    split,
    swap,
    theorems,
    what_fits,
    your_turn,
)
from tardyviz.lessons.dp.by_hand import not_on_several_machines
from tardyviz.lessons.dp.recorded import no_plain_run, no_run
from tardyviz.lessons.dp.whole_run import second_obstacle, second_run, whole_run
from tardyviz.lessons.jobs import example
from tardyviz.state.outline import Lesson, Stage

ONE = example("One machine", examples.ONE_MACHINE)
SHORT = example("A short run", examples.SHORT_RUN)
TWO = example("Two machines", examples.TWO_MACHINES)
FIVE = example("Five jobs", examples.FIVE_JOBS)

ONE_MACHINE = [
    Stage("plan", "The plan", plan.write, ONE, plan.obstacle, minutes=2),
    Stage("swap", "The swap", swap.write, ONE, swap.obstacle, work=("start",)),
    Stage("split", "The split", split.write, ONE, split.obstacle, work=("cut",)),
    Stage("recurrence", "The recurrence", recurrence.write, ONE, split.obstacle, minutes=4),
    Stage("run", "The whole run", whole_run, SHORT, no_run),
    Stage(
        "traceback",
        "Back to a schedule",
        back_to_a_schedule.write,
        SHORT,
        no_run,
        minutes=2,
        deeper=True,
    ),
    Stage(
        "equal-lengths",
        "Why equal lengths?",
        equal_lengths.write,
        example("A job to stretch", examples.TO_STRETCH),
        equal_lengths.obstacle,
        work=("length",),
        answers=("moved",),
    ),
]
MORE_MACHINES = [
    Stage(
        "more-machines",
        "More machines",
        more_machines.more_machines,
        TWO,
        more_machines.obstacle,
        minutes=2,
    ),
    Stage(
        "profile", "A profile", more_machines.profile, TWO, not_on_several_machines, work=("x?",)
    ),
    Stage("what-fits", "What fits", what_fits.write, TWO, not_on_several_machines, work=("x?",)),
    Stage("inner-rooms", "Inner rooms", inner_rooms.write, TWO, inner_rooms.obstacle, minutes=4),
    Stage(
        "one-state",
        "One state",
        one_state.write,
        FIVE,
        hand_states.obstacle,
        minutes=5,
    ),
    Stage(
        "your-turn",
        "Your turn",
        your_turn.write,
        example("Four jobs", examples.FOUR_JOBS),
        your_turn.obstacle,
        work=("candidates", "value"),
        minutes=4,
    ),
    Stage(
        "two-machine-run",
        "A two-machine run",
        second_run,
        example("Three jobs", examples.THREE_JOBS),
        second_obstacle,
        deeper=True,
    ),
]
COST = [
    Stage("cost", "The cost", cost.write, FIVE, no_plain_run, minutes=2),
    Stage(
        "theorems",
        "The theorems",
        theorems.write,
        example("Five machines", examples.FIVE_MACHINES),
        theorems.obstacle,
        minutes=4,
    ),
    Stage(
        "few-release-dates",
        "Few release dates",
        few_release_dates.write,
        example("Long jobs", examples.LONG_JOBS),
        few_release_dates.obstacle,
        work=("first",),
        deeper=True,
    ),
]

LESSON = Lesson(
    "dp",
    "Dynamic program",
    "Where does the last job go?",
    [*ONE_MACHINE, *MORE_MACHINES, *COST],
    summary="How do few machines make it easy? A dynamic program, step by step (Lemma 9).",
    recap=(
        "Jobs of one length can trade places, so the job that is due last splits the others by "
        "their release dates into two independent sides.",
        "On several machines the border between the sides is a profile, with a time for each.",
        "A state $W(k,a,b)$ takes the best of “job $k$ is tardy” and, for each candidate, "
        "left + $w_k$ + right.",
        "States × candidates is at most $n \\cdot |\\mathcal{X}|^3$, and counting the profiles "
        "makes that XP in $m$, XP in $p$, and FPT in $m + p$.",
    ),
    topic="dp",
    exercises=("dp", "profiles"),
    part="Few machines make it easier",
    groups={
        "plan": "The recurrence on one machine",
        "more-machines": "On m machines: Lemma 9",
        "cost": "Its cost: Theorems 7 and 8",
    },
)
