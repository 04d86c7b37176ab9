"""Scripts and styles whose address changes with their content, so a browser keeps them for good."""

import gzip
from collections.abc import AsyncIterator, Callable
from functools import cache
from threading import Lock

from plotly.offline import get_plotlyjs
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import Route

from tardyviz.scripts import plotly_address
from tardyviz.server.requests import own_path

_PIECE_BYTES = 2**17


def lasting_file(address: str, read: Callable[[], str]) -> Route:
    """It is compressed once, when it is first asked for."""
    packed, packing = cache(lambda: gzip.compress(read().encode(), 6)), Lock()

    def respond(_: Request) -> Response:
        with packing:
            data = packed()
        headers = {
            "Cache-Control": "public, max-age=31536000, immutable",
            "Content-Encoding": "gzip",
            "Content-Length": str(len(data)),
        }
        kind = "text/css" if address.endswith(".css") else "text/javascript"
        return StreamingResponse(_in_pieces(data), headers=headers, media_type=kind)

    return Route(own_path(address), respond)


async def _in_pieces(data: bytes) -> AsyncIterator[bytes]:
    """So that a slow phone holds a piece in the server's memory, and not a copy of the whole."""
    for start in range(0, len(data), _PIECE_BYTES):
        yield data[start : start + _PIECE_BYTES]


def plotly_route() -> Route:
    return lasting_file(plotly_address(), get_plotlyjs)
