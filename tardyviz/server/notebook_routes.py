"""What the notebook asks of the server. Each answer is made from the request alone."""

import json
from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from starlette.routing import Route

from tardyviz.document.computing import Host
from tardyviz.files.notes import LONGEST_NOTE, note_html
from tardyviz.hosting.waiting import WaitingHost
from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError
from tardyviz.notebook.exports import as_html, as_jupyter
from tardyviz.notebook.file import Cell, Notebook, read_cell, read_file
from tardyviz.notebook.limits import refuse_crowded
from tardyviz.notebook.views import parts_of
from tardyviz.server.requests import posted

_MOST_NOTE_BYTES = 2_000_000
"""More than JSON can make of the longest note."""


def _cell(body: bytes) -> Cell:
    try:
        refuse_crowded(body)
        return read_cell(json.loads(body))
    except (ValueError, RecursionError) as error:
        raise InputError(f"This cell cannot be shown: {error}") from None


def _note(body: bytes) -> str:
    if len(text := _cell(body).text) > LONGEST_NOTE:
        raise InputError(f"This note is longer than the limit of {LONGEST_NOTE:,} characters.")
    return note_html(text)


def _opens(link: str, long_texts: dict[str, str]) -> None:
    tab = tab_at(link, long_texts)
    if tab.notice is not None and tab.refused:
        raise InputError(tab.notice[1])


def _export(write: Callable[[Notebook, str, Host], str]) -> Callable[[bytes], Any]:
    """The request is a file of one notebook, with the app's address as its `base`.

    The views' remarks may be a lecturer's, so they are written only if `remarks` is true.
    """

    def answer(body: bytes) -> str:
        notebooks, request = read_file(body).notebooks, json.loads(body)
        if len(notebooks) != 1 or not isinstance(base := request.get("base"), str):
            raise InputError("An export takes one notebook, and the app's address.")
        (notebook,) = notebooks
        if request.get("remarks") is not True:
            notebook = notebook.without_remarks()
        return write(notebook, base, WaitingHost())

    return answer


def notebook_routes() -> list[Route]:
    return [
        posted("note", _note, _MOST_NOTE_BYTES),
        posted("view", lambda body: parts_of(_cell(body), WaitingHost())),
        posted("notebook/read", lambda body: asdict(read_file(body, _opens))),
        posted("notebook/html", _export(as_html)),
        posted("notebook/jupyter", _export(as_jupyter)),
    ]
