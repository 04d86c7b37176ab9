"""Where people wait, in seconds of CPU, the slowest first: python -m benchmarks.waits

It times every stage on its example and at its limit, and each command, export, reader and public
function at a usual size and at ten times that.
"""

import argparse
import gc
import logging
import os
import re
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]


class Row(NamedTuple):
    size: str
    seconds: tuple[float, float]


Rows = dict[str, Row]

_TABLES = (
    ("stage", "to the first picture", "to the end"),
    ("call", "usual size", "ten times that"),
)


def cpu_seconds(action: Callable[[], object]) -> float:
    """With the processes that it starts and waits for."""

    def now() -> float:
        times = os.times()
        return time.process_time() + times.children_user + times.children_system

    began = now()
    action()
    return now() - began


def measure(checkout: Path, only: str) -> list[Rows]:
    """In a new process, which takes `tardyviz` from the checkout and the cases from here."""
    logging.disable()
    os.chdir(checkout)
    sys.path.insert(0, str(checkout))
    subprocess.run([sys.executable, "-m", "tardyviz.solvers.compiling"], check=True)
    from benchmarks import wait_calls, wait_stages

    tables = []
    for cases in (wait_stages.cases, wait_calls.cases):
        rows = {}
        for name, run in cases():
            if re.search(only, name):
                # Otherwise each case would pay for collecting the inputs of those before it.
                gc.collect()
                gc.freeze()
                if row := run():
                    rows[name] = row
        tables.append(rows)
    return tables


def print_table(titles: tuple[str, ...], checkouts: tuple[Rows, ...]) -> None:
    """A cell has the value of each checkout, this one's last."""

    def cell(texts: list[str]) -> str:
        return " → ".join(texts)

    print(f"\n| {titles[0]} | size | {' | '.join(titles[1:])} |\n|---|---|--:|--:|")
    now = checkouts[-1]
    weightiest = 0 if titles == _TABLES[0] else 1
    for name in sorted(now, key=lambda name: -now[name].seconds[weightiest]):
        rows = [each[name] for each in checkouts if name in each]
        sizes = cell(list(dict.fromkeys(row.size for row in rows)))
        first, second = (cell([f"{row.seconds[at]:.3f}" for row in rows]) for at in (0, 1))
        print(f"| {name} | {sizes} | {first} | {second} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", metavar="PATTERN", help="such as 'milp/|quiz'")
    parser.add_argument("--against", type=Path, metavar="FOLDER", help="an earlier checkout")
    options = parser.parse_args()
    checkouts = [options.against.resolve(), ROOT] if options.against else [ROOT]
    with ProcessPoolExecutor(2, get_context("spawn"), max_tasks_per_child=1) as pool:
        results = [pool.submit(measure, checkout, options.only) for checkout in checkouts]
        tables = zip(*(each.result() for each in results), strict=True)
    for titles, rows in zip(_TABLES, tables, strict=True):
        print_table(titles, rows)


if __name__ == "__main__":
    main()
