"""What each command does."""

import argparse
import json
import sys

from tardyviz.cli.terminal import describe_result, printable, watched
from tardyviz.files import read_hitting_set, read_instance
from tardyviz.files.writing import instance_json, result_json
from tardyviz.model import InputError, Units
from tardyviz.plots import plot
from tardyviz.reduction import Reduction
from tardyviz.reduction.deciding import decide_with
from tardyviz.solvers import solve_with


def run_solve(options: argparse.Namespace) -> None:
    instance = read_instance(
        options.file,
        options.machines,
        options.processing_time,
        columns=dict(options.columns or ()),
        weights=dict(options.weights or ()),
        release=options.release,
        day_first=None if options.dates is None else options.dates == "day-first",
        decimal={"point": ".", "comma": ","}.get(options.decimal),
        encoding=options.encoding,
    )
    with watched(options.time_limit, instance.units) as control:
        result = solve_with(instance, options.method, control=control)
    print(result_json(result) if options.json else describe_result(result), end="")
    if options.json and result.status != "optimal" and result.reason:
        print(f"note: {result.reason}", file=sys.stderr)
    if options.plot is not None:
        try:
            plot(result).write_html(options.plot)
        except OSError as error:
            raise InputError(f"Cannot write {options.plot}: {error.strerror}.") from error


def run_reduce(options: argparse.Namespace) -> None:
    question = read_hitting_set(options.file, options.read_as, encoding=options.encoding)
    reduction = Reduction(question, options.k, options.rounds)
    size = (
        f"jobs: {reduction.job_count:,}, machines: {reduction.k:,}, rounds: {reduction.rounds:,}, "
        f"p: {reduction.length:,}, target: {reduction.target:,} early jobs"
    )
    print(size, file=sys.stderr if options.json else sys.stdout, flush=True)
    if options.solve:
        with watched(options.time_limit, Units()) as control:
            decision = decide_with(reduction, control=control)
        if options.json:
            print(json.dumps(decision.to_dict()))
            return
        print(f"answer: {decision.answer}. {decision.reason}")
        if decision.hitting_set is not None:
            print("hitting set:", *(printable(str(label)) for label in decision.hitting_set))
    elif options.json:
        print(instance_json(reduction.instance), end="")
    else:
        print(reduction.obstacle or "Add --json for the instance, or --solve for the answer.")
