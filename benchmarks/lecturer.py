"""The lecturer beside a busy class: python -m benchmarks.lecturer [--against FOLDER]

It starts its own server on this machine, and fills a room with phones. The lecturer goes from
slide to slide, first alone and then while the students all ask for something at once. Every other
slide is on new jobs, so that it needs a small solve which no cache has.
"""

import argparse
import asyncio
import gzip
import json
import statistics
import time
import urllib.request
from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import ExitStack
from itertools import count, cycle
from multiprocessing import get_context

from benchmarks.room import click
from benchmarks.room_clients import Client, lecturer, phone
from benchmarks.server import Server, add_against, checkouts, running_app
from benchmarks.session import link
from tardyviz import generate
from tardyviz.files.hitting_sets import hitting_set_text
from tardyviz.files.links import pack_text
from tardyviz.notebook import shipped_notebooks
from tardyviz.reduction.hitting_set import random_hitting_set

_STAGES = ["./?v=3&stage=best-schedule", "reduction?v=3&stage=dummies", "dp?v=3&stage=run"]
_PAUSE, _IDLE_SECONDS, _WATCHED_SECONDS = 0.2, 6, 15
_PATIENCE = 40
"""Seconds after which a student gives up."""


def crowds(base: str) -> dict[str, tuple[str, list[object]]]:
    """A route, and what each student posts to it."""
    graph = pack_text(hitting_set_text(random_hitting_set(60, 300, 2, 1)))
    view = {"kind": "view", "link": f"reduction?v=3&stage=schedule&k=30&sets={graph}"}
    lecture = shipped_notebooks()[1]

    def export(title: str) -> object:
        notebooks = [lecture | {"title": title}]
        return {"tardyviz": "notebook", "format": 1, "notebooks": notebooks, "base": base}

    return {
        "20 open one hard view": ("view", [view | {"id": str(each)} for each in range(20)]),
        "100 export one lecture": ("notebook/html", [export(lecture["title"])] * 100),
        "100 export one each": ("notebook/html", [export(str(each)) for each in range(100)]),
    }


def post_all(address: str, bodies: Sequence[object]) -> str:
    """In a process of its own, so that the answers do not hold up the lecturer's clock."""
    opener, started = urllib.request.build_opener(urllib.request.ProxyHandler({})), time.monotonic()

    def post(body: object) -> float | None:
        headers = {"Accept-Encoding": "gzip"}
        request = urllib.request.Request(address, json.dumps(body).encode(), headers)
        try:
            with opener.open(request, timeout=_PATIENCE) as response:
                data = response.read()
        except OSError:
            return None
        if address.endswith("/view") and b"more than a moment" not in gzip.decompress(data):
            raise RuntimeError("The view was meant to need more than the quick attempt.")
        return time.monotonic() - started

    with ThreadPoolExecutor(len(bodies)) as students:
        served = [seconds for seconds in students.map(post, bodies) if seconds is not None]
    return f"{len(served)} of {len(bodies)} served, the last after {max(served, default=0):.1f} s"


class Lecture:
    def __init__(self, server: Server, speaker: Client, phones: list[Client]) -> None:
        self.server, self._speaker, self._phones = server, speaker, phones
        self._stages, self._seeds = cycle(_STAGES), count()

    @classmethod
    async def open(cls, server: Server, phones: int) -> "Lecture":
        speaker, code = await lecturer(server.address)
        clients = [await phone(server.address, code) for _ in range(phones)]
        for client in clients:
            await client.until("status")
        return cls(server, speaker, clients)

    async def go_on(self, until: asyncio.Future[str] | None, seconds: float) -> str:
        """The median and the slowest of each kind of wait, as a row of the table."""
        waits, end = defaultdict[str, list[float]](list), time.monotonic() + seconds
        while True:
            jobs = generate(7, 2, 4, seed=next(self._seeds), longest_window=3)
            solved = f"./?{link(jobs, stage='best-schedule')}"
            for kind, address in (("slide", next(self._stages)), ("solve", solved)):
                waited, place = await asyncio.to_thread(click, self.server.address, address, _PAUSE)
                waits[kind].append(waited)
                waits["phones"].append(await self._show(place))
            if time.monotonic() > end or (until is not None and until.done()):
                break
        rows = (waits[kind] for kind in ("slide", "solve", "phones"))
        cells = [f"{statistics.median(row):8.3f}{max(row):7.3f}" for row in rows]
        return f"{len(waits['phones']):7}{''.join(cells)}"

    async def _show(self, place: dict[str, object]) -> float:
        """The seconds until the last phone has it."""
        started = time.perf_counter()
        await self._speaker.send(kind="show", place=place)
        async with asyncio.timeout(_PATIENCE):
            for client in self._phones:
                while (screen := await client.receive())["kind"] != "screen":
                    pass
                if "cannot come to the phones" in str(screen):
                    raise RuntimeError("A slide did not reach the phones.")
        return time.perf_counter() - started


async def compare(servers: dict[str, Server], students: Executor, phones: int) -> None:
    lectures = {name: await Lecture.open(server, phones) for name, server in servers.items()}
    for lecture in lectures.values():
        await lecture.go_on(None, _IDLE_SECONDS)
    print(f"Seconds, as the median and the slowest, with {phones} phones in the room:")
    print(f"{'':40}{'slides':>7}{'next slide':>15}{'with a solve':>15}{'to the phones':>15}")
    for name, lecture in lectures.items():
        print(f"{'idle':24}{name:16}{await lecture.go_on(None, _IDLE_SECONDS)}", flush=True)
    for what, (route, bodies) in crowds("http://127.0.0.1/").items():
        for name, lecture in lectures.items():
            address = f"{lecture.server.address}/api/{route}"
            crowd = asyncio.wrap_future(students.submit(post_all, address, bodies))
            row = await lecture.go_on(crowd, _WATCHED_SECONDS)
            print(f"{what:24}{name:16}{row}   {await crowd}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--phones", type=int, default=100)
    add_against(parser)
    options = parser.parse_args()
    if options.phones < 1:
        parser.error("a run needs a phone")
    with ExitStack() as stack:
        students = stack.enter_context(ProcessPoolExecutor(1, get_context("spawn")))
        students.submit(crowds, "").result()
        folders = checkouts(options).items()
        servers = {name: stack.enter_context(running_app(folder=at)) for name, at in folders}
        asyncio.run(compare(servers, students, options.phones))


if __name__ == "__main__":
    main()
