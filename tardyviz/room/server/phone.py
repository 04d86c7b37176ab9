"""A phone's connection. It gets the room's screen and its own receipt, and can only vote."""

from starlette.websockets import WebSocket

from tardyviz.model import InputError
from tardyviz.room.building import NoSuchRoomError
from tardyviz.room.question import Data
from tardyviz.room.server.audience import Audience, audience_of, building
from tardyviz.room.server.connection import Connection, gone_quietly

_MOST_CHARACTERS = 4000


async def serve_phone(socket: WebSocket) -> None:
    connection = Connection(socket, _MOST_CHARACTERS)
    with gone_quietly():
        await socket.accept()
        greeting = await connection.greeting()
        member, ticket = str(greeting.get("member")), str(greeting.get("ticket") or "")
        try:
            room = building().find(connection.code, ticket, connection.address)
            room.enter(member)
        except InputError as error:
            return await connection.refuse(
                error, "unknown" if isinstance(error, NoSuchRoomError) else ""
            )
        audience = audience_of(room)
        audience.phones.setdefault(member, []).append(connection)
        audience.tell_lecturers()
        try:
            await _Phone(connection, audience, member).serve()
        finally:
            room.leave(member)
            audience.phones[member].remove(connection)
            if not audience.phones[member]:
                del audience.phones[member]
            audience.tell_lecturers()


class _Phone:
    def __init__(self, connection: Connection, audience: Audience, member: str) -> None:
        self._connection, self._audience, self._member = connection, audience, member
        self._last_vote: Data = {"confirmed": 0, "fault": None}
        self._sent_screen = b""
        self._sent_status: Data = {}

    async def serve(self) -> None:
        await self._connection.send({"kind": "entered", "ticket": self._audience.room.ticket})
        async with self._connection.kept_up(self._catch_up):
            while True:
                self._take(await self._connection.receive())

    def _take(self, message: Data) -> None:
        serial, fault = message.get("serial"), None
        if message.get("kind") != "vote" or type(serial) is not int:
            return
        try:
            self._audience.room.vote(self._member, message)
        except InputError as error:
            fault = str(error)
        self._last_vote = {"confirmed": serial, "fault": fault}
        for connection in self._audience.phones[self._member]:
            connection.wake()
        self._audience.tell_lecturers()

    async def _catch_up(self) -> None:
        audience, socket = self._audience, self._connection.socket
        if audience.ended:
            return await self._connection.refuse(InputError("This room has ended."), "ended")
        if audience.screen is not self._sent_screen:
            self._sent_screen = audience.screen
            await socket.send_bytes(audience.screen)
        poll = audience.room.poll
        status = {"kind": "status", "receipt": poll and poll.receipt(self._member)}
        if (status := status | self._last_vote) != self._sent_status:
            self._sent_status = status
            await self._connection.send(status)
        return None
