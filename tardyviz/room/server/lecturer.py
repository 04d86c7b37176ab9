"""The lecturer's connection, which the key opens. It takes the commands and gets the counts."""

import asyncio
import logging
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from urllib.parse import urlsplit

import streamlit as st
from starlette.websockets import WebSocket

from tardyviz.document.computing import Host
from tardyviz.hosting.service import shared_service
from tardyviz.hosting.waiting import drawn
from tardyviz.model import InputError
from tardyviz.room.building import CodeTakenError
from tardyviz.room.keys import code_of, is_key, ticket_of
from tardyviz.room.question import Data, RoomQuestion
from tardyviz.room.quiz import TypedQuiz
from tardyviz.room.server import places
from tardyviz.room.server.audience import Audience, audience_of, building
from tardyviz.room.server.connection import Connection, gone_quietly
from tardyviz.room.server.reach import public_address, ways_in

_MOST_CHARACTERS = 100_000
_REPORT_SECONDS = 0.1
"""The least time between two reports, however fast the votes come."""


async def serve_lecturer(socket: WebSocket) -> None:
    connection = Connection(socket, _MOST_CHARACTERS)
    with gone_quietly():
        await socket.accept()
        greeting = await connection.greeting()
        key = greeting.get("key")
        try:
            _check_origin(socket)
            invitation = code_of(key) + ticket_of(key) if is_key(key) else ""
            reach = ways_in(str(greeting.get("page")), st.get_option("server.address"), invitation)
            room, new = building().open(connection.code, key, connection.address)
        except InputError as error:
            return await connection.refuse(
                error, "taken" if isinstance(error, CodeTakenError) else ""
            )
        audience = audience_of(room)
        audience.lecturers.append(connection)
        try:
            names = {"code": room.code, "invitation": invitation}
            await connection.send({"kind": "opened", "new": new, **names, **reach})
            await _Lecturer(connection, audience).serve()
        finally:
            audience.lecturers.remove(connection)


def _check_origin(socket: WebSocket) -> None:
    """Another site's page could otherwise open rooms on a laptop, and learn its addresses."""
    public, origin = public_address(), socket.headers.get("origin")
    own = (socket.headers.get("host"), public and public.netloc)
    if origin is not None and urlsplit(origin).netloc not in own:
        raise InputError(
            "Only the app's own page can open a room. Behind a proxy, set TARDYVIZ_PUBLIC_ADDRESS."
        )


class _Lecturer:
    def __init__(self, connection: Connection, audience: Audience) -> None:
        self._connection, self._audience, self._room = connection, audience, audience.room
        self._thread = ThreadPoolExecutor(1, "room")
        """It ends when this object goes."""
        self._following: asyncio.Task[None] | None = None
        self._reported: Data = {}
        self._counted: Data = {}

    async def serve(self) -> None:
        async with self._connection.kept_up(self._report):
            while True:
                command = await self._connection.receive()
                building().use(self._room)
                try:
                    await self._obey(command)
                except InputError as error:
                    await self._connection.send({"kind": "fault", "text": str(error)})
                self._audience.tell_all()

    async def _report(self) -> None:
        if self._audience.ended:
            return await self._connection.refuse(
                InputError("The room has expired, or was ended."), "ended"
            )
        report, counts = {"kind": "report", **self._room.for_the_projector()}, self._room.counts()
        # The lecturer's browser keeps these, so that they outlast this server.
        if new := {name: each for name, each in counts.items() if each != self._counted.get(name)}:
            self._counted = counts
            await self._connection.send({"kind": "counts", "counts": new})
        if report != self._reported:
            self._reported = report
            await self._connection.send(report)
        return await asyncio.sleep(_REPORT_SECONDS)

    async def _obey(self, command: Data) -> None:
        room = self._room
        match command:
            case {"kind": "show", "place": dict(place)}:
                # A slide that the lecturer has left is skipped, even if it waits for a solve.
                if self._following is not None:
                    self._following.cancel()
                self._following = asyncio.create_task(self._follow(place))
            case {"kind": "ask", "place": dict(place)}:
                draw = partial(_question_at, place)
                if question := await drawn(draw, self._thread, shared_service().slides):
                    room.ask(question)
                else:
                    await self._connection.send({"kind": "unasked"})
            case {"kind": "type", "prompt": str(prompt), "options": str(options)}:
                room.ask(TypedQuiz(prompt, options.splitlines()))
            case {"kind": "close"}:
                room.current_poll().close()
            case {"kind": "again"}:
                room.current_poll().ask_again()
            case {"kind": "reveal"}:
                room.current_poll().reveal(str(command.get("answer", "")))
            case {"kind": "finish"}:
                room.finish()
            case {"kind": "end"}:
                building().end(room)
            case _:
                raise InputError("The server does not know this command. Reload the page.")

    async def _follow(self, place: Data) -> None:
        draw = partial(_slide_at, place)
        self._room.slide = await drawn(draw, self._thread, shared_service().slides)
        self._audience.tell_all()


def _question_at(place: Data, host: Host) -> RoomQuestion | None:
    try:
        return places.question_at(place, host)
    except InputError:
        raise
    except Exception as error:
        logging.getLogger("tardyviz").exception("A question for the room failed.")
        raise InputError("That did not work. The server's log has the details.") from error


def _slide_at(place: Data, host: Host) -> Data:
    try:
        return places.slide_at(place, host)
    except Exception as error:
        if not isinstance(error, InputError):
            logging.getLogger("tardyviz").exception("A slide for the phones failed.")
        return {"words": "<p>This slide cannot come to the phones: see the projector.</p>"}
