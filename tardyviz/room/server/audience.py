"""Each room's connections, and how they learn of a change."""

import asyncio
import json
import sys
import zlib
from contextlib import suppress
from functools import cache
from itertools import islice

from tardyviz.hosting.settings import Settings
from tardyviz.room.building import Building
from tardyviz.room.room import Room
from tardyviz.room.server.connection import Connection

_EXPIRY_CHECK_SECONDS = 30
_PHONES_A_TURN, _TURN_SECONDS = 20, 0.005
_OPEN_FILES = 65536, 10240
"""The second is the most that macOS grants."""


class Audience:
    """`screen` is what every phone gets, compressed once for all."""

    def __init__(self, room: Room) -> None:
        self.room, self.ended = room, False
        self.phones: dict[str, list[Connection]] = {}
        self.lecturers: list[Connection] = []
        self.screen = b""
        self._behind: dict[Connection, None] = {}
        self.tell_all()
        self._expiry = asyncio.create_task(_expire_rooms())

    def tell_all(self) -> None:
        self.tell_lecturers()
        screen = zlib.compress(json.dumps({"kind": "screen", **self.room.for_phones()}).encode())
        if screen != self.screen or self.ended:
            self.screen = screen
            was_idle = not self._behind
            # Those that still wait for the last screen stay at the front.
            self._behind.update(
                (connection, None)
                for connections in self.phones.values()
                for connection in connections
            )
            if was_idle:
                self._wake_some()

    def _wake_some(self) -> None:
        """All at once, a hall would keep the server from the lecturer's next request."""
        for connection in list(islice(self._behind, _PHONES_A_TURN)):
            del self._behind[connection]
            connection.wake()
        if self._behind:
            asyncio.get_running_loop().call_later(_TURN_SECONDS, self._wake_some)

    def tell_lecturers(self) -> None:
        for connection in self.lecturers:
            connection.wake()

    def end(self) -> None:
        self.ended = True
        self._expiry.cancel()
        self.tell_all()


_audiences: dict[Room, Audience] = {}


def audience_of(room: Room) -> Audience:
    if room not in _audiences:
        _audiences[room] = Audience(room)
    return _audiences[room]


@cache
def building() -> Building:
    _allow_many_connections()
    return Building(Settings.from_environment(), lambda room: _audiences.pop(room).end())


async def _expire_rooms() -> None:
    while True:
        await asyncio.sleep(_EXPIRY_CHECK_SECONDS)
        building().expire()


def _allow_many_connections() -> None:
    """A process starts with 256 open files on macOS and 1,024 on Linux, and a phone takes two."""
    if sys.platform == "win32":
        return
    import resource

    allowed, ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)
    for wanted in _OPEN_FILES:
        wanted = wanted if ceiling == resource.RLIM_INFINITY else min(wanted, ceiling)
        with suppress(ValueError, OSError):
            if allowed != resource.RLIM_INFINITY and allowed < wanted:
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, ceiling))
            return
