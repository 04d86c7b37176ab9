"""What the notebook asks of Python. Each answer is made from the request alone."""

import json
from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from tardyviz.document.computing import Host
from tardyviz.files.notes import LONGEST_NOTE, note_html
from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError
from tardyviz.notebook import throughout
from tardyviz.notebook.exports import as_jupyter, count_views
from tardyviz.notebook.file import Notebook, NotebookCell, read_cell, read_file
from tardyviz.notebook.limits import refuse_crowded
from tardyviz.notebook.views import view_html


def cell_in(body: bytes) -> NotebookCell:
    try:
        refuse_crowded(body)
        return read_cell(json.loads(body))
    except (ValueError, RecursionError) as error:
        raise InputError(f"This cell cannot be shown: {error}") from None


def note(body: bytes) -> str:
    if len(text := cell_in(body).text) > LONGEST_NOTE:
        raise InputError(f"This note is longer than the limit of {LONGEST_NOTE:,} characters.")
    return note_html(text)


def contents(body: bytes) -> dict[str, Any]:
    return asdict(read_file(body, _opens))


def _opens(link: str, long_texts: dict[str, str]) -> None:
    tab = tab_at(link, long_texts)
    if tab.notice is not None and tab.refused:
        raise InputError(tab.notice[1])


def order_in(body: bytes) -> str:
    """All that an export depends on, and no more, so that equal notebooks share one file.

    The request is a file of one notebook, with the app's address as its `base`. The views' remarks
    may be a lecturer's, so they are written only if `remarks` is true.
    """
    notebooks, request = read_file(body).notebooks, json.loads(body)
    if len(notebooks) != 1 or not isinstance(base := request.get("base"), str):
        raise InputError("An export takes one notebook, and the app's address.")
    (notebook,) = notebooks
    count_views(notebook)
    if request.get("remarks") is not True:
        notebook = notebook.without_remarks()
    return json.dumps([notebook.title, [vars(cell) for cell in notebook.cells], base])


def ordered(order: str) -> tuple[Notebook, str]:
    """The notebook, and the app's address."""
    title, cells, base = json.loads(order)
    return Notebook(title, [NotebookCell(**cell) for cell in cells]), base


ANSWERS: dict[str, Callable[[bytes, Host], Any]] = {
    "note": lambda body, _: note(body),
    "view": lambda body, host: view_html(cell_in(body), host),
    "notebook/read": lambda body, _: contents(body),
    "notebook/throughout": throughout.answer,
    "notebook/jupyter": lambda body, host: as_jupyter(*ordered(order_in(body)), host),
}
"""For a published site. routes.py spreads the same over the server's threads and workers."""
