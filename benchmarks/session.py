"""A user without a browser: one WebSocket session that speaks Streamlit's protocol."""

import asyncio
import json
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any
from urllib.parse import urlencode

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect

from tardyviz import Instance
from tardyviz.files.links import LINK_VERSION, pack_instance

_PATIENCE = 60


class Session:
    """`widgets` maps a widget's key to the widget and the fragment that it is in.

    Like a browser, it also fetches the scenes that a stepper asks for.
    """

    def __init__(self, socket: Any, port: int, route: str, query: str) -> None:
        self._socket, self._route, self._query, self._page = socket, route, query, ""
        self._port = port
        self._steppers: dict[str, dict[str, Any]] = {}
        self.widgets: dict[str, tuple[Any, str]] = {}
        self.errors: list[str] = []
        self._fragment_only = False

    async def click(self, key: str) -> float:
        widget, fragment = self.widgets[key]
        return await self.rerun(fragment, id=widget.id, trigger_value=True)

    async def slide(self, key: str, value: int) -> float:
        widget, fragment = self.widgets[key]
        started = time.perf_counter()
        await self._fetch(f"{self._steppers[fragment]['address']}/{value - 1}")
        await self.rerun(fragment, id=widget.id, double_array_value={"data": [value]})
        return time.perf_counter() - started

    async def rerun(self, fragment: str = "", **change: Any) -> float:
        """The seconds until the server has sent everything."""
        message = BackMsg()
        state = message.rerun_script
        state.page_name, state.page_script_hash = self._route, self._page
        state.query_string, state.fragment_id = self._query, fragment
        if change:
            state.widget_states.widgets.add(**change)
        self._fragment_only = bool(fragment)
        started = time.perf_counter()
        await self._socket.send(message.SerializeToString())
        async with asyncio.timeout(_PATIENCE):
            while not self._take(ForwardMsg.FromString(await self._socket.recv())):
                pass
            for drawn_in, steps in self._steppers.items():
                if fragment in ("", drawn_in):
                    await self._fetch(f"{steps['address']}/{steps['onward']}")
        return time.perf_counter() - started

    async def _fetch(self, path: str) -> None:
        reader, writer = await asyncio.open_connection("127.0.0.1", self._port)
        writer.write(f"GET /{path} HTTP/1.0\r\nAccept-Encoding: gzip\r\n\r\n".encode())
        head = (await reader.read()).partition(b"\r\n\r\n")[0].decode()
        writer.close()
        if " 200 " not in head or "application/json" not in head:
            self.errors.append(f"A scene was answered with {head.splitlines()[:1]}.")

    def _take(self, message: Any) -> bool:
        kind = message.WhichOneof("type")
        if kind == "new_session":
            if not self._fragment_only:
                self.widgets.clear()
                self._steppers.clear()
            # A second start in one answer is the fragment asking for the whole page.
            self._fragment_only = False
        elif kind == "navigation":
            self._page = message.navigation.page_script_hash
        elif kind == "page_info_changed":
            self._query = message.page_info_changed.query_string
        elif kind == "delta" and (name := message.delta.new_element.WhichOneof("type")):
            element = getattr(message.delta.new_element, name)
            if name == "exception":
                self.errors.append(element.message)
            elif name in ("button", "slider"):
                self.widgets[element.id.split("-", 2)[2]] = element, message.delta.fragment_id
            elif name == "bidi_component" and (steps := json.loads(element.json).get("steps")):
                self._steppers[message.delta.fragment_id] = steps
        return (
            kind == "script_finished"
            and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
        )


@asynccontextmanager
async def visit(
    port: int, route: str, instance: Instance, **query: object
) -> AsyncIterator[Session]:
    """Open a share link on the server at this port of this machine."""
    link = urlencode({"v": LINK_VERSION, "i": pack_instance(instance), **query})
    address = f"ws://127.0.0.1:{port}/_stcore/stream"
    async with connect(
        address, max_size=None, proxy=None, open_timeout=_PATIENCE, ping_interval=None
    ) as socket:
        session = Session(socket, port, route, link)
        await session.rerun()
        yield session
