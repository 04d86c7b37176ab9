"""Everything lies under `/join`. A socket's address names its room, for nginx to go by."""

from functools import cache

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, RedirectResponse, Response
from starlette.routing import Route, WebSocketRoute

from tardyviz.room.keys import code_of, new_key
from tardyviz.room.server.lecturer import serve_lecturer
from tardyviz.room.server.phone import serve_phone
from tardyviz.scripts import address_of, plotly_address, preloading

# Whatever reaches a phone, it runs no other script and contacts no other host.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: blob:; "
    "connect-src 'self' ws: wss:; base-uri 'none'; form-action 'none'"
)


@cache
def _page() -> str:
    module, sheet = "room/browser/phone.js", "room/browser/phone.css"
    return (
        '<!doctype html><html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width"><title>Join a room</title>'
        f'<link rel="icon" href="data:,"><link rel="stylesheet" href="{address_of(sheet)}">'
        f'{preloading(module)}<script type="module" src="{address_of(module)}"></script></head>'
        f'<body class="phone" data-library="{plotly_address()}">'
        "<noscript>This page needs JavaScript.</noscript></body></html>"
    )


async def _serve_page(_: Request) -> Response:
    headers = {"Cache-Control": "no-cache", "Content-Security-Policy": _POLICY}
    return HTMLResponse(_page(), headers=headers)


async def _give_key(_: Request) -> Response:
    key = new_key()
    return JSONResponse({"key": key, "code": code_of(key)}, headers={"Cache-Control": "no-store"})


def room_routes() -> list[Route | WebSocketRoute]:
    return [
        Route("/join", _serve_page),
        Route("/join/", RedirectResponse("../join")),
        Route("/join/key", _give_key),
        WebSocketRoute("/join/phone", serve_phone),
        WebSocketRoute("/join/lecturer", serve_lecturer),
    ]
