"""What the notebook asks of the server. Each answer is made from the request alone."""

import asyncio
import json
import secrets
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from functools import partial
from typing import Any

from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from tardyviz.files.notes import LONGEST_NOTE, note_html
from tardyviz.hosting.bulk import made_in_bulk
from tardyviz.hosting.requests import Answer, packed, posted, shared
from tardyviz.hosting.service import shared_service
from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError
from tardyviz.notebook import throughout
from tardyviz.notebook.exports import Writer, as_html, as_jupyter, count_views, written
from tardyviz.notebook.file import NotebookCell, read_cell, read_file
from tardyviz.notebook.limits import refuse_crowded
from tardyviz.notebook.views import parts_of

# Few, since each busy thread takes turns with the one that draws the lecturer's slide.
_READING, _DRAWING = ThreadPoolExecutor(2, "reading"), ThreadPoolExecutor(1, "views")
_MOST_NOTE_BYTES = 2_000_000
"""More than JSON can make of the longest note."""


def _cell(body: bytes) -> NotebookCell:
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


def _read(read: Callable[[bytes], Any]) -> Answer:
    return lambda body, _: asyncio.wrap_future(_READING.submit(lambda: packed(read(body))))


async def _view(body: bytes, _: Request) -> bytes:
    cell = await asyncio.wrap_future(_READING.submit(_cell, body))
    key = (cell.link, *cell.long_texts.items())
    return await shared(key, partial(parts_of, cell), _DRAWING, shared_service().quick)


async def _throughout(body: bytes, _: Request) -> bytes:
    return await shared(body, partial(throughout.answer, body), _DRAWING, shared_service().quick)


def _order(body: bytes) -> str:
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


async def _export(write: Writer, body: bytes, request: Request) -> bytes:
    order = await asyncio.wrap_future(_READING.submit(_order, body))
    ticket = request.query_params.get("ticket") or secrets.token_hex(8)
    return await made_in_bulk(written, write, order, user=ticket)


async def _ahead(request: Request) -> Response:
    """How many exports come before the one with this ticket."""
    ahead = shared_service().bulk.ahead_of(request.query_params.get("ticket", ""))
    return JSONResponse(ahead)


def notebook_routes() -> list[Route]:
    return [
        posted("note", _read(_note), _MOST_NOTE_BYTES),
        posted("view", _view),
        posted("notebook/throughout", _throughout),
        posted("notebook/read", _read(lambda body: asdict(read_file(body, _opens)))),
        posted("notebook/html", partial(_export, as_html)),
        posted("notebook/jupyter", partial(_export, as_jupyter)),
        Route("/api/notebook/ahead", _ahead, methods=["POST"]),
    ]
