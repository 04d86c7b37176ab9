"""Theorem 3: from Hitting Set to scheduling, and back."""

from tardyviz.files.hitting_sets import hitting_set_text
from tardyviz.lessons import course
from tardyviz.lessons.reduction import building, concluding, drifting
from tardyviz.lessons.reduction.question import question_editor
from tardyviz.ui import lesson

course.begin("Why is the problem hard?")
reduction = question_editor()
lesson.stages(
    {
        "Hitting Set": lambda: building.hitting_set(reduction),
        "The gadget": lambda: building.the_gadget(reduction),
        "To a schedule": lambda: building.to_a_schedule(reduction),
        "The cheat": lambda: drifting.the_cheat(reduction),
        "The repair": lambda: drifting.the_repair(reduction),
        "To a hitting set": lambda: concluding.to_a_hitting_set(reduction),
        "What it proves": lambda: concluding.what_it_proves(reduction),
    }
)
course.finish("reduction", ("sets.txt", lambda: hitting_set_text(reduction.question)))
