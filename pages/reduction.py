"""Theorem 3: from Hitting Set to scheduling, and back."""

from tardyviz.files.hitting_sets import hitting_set_text
from tardyviz.lessons import course
from tardyviz.lessons.reduction import (
    cheat,
    gadget,
    plan,
    repair,
    to_a_hitting_set,
    to_a_schedule,
    what_it_proves,
)
from tardyviz.lessons.reduction.question import question_editor
from tardyviz.ui import lesson

course.begin("Why is the problem hard?")
reduction = question_editor()
lesson.stages(
    {
        "Hitting Set": lambda: plan.hitting_set(reduction),
        "The gadget": lambda: gadget.the_gadget(reduction),
        "To a schedule": lambda: to_a_schedule.to_a_schedule(reduction),
        "The cheat": lambda: cheat.the_cheat(reduction),
        "The repair": lambda: repair.the_repair(reduction),
        "To a hitting set": lambda: to_a_hitting_set.to_a_hitting_set(reduction),
        "What it proves": lambda: what_it_proves.what_it_proves(reduction),
    }
)
course.finish("reduction", ("sets.txt", lambda: hitting_set_text(reduction.question)))
