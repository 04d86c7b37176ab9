"""Theorem 10: a mixed integer linear program with few integer variables."""

from functools import partial

from tardyviz.figures.slots import ranked_dates
from tardyviz.lessons import course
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
from tardyviz.lessons.milp.examples import OF_STAGE
from tardyviz.lessons.too_large import fits
from tardyviz.model.examples import HALF_A_MACHINE, THREE_RELEASE_DATES
from tardyviz.solvers.milp import contenders_only
from tardyviz.ui import lesson, state
from tardyviz.ui.editor import instance_editor, instance_file
from tardyviz.ui.text import counted, listed

STAGES = {
    "Plan": plan,
    "Slide left": slide_left,
    "Types": types,
    "Choose types": choose_types,
    "Model": model,
    "Whole jobs": whole_jobs,
    "Whole types": whole_types,
    "To machines": to_machines,
    "Mirror": mirror,
    "Theorem": theorem,
}

course.begin("Why do few release dates make it easy?")
examples = {"Three release dates": THREE_RELEASE_DATES, "Half a machine": HALF_A_MACHINE}
if (stage := state.value("stage", 1, range(len(STAGES) + 1))) in OF_STAGE:
    choice, title, example = OF_STAGE[stage]
    if state.value(choice, "example", ("example", "own")) == "example":
        examples = {title: example, **examples}
named = instance_editor(examples)
given = state.own_instance() or THREE_RELEASE_DATES
if fits(given, most_jobs=3000, most_machines=10**12):
    instance = contenders_only(given)
    if ranks := ranked_dates(instance):
        key = (f"the {rank} is {instance.units.time_text(date)}" for date, rank in ranks.items())
        lesson.say(f"In pictures, a type names its release dates by their order: {listed(key, 6)}.")
    lesson.stages({name: partial(part.show, instance) for name, part in STAGES.items()})
    if aside := len(given.jobs) - len(instance.jobs):
        lesson.say(
            f"This lesson leaves out {counted(aside, 'job')}. A job is left out if its window is "
            "too short for it, or if its weight is 0, because it can then earn nothing."
        )
    if instance.machines < given.machines:
        lesson.say(
            f"There are more machines than jobs, so only {instance.machines:,} are modelled."
        )
course.finish("milp", instance_file(named))
