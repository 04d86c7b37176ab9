"""Resource profiles, the states of Baptiste's dynamic program (Theorems 7 and 8)."""

from tardyviz.lessons import course
from tardyviz.lessons.profiles import compare, count, cut, rules, start_times, theorems
from tardyviz.lessons.too_large import fits
from tardyviz.model.examples import EXAMPLES, THREE_DELIVERIES
from tardyviz.ui import lesson
from tardyviz.ui.editor import instance_editor, instance_file

course.begin("How can one vector sum up all the machines?")
instance = instance_editor({"Three deliveries": THREE_DELIVERIES, **EXAMPLES})
if fits(instance, most_jobs=100, most_machines=9):
    lesson.stages(
        {
            "Start times": lambda: start_times.start_times(instance),
            "Build a profile": lambda: rules.build(instance),
            "Compare two": lambda: compare.compare(instance),
            "Along a schedule": lambda: cut.along_a_schedule(instance),
            "Browse them all": lambda: count.browse(instance),
            "Count them": lambda: theorems.growth(instance),
        }
    )
course.finish("profile", instance_file(instance))
