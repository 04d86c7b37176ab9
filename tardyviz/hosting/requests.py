"""Routes that answer a browser's request from the request alone, so that any replica will do."""

import asyncio
import gzip
from collections.abc import Awaitable, Callable, Hashable
from concurrent.futures import Executor
from typing import Any

from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from tardyviz.document.computing import Host
from tardyviz.figures.picture import to_json
from tardyviz.files.limits import MOST_BYTES
from tardyviz.hosting.lane import Lane
from tardyviz.hosting.waiting import drawn
from tardyviz.model import InputError

Answer = Callable[[bytes, Request], Awaitable[bytes | Response]]
"""Gets the body, and gives what `packed` makes, or a whole response."""

_under_way: dict[Hashable, asyncio.Future[bytes]] = {}


async def shared(
    key: Hashable, draw: Callable[[Host], Any], threads: Executor, lane: Lane
) -> bytes:
    """Requests with one key that are under way together get one drawing."""
    if (drawing := _under_way.get(key)) is None:
        drawing = asyncio.ensure_future(drawn(lambda host: packed(draw(host)), threads, lane))
        _under_way[key] = drawing
        drawing.add_done_callback(lambda _: _under_way.pop(key))
    return await asyncio.shield(drawing)


def posted(name: str, answer: Answer, most_bytes: int = MOST_BYTES) -> Route:
    """An `InputError` reaches the reader."""

    async def respond(request: Request) -> Response:
        body = bytearray()
        async for part in request.stream():
            body += part
            if len(body) > most_bytes:
                error = f"This is larger than the limit of {most_bytes // 10**6} MB."
                return JSONResponse({"error": error}, 413)
        try:
            data = await _while_connected(request, answer(bytes(body), request))
        except InputError as error:
            return JSONResponse({"error": str(error)}, 400)
        if isinstance(data, Response):
            return data
        if "gzip" in request.headers.get("accept-encoding", ""):
            return Response(data, 200, {"Content-Encoding": "gzip"}, "application/json")
        plain = await asyncio.to_thread(gzip.decompress, data)
        return Response(plain, media_type="application/json")

    return Route(f"/api/{name}", respond, methods=["POST"])


async def _while_connected(
    request: Request, answer: Awaitable[bytes | Response]
) -> bytes | Response:
    """After the body, all that can be received is that the browser has gone."""
    work, gone = asyncio.ensure_future(answer), asyncio.ensure_future(request.receive())
    await asyncio.wait([work, gone], return_when=asyncio.FIRST_COMPLETED)
    gone.cancel()
    if work.cancel():
        raise InputError("The connection has ended.")
    return work.result()


def packed(data: Any) -> bytes:
    """Data or figures as gzipped JSON. Left to Streamlit, that would hold up the event loop."""
    return gzip.compress(to_json(data).encode(), compresslevel=3)
