"""A notebook to take away, as one web page or for Jupyter."""

import re
from collections.abc import Callable, Sequence
from typing import Any
from urllib.parse import quote, urljoin

from tardyviz.document.blocks import Block, Fold, Heading, Note, Notice, flat, walk
from tardyviz.document.board import ScheduleBoard
from tardyviz.document.computing import Host
from tardyviz.document.engine import document
from tardyviz.document.markdown import blocks_markdown
from tardyviz.document.statements import Statement, WrittenProof
from tardyviz.document.text import plain
from tardyviz.files.notes import leads_anywhere, note_html
from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError
from tardyviz.notebook import jupyter
from tardyviz.notebook.file import Notebook, NotebookCell
from tardyviz.notebook.single_file import FilePart, single_file, steps_for_each
from tardyviz.notebook.views import KeptView, view_of
from tardyviz.slides import deck

Writer = Callable[[Notebook, str, Host], str]
MOST_VIEWS = 500
_HEADING = re.compile(r"#{1,6} +(.+)")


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
    """`base` is the app's address. The file is for others, so it links to a hosted app only."""
    most_steps, parts = steps_for_each(count_views(notebook)), []
    shown = [_shown(cell, host) for cell in notebook.cells]
    rests = _arguments_left_out([view for view, _ in shown])
    for cell, (view, blocks), rest in zip(notebook.cells, shown, rests, strict=True):
        reading = [
            Heading(cell.title) if cell.title else None,
            Note(cell.markdown, for_others=True),
            blocks,
            Fold("This stage's other statements and proofs", rest) if rest else None,
            Note(_in_the_app(cell, base)) if view and leads_anywhere(base) else None,
        ]
        slides = _slides(cell, view, host, most_steps)
        lectured = {name: getattr(cell, name) for name in ("kind", "title", "text", "minutes")}
        parts.append(FilePart(_title(cell), flat(reading), lectured | {"saved": slides}))
    return single_file(notebook.title, parts)


def _title(cell: NotebookCell) -> str:
    heading = _HEADING.match(cell.text) if cell.kind == "text" else None
    return cell.title or (heading[1] if heading else "")


def _arguments_left_out(views: Sequence[KeptView | None]) -> list[list[Block]]:
    """For the last view of each stage, the statements and proofs that none of its views shows."""
    told = {key for view in views if view for key in _arguments(view, view.blocks)}
    rests = []
    for view in reversed(views):
        arguments = _arguments(view, view.stage.sections) if view else {}
        rests.append([block for key, block in arguments.items() if key not in told])
        told |= arguments.keys()
    return rests[::-1]


def _arguments(view: KeptView, blocks: Sequence[Block]) -> dict[tuple[str, ...], Block]:
    tab = view.stage.page.tab
    found = (block for block in walk(blocks) if isinstance(block, Statement | WrittenProof))
    return {(tab.route, tab.slug, block.name): block for block in found}


def _slides(
    cell: NotebookCell, view: KeptView | None, host: Host, most_steps: int
) -> dict[str, Any]:
    if cell.kind == "text":
        return deck.text_slides(cell.markdown, for_others=True)
    try:
        deck.to_one_stage(tab := tab_at(cell.link, cell.long_texts))
        same = view is not None and view.stage.page.tab.slug == tab.slug
        stage = view.stage if view and same else document(tab, host)
        group = deck.saved_slides(stage, cell.link, most_steps)
    except InputError as error:
        group = deck.text_slides(_apology(error))
    return group | {"remark": note_html(cell.text, for_others=True)}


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
