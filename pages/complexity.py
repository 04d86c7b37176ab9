"""The paper's results as a map, what it leaves open, and where the problem turns easy."""

from tardyviz.lessons.complexity import which_to_drop
from tardyviz.lessons.complexity.all_early import all_early
from tardyviz.lessons.complexity.easy_cases import easy_cases
from tardyviz.lessons.complexity.examples import INTERLOCKED, LOOSENED
from tardyviz.lessons.complexity.finding_a_no import finding_a_no, not_worked_by_hand
from tardyviz.lessons.complexity.finding_a_yes import finding_a_yes
from tardyviz.lessons.complexity.the_map import the_map
from tardyviz.lessons.complexity.what_is_open import what_is_open
from tardyviz.lessons.complexity.your_instance import your_instance
from tardyviz.lessons.obstacles import no_contest
from tardyviz.model.examples import HEAVIEST_LOSES
from tardyviz.state.outline import Lesson, Stage
from tardyviz.ui.editor import example

CLASH, FIT = (
    example("Two jobs that clash", INTERLOCKED),
    example("Two jobs that just fit", LOOSENED),
)

LESSON = Lesson(
    "complexity",
    "Complexity map",
    "What is known, and what is open?",
    [
        Stage("map", "The map", the_map),
        Stage("open", "What is open", what_is_open),
        Stage("all-early", "Can all be early?", all_early, CLASH),
        Stage("finding-a-no", "Finding a no", finding_a_no, CLASH, not_worked_by_hand),
        Stage("finding-a-yes", "Finding a yes", finding_a_yes, FIT, not_worked_by_hand),
        Stage(
            "which-to-drop",
            "Which to drop?",
            which_to_drop.which_to_drop,
            example("The heaviest job loses", HEAVIEST_LOSES),
            which_to_drop.obstacle,
            work=("dropped",),
        ),
        Stage("easy-cases", "Two easy cases", easy_cases, CLASH, no_contest),
        Stage("your-instance", "Your instance", your_instance, CLASH, no_contest),
    ],
    summary="What is known, and what is still open?",
    topic="map",
)
