"""A notebook to take away, as one web page or for Jupyter."""

import json
from collections.abc import Callable
from dataclasses import replace
from typing import Any
from urllib.parse import quote, urljoin

from plotly.io.json import to_json_plotly

from tardyviz.document.blocks import Block, Heading, Note, Notice, walk
from tardyviz.document.board import ScheduleBoard
from tardyviz.document.computing import Host
from tardyviz.document.engine import document
from tardyviz.document.handout import StartScript, handout_html
from tardyviz.document.markdown import blocks_markdown
from tardyviz.document.steps import Player
from tardyviz.document.text import plain
from tardyviz.files.notes import note_html
from tardyviz.hosting.requests import packed
from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError
from tardyviz.notebook import jupyter
from tardyviz.notebook.file import Notebook, NotebookCell
from tardyviz.notebook.views import KeptView, view_of
from tardyviz.slides import deck

Writer = Callable[[Notebook, str, Host], str]
MOST_VIEWS = 500
_MOST_STEPS = 3000
"""Of all players together, and no fewer than `_FEWEST_STEPS` of each."""
_FEWEST_STEPS = 15


def count_views(notebook: Notebook) -> int:
    """Raises `InputError` if they are too many for an export."""
    if (count := sum(cell.kind == "view" for cell in notebook.cells)) > MOST_VIEWS:
        raise InputError(f"An export takes up to {MOST_VIEWS} views. Move some to a new notebook.")
    return count


def _apology(error: InputError) -> str:
    return f"This view cannot be shown. {plain(str(error))}"


def _shown(cell: NotebookCell, host: Host) -> tuple[KeptView | None, list[Block]]:
    try:
        view = view_of(cell, host) if cell.kind == "view" else None
    except InputError as error:
        return None, [Notice(_apology(error), "error")]
    return view, view.blocks if view else []


def _in_the_app(cell: NotebookCell, base: str) -> str:
    """A Markdown link, unless the view's work is too long for one."""
    address = quote(urljoin(base, cell.link), safe=":/?&=%+[]")
    return f"[Open it in tardyviz]({address})" if cell.link and not cell.long_texts else ""


def as_html(notebook: Notebook, base: str, host: Host) -> str:
    """`base` is the app's address."""
    blocks, cells = list[Block](), []
    most_on_slides = max(_MOST_STEPS // max(count_views(notebook), 1), _FEWEST_STEPS)
    for cell in notebook.cells:
        view, shown = _shown(cell, host)
        blocks += [Heading(cell.title)] if cell.title else []
        blocks += [Note(cell.markdown), *shown]
        blocks += [Note(_in_the_app(cell, base))] if shown else []
        saved = _slides(cell, view, host, most_on_slides)
        cells.append(
            {
                "kind": cell.kind,
                "title": cell.title,
                "text": cell.text,
                "minutes": cell.minutes,
                "saved": saved,
            }
        )
    players = sum(isinstance(block, Player) for block in blocks)
    most = max(_MOST_STEPS // max(players, 1), _FEWEST_STEPS)
    blocks = [
        replace(it, most_saved=min(most, it.most_saved)) if isinstance(it, Player) else it
        for it in blocks
    ]
    # The `Lecture` of slides/browser/presentations.js, as JSON that can stand in a script.
    lecture = to_json_plotly({"title": notebook.title, "cells": cells})
    module, sheet = "notebook/browser/saved_lecture.js", "slides/browser/deck.css"
    return handout_html(
        notebook.title, blocks, StartScript(module, "startNotebook", sheet, lecture)
    )


def _slides(
    cell: NotebookCell, view: KeptView | None, host: Host, most_steps: int
) -> dict[str, Any]:
    if cell.kind == "text":
        return deck.text_slides(cell.markdown)
    try:
        deck.to_one_stage(tab := tab_at(cell.link, cell.long_texts))
        same = view is not None and view.stage.page.tab.slug == tab.slug
        stage = view.stage if view and same else document(tab, host)
        group = deck.saved_slides(stage, cell.link, most_steps)
    except InputError as error:
        group = deck.text_slides(_apology(error))
    return group | {"remark": note_html(cell.text)}


def _dragged(view: KeptView) -> dict[str, tuple[int, int]]:
    boards = (block for block in walk(view.stage.sections) if isinstance(block, ScheduleBoard))
    return {it.job.name: (it.machine, it.start) for board in boards for it in board.placements}


def as_jupyter(notebook: Notebook, base: str, host: Host) -> str:
    cells = []
    for cell in notebook.cells:
        view, shown = _shown(cell, host)
        parts = [cell.title and f"## {cell.title}", cell.text, blocks_markdown(shown)]
        text = "\n\n".join(filter(None, [*parts, _in_the_app(cell, base)]))
        cells.append(jupyter.markdown_cell(text, cell.picture, cell.description))
        if view and view.about is not None:
            cells.append(jupyter.rebuilding(view.about, _dragged(view)))
    return jupyter.jupyter_json(notebook.title, cells)


def written(write: Writer, order: str, host: Host) -> bytes:
    """An export. The `order` is the notebook's title and cells, and the app's address, as JSON."""
    title, cells, base = json.loads(order)
    return packed(write(Notebook(title, [NotebookCell(**cell) for cell in cells]), base, host))
