"""The page `/join` and its files. Each is compressed once, and a phone keeps it for good."""

import asyncio
import gzip
import hashlib
from collections.abc import AsyncIterator
from functools import cache

import plotly
from plotly.offline import get_plotlyjs
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response, StreamingResponse

from tardyviz.ui import browser

_PLOTLY = f"plotly-{plotly.__version__}.js"
_PIECE_BYTES = 2**17
# Whatever reaches a phone, it runs no other script and contacts no other host.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: blob:; "
    "connect-src 'self' ws: wss:; base-uri 'none'; form-action 'none'"
)
_packing = asyncio.Lock()


@cache
def _own_files() -> dict[str, str]:
    """By a name that changes with the content. The script comes first."""
    return {
        f"join-{hashlib.sha256(text.encode()).hexdigest()[:12]}.{ending}": text
        for ending, text in (("js", browser.script("join")), ("css", browser.style("join") or ""))
    }


@cache
def _packed(name: str) -> bytes:
    return gzip.compress((get_plotlyjs() if name == _PLOTLY else _own_files()[name]).encode(), 6)


async def serve_page(_: Request) -> Response:
    script, style = _own_files()
    page = (
        '<!doctype html><html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width"><title>Join a room</title>'
        f'<link rel="icon" href="data:,"><link rel="stylesheet" href="join/{style}">'
        f'<script type="module" src="join/{script}"></script></head>'
        f'<body data-library="join/{_PLOTLY}"><noscript>This page needs JavaScript.</noscript>'
        "</body></html>"
    )
    return HTMLResponse(
        page, headers={"Cache-Control": "no-cache", "Content-Security-Policy": _POLICY}
    )


async def serve_file(request: Request) -> Response:
    if (name := request.path_params["name"]) not in (_PLOTLY, *_own_files()):
        return Response("There is no such file.", 404)
    async with _packing:
        packed = await asyncio.to_thread(_packed, name)
    headers = {
        "Cache-Control": "public, max-age=31536000, immutable",
        "Content-Encoding": "gzip",
        "Content-Length": str(len(packed)),
    }
    kind = "text/css" if name.endswith(".css") else "text/javascript"
    return StreamingResponse(_in_pieces(packed), headers=headers, media_type=kind)


async def _in_pieces(data: bytes) -> AsyncIterator[bytes]:
    """So that a slow phone holds a piece in the server's memory, and not a copy of the whole."""
    for start in range(0, len(data), _PIECE_BYTES):
        yield data[start : start + _PIECE_BYTES]
