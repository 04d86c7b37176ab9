import asyncio
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.responses import StreamingResponse

from tardyviz.app.server.file_cache import FileCache

FOR_EVER = {"cache-control": "public, immutable"}


def ask_twice(status=200, headers=FOR_EVER, method="GET", request_headers=()):
    """The two bodies, from a server whose every answer differs."""
    answers = iter(([b"fir", b"st"], [b"sec", b"ond"]))

    async def server(scope, receive, send):
        await StreamingResponse(next(answers), status, headers)(scope, receive, send)

    async def ask(cache):
        sent = []

        async def send(message):
            sent.append(message.get("body", b""))

        scope = {"type": "http", "method": method, "path": "/a.js", "headers": request_headers}
        await cache(scope, asyncio.Event().wait, send)
        return b"".join(sent)

    cache = FileCache(server)
    # Playwright leaves an event loop running in the main thread.
    with ThreadPoolExecutor(1) as thread:
        return list(thread.map(asyncio.run, [ask(cache), ask(cache)]))


def test_a_file_that_never_changes_is_read_once():
    assert ask_twice() == [b"first", b"first"]


@pytest.mark.parametrize(
    "difference",
    [
        {"status": 404},
        {"method": "POST"},
        {"headers": {"cache-control": "no-cache"}},
        {"headers": FOR_EVER | {"set-cookie": "mine"}},
        {"headers": FOR_EVER | {"content-encoding": "gzip"}},
        {"request_headers": [(b"range", b"bytes=0-1")]},
    ],
)
def test_nothing_else_is_kept(difference):
    assert ask_twice(**difference) == [b"first", b"second"]
