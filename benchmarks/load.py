"""A class on one server: python -m benchmarks.load [--students 200] [--seconds 600]
[--against FOLDER]

It starts its own server on this machine. The students arrive within a minute with empty caches,
each on an instance of their own in the dynamic program's lesson. They step every 3 s, change stage
every minute and edit every three, while two more keep a long solve running. In a run of less than
80 s, they arrive in its first three quarters.
"""

import argparse
import asyncio
import json
import random
import statistics
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count, groupby
from pathlib import Path

import psutil

from benchmarks import downloads
from benchmarks.server import Server, add_against, checkouts, running_app
from benchmarks.session import Player, Session, link, visit
from tardyviz import Instance, Reduction, generate
from tardyviz.lessons.course import COURSE
from tardyviz.reduction.hitting_set import random_hitting_set
from tardyviz.state.link import Link

_PAUSE, _ARRIVAL, _STAGE, _EDIT, _LONG_SOLVE = 3, 60, 60, 180, 120
_STAGES = [stage.slug for stage in COURSE["dp"].stages]
_RUN = _STAGES.index("run")
"""The stage with the most steps, where half of the students begin."""


@dataclass
class Log:
    deadline: float
    arrival: float
    paths: list[list[str]]
    """What a browser fetches for each stage, and last for the editor."""
    seconds: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    """Of everything that needed the server, by its kind."""
    steps: int = 0
    received: int = 0
    errors: list[str] = field(default_factory=list)
    megabytes: list[tuple[float, Counter[str]]] = field(default_factory=list)
    """The seconds since the start, and the resident size of each kind of process."""
    solving_seconds: float = 0

    def running(self) -> bool:
        return time.monotonic() < self.deadline


def own_instance(number: int) -> Instance:
    return generate(5 + number % 8, 2, 4, seed=number, longest_window=3)


def player_of(session: Session) -> Player | None:
    return None if (key := session.find(".player")) is None else Player(session, key)


