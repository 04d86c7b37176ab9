"""Keeps the scripts and fonts that never change in memory.

A new browser asks for about ninety files. Streamlit reads each from disk, in several turns of a
thread, so a class that arrives together would keep the server busy with nothing else.
"""

from cachetools import LRUCache
from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_MOST_BYTES = 48 * 2**20
_ENTRY_OVERHEAD = 2000


class FileCache:
    """ASGI middleware."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._files: LRUCache[str, Response] = LRUCache(
            _MOST_BYTES, lambda file: len(file.body) + _ENTRY_OVERHEAD
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["method"] != "GET" or "range" in Headers(scope=scope):
            return await self._app(scope, receive, send)
        if (file := self._files.get(scope["path"])) is not None:
            return await file(scope, receive, send)
        headers: Headers | None = None
        parts: list[bytes] = []

        async def keep_and_send(message: Message) -> None:
            nonlocal headers
            if message["type"] == "http.response.start" and message["status"] == 200:
                given = Headers(raw=message["headers"])
                headers = given if _never_changes(given) else None
            elif message["type"] == "http.response.body" and headers is not None:
                parts.append(message.get("body", b""))
                if not message.get("more_body"):
                    self._files[scope["path"]] = Response(b"".join(parts), headers=headers)
            await send(message)

        return await self._app(scope, receive, keep_and_send)


def _never_changes(headers: Headers) -> bool:
    if "set-cookie" in headers or "content-encoding" in headers:
        return False
    return "immutable" in headers.get("cache-control", "")
