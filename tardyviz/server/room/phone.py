"""A phone's connection. It gets the room's screen and its own receipt, and can only vote."""

from starlette.websockets import WebSocket

from tardyviz.model import InputError
from tardyviz.room.building import NoSuchRoomError
from tardyviz.room.question import Data
from tardyviz.server.room.audience import Audience, audience_of, building
from tardyviz.server.room.line import Line, gone_quietly

_MOST_CHARACTERS = 4000


async def serve_phone(socket: WebSocket) -> None:
    line = Line(socket, _MOST_CHARACTERS)
    with gone_quietly():
        await socket.accept()
        greeting = await line.greeting()
        member, ticket = str(greeting.get("member")), str(greeting.get("ticket") or "")
        try:
            room = building().find(line.code, ticket, line.address)
            room.enter(member)
        except InputError as error:
            return await line.refuse(error, "unknown" if isinstance(error, NoSuchRoomError) else "")
        audience = audience_of(room)
        audience.phones.setdefault(member, []).append(line)
        audience.tell_lecturers()
        try:
            await _Phone(line, audience, member).serve()
        finally:
            room.leave(member)
            audience.phones[member].remove(line)
            if not audience.phones[member]:
                del audience.phones[member]
            audience.tell_lecturers()


class _Phone:
    def __init__(self, line: Line, audience: Audience, member: str) -> None:
        self._line, self._audience, self._member = line, audience, member
        self._last_vote: Data = {"heard": 0, "fault": None}
        self._sent_screen = b""
        self._sent_status: Data = {}

    async def serve(self) -> None:
        await self._line.send({"kind": "entered", "ticket": self._audience.room.ticket})
        async with self._line.kept_up(self._catch_up):
            while True:
                self._take(await self._line.receive())

    def _take(self, message: Data) -> None:
        serial, fault = message.get("serial"), None
        if message.get("kind") != "vote" or type(serial) is not int:
            return
        try:
            self._audience.room.vote(self._member, message)
        except InputError as error:
            fault = str(error)
        self._last_vote = {"heard": serial, "fault": fault}
        for line in self._audience.phones[self._member]:
            line.wake()
        self._audience.tell_lecturers()

    async def _catch_up(self) -> None:
        audience, socket = self._audience, self._line.socket
        if audience.ended:
            return await self._line.refuse(InputError("This room has ended."), "ended")
        if audience.screen is not self._sent_screen:
            self._sent_screen = audience.screen
            await socket.send_bytes(audience.screen)
        poll = audience.room.poll
        status = {"kind": "status", "receipt": poll and poll.receipt(self._member)}
        if (status := status | self._last_vote) != self._sent_status:
            self._sent_status = status
            await self._line.send(status)
        return None
