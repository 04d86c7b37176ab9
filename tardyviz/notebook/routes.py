"""The routes for answers.py, and for the files that a notebook is taken away in."""

import asyncio
import secrets
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from tardyviz.document.computing import Host
from tardyviz.hosting.bulk import made_in_bulk
from tardyviz.hosting.requests import Answer, packed, posted, shared
from tardyviz.hosting.service import shared_service
from tardyviz.notebook import answers, throughout
from tardyviz.notebook.exports import Writer, as_html, as_jupyter
from tardyviz.notebook.views import view_html

# Few, since each busy thread takes turns with the one that draws the lecturer's slide.
_READING, _DRAWING = ThreadPoolExecutor(2, "reading"), ThreadPoolExecutor(1, "views")
_MOST_NOTE_BYTES = 2_000_000
"""More than JSON can make of the longest note."""


def _read(read: Callable[[bytes], Any]) -> Answer:
    return lambda body, _: asyncio.wrap_future(_READING.submit(lambda: packed(read(body))))


async def _view(body: bytes, _: Request) -> bytes:
    cell = await asyncio.wrap_future(_READING.submit(answers.cell_in, body))
    key = (cell.link, *cell.long_texts.items())
    return await shared(key, partial(view_html, cell), _DRAWING, shared_service().quick)


async def _throughout(body: bytes, _: Request) -> bytes:
    return await shared(body, partial(throughout.answer, body), _DRAWING, shared_service().quick)


async def order_and_ticket(body: bytes, request: Request) -> tuple[str, str]:
    """The ticket names the reader in the queue for files."""
    order = await asyncio.wrap_future(_READING.submit(answers.order_in, body))
    return order, request.query_params.get("ticket") or secrets.token_hex(8)


def _written(write: Writer, order: str, host: Host) -> bytes:
    return packed(write(*answers.ordered(order), host))


async def _export(write: Writer, body: bytes, request: Request) -> bytes:
    order, ticket = await order_and_ticket(body, request)
    return await made_in_bulk(_written, write, order, user=ticket)


async def _ahead(request: Request) -> Response:
    """How many exports come before the one with this ticket."""
    ahead = shared_service().bulk.ahead_of(request.query_params.get("ticket", ""))
    return JSONResponse(ahead)


def notebook_routes() -> list[Route]:
    return [
        posted("note", _read(answers.note), _MOST_NOTE_BYTES),
        posted("view", _view),
        posted("notebook/throughout", _throughout),
        posted("notebook/read", _read(answers.contents)),
        posted("notebook/html", partial(_export, as_html)),
        posted("notebook/jupyter", partial(_export, as_jupyter)),
        Route("/api/notebook/ahead", _ahead, methods=["POST"]),
    ]
