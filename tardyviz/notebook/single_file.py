"""The published site's single-file form: a notebook or a lesson that needs no network.

It has no Python. It reads, steps, prints and presents, and has none of the other controls.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from tardyviz.document.blocks import Block, Stack, walk
from tardyviz.document.engine import Document
from tardyviz.document.saved import Saved
from tardyviz.document.steps import Player
from tardyviz.document.tags import tag
from tardyviz.figures.picture import to_json
from tardyviz.scripts import import_map, style
from tardyviz.slides.deck import saved_slides

_SCRIPT, _STYLE = "notebook/browser/single_file.js", "notebook/browser/single_file.css"
_STEPS_IN_ALL, _FEWEST_STEPS, _MOST_STEPS = 3000, 15, 1000


@dataclass(frozen=True)
class FilePart:
    """The contents list it by its `title`, if it has one.

    `cell` has its slides, as a `LectureCell` of slides/browser/presentations.js.
    """

    title: str
    blocks: Sequence[Block]
    cell: dict[str, Any]


def steps_for_each(count: int) -> int:
    """How many steps a file holds of each of this many players, or views' slides."""
    return min(max(_STEPS_IN_ALL // max(count, 1), _FEWEST_STEPS), _MOST_STEPS)


def handout(document: Document) -> str:
    """A lesson's stages, as they are on show."""
    parts, most_steps = [], steps_for_each(len(document.sections))
    for section in document.sections:
        slides = saved_slides(Document(document.page, [section]), "", most_steps)
        cell = {"kind": "view", "title": section.stage.title, "text": "", "saved": slides}
        parts.append(FilePart(section.stage.title, section.blocks, cell))
    return single_file(document.page.tab.lesson.question, parts)


def single_file(title: str, parts: Sequence[FilePart]) -> str:
    from plotly.offline import get_plotlyjs

    lecture = to_json({"title": title, "cells": [part.cell for part in parts]})
    head = (
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width"),
        tag("link", rel="icon", href="data:,"),
        tag("title", escape(title)),
        tag("style", style(_STYLE)),
        tag("script", get_plotlyjs()),
    )
    body = (
        tag("header", tag("h1", escape(title))),
        _contents(parts),
        tag("main", _reading(parts), class_="live"),
        import_map(_SCRIPT),
        tag("script", f'import {{ start }} from "{_SCRIPT}"; start({lecture});', type="module"),
    )
    return f"<!doctype html>{tag('html', tag('head', *head), tag('body', *body), lang='en')}"


def _contents(parts: Sequence[FilePart]) -> str:
    entries = [
        tag("li", tag("a", escape(part.title), href=f"#part-{number}"))
        for number, part in enumerate(parts, start=1)
        if part.title
    ]
    return tag("nav", tag("ol", *entries), aria_label="Contents") if len(entries) > 1 else ""


def _reading(parts: Sequence[FilePart]) -> str:
    players = sum(isinstance(block, Player) for part in parts for block in walk(part.blocks))
    saved = Saved(most_steps=steps_for_each(players), keyboard=players == 1)
    return "".join(
        tag("article", saved.html(Stack(part.blocks)), id=f"part-{number}")
        for number, part in enumerate(parts, start=1)
    )
