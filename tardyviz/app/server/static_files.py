"""Scripts and styles whose address changes with their content, so a browser keeps them for good."""

import gzip
from collections.abc import AsyncIterator
from functools import cache
from threading import Lock

from plotly.offline import get_plotlyjs
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import Route

from tardyviz.scripts import address_of, plotly_address, sources, style

_PIECE_BYTES = 2**17
_FOR_GOOD = {"Cache-Control": "public, max-age=31536000, immutable", "Content-Encoding": "gzip"}
_packing_plotly = Lock()


def script_routes() -> list[Route]:
    return [
        Route("/" + address_of("{name:path}"), _serve_file),
        Route("/" + plotly_address(), _serve_plotly),
    ]


async def _serve_file(request: Request) -> Response:
    if (name := request.path_params["name"]) not in sources():
        return Response(status_code=404)
    kind = "text/css" if name.endswith(".css") else "text/javascript"
    return Response(_packed(name), headers=_FOR_GOOD, media_type=kind)


@cache
def _packed(name: str) -> bytes:
    return gzip.compress((style(name) if name.endswith(".css") else sources()[name]).encode())


def _serve_plotly(_: Request) -> Response:
    with _packing_plotly:
        data = _packed_plotly()
    headers = _FOR_GOOD | {"Content-Length": str(len(data))}
    return StreamingResponse(_in_pieces(data), headers=headers, media_type="text/javascript")


@cache
def _packed_plotly() -> bytes:
    return gzip.compress(get_plotlyjs().encode(), 6)


async def _in_pieces(data: bytes) -> AsyncIterator[bytes]:
    """So that a slow phone holds a piece in the server's memory, and not a copy of the whole."""
    for start in range(0, len(data), _PIECE_BYTES):
        yield data[start : start + _PIECE_BYTES]