async def student(port: int, number: int, log: Log) -> None:
    chance, cached = random.Random(number), set[str]()
    stage = chance.choice([_RUN, chance.randrange(len(_STAGES))])

    async def download(paths: list[str]) -> float:
        started, new = time.monotonic(), [path for path in paths if path not in cached]
        cached.update(new)
        received = await downloads.fetch(port, new)
        log.received += received
        return time.monotonic() - started

    async def edit(session: Session) -> None:
        toggle = "Edit or change"
        opening = await session.set(toggle, bool_value=True) + await download(log.paths[-1])
        edited = {"edited_rows": {0: {"weight": str(chance.randint(1, 99))}}}
        cells = json.dumps(edited | {"added_rows": [], "deleted_rows": []})
        await asyncio.sleep(_PAUSE)
        change = await session.set("grid-", string_value=cells)
        await asyncio.sleep(_PAUSE)
        log.seconds["edits"] += [opening, change, await session.set(toggle, bool_value=False)]

    await asyncio.sleep(chance.uniform(0, log.arrival))
    started = time.monotonic()
    await download([path for path in log.paths[stage] if not path.startswith("/component/")])
    async with visit(port, "dp", link(own_instance(number), stage=_STAGES[stage])) as session:
        await download(log.paths[stage])
        log.seconds["opening, with all scripts"].append(time.monotonic() - started)
        cached.update(path for paths in log.paths for path in paths if not _is_file(path))
        player = player_of(session)
        for tick in count(1):
            await asyncio.sleep(_PAUSE)
            if not log.running():
                break
            if (tick + number) % (_EDIT // _PAUSE) == 1:
                await edit(session)
                player = player_of(session)
            if (tick + number) % (_STAGE // _PAUSE) == 0:
                stage = (stage + 1) % len(_STAGES)
                seconds = await session.follow(Link("dp", {"stage": _STAGES[stage]}).address)
                log.seconds["stages"].append(seconds + await download(log.paths[stage]))
                player = player_of(session)
            elif player is not None:
                log.steps += 1
                if (waited := await player.step()) is not None:
                    log.seconds["batches of scenes"].append(waited)
        log.errors += session.errors


def _is_file(path: str) -> bool:
    """Else it is the page itself, or a check of the server, which a change of stage needs not."""
    return path.startswith(("/static/", "/component/"))


async def long_solver(port: int, number: int, log: Log) -> None:
    """The time-indexed model stalls on the reduction's instances, so each runs to its limit."""
    while log.running():
        instance = Reduction(random_hitting_set(10, 12, 3, number), 2).instance
        number += 2
        async with visit(
            port, "solve", link(instance, method="time-indexed", seconds=_LONG_SOLVE)
        ) as session:
            if session.find("Solve"):
                await session.click("Solve")
            started = time.monotonic()
            while log.running() and (watched := session.progress):
                await asyncio.sleep(0.5)
                await session.rerun(watched)
            log.solving_seconds += time.monotonic() - started
            log.errors += session.errors


async def watch_memory(server: Server, log: Log) -> None:
    process, started = psutil.Process(server.process.pid), time.monotonic()
    while log.running():
        with suppress(psutil.Error):
            sizes = Counter({"server": process.memory_info().rss >> 20})
            for child in process.children(recursive=True):
                kind = "long pool" if child.nice() > process.nice() else "quick pool"
                sizes[kind] += child.memory_info().rss >> 20
            sizes["total"] = sizes.total()
            log.megabytes.append((time.monotonic() - started, sizes))
        await asyncio.sleep(1)


def report_memory(log: Log) -> None:
    """By the length of a long solve, since each grows as it runs and frees its memory after."""
    print("MB as lowest, mean and highest, in each period of one long solve:")
    for period, samples in groupby(log.megabytes, lambda sample: int(sample[0] // _LONG_SOLVE)):
        sizes = [sample for _, sample in samples]
        cells = []
        for kind in ("server", "quick pool", "long pool", "total"):
            own = [sample[kind] for sample in sizes]
            cells.append(f"{kind} {min(own):4} {statistics.mean(own):4.0f} {max(own):4}")
        print(f"from {period * _LONG_SOLVE:4} s:", " | ".join(cells))


async def run_class(server: Server, students: int, log: Log) -> None:
    users = [student(server.port, number, log) for number in range(students)]
    users += [long_solver(server.port, number, log) for number in (1, 2)]
    endings = await asyncio.gather(watch_memory(server, log), *users, return_exceptions=True)
    log.errors += [repr(ending) for ending in endings if ending is not None]


def record_paths(folder: Path) -> list[list[str]]:
    """From a server of its own, so that the class meets one that has answered nothing yet."""
    with running_app(folder=folder) as rehearsal:
        addresses = [f"dp?{link(own_instance(0), stage=stage)}" for stage in _STAGES]
        return downloads.record(rehearsal, addresses, "Edit or change")


def measure(folder: Path, paths: list[list[str]], options: argparse.Namespace) -> None:
    with running_app(folder=folder) as server:
        log = Log(time.monotonic() + options.seconds, min(_ARRIVAL, options.seconds * 3 / 4), paths)
        asyncio.run(run_class(server, options.students, log))
    print(
        f"{options.students} students, {log.steps:,} steps, "
        f"{log.received / 10**6:,.0f} MB fetched, errors: {len(log.errors)} {set(log.errors) or ''}"
    )
    everything = [seconds for kind in log.seconds.values() for seconds in kind]
    for kind, times in {**log.seconds, "all": everything}.items():
        times.sort()
        print(
            f"{kind:26}{len(times):6,}: median {statistics.median(times):.2f} s, 95% within "
            f"{times[len(times) * 95 // 100]:.2f} s, slowest {times[-1]:.2f} s, "
            f"{sum(seconds <= 1 for seconds in times) / len(times):.1%} within 1 s"
        )
    print(f"long solves running on average: {log.solving_seconds / options.seconds:.1f}")
    report_memory(log)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--seconds", type=float, default=600)
    add_against(parser)
    options = parser.parse_args()
    if options.students < 1 or options.seconds < 5 * _PAUSE:
        parser.error(f"a run needs a student, and {5 * _PAUSE} s for all to arrive and step")
    folders = checkouts(options)
    with ThreadPoolExecutor() as browsers:
        recorded = list(browsers.map(record_paths, folders.values()))
    for (name, folder), paths in zip(folders.items(), recorded, strict=True):
        print(f"{name}:", flush=True)
        measure(folder, paths, options)


if __name__ == "__main__":
    main()
