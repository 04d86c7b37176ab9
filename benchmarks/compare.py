"""The solver before and after a change: python -m benchmarks.compare TABLE [--against FOLDER]

targets   the reduction's instances and huge weights, beside HiGHS and CP-SAT
families  every case of benchmarks.solvers, and the draws of benchmarks.race

Each column has a process of its own, and they take turns. One that is to measure another checkout
must not have imported `tardyviz` yet, so this file imports it only inside functions.
"""

import argparse
import math
import random
import statistics
import sys
from collections.abc import Callable
from concurrent.futures import TimeoutError as Overdue
from contextlib import ExitStack
from itertools import product
from multiprocessing import get_context
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pebble import ProcessExpired, ProcessPool

from benchmarks.server import ROOT, add_against

if TYPE_CHECKING:
    from benchmarks.solvers import Measurement

Column = tuple[str, ProcessPool]
"""A solver, and the process that runs it."""
_GRACE = 5


def _enter(checkout: Path, solver: str) -> None:
    sys.path.insert(0, str(checkout))
    from benchmarks.solvers import limit_memory, warm_up

    limit_memory()
    warm_up(solver)


def _ask(
    column: Column, limit: float, task: Callable[..., "Measurement"], *about: Any
) -> "Measurement | str":
    """A solver that gives no answer gets the reason in its place."""
    from tardyviz import InputError

    solver, pool = column
    try:
        return pool.schedule(task, [solver, limit, *about], timeout=limit + _GRACE).result()
    except Overdue:
        return "overran"
    except InputError:
        return "refused"
    except (MemoryError, ProcessExpired):
        return "out of memory"


def _check(row: str, found: list["Measurement"]) -> None:
    if any(one.value > other.bound for one, other in product(found, repeat=2)):
        raise SystemExit(f"The solvers contradict each other on {row}: {found}")


def print_targets(columns: dict[str, Column], options: argparse.Namespace) -> None:
    """A column takes no more draws of a row once it has failed, or used up the limit."""
    from benchmarks.cases import TARGETS
    from benchmarks.solvers import measure_target

    print(f"| case | target | {' | '.join(columns)} |\n" + "|---" * (len(columns) + 2) + "|")
    for row, target in TARGETS.items():
        seconds: dict[str, list[float]] = {name: [] for name in columns}
        failures: dict[str, str] = {}
        for seed in range(options.seed, options.seed + options.draws):
            answers = []
            for name, column in columns.items():
                if name in failures or sum(seconds[name]) > options.limit:
                    continue
                found = _ask(column, options.limit, measure_target, row, seed)
                if isinstance(found, str):
                    failures[name] = found
                    continue
                answers.append(found)
                if found.proven:
                    seconds[name].append(found.seconds)
                else:
                    failures[name] = f"{found.value} ≤ {found.bound} at the limit"
            _check(f"{row}, seed {seed}", answers)
        cells = (_cell(seconds[name], failures.get(name)) for name in columns)
        print(f"| {row} | {target.seconds:g} s | {' | '.join(cells)} |", flush=True)


def _cell(seconds: list[float], failure: str | None) -> str:
    if not seconds:
        return str(failure)
    times = f"{len(seconds)} in {statistics.median(seconds):.2f} s, at most {max(seconds):.2f} s"
    return f"{times}; then {failure}" if failure else times


def print_families(columns: dict[str, Column], options: argparse.Namespace) -> None:
    """A cell is the fastest of the rounds. One without a proof counts as endless."""
    from benchmarks.cases import DRAWS, cases
    from benchmarks.solvers import measure_family

    print(f"| case | {' | '.join(columns)} | ratio |\n" + "|---" * (len(columns) + 2) + "|")
    for row in (*cases(options.seed), *DRAWS):
        fastest, answers = dict.fromkeys(columns, math.inf), []
        for _, name in product(range(options.rounds), columns):
            found = _ask(columns[name], 60, measure_family, row, options.seed)
            if not isinstance(found, str):
                answers.append(found)
                fastest[name] = min(fastest[name], found.seconds if found.proven else math.inf)
        _check(row, answers)
        times = list(fastest.values())
        cells = " | ".join(f"{seconds:.3f} s" for seconds in times)
        print(f"| {row} | {cells} | {times[-1] / times[0]:.2f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", choices=["targets", "families"])
    add_against(parser)
    parser.add_argument("--seed", type=int, default=random.randrange(10**4, 10**6))
    parser.add_argument("--limit", type=float, default=20, help="seconds for a draw of a target")
    parser.add_argument("--draws", type=int, default=6, help="for each target")
    parser.add_argument("--rounds", type=int, default=3, help="for each family")
    options = parser.parse_args()
    wanted = {"before": (options.against, "auto")} if options.against else {}
    wanted["now"] = ROOT, "auto"
    if options.table == "targets":
        wanted |= {peer: (ROOT, peer) for peer in ("HiGHS", "CP-SAT")}
    print(f"Fresh seed: {options.seed}\n")
    with ExitStack() as pools:
        columns = {}
        for name, (checkout, solver) in wanted.items():
            pool = ProcessPool(1, 0, _enter, [checkout, solver], get_context("spawn"))
            # Waiting for each keeps its start, and any compiling, out of the others' times.
            pools.enter_context(pool).schedule(int).result()
            columns[name] = solver, pool
        (print_targets if options.table == "targets" else print_families)(columns, options)


if __name__ == "__main__":
    main()
