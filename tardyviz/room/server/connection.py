"""One browser's WebSocket. Nothing queues up for it: when it can take more, it gets the newest."""

import asyncio
import json
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from typing import Any

from starlette.websockets import WebSocket, WebSocketDisconnect

from tardyviz.model import InputError
from tardyviz.room.allowance import Allowance
from tardyviz.room.question import Data

_GREETING_SECONDS = 10
_MESSAGES = 30, 10.0
"""At once, and then in a second. Faster ones wait their turn, so none is lost."""
_TOO_BIG, _UNSUPPORTED = 1009, 1003


class Connection:
    def __init__(self, socket: WebSocket, most_characters: int) -> None:
        self.socket, self._most_characters = socket, most_characters
        self.code = socket.query_params.get("room", "")
        self.address = socket.client.host if socket.client else ""
        self._news = asyncio.Event()
        self._allowance = Allowance(*_MESSAGES)

    def wake(self) -> None:
        self._news.set()

    async def greeting(self) -> Data:
        try:
            async with asyncio.timeout(_GREETING_SECONDS):
                return await self.receive()
        except TimeoutError:
            await self.socket.close()
            raise WebSocketDisconnect from None

    async def receive(self) -> Data:
        """A message that no page of ours would send ends the connection."""
        while True:
            if seconds := self._allowance.wait(time.monotonic()):
                await asyncio.sleep(seconds)
            event = await self.socket.receive()
            if event["type"] == "websocket.disconnect":
                raise WebSocketDisconnect
            self._allowance.spend(time.monotonic())
            too_big = len(text := event.get("text") or "") > self._most_characters
            if too_big or not isinstance(message := _parsed(text), dict):
                await self.socket.close(_TOO_BIG if too_big else _UNSUPPORTED)
                raise WebSocketDisconnect
            if message.get("kind") != "ping":
                return message
            await self.send({"kind": "pong"})

    async def send(self, message: Data) -> None:
        await self.socket.send_text(json.dumps(message))

    async def refuse(self, error: InputError, reason: str = "") -> None:
        await self.send({"kind": "refused", "reason": reason, "text": str(error)})
        await self.socket.close()

    @asynccontextmanager
    async def kept_up(self, catch_up: Callable[[], Awaitable[None]]) -> AsyncIterator[None]:
        """Calls `catch_up` now and after each `wake`, in a task that holds up no other."""

        async def keep_up() -> None:
            with gone_quietly():
                while True:
                    await self._news.wait()
                    self._news.clear()
                    await catch_up()

        self.wake()
        task = asyncio.create_task(keep_up())
        try:
            yield
        finally:
            task.cancel()


def gone_quietly() -> suppress:
    """Starlette and uvicorn raise `RuntimeError` for a socket that has closed meanwhile."""
    return suppress(WebSocketDisconnect, RuntimeError)


def _parsed(text: str) -> Any:
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        return None
