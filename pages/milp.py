"""Theorem 10: a mixed integer linear program with few integer variables."""

from tardyviz.lessons import course
from tardyviz.lessons.milp import (
    choose_types,
    mirror,
    model,
    slide_left,
    theorem,
    to_machines,
    types,
    whole_jobs,
)
from tardyviz.lessons.too_large import fits
from tardyviz.model.examples import HALF_A_MACHINE, THREE_RELEASE_DATES
from tardyviz.solvers.milp import contenders_only
from tardyviz.ui import lesson
from tardyviz.ui.editor import instance_editor, instance_file
from tardyviz.ui.text import counted

course.begin("Why do few release dates make it easy?")
given = instance_editor(
    {"Three release dates": THREE_RELEASE_DATES, "Half a machine": HALF_A_MACHINE}
)
if fits(given, most_jobs=3000, most_machines=10**12):
    instance = contenders_only(given)
    lesson.stages(
        {
            "Left shift": lambda: slide_left.left_shift_stage(instance),
            "Types": lambda: types.types_stage(instance),
            "The model": lambda: model.model_stage(instance),
            "Solve": lambda: choose_types.solve_stage(instance),
            "Whole jobs": lambda: whole_jobs.integrality_stage(instance),
            "To machines": lambda: to_machines.machines_stage(instance),
            "The mirror": lambda: mirror.mirror_stage(instance),
            "What FPT buys": lambda: theorem.growth_stage(instance),
        }
    )
    if aside := len(given.jobs) - len(instance.jobs):
        lesson.say(
            "Left out, because being early is impossible or earns nothing: "
            f"{counted(aside, 'job')}."
        )
    if instance.machines < given.machines:
        lesson.say(
            f"There are more machines than jobs, so only {instance.machines:,} are modelled."
        )
course.finish("slots", instance_file(given))
