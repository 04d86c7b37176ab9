"""A lecturer and phones without a browser, as room/browser/lecturer.js and phone.js speak."""

import asyncio
import json
import secrets
import time
import zlib
from collections.abc import Callable
from typing import Any

from websockets.asyncio.client import connect

from tardyviz.room.keys import code_of, new_key

_PATIENCE = 30

Message = dict[str, Any]


class Client:
    """`latest` has the last message of each kind."""

    def __init__(self, socket: Any) -> None:
        self.socket = socket
        self.latest: dict[str, Message] = {}

    @classmethod
    async def connect(cls, address: str, role: str, code: str, **greeting: Any) -> "Client":
        """`address` is that of the app. It waits for the server's first answer."""
        target = f"{address.replace('http', 'ws', 1)}/join/{role}?room={code}"
        # Without a limit to its queue it answers the server's pings, whether it is read or not.
        socket = await connect(
            target, proxy=None, open_timeout=_PATIENCE, ping_interval=None, max_queue=None
        )
        client = cls(socket)
        await client.send(**greeting)
        await client.receive()
        return client

    async def send(self, **message: Any) -> None:
        await self.socket.send(json.dumps(message))

    async def receive(self) -> Message:
        data = await self.socket.recv()
        message = json.loads(data if isinstance(data, str) else zlib.decompress(data))
        self.latest[message["kind"]] = message
        return message

    async def until(self, kind: str, holds: Callable[[Message], object] = bool) -> Message:
        async with asyncio.timeout(_PATIENCE):
            while kind not in self.latest or not holds(self.latest[kind]):
                await self.receive()
        return self.latest[kind]

    async def vote(self, round_name: str, **answer: Any) -> int:
        serial = time.time_ns() // 1000
        await self.send(kind="vote", round=round_name, serial=serial, **answer)
        return serial


async def lecturer(address: str, key: str | None = None) -> tuple[Client, str]:
    """With the room's code."""
    key = key or new_key()
    client = await Client.connect(address, "lecturer", code_of(key), key=key, page=f"{address}/")
    return client, code_of(key)


async def phone(address: str, code: str, member: str | None = None) -> Client:
    return await Client.connect(address, "phone", code, member=member or secrets.token_hex(16))
