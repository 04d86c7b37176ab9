"""The sockets' own rules, on connections in memory."""

import asyncio
import json
import zlib

import pytest
from starlette.websockets import WebSocket

from tardyviz.room.keys import code_of, new_key
from tardyviz.room.server.audience import building
from tardyviz.room.server.lecturer import serve_lecturer
from tardyviz.room.server.phone import serve_phone
from tests.room.loop import run_apart


class Browser:
    """While it is not `reading`, the server cannot send to it."""

    def __init__(self, serve, code, headers=(), **greeting):
        self.outgoing, self.incoming, self.reading = (
            asyncio.Queue(),
            asyncio.Queue(),
            asyncio.Event(),
        )
        self.reading.set()
        scope = {"type": "websocket", "query_string": f"room={code}".encode(), "headers": headers}
        self.outgoing.put_nowait({"type": "websocket.connect"})
        self.send(**greeting)
        self.task = asyncio.create_task(serve(WebSocket(scope, self.outgoing.get, self.take)))

    async def take(self, event):
        await self.reading.wait()
        if event["type"] == "websocket.send":
            self.incoming.put_nowait(
                json.loads(event.get("text") or zlib.decompress(event["bytes"]))
            )
        elif event["type"] == "websocket.close":
            self.incoming.put_nowait({"kind": "closed", "code": event["code"]})

    def send(self, text=None, **message):
        self.outgoing.put_nowait({"type": "websocket.receive", "text": text or json.dumps(message)})

    async def next(self, kind):
        async with asyncio.timeout(30):
            while (message := await self.incoming.get())["kind"] != kind:
                pass
        return message


def in_a_room(test):
    async def run():
        building.cache_clear()
        key = new_key()
        lecturer = Browser(serve_lecturer, code_of(key), key=key, page="http://127.0.0.1/")
        await lecturer.next("opened")
        phones = [Browser(serve_phone, code_of(key), member=f"{at:032x}") for at in range(2)]
        for phone in phones:
            await phone.next("status")
        await test(lecturer, *phones)

    return lambda: run_apart(run())


@in_a_room
async def test_a_stalled_phone_delays_no_other_and_skips_to_the_newest(lecturer, stalled, other):
    stalled.reading.clear()
    for number in range(5):
        lecturer.send(kind="show", place={"markdown": f"Slide {number}"})
        assert f"Slide {number}" in (await other.next("screen"))["slide"]["words"]
    stalled.reading.set()
    assert "Slide 0" in (await stalled.next("screen"))["slide"]["words"]
    assert "Slide 4" in (await stalled.next("screen"))["slide"]["words"]


@in_a_room
async def test_a_phone_can_only_vote(lecturer, phone, _):
    lecturer.send(kind="type", prompt="Which?", options="a\nb")
    poll = (await phone.next("screen"))["poll"]
    for kind in ("close", "reveal", "end"):
        phone.send(kind=kind, serial=1)
    phone.send(kind="vote", serial=2, round=poll["round"], texts=["1"])
    assert (await phone.next("status"))["receipt"]["label"] == "b"
    lecturer.send(kind="reveal")
    assert "Close the voting first" in (await lecturer.next("fault"))["text"]
    lecturer.send(kind="end")
    assert (await phone.next("refused"))["reason"] == "ended"


@in_a_room
async def test_the_lecturer_gets_the_counts_of_each_closed_vote_unasked(lecturer, phone, _):
    for prompt, ending in (("First?", "close"), ("Second?", "finish")):
        lecturer.send(kind="type", prompt=prompt, options="a\nb")
        while not (poll := (await phone.next("screen"))["poll"]) or poll["phase"] != "open":
            pass
        phone.send(kind="vote", serial=1, round=poll["round"], texts=["1"])
        while not (await phone.next("status"))["receipt"]:
            pass
        lecturer.send(kind=ending)
        while not (lines := (await lecturer.next("counts"))["counts"].get(poll["name"])):
            pass
        assert lines == [[prompt, "1", "a", "0", ""], [prompt, "1", "b", "1", ""]]


@in_a_room
async def test_a_long_or_unreadable_message_ends_the_connection(_, first, second):
    first.send(kind="vote", texts=["x" * 4000])
    second.send("[[[")
    assert [(await each.next("closed"))["code"] for each in (first, second)] == [1009, 1003]


@in_a_room
async def test_a_flood_waits_its_turn(_, flooding, other):
    for _ in range(1000):
        flooding.send(kind="ping")
    other.send(kind="ping")
    await other.next("pong")
    assert flooding.outgoing.qsize() > 500


@pytest.mark.parametrize(
    ("origin", "kind"), [(b"http://app", "opened"), (b"http://other", "refused")]
)
def test_only_the_apps_own_page_opens_a_room(origin, kind):
    async def run():
        key, headers = new_key(), [(b"host", b"app"), (b"origin", origin)]
        page = Browser(serve_lecturer, code_of(key), headers, key=key, page="http://app/")
        return (await page.incoming.get())["kind"]

    assert run_apart(run()) == kind
