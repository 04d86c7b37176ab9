"""The reader's own notes, kept views and progress."""

from tardyviz.lessons.notebook.page import show
from tardyviz.state.outline import Lesson, Stage

LESSON = Lesson(
    "notebook",
    "Notebook",
    "Your notebook",
    [Stage("cells", "Cells", show)],
    summary="Your notes, the views that you have kept, and how far you have come.",
    personal=True,
)
