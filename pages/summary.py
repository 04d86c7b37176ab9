"""All definitions and results on one sheet."""

from tardyviz.lessons.summary import sheet
from tardyviz.state.outline import Lesson, Stage

LESSON = Lesson(
    "summary",
    "Summary",
    "The course on two pages",
    [Stage("sheet", "The sheet", sheet.write)],
    summary="The definitions and the results, with the ideas of their proofs, to revise or print.",
    personal=True,
)
