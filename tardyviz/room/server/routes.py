"""Everything lies under `/join`. A socket's address names its room, for nginx to go by."""

from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import BaseRoute, Route, WebSocketRoute

from tardyviz.room.keys import code_of, new_key
from tardyviz.server.requests import own_path
from tardyviz.server.room import page
from tardyviz.server.room.lecturer import serve_lecturer
from tardyviz.server.room.phone import serve_phone


async def _give_key(_: Request) -> Response:
    key = new_key()
    return JSONResponse({"key": key, "code": code_of(key)}, headers={"Cache-Control": "no-store"})


def room_routes() -> list[BaseRoute]:
    return [
        Route(own_path("join"), page.serve_page),
        Route(own_path("join/"), RedirectResponse("../join")),
        Route(own_path("join/key"), _give_key),
        WebSocketRoute(own_path("join/phone"), serve_phone),
        WebSocketRoute(own_path("join/lecturer"), serve_lecturer),
    ]
