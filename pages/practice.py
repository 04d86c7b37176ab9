"""Endless marked questions. The address holds the set, and the answers stay in the browser."""

from tardyviz.lessons.practice.ask import practise
from tardyviz.state.outline import Lesson, Stage

LESSON = Lesson(
    "practice",
    "Practice",
    "Practice",
    [Stage("questions", "Questions", practise, answers=("_answer.*",))],
    summary="Test yourself with endless marked questions.",
)
