"""Progress and results on a terminal."""

import argparse
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from tardyviz.model import Result, Units
from tardyviz.model.display import printable
from tardyviz.solvers import Control, Progress

_BAR = 20


def add_shared_flags(command: argparse.ArgumentParser) -> None:
    command.add_argument("--encoding", help="for a file that is not Unicode, such as cp1251")
    command.add_argument("--time-limit", type=float, metavar="S", help="in seconds")
    command.add_argument("--json", action="store_true", help="print JSON")


@contextmanager
def watched(time_limit: float | None, units: Units) -> Iterator[Control]:
    """A control that draws a progress bar, and for which Ctrl-C means: give me the best so far."""
    cancelled = threading.Event()
    last_drawn = 0.0

    def draw(progress: Progress) -> None:
        nonlocal last_drawn
        if progress.seconds - last_drawn >= 0.1:
            last_drawn = progress.seconds
            filled = "#" * (_BAR * progress.early_weight // max(progress.bound, 1))
            weight, bound = map(units.weight_text, (progress.early_weight, progress.bound))
            line = f"[{filled:{_BAR}}] {weight} of at most {bound}, {progress.seconds:.1f} s"
            # The cursor goes back, so that a note takes the bar's place.
            print(f"{line:78}\r", end="", file=sys.stderr, flush=True)

    def cancel(*_: object) -> None:
        cancelled.set()
        signal.signal(signal.SIGINT, previous)

    control = Control(time_limit, draw if sys.stderr.isatty() else None, cancelled.is_set)
    previous = signal.signal(signal.SIGINT, cancel)
    try:
        yield control
    finally:
        signal.signal(signal.SIGINT, previous)
        if last_drawn:
            print(f"\r{'':78}\r", end="", file=sys.stderr)


def describe_result(result: Result) -> str:
    units = result.instance.units
    rows = [("job", "machine", "start", "end", "")]
    for item in sorted(result.schedule, key=lambda item: (item.machine, item.start)):
        times = units.time_text(item.start), units.time_text(item.end)
        outcome = "early" if item.early else "tardy"
        rows.append((printable(item.job.name), str(item.machine), *times, outcome))
    widths = [min(40, max(map(len, column))) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    proof = "optimal" if result.status == "optimal" else "feasible, not proven optimal"
    lines += [
        "",
        f"{proof}: early weight {units.weight_text(result.early_weight)}, "
        f"tardy weight {units.weight_text(result.tardy_weight)}, "
        f"bound {units.weight_text(result.bound)}",
        f"method: {result.method}, {result.seconds:.2f} s. {result.reason}".rstrip(),
    ]
    return "\n".join(lines) + "\n"
