"""Scenes over plain HTTP, so that the browser can show any step without waiting for a rerun."""

import gc
import secrets
from collections.abc import Callable
from functools import cache, lru_cache
from weakref import WeakValueDictionary

import streamlit as st
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from tardyviz.ui.scene import Scene

_FOLDER = "_scenes"
_REMEMBERED = 4
_offered: "WeakValueDictionary[str, Scenes]" = WeakValueDictionary()


class Scenes:
    """The scenes of one stepper. While this object lives, scene i is at `address`/i.

    The address cannot be guessed, and only the session that made it is told it.
    """

    def __init__(self, count: int, scene: Callable[[int], Scene]) -> None:
        self.count = count
        # The rerun after a click needs the scene that the browser has just fetched.
        self.scene = lru_cache(_REMEMBERED)(scene)
        token = secrets.token_urlsafe(16)
        self.address = f"{_FOLDER}/{token}"
        _offered[token] = self


def answer(request: Request) -> Response:
    scenes, index = _offered.get(request.path_params["token"]), request.path_params["index"]
    if scenes is None or index >= scenes.count:
        return Response(status_code=404)
    scene = scenes.scene(index)
    parts = {f"picture {picture.key}": picture.json for picture in scene.pictures}
    parts |= {"words": scene.html, "jumps": scene.jumps_json}
    return JSONResponse(parts, headers={"Cache-Control": "no-store"})


@cache
def install_once() -> None:
    """Add the route to the running server, which Streamlit does not expose.

    Its `st.App` takes routes, but then `streamlit run` opens no browser. If no server is found,
    steps still work, at the pace of reruns. Call this before `gc.freeze` hides the server.
    """
    base = f"/{st.get_option('server.baseUrlPath').strip('/')}".rstrip("/")
    for candidate in gc.get_objects():
        if type(candidate) is Starlette:
            # In front, because Streamlit's last route answers everything.
            candidate.routes.insert(0, Route(f"{base}/{_FOLDER}/{{token}}/{{index:int}}", answer))
