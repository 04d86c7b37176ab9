"""A user without a browser: one WebSocket session that speaks Streamlit's protocol."""

import asyncio
import json
import re
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any
from urllib.parse import urlencode

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect

from tardyviz import Instance
from tardyviz.document.html import unpack_scenes
from tardyviz.files.links import LINK_VERSION, pack_instance
from tardyviz.scripts import sources

_PATIENCE = 60


class Session:
    """`widgets` maps a widget's key to the widget and the fragment that it is in."""

    def __init__(self, socket: Any) -> None:
        self._socket, self._serial = socket, 0
        self._values: dict[str, dict[str, Any]] = {}
        self._fragment_only = False
        self.widgets: dict[str, tuple[Any, str]] = {}
        self.errors: list[str] = []
        self.progress: str | None = None
        """The fragment that asks how a long solve stands."""

    def find(self, text: str) -> str | None:
        """The key of the widget that has this label, or this text in its key."""
        widgets = self.widgets.items()
        found = (
            key for key, (each, _) in widgets if text in key or text == getattr(each, "label", "")
        )
        return next(found, None)

    async def click(self, text: str) -> float:
        widget, fragment = self.widgets[self.find(text) or text]
        return await self.rerun(fragment, id=widget.id, trigger_value=True)

    async def set(self, text: str, **value: Any) -> float:
        widget, fragment = self.widgets[key := self.find(text) or text]
        self._values[key] = {"id": widget.id, **value}
        return await self.rerun(fragment)

    async def follow(self, address: str) -> float:
        """As document/browser/sync.js does. The first link comes with the greeting."""
        self._serial += 1
        report = {"to": json.loads(self.widgets["sync"][0].json)["session"]}
        if self._serial == 1:
            report |= {"greeting": "a benchmark", "seen": 0}
        kind = "open" if self._serial == 1 else "go"
        report["messages"] = [{"kind": kind, "address": address, "serial": self._serial}]
        return await self.set("sync", json_value=json.dumps({"report": report}))

    async def rerun(self, fragment: str = "", **trigger: Any) -> float:
        """The seconds until the server has sent everything."""
        message = BackMsg()
        state = message.rerun_script
        state.fragment_id = fragment
        self._values = {key: value for key, value in self._values.items() if key in self.widgets}
        for value in filter(None, (*self._values.values(), trigger)):
            state.widget_states.widgets.add(**value)
        self._fragment_only = bool(fragment)
        started = time.perf_counter()
        await self._socket.send(message.SerializeToString())
        async with asyncio.timeout(_PATIENCE):
            while not self._take(ForwardMsg.FromString(await self._socket.recv())):
                pass
        return time.perf_counter() - started

    def _take(self, message: Any) -> bool:
        kind = message.WhichOneof("type")
        if kind == "new_session":
            if not self._fragment_only:
                self.widgets.clear()
                self.progress = None
            # A second start in one answer is the fragment asking for the whole page.
            self._fragment_only = False
        elif kind == "delta" and (name := message.delta.new_element.WhichOneof("type")):
            element = getattr(message.delta.new_element, name)
            if name == "exception":
                self.errors.append(element.message)
            elif name == "progress":
                self.progress = message.delta.fragment_id
            elif getattr(element, "id", ""):
                self.widgets[element.id.split("-", 2)[2]] = element, message.delta.fragment_id
        return (
            kind == "script_finished"
            and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
        )


def link(instance: Instance, **query: object) -> str:
    return urlencode({"v": LINK_VERSION, "i": pack_instance(instance), **query})


@asynccontextmanager
async def visit(port: int, route: str, query: str) -> AsyncIterator[Session]:
    """Open a share link on the server at this port of this machine."""
    address = f"ws://127.0.0.1:{port}/_stcore/stream"
    async with connect(
        address, max_size=None, proxy=None, open_timeout=_PATIENCE, ping_interval=None
    ) as socket:
        session = Session(socket)
        await session.rerun()
        await session.follow(f"{route}?{query}")
        yield session


class Player:
    """Asks for scenes when app/browser/player_batches.js would."""

    BATCH, RESERVE = (
        int(re.findall(rf"const {name} = (\d+)", sources()[script])[0])
        for name, script in (
            ("BATCH", "app/browser/player_batches.js"),
            ("RESERVE", "document/browser/live_player.js"),
        )
    )

    def __init__(self, session: Session, key: str) -> None:
        self._session, self._key = session, key
        self._held: set[int] = set()
        self._data = self._receive()
        self._index, self._count = self._data["index"], self._data["settings"]["count"]

    def _receive(self) -> dict[str, Any]:
        data = json.loads(self._session.widgets[self._key][0].json)
        self._held |= set(unpack_scenes(data["scenes"]))
        return data

    async def step(self) -> float | None:
        """Next, or First from the last step. Gives the seconds, if the server was needed."""
        self._index = (self._index + 1) % self._count
        ahead = range(self._index, min(self._count, self._index + self.BATCH + self.RESERVE))
        if self._held.issuperset(ahead[: self.RESERVE + 1]):
            return None
        request = {
            "wanted": [index for index in ahead if index not in self._held][: self.BATCH],
            "serial": time.time_ns() // 10**6,
            "opened": [],
        }
        seconds = await self._session.set(self._key, json_value=json.dumps({"request": request}))
        self._receive()
        if self._index not in self._held:
            self._session.errors.append("A scene that was asked for did not come.")
        return seconds
