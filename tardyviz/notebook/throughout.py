"""Puts one view's jobs, or sets, into another view."""

import html
import json
import re
from collections.abc import Callable
from typing import Any
from urllib.parse import parse_qsl

from tardyviz.document.computing import Host
from tardyviz.document.engine import Document, document
from tardyviz.document.html import inline_html
from tardyviz.lessons.course import tab_at
from tardyviz.lessons.jobs import JOBS, set_instance
from tardyviz.lessons.reduction.question import SETS, set_question
from tardyviz.model import InputError
from tardyviz.notebook.file import NotebookCell, read_cell
from tardyviz.notebook.limits import refuse_crowded
from tardyviz.slides.deck import SHOW, UNTIL, lectured
from tardyviz.slides.presenting import slides_of
from tardyviz.state.outline import Subject
from tardyviz.state.tab import Tab

_SETTERS: dict[Subject, Callable[[Tab, Any], None]] = {JOBS: set_instance, SETS: set_question}


def answer(body: bytes, host: Host) -> dict[str, Any]:
    """For browser/throughout.js, which sends the source and a view."""
    refuse_crowded(body)
    try:
        source, cell = map(read_cell, json.loads(body))
    except (ValueError, TypeError, RecursionError):
        raise InputError("This takes two views.") from None
    return with_subject_of(source, cell, host)


def _subject_of(source: NotebookCell, host: Host) -> tuple[Subject, Any]:
    """What a view shows. A named item's link has no stage, and stands for what it carries."""
    tab = tab_at(source.link, source.long_texts)
    if "stage=" not in source.link:
        for subject in tab.lesson.subjects:
            if (own := tab.own(subject)) is not None:
                return subject, own
    for section in document(tab, host).sections:
        if section.stage.example:
            return section.stage.example.subject, section.shown
    raise InputError("This view has no jobs or sets that another could use.")


def with_subject_of(source: NotebookCell, cell: NotebookCell, host: Host) -> dict[str, Any]:
    """The cell's new fields, if any, or why it is `unfit`: its stage would show its example.

    As after an edit in a lesson, what was dragged on the old jobs goes. The choice of slides stays.
    """
    subject, value = _subject_of(source, host)
    tab = tab_at(cell.link, cell.long_texts)
    examples = (stage.example for stage in tab.lesson.shown_by(tab.slug) if stage.example)
    values = [example.value for example in examples if example.subject == subject]
    if tab.refused or not values:
        return {}
    own = tab.own(subject)
    if all(value == (each if own is None else own) for each in values):
        return {}
    before = _step_counts(document(tab, host), cell.link)
    _SETTERS[subject](tab, value)
    stage = document(tab, host)
    if all(each.shown != value for each in stage.sections):
        reason = next((it.obstacle for it in stage.sections if it.obstacle), "it shows its example")
        return {"unfit": html.unescape(re.sub("<[^>]*>", "", inline_html(reason)))}
    choices = {SHOW, UNTIL, *(slide.parameter for slide in slides_of(stage))}
    given = parse_qsl(cell.link.partition("?")[2])
    link = tab.link(stage.page.place | {name: it for name, it in given if name in choices}).address
    texts = {name: text for name, text in tab.work.long_texts.items() if name in link}
    after = _step_counts(stage, link)
    counts = ((count, after.get(name, 0)) for name, count in before.items())
    steps = [f"from {old:,} to {new:,}" for old, new in counts if old != new]
    return {"link": link, "long_texts": texts, "steps": steps}


def _step_counts(stage: Document, link: str) -> dict[str, int]:
    return {slide.parameter: slide.count for slide, _ in lectured(stage, link) if slide.parameter}
