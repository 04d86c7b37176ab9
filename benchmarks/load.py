"""A class on one server: python -m benchmarks.load [--students 60] [--seconds 600]

It starts its own server on this machine. Each student steps the dynamic program on an instance
of their own every 3 s, while two more keep a long solve running.
"""

import argparse
import asyncio
import random
import statistics
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby

import psutil

from benchmarks.server import Server, running_app
from benchmarks.session import visit
from tardyviz import Reduction
from tardyviz.model.generators import Family, generate
from tardyviz.reduction.hitting_set import random_hitting_set

_PAUSE, _ARRIVAL, _LONG_SOLVE = 3, 20, 120


@dataclass
class Log:
    deadline: float
    responses: list[float] = field(default_factory=list)
    openings: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    megabytes: list[tuple[float, Counter[str]]] = field(default_factory=list)
    """The seconds since the start, and the resident size of each kind of process."""
    solving_seconds: float = 0

    def running(self) -> bool:
        return time.monotonic() < self.deadline


async def student(port: int, number: int, log: Log) -> None:
    await asyncio.sleep(random.Random(number).uniform(0, _ARRIVAL))
    started = time.monotonic()
    async with visit(port, "dp", generate(Family("", 2, 4, 3), 12, number)) as session:
        log.openings.append(time.monotonic() - started)
        while log.running():
            at_end = session.widgets["dp.step.Right"][0].disabled
            log.responses.append(await session.click("dp.step.Home" if at_end else "dp.step.Right"))
            await asyncio.sleep(max(0, _PAUSE - log.responses[-1]))
        log.errors += session.errors


async def long_solver(port: int, number: int, log: Log) -> None:
    """The time-indexed model stalls on the reduction's instances, so each runs to its limit."""
    while log.running():
        instance = Reduction(random_hitting_set(10, 12, 3, number), 2).instance
        number += 2
        async with visit(
            port, "solve", instance, method="time-indexed", seconds=_LONG_SOLVE
        ) as session:
            if "solve.result.start" in session.widgets:
                await session.click("solve.result.start")
            started = time.monotonic()
            while log.running() and (watched := session.widgets.get("solve.result.cancel")):
                await asyncio.sleep(0.5)
                await session.rerun(watched[1])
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


async def run_class(server: Server, students: int, seconds: float) -> Log:
    log = Log(time.monotonic() + seconds)
    users = [student(server.port, number, log) for number in range(students)]
    users += [long_solver(server.port, number, log) for number in (1, 2)]
    endings = await asyncio.gather(watch_memory(server, log), *users, return_exceptions=True)
    log.errors += [repr(ending) for ending in endings if ending is not None]
    return log


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=60)
    parser.add_argument("--seconds", type=float, default=600)
    options = parser.parse_args()
    if options.students < 1 or options.seconds < 2 * _ARRIVAL:
        parser.error(f"a run needs a student, and {2 * _ARRIVAL} s for all to arrive and step")
    with running_app() as server:
        log = asyncio.run(run_class(server, options.students, options.seconds))
    print(
        f"{options.students} students, {len(log.responses):,} steps, errors: {len(log.errors)} "
        f"{set(log.errors) or ''}"
    )
    within = sum(seconds <= 1 for seconds in log.responses) / len(log.responses)
    print(
        f"steps: median {statistics.median(log.responses):.3f} s, 95% within "
        f"{statistics.quantiles(log.responses, n=20)[-1]:.3f} s, slowest {max(log.responses):.2f} "
        f"s, {within:.1%} within 1 s"
    )
    print(
        f"opening the page: median {statistics.median(log.openings):.2f} s, slowest "
        f"{max(log.openings):.2f} s"
    )
    print(f"long solves running on average: {log.solving_seconds / options.seconds:.1f}")
    report_memory(log)


if __name__ == "__main__":
    main()
