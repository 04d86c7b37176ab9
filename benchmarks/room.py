"""A hall in one room: python -m benchmarks.room [--phones 1000] [--arrival 50] [--stall]

It starts its own server on this machine. The phones arrive with empty caches, follow the slides,
and play the puzzle. The lecturer's clicks are timed in a process of their own, before and during
all that. With --stall there are eleven phones instead, and one of them stops reading.
"""

import argparse
import asyncio
import json
import random
import re
import resource
import secrets
import statistics
import time
import urllib.request
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import Executor, ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from typing import Any

import psutil

from benchmarks import downloads
from benchmarks.room_clients import Client, Message, lecturer, phone
from benchmarks.server import Server, running_app
from benchmarks.session import visit
from tardyviz.state.link import Link

_STAGES = [
    Link(route, {"stage": stage}).address
    for route, stage in (
        ("home", "best-schedule"),
        ("reduction", "dummies"),
        ("reduction", "schedule"),
        ("dp", "swap"),
        ("dp", "run"),
    )
]
_PUZZLE = Link("home", {"stage": "puzzle"}).address
_TURNS, _SLIDE_SECONDS, _VOTING_SECONDS, _STALL_SLIDES = 6, 1.0, 10, 200
_PREPARING_SECONDS = 0.06


def _open(request: str | urllib.request.Request) -> bytes:
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        return response.read()


def click(app: str, address: str, delay: float) -> tuple[float, Message]:
    """What the deck asks of the server for a stage: the seconds, and the place of a slide of it."""
    time.sleep(delay)
    started, body = time.perf_counter(), json.dumps({"address": address, "longTexts": {}})
    part = json.loads(_open(urllib.request.Request(f"{app}/api/slides", body.encode())))
    slide = next((each for each in part["slides"] if each["pieces"]), part["slides"][0])
    place = {"address": part["address"], "slide": slide["name"], "step": 0}
    return time.perf_counter() - started, place | {"revealed": True}


def report(what: str, seconds: Sequence[float]) -> None:
    ordered = sorted(seconds)
    print(
        f"{what:38}{len(ordered):7,}: median {statistics.median(ordered):.3f} s, 95% within "
        f"{ordered[len(ordered) * 95 // 100]:.3f} s, slowest {ordered[-1]:.3f} s"
    )


class Hall:
    def __init__(self, server: Server, clicker: Executor, speaker: Client, code: str) -> None:
        self._server, self._clicker, self._speaker, self._code = server, clicker, speaker, code
        self._phones: list[Client] = []

    async def _click(self, address: str, delay: float = 0) -> tuple[float, Message]:
        request = partial(click, self._server.address, address, delay)
        return await asyncio.get_running_loop().run_in_executor(self._clicker, request)

    async def arrive(self, count: int, seconds: float) -> None:
        page = _open(f"{self._server.address}/join").decode()
        paths = ["/join", *dict.fromkeys(f"/{it}" for it in re.findall(r'"(api/[^"]+)"', page))]
        sizes = [await downloads.fetch(self._server.port, [path]) for path in paths]
        print("bytes of", dict(zip(paths, sizes, strict=True)))

        async def join(delay: float) -> float:
            await asyncio.sleep(delay)
            started = time.perf_counter()
            await downloads.fetch(self._server.port, paths)
            client = await phone(self._server.address, self._code)
            await client.until("status")
            self._phones.append(client)
            return time.perf_counter() - started

        started, chance = time.perf_counter(), random.Random(1)
        joining = asyncio.gather(*(join(chance.uniform(0, seconds)) for _ in range(count)))
        clicks = await self._click_until(joining)
        report("joining, with all files", joining.result())
        print(f"all had joined after {time.perf_counter() - started:.1f} s")
        report("a click, while they join", clicks)

    async def _click_until(self, work: asyncio.Future[Any]) -> list[float]:
        clicks: list[float] = []
        while not work.done():
            clicks.append((await self._click(_STAGES[len(clicks) % len(_STAGES)]))[0])
            await asyncio.wait([work], timeout=0.5)
        return clicks

    async def _show(self, place: Message) -> list[float]:
        async def arrival(client: Client) -> float:
            before = client.latest["screen"]
            await client.until("screen", lambda screen: screen is not before)
            return time.perf_counter() - started

        started = time.perf_counter()
        await self._speaker.send(kind="show", place=place)
        return await asyncio.gather(*map(arrival, self._phones))

    async def lecture(self, turns: int, pause: float) -> tuple[list[float], list[float]]:
        """As the deck does, each click shows a stage and asks for the next a moment later."""
        clicks, arrivals = [], []
        _, place = await self._click(_STAGES[-1])
        for address in _STAGES * turns:
            (seconds, place), waits, _ = await asyncio.gather(
                self._click(address, _PREPARING_SECONDS), self._show(place), asyncio.sleep(pause)
            )
            clicks.append(seconds)
            arrivals += waits
        return clicks, arrivals

    async def play(self) -> None:
        """Each hands in one job, so its weight is the score. A tenth then vote again."""
        await self._speaker.send(kind="ask", place=(await self._click(_PUZZLE))[1])
        chance, expected = random.Random(2), Counter[str]()

        async def vote(client: Client, delay: float) -> float:
            poll = (await client.until("screen", lambda screen: screen["poll"]))["poll"]
            jobs = poll["form"]["pieces"]["board"]["jobs"]
            await asyncio.sleep(delay)
            started = time.perf_counter()
            for own in chance.choices(jobs, k=1 + (chance.random() < 0.1)):
                spots = [{"machine": int(job is own), "time": job["release"]} for job in jobs]
                serial = await client.vote(poll["round"], spots=spots)
            expected[str(own["weight"])] += 1
            await client.until("status", lambda status: status["confirmed"] == serial)
            return time.perf_counter() - started

        voting = asyncio.gather(
            *(vote(each, chance.uniform(0, _VOTING_SECONDS)) for each in self._phones)
        )
        clicks = await self._click_until(voting)
        report("a schedule, checked and confirmed", voting.result())
        report("a click, while they vote", clicks)
        await self._speaker.send(kind="close")
        told = await self._speaker.until("counts", lambda told: any(told["counts"].values()))
        (lines,) = told["counts"].values()
        counted = Counter({answer: int(votes) for _, _, answer, votes, _ in lines})
        print(f"{counted.total():,} votes counted; the counts are right: {counted == expected}")

    async def stall(self) -> None:
        """Texts that do not compress fill the stalled phone's buffers. It then misses some."""
        *self._phones, stalled = [await phone(self._server.address, self._code) for _ in range(11)]
        for client in (*self._phones, stalled):
            await client.until("status")
        stalled.socket.transport.pause_reading()
        waits = []
        for _ in range(_STALL_SLIDES):
            waits += await self._show({"markdown": secrets.token_hex(45_000)})
            await asyncio.sleep(0.1)
        stalled.socket.transport.resume_reading()
        received, last = 1, self._phones[0].latest["screen"]
        while await stalled.receive() != last:
            received += 1
        report("a slide, beside a stalled phone", waits)
        print(f"the stalled one caught up after {received} of these {_STALL_SLIDES} slides")


