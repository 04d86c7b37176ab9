"""The reader's own notes, kept views and progress."""

from tardyviz.document.blocks import AppForm
from tardyviz.state.outline import Lesson, Stage

LESSON = Lesson(
    "notebook",
    "Notebook",
    "Your notebook",
    [Stage("cells", "Cells", lambda page: [AppForm("notebook")])],
    summary="Your notes and kept views, to read or export, and how far you have come.",
    personal=True,
)
