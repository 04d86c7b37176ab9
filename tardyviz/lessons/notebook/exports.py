"""A notebook to take away, as one web page or for Jupyter."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any
from urllib.parse import quote, urljoin

from plotly.io.json import to_json_plotly

from tardyviz.files.blocks import Block
from tardyviz.files.handout import handout_html
from tardyviz.files.notes import note_html
from tardyviz.lessons.course import tab_at
from tardyviz.lessons.notebook.views import View, view_of
from tardyviz.model import InputError
from tardyviz.notebook import jupyter
from tardyviz.notebook.file import Cell, Notebook
from tardyviz.ui import browser, deck
from tardyviz.ui.text import plain

MOST_VIEWS = 500
_MOST_STEPS = 3000
"""Of all players together, and no fewer than `_FEWEST_STEPS` of each."""
_FEWEST_STEPS = 15


def _views(notebook: Notebook) -> Iterator[tuple[Cell, View | None]]:
    if sum(cell.kind == "view" for cell in notebook.cells) > MOST_VIEWS:
        raise InputError(f"An export takes up to {MOST_VIEWS} views. Move some to a new notebook.")
    for cell in notebook.cells:
        try:
            yield cell, view_of(cell) if cell.kind == "view" else None
        except InputError as error:
            words = f"This view cannot be shown. {plain(str(error))}"
            yield cell, View([Block("notice", words, tone="error")], None)


def _in_the_app(cell: Cell, base: str) -> str:
    """A Markdown link, unless the view's work is too long for one."""
    address = quote(urljoin(base, cell.link), safe=":/?&=%+[]")
    return f"[Open it in tardyviz]({address})" if cell.link and not cell.long_texts else ""


def as_html(notebook: Notebook, base: str) -> str:
    """`base` is the app's address."""
    blocks = [Block("title", notebook.title)]
    for cell, view in _views(notebook):
        blocks += [Block("heading", cell.title)] if cell.title else []
        blocks += [Block("note", cell.text), *(view.blocks if view else ())]
        blocks += [Block("note", _in_the_app(cell, base))] if view else []
    players = [block for block in blocks if block.kind == "player"]
    for block in players:
        most = max(_MOST_STEPS // len(players), _FEWEST_STEPS)
        block.content = replace(block.content, most_saved=min(most, block.content.most_saved))
    script = f"{browser.script('saved_lecture')}\nawait startNotebook({_lecture(notebook)});"
    return handout_html(blocks, script, browser.style("deck") or "")


def _lecture(notebook: Notebook) -> str:
    """The `Lecture` of ui/browser/talks.js, as JSON that can stand in a script."""
    views = sum(cell.kind == "view" for cell in notebook.cells)
    most = max(_MOST_STEPS // max(views, 1), _FEWEST_STEPS)
    cells = [
        {"kind": cell.kind, "title": cell.title, "text": cell.text, "saved": _slides(cell, most)}
        for cell in notebook.cells
    ]
    return to_json_plotly({"title": notebook.title, "cells": cells})


def _slides(cell: Cell, most_steps: int) -> dict[str, Any]:
    if cell.kind == "text":
        return deck.text_part(cell.text)
    try:
        part = deck.saved_part(tab_at(cell.link, cell.long_texts), cell.link, most_steps)
    except InputError as error:
        part = deck.text_part(f"This view cannot be shown. {plain(str(error))}")
    return part | {"remark": note_html(cell.text)}


def _dragged(view: View) -> dict[str, tuple[int, int]]:
    boards = (each.pieces for each in view.blocks if each.pieces and "board" in each.pieces)
    return {
        job["name"]: (spot["machine"], spot["time"])
        for pieces in boards
        for job, spot in zip(pieces["board"]["jobs"], pieces["spots"], strict=True)
        if spot["machine"]
    }


def as_jupyter(notebook: Notebook, base: str) -> str:
    cells = []
    for cell, view in _views(notebook):
        parts = [cell.title and f"## {cell.title}", cell.text]
        for block in view.blocks if view else ():
            if block.kind in ("text", "notice", "formula"):
                parts.append(f"$${block.content}$$" if block.kind == "formula" else block.content)
        text = "\n\n".join(filter(None, [*parts, _in_the_app(cell, base)]))
        cells.append(jupyter.markdown_cell(text))
        if view and view.about is not None:
            cells.append(jupyter.rebuilding(view.about, _dragged(view)))
    return jupyter.jupyter_json(notebook.title, cells)
