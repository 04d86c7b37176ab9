"""Routes that answer a browser's request and keep nothing, so that any replica will do."""

import asyncio
from collections.abc import Callable
from typing import Any

import streamlit as st
from plotly.io.json import to_json_plotly
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from tardyviz.files.limits import MOST_BYTES
from tardyviz.model import InputError


def own_path(name: str) -> str:
    """Streamlit puts `server.baseUrlPath` before its own routes only."""
    base = st.get_option("server.baseUrlPath").strip("/")
    return f"/{base}/{name}" if base else f"/{name}"


def posted(name: str, answer: Callable[[bytes], Any], most_bytes: int = MOST_BYTES) -> Route:
    """`answer` runs in a thread, and gives data or figures. An `InputError` reaches the reader."""

    async def respond(request: Request) -> Response:
        body = bytearray()
        async for part in request.stream():
            body += part
            if len(body) > most_bytes:
                error = f"This is larger than the limit of {most_bytes // 10**6} MB."
                return JSONResponse({"error": error}, 413)
        try:
            text = await asyncio.to_thread(lambda: to_json_plotly(answer(bytes(body))))
        except InputError as error:
            return JSONResponse({"error": str(error)}, 400)
        return Response(text, media_type="application/json")

    return Route(own_path(f"api/{name}"), respond, methods=["POST"])
