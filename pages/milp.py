"""Theorem 10: a mixed integer linear program with few integer variables."""

from tardyviz.lessons.jobs import example
from tardyviz.lessons.milp import (
    choose_types,
    mirror,
    model,
    plan,
    slide_left,
    theorem,
    to_machines,
    types,
    whole_jobs,
    whole_types,
    your_shares,
)
from tardyviz.lessons.milp.examples import HALF_MACHINES, SPLIT_JOBS
from tardyviz.lessons.milp.integrality import nothing_to_gain, nothing_to_trade, too_many_lines
from tardyviz.lessons.milp.modelled import on_modelled, unmodelled
from tardyviz.model.examples import THREE_RELEASE_DATES
from tardyviz.state.outline import Lesson, Stage

JOBS = example("Three release dates", THREE_RELEASE_DATES)
SPLIT, HALF = example("Split jobs", SPLIT_JOBS), example("Split machines", HALF_MACHINES)

LESSON = Lesson(
    "milp",
    "MILP",
    "Why do few release dates make it easy?",
    [
        Stage("plan", "Plan", on_modelled(plan.write), JOBS, unmodelled, minutes=2),
        Stage(
            "slide-left", "Slide left", on_modelled(slide_left.write), JOBS, unmodelled, minutes=2
        ),
        Stage(
            "types", "Types", on_modelled(types.write), JOBS, unmodelled, work=("type",), minutes=2
        ),
        Stage(
            "choose-types",
            "Choose types",
            on_modelled(choose_types.write),
            JOBS,
            unmodelled,
            work=("machine?",),
            minutes=2,
        ),
        Stage("model", "Model", on_modelled(model.write), JOBS, unmodelled, minutes=4),
        Stage(
            "whole-jobs",
            "Whole jobs",
            on_modelled(whole_jobs.write),
            SPLIT,
            nothing_to_trade,
            minutes=6,
        ),
        Stage(
            "your-shares",
            "Your shares",
            on_modelled(your_shares.write),
            SPLIT,
            too_many_lines,
            work=("share*",),
            deeper=True,
        ),
        Stage(
            "whole-types",
            "Whole types",
            on_modelled(whole_types.write),
            HALF,
            nothing_to_gain,
        ),
        Stage(
            "to-machines",
            "To machines",
            on_modelled(to_machines.write),
            JOBS,
            unmodelled,
            minutes=2,
            deeper=True,
        ),
        Stage(
            "mirror", "Mirror", on_modelled(mirror.write), JOBS, unmodelled, minutes=2, deeper=True
        ),
        Stage("theorem", "Theorem", on_modelled(theorem.write), JOBS, unmodelled),
    ],
    summary="Why do few release dates make it easy? An integer program (Theorem 10).",
    recap=(
        "A machine's type is the set of release dates at which its blocks of jobs begin, and it "
        "fixes the machine's slots.",
        "The MILP counts the machines of each type, and shares the jobs out among their slots.",
        "Only those counts must be whole, because with whole slots, pushing ε makes the jobs "
        "whole at no loss.",
        "There are $2^{r_\\#}$ types, so the problem is FPT in the number of release dates and, "
        "with time reversed, of due dates.",
    ),
    topic="milp",
    exercises=("milp",),
    part="Few release dates make it easy",
    groups={
        "plan": "A schedule gives a solution",
        "whole-jobs": "A solution gives a schedule",
        "mirror": "FPT: Theorem 10",
    },
)
