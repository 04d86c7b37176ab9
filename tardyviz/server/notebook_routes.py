"""What the notebook asks of the server. Each answer is made from the request alone."""

import json
from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from starlette.routing import Route

from tardyviz.files.notes import note_html
from tardyviz.lessons.notebook.exports import as_html, as_jupyter
from tardyviz.lessons.notebook.views import parts_of
from tardyviz.model import InputError
from tardyviz.notebook.file import Cell, Notebook, read_cell, read_file
from tardyviz.server.requests import posted


def _cell(body: bytes) -> Cell:
    try:
        return read_cell(json.loads(body))
    except (ValueError, RecursionError) as error:
        raise InputError(f"This cell cannot be shown: {error}") from None


def _export(write: Callable[[Notebook, str], str]) -> Callable[[bytes], Any]:
    """The request is a file of one notebook, with the app's address as its `base`."""

    def answer(body: bytes) -> str:
        notebooks, base = read_file(body).notebooks, json.loads(body).get("base")
        if len(notebooks) != 1 or not isinstance(base, str):
            raise InputError("An export takes one notebook, and the app's address.")
        return write(notebooks[0], base)

    return answer


def notebook_routes() -> list[Route]:
    return [
        posted("note", lambda body: note_html(_cell(body).text)),
        posted("view", lambda body: parts_of(_cell(body))),
        posted("notebook/read", lambda body: asdict(read_file(body))),
        posted("notebook/html", _export(as_html)),
        posted("notebook/jupyter", _export(as_jupyter)),
    ]
