"""The editor above a stage."""

from collections.abc import Callable
from typing import Any

from tardyviz.document.engine import Document
from tardyviz.lessons.editors.jobs import jobs_editor
from tardyviz.lessons.editors.parts import Editor
from tardyviz.lessons.editors.sets import sets_editor
from tardyviz.lessons.jobs import JOBS
from tardyviz.lessons.reduction.question import SETS

_EDITORS: dict[Any, Callable[..., Editor]] = {JOBS: jobs_editor, SETS: sets_editor}


def editor_of(document: Document) -> Editor | None:
    """Of the jobs or the sets that the first stage with any shows."""
    for section in document.sections:
        if (example := section.stage.example) is not None:
            return _EDITORS[example.subject](document.page, example, section.shown)
    return None
