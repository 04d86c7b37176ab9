"""Theorem 3: from Hitting Set to scheduling, and back."""

from tardyviz.files.hitting_sets import hitting_set_text
from tardyviz.lessons import course
from tardyviz.lessons.reduction import (
    answer,
    cheat,
    dummies,
    element_jobs,
    enough_rounds,
    length,
    plan,
    repair,
    schedule,
    what_it_proves,
)
from tardyviz.lessons.reduction.question import question_editor
from tardyviz.ui import lesson

course.begin("Why is the problem hard?")
reduction, source, headline = question_editor()
lesson.stages(
    {
        "Plan": lambda: plan.show(reduction, source),
        "Element jobs": lambda: element_jobs.show(reduction),
        "Dummies": lambda: dummies.show(reduction),
        "Schedule": lambda: schedule.show(reduction, source),
        "Length": lambda: length.show(reduction),
        "Cheat": lambda: cheat.show(reduction, headline),
        "Repair": lambda: repair.show(reduction, headline),
        "Enough rounds": lambda: enough_rounds.show(reduction, headline),
        "Answer": lambda: answer.show(reduction, source),
        "What it proves": lambda: what_it_proves.show(reduction),
    }
)
course.finish("reduction", ("sets.txt", lambda: hitting_set_text(reduction.question)))
