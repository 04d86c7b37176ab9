"""Theorem 10: a mixed integer linear program with few integer variables."""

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
)
from tardyviz.lessons.milp.examples import HALF_MACHINES, SPLIT_JOBS
from tardyviz.lessons.milp.modelled import nothing_split, on_modelled, unmodelled
from tardyviz.model.examples import THREE_RELEASE_DATES
from tardyviz.state.outline import Lesson, Stage
from tardyviz.ui.editor import example

JOBS = example("Three release dates", THREE_RELEASE_DATES)
SPLIT, HALF = example("Split jobs", SPLIT_JOBS), example("Split machines", HALF_MACHINES)

LESSON = Lesson(
    "milp",
    "MILP",
    "Why do few release dates make it easy?",
    [
        Stage("plan", "Plan", on_modelled(plan.show), JOBS, unmodelled),
        Stage("slide-left", "Slide left", on_modelled(slide_left.show), JOBS, unmodelled),
        Stage("types", "Types", on_modelled(types.show), JOBS, unmodelled, work=("type",)),
        Stage(
            "choose-types",
            "Choose types",
            on_modelled(choose_types.show),
            JOBS,
            unmodelled,
            work=("machine?",),
        ),
        Stage("model", "Model", on_modelled(model.show), JOBS, unmodelled),
        Stage("whole-jobs", "Whole jobs", on_modelled(whole_jobs.show), SPLIT, nothing_split),
        Stage("whole-types", "Whole types", on_modelled(whole_types.show), HALF, nothing_split),
        Stage("to-machines", "To machines", on_modelled(to_machines.show), JOBS, unmodelled),
        Stage("mirror", "Mirror", on_modelled(mirror.show), JOBS, unmodelled),
        Stage("theorem", "Theorem", on_modelled(theorem.show), JOBS, unmodelled),
    ],
    summary="Why do few release dates make it easy? An integer program (Theorem 10).",
    topic="milp",
)
