"""Endless marked questions. The address holds the set, and the answers stay in the browser."""

from tardyviz.lessons.practice import ask
from tardyviz.state.outline import Lesson, Stage

LESSON = Lesson(
    "practice",
    "Practice",
    "Practice",
    [Stage("questions", "Questions", ask.write, answers=("_answer.*",))],
    summary="Test yourself with endless marked questions.",
)
