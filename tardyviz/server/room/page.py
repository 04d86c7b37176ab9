"""The page `/join` and its files."""

import hashlib
from functools import cache, partial

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from tardyviz.scripts import plotly_address, script, style
from tardyviz.server.scripts import lasting_file

# Whatever reaches a phone, it runs no other script and contacts no other host.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: blob:; "
    "connect-src 'self' ws: wss:; base-uri 'none'; form-action 'none'"
)


@cache
def _own_files() -> dict[str, str]:
    """By an address that changes with the content. The script comes first."""
    return {
        f"join/{hashlib.sha256(text.encode()).hexdigest()[:12]}.{ending}": text
        for ending, text in (("js", script("join")), ("css", style("join") or ""))
    }


def file_routes() -> list[Route]:
    return [lasting_file(address, partial(str, text)) for address, text in _own_files().items()]


async def serve_page(_: Request) -> Response:
    script, style = _own_files()
    page = (
        '<!doctype html><html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width"><title>Join a room</title>'
        f'<link rel="icon" href="data:,"><link rel="stylesheet" href="{style}">'
        f'<script type="module" src="{script}"></script></head>'
        f'<body data-library="{plotly_address()}">'
        "<noscript>This page needs JavaScript.</noscript></body></html>"
    )
    return HTMLResponse(
        page, headers={"Cache-Control": "no-cache", "Content-Security-Policy": _POLICY}
    )