async def run_hall(server: Server, clicker: Executor, options: argparse.Namespace) -> None:
    process, sizes = psutil.Process(server.process.pid), []

    async def watch_memory() -> None:
        while True:
            sizes.append(process.memory_info().rss >> 20)
            await asyncio.sleep(0.5)

    speaker, code = await lecturer(server.address)
    hall = Hall(server, clicker, speaker, code)
    if options.stall:
        return await hall.stall()
    await hall.lecture(1, 0.3)
    report("a click, in an empty room", (await hall.lecture(_TURNS, _SLIDE_SECONDS))[0])
    watching = asyncio.create_task(watch_memory())
    await hall.arrive(options.phones, options.arrival)
    clicks, arrivals = await hall.lecture(_TURNS, _SLIDE_SECONDS)
    report("a slide, from the click to a phone", arrivals)
    report("a click, as the slides go out", clicks)
    await hall.play()
    watching.cancel()
    print(f"the server's memory: {sizes[0]} MB before, at most {max(sizes)} MB")
    return None


async def present(server: Server, clicker: Executor, options: argparse.Namespace) -> None:
    """The lecturer's page has a session, which waits behind the slides."""
    async with visit(server.port, "./", _PUZZLE.partition("?")[2]):
        await run_hall(server, clicker, options)


def _others_seconds() -> float:
    """Of processor time on this machine, less that of the benchmark and its server."""
    own, whole = psutil.Process(), psutil.cpu_times()
    ours = (sum(each.cpu_times()[:4]) for each in (own, *own.children(recursive=True)))
    return whole.user + whole.nice + whole.system - sum(ours)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--phones", type=int, default=1000)
    parser.add_argument("--arrival", type=float, default=50, help="in which they all come, in s")
    parser.add_argument("--stall", action="store_true", help="try a phone that stops reading")
    options = parser.parse_args()
    if options.phones < 1:
        parser.error("a run needs a phone")
    with (
        running_app(TARDYVIZ_ROOM_PHONES=str(max(options.phones, 100))) as server,
        ProcessPoolExecutor(1, get_context("spawn")) as clicker,
    ):
        # After the server's start, which must raise its own limit.
        _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
        resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 65536), most_files))
        started, before = time.monotonic(), _others_seconds()
        asyncio.run(present(server, clicker, options))
        share = (_others_seconds() - before) / (time.monotonic() - started)
        print(f"other programs used {share:.0%} of a core")


if __name__ == "__main__":
    main()
