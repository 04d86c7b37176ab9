"""The paper's results as a map, what it leaves open, and where the problem turns easy."""

from tardyviz.lessons import course
from tardyviz.lessons.complexity.all_early import all_early
from tardyviz.lessons.complexity.easy_cases import easy_cases
from tardyviz.lessons.complexity.examples import OF_STAGE, USUAL
from tardyviz.lessons.complexity.finding_a_no import finding_a_no
from tardyviz.lessons.complexity.finding_a_yes import finding_a_yes
from tardyviz.lessons.complexity.the_map import the_map
from tardyviz.lessons.complexity.what_is_open import what_is_open
from tardyviz.lessons.complexity.which_to_drop import which_to_drop
from tardyviz.lessons.complexity.your_instance import your_instance
from tardyviz.ui import lesson, state
from tardyviz.ui.editor import instance_editor, instance_file

course.begin("What is known, and what is open?")
stage = state.value("stage", 1, range(9))
instance = instance_editor(dict([OF_STAGE.get(stage, USUAL), USUAL, *OF_STAGE.values()]))
lesson.stages(
    {
        "The map": the_map,
        "What is open": what_is_open,
        "Can all be early?": lambda: all_early(instance),
        "Finding a no": lambda: finding_a_no(instance),
        "Finding a yes": lambda: finding_a_yes(instance),
        "Which to drop?": lambda: which_to_drop(instance),
        "Two easy cases": lambda: easy_cases(instance),
        "Your instance": lambda: your_instance(instance),
    }
)
course.finish("map", instance_file(instance))
