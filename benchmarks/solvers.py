"""`auto` beside its peers: python -m benchmarks.solvers [--seed N] [--only CASE ...]

With --alone, only `auto` runs, on --rounds seeds in a row, and each time is also given as a
multiple of that of tight-10000. A solve without a proof counts as endless.

Each solve has a process of its own, which first solves a small instance, so that no solver's
time includes loading libraries. Building the model is included.
"""

import argparse
import gc
import math
import random
import resource
import statistics
import sys
import time
from collections.abc import Callable
from concurrent.futures import TimeoutError as Overdue
from dataclasses import dataclass
from itertools import product
from multiprocessing import get_context

from pebble import ProcessExpired, ProcessPool

from benchmarks.cases import DRAWS, TARGETS, cases
from benchmarks.peers import DECIDERS, SOLVERS, Answer
from tardyviz import Instance, generate
from tardyviz.solvers.compiling import compile_now

_GRACE = 20
_MOST_BYTES = 16 << 30
_YARDSTICK = "tight-10000"


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: int
    value: int
    bound: int
    target: int | None = None

    @property
    def proven(self) -> bool:
        if self.target is None:
            return self.value == self.bound
        return not self.value < self.target <= self.bound

    def __str__(self) -> str:
        reached = f"**{self.value}**" if self.proven else f"{self.value} ≤ {self.bound}"
        return f"{self.seconds:.2f} s, {self.megabytes} MB, {reached}"


def warm_up(solver: str) -> None:
    if solver == "auto":
        compile_now()
    SOLVERS[solver](generate(6, 5, 17, seed=0), 1)


def _timed(solve: Callable[[], list[Answer]], target: int | None = None) -> Measurement:
    """Several answers are added up."""
    gc.collect()
    started = time.perf_counter()
    value, bound = map(sum, zip(*solve(), strict=True))
    seconds = time.perf_counter() - started
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak >> (20 if sys.platform == "darwin" else 10)
    return Measurement(seconds, megabytes, value, bound, target)


def measure(solver: str, name: str, seed: int) -> Measurement:
    warm_up(solver)
    return measure_family(solver, cases(seed)[name].time_limit, name, seed)


def measure_family(solver: str, limit: float, name: str, seed: int) -> Measurement:
    instances = DRAWS[name](seed) if name in DRAWS else [cases(seed)[name].build()]
    return _timed(lambda: [SOLVERS[solver](instance, limit) for instance in instances])


def measure_target(solver: str, limit: float, name: str, seed: int) -> Measurement:
    """The time for a reduction includes building its jobs."""
    drawn = TARGETS[name].draw(seed)
    if isinstance(drawn, Instance):
        return _timed(lambda: [SOLVERS[solver](drawn, limit)])
    return _timed(lambda: [DECIDERS[solver](drawn, limit)], drawn.target)


def limit_memory() -> None:
    # Only Linux enforces it. Without it, a peer's model can take the whole machine down.
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))


def measure_apart(solver: str, name: str, seed: int) -> Measurement | str:
    """A solver that gives no answer gets the reason in its place."""
    patience = cases(seed)[name].time_limit + _GRACE
    with ProcessPool(1, initializer=limit_memory, context=get_context("spawn")) as pool:
        try:
            return pool.schedule(measure, [solver, name, seed], timeout=patience).result()
        except Overdue:
            return "overran"
        except MemoryError:
            return "out of memory"
        except ProcessExpired as death:
            return f"died with code {death.exitcode}"


def _proven(name: str, seed: int) -> Measurement | None:
    found = measure_apart("auto", name, seed)
    return found if isinstance(found, Measurement) and found.proven else None


def _yardstick() -> float:
    if not (found := _proven(_YARDSTICK, 0)):
        raise SystemExit(f"{_YARDSTICK} was not proven, so there is nothing to compare with.")
    return found.seconds


def run_alone(names: list[str], seeds: range) -> None:
    """The yardstick runs before and after each solve, so a slow minute falls on both."""
    print(f"| case | proven | median | most memory | times {_YARDSTICK}: median | range |")
    print("|---" * 6 + "|")
    units = [_yardstick()]
    for name in names:
        proofs, multiples = [], []
        for seed in seeds:
            found = _proven(name, seed)
            units.append(_yardstick())
            multiples.append(found.seconds / statistics.mean(units[-2:]) if found else math.inf)
            proofs += [found] if found else []
        seconds = [each.seconds for each in proofs] + [math.inf] * (len(seeds) - len(proofs))
        print(
            f"| {name} | {len(proofs)} of {len(seeds)} | {statistics.median(seconds):.2f} s "
            f"| {max((each.megabytes for each in proofs), default='?')} MB "
            f"| {statistics.median(multiples):.1f} "
            f"| {min(multiples):.1f} to {max(multiples):.1f} |",
            flush=True,
        )
    print(f"\n{_YARDSTICK}: median {statistics.median(units):.2f} s in {len(units)} runs.")


def run_case(name: str, seed: int, solvers: list[str]) -> str:
    limit = cases(seed)[name].time_limit
    found = {solver: measure_apart(solver, name, seed) for solver in solvers}
    finished = {solver: each for solver, each in found.items() if isinstance(each, Measurement)}
    if any(one.value > other.bound for one, other in product(finished.values(), repeat=2)):
        raise SystemExit(f"The solvers contradict each other on {name}: {found}")
    proofs = {solver: each.seconds for solver, each in finished.items() if each.proven}
    ratio = "no proof"
    if ours := proofs.pop("auto", None):
        ratio = f"{'' if proofs else '> '}{min(proofs.values(), default=limit) / ours:.1f}"
    return f"| {name} | {limit:g} s | {' | '.join(map(str, found.values()))} | {ratio} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=random.randrange(1000, 10**6))
    parser.add_argument("--only", nargs="+", choices=list(cases(0)))
    parser.add_argument("--peers", nargs="*", choices=list(SOLVERS)[1:], default=list(SOLVERS)[1:])
    parser.add_argument("--alone", action="store_true")
    parser.add_argument("--rounds", type=int, default=1)
    options = parser.parse_args()
    solvers = ["auto", *options.peers]
    names = options.only or list(cases(options.seed))
    print(f"Fresh seed: {options.seed}\n")
    if options.alone:
        run_alone(names, range(options.seed, options.seed + options.rounds))
        return
    print(f"| case | limit | {' | '.join(solvers)} | speed-up |")
    print("|---" * (len(solvers) + 3) + "|")
    for name in names:
        print(run_case(name, options.seed, solvers), flush=True)


if __name__ == "__main__":
    main()
