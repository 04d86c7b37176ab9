"""`auto` beside its peers: python -m benchmarks.solvers [--seed N] [--only CASE ...]

With --alone, only `auto` runs, and each time is also given as a multiple of that of tight-10000.

Each solve has a process of its own, which first solves a small instance, so that no solver's
time includes loading libraries. Building the model is included.
"""

import argparse
import random
import resource
import statistics
import sys
import time
from concurrent.futures import TimeoutError as Overdue
from dataclasses import dataclass
from multiprocessing import get_context

from pebble import ProcessPool

from benchmarks.cases import cases
from benchmarks.peers import SOLVERS
from tardyviz.model.generators import FAMILIES, generate
from tardyviz.solvers.compiling import compile_now

_GRACE = 20
_YARDSTICK = "tight-10000"


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: int
    value: int
    bound: int

    @property
    def proven(self) -> bool:
        return self.value == self.bound

    def __str__(self) -> str:
        reached = f"**{self.value}**" if self.proven else f"{self.value} ≤ {self.bound}"
        return f"{self.seconds:.2f} s, {self.megabytes} MB, {reached}"


def measure(solver: str, name: str, seed: int) -> Measurement:
    case = cases(seed)[name]
    instance = case.build()
    if solver == "auto":
        compile_now()
    SOLVERS[solver](generate(FAMILIES["tight"], 6, 0), 1)
    started = time.perf_counter()
    value, bound = SOLVERS[solver](instance, case.time_limit)
    seconds = time.perf_counter() - started
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return Measurement(seconds, peak >> (20 if sys.platform == "darwin" else 10), value, bound)


def measure_apart(solver: str, name: str, seed: int) -> Measurement | None:
    """None if the solver ignores its time limit, or runs out of memory."""
    patience = cases(seed)[name].time_limit + _GRACE
    with ProcessPool(1, context=get_context("spawn")) as pool:
        try:
            return pool.schedule(measure, [solver, name, seed], timeout=patience).result()
        except (Overdue, MemoryError):
            return None


def run_alone(names: list[str], seed: int) -> None:
    runs = (measure_apart("auto", _YARDSTICK, seed) for _ in range(3))
    unit = statistics.median(run.seconds for run in runs if run)
    print(f"{_YARDSTICK} takes {unit:.2f} s, the median of three runs.\n")
    print(f"| case | auto | times {_YARDSTICK} |\n|---|---|---|")
    for name in names:
        found = measure_apart("auto", name, seed)
        multiple = f"{found.seconds / unit:.1f}" if found and found.proven else "no proof"
        print(f"| {name} | {found or 'out of time or memory'} | {multiple} |", flush=True)


def run_case(name: str, seed: int, solvers: list[str]) -> str:
    limit = cases(seed)[name].time_limit
    found = {solver: measure_apart(solver, name, seed) for solver in solvers}
    finished = [measurement for measurement in found.values() if measurement]
    if max(each.value for each in finished) > min(each.bound for each in finished):
        raise SystemExit(f"The solvers contradict each other on {name}: {found}")
    ours = found["auto"]
    peers = [
        each.seconds for solver, each in found.items() if solver != "auto" and each and each.proven
    ]
    ratio = "no proof"
    if ours and ours.proven:
        ratio = f"{'' if peers else '> '}{min(peers, default=limit) / ours.seconds:.1f}"
    cells = [str(measurement or "out of time or memory") for measurement in found.values()]
    return f"| {name} | {limit:g} s | {' | '.join(cells)} | {ratio} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=random.randrange(1000, 10**6))
    parser.add_argument("--only", nargs="+", choices=list(cases(0)))
    parser.add_argument("--peers", nargs="*", choices=list(SOLVERS)[1:], default=list(SOLVERS)[1:])
    parser.add_argument("--alone", action="store_true")
    options = parser.parse_args()
    solvers = ["auto", *options.peers]
    names = options.only or list(cases(options.seed))
    print(f"Fresh seed: {options.seed}\n")
    if options.alone:
        run_alone(names, options.seed)
        return
    print(f"| case | limit | {' | '.join(solvers)} | speed-up |")
    print("|---" * (len(solvers) + 3) + "|")
    for name in names:
        print(run_case(name, options.seed, solvers), flush=True)


if __name__ == "__main__":
    main()
