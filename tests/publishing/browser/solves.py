"""Runs on the server and in the browser alike. There, NumPy's default integers have 32 bits."""

import io
from contextlib import suppress
from random import Random

import numpy as np
import openpyxl

from tardyviz import METHODS, Instance, UnsuitableMethodError, all_early, read_instance, solve
from tardyviz.solvers import Control
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep.branching import Branching
from tardyviz.solvers.sweep.part import InstancePart
from tardyviz.solvers.sweep.passes import build_tables
from tardyviz.solvers.sweep.prices import evaluate_prices


def main(seeds):
    return {"solves": [_solves(seed) for seed in seeds], "crowd": _crowd(), "files": _files()}


def _crowd():
    """Over 32 jobs are open at once, and the sweep has a bit for each."""
    triples = [(job % 7, 20 + job * 5 % 23, 10 + job * 37 % 41) for job in range(45)]
    jobs = JobArrays.of(Instance.from_triples(2, 3, triples))
    grid = Grid.over(jobs, usable_start_times(jobs, 10**6))
    return build_tables(jobs, grid, evaluate_prices(jobs, grid)).bit.tolist()


def _instance(chance, jobs):
    """Its times and its weights may each pass 2**31, or come close, and have no common factor."""
    unit = chance.choice([1, 2**31 // (jobs + 4), 10**10 + 1])
    heaviest = chance.choice([9, 10**7, 2**31 - 1, 10**12])
    starts = [chance.randrange(jobs) * unit + chance.randrange(2) for _ in range(jobs)]
    triples = [(at, at + chance.randint(3, 9) * unit, chance.randint(1, heaviest)) for at in starts]
    return Instance.from_triples(chance.randint(1, 2), 3 * unit - 1, triples)


def _solves(seed):
    chance = Random(seed)
    small, large = _instance(chance, 5), _instance(chance, chance.choice([30, 200]))
    results = [solve(large)]
    for method in METHODS:
        with suppress(UnsuitableMethodError):
            results.append(solve(small, method))
    early = large.with_jobs(item.job for item in results[0].schedule.early)
    starts = [item.start for item in all_early(early).schedule]
    found = [[each.status, each.early_weight, each.bound] for each in results]
    return [*found, _by_branching(_instance(chance, 12)), len(starts) == len(early.jobs)]


def _by_branching(instance):
    """It uses HiGHS's simplex method, and few solves get that far."""
    jobs = JobArrays.of(instance)
    part, grid = (
        InstancePart(jobs, np.full(len(jobs), -1, np.int64)),
        Grid.over(jobs, usable_start_times(jobs, 10**6)),
    )
    list(Branching(part, grid, Control()).steps(3))
    return [int(part.weight), int(part.bound)]


def _files():
    workbook, rows = openpyxl.Workbook(), [("name", "release", "due"), ("Café", 1, 5)]
    for row in rows:
        workbook.active.append(row)
    workbook.save(saved := io.BytesIO())
    dated = "name;release;due\nMüller;3 May 2027 09:00;3 May 2027 17:30\n"
    files = {saved.getvalue(): 2, dated.encode("cp1252"): "45min", dated.encode("utf-16"): "1h"}
    return [repr(read_instance(io.BytesIO(data), 1, length)) for data, length in files.items()]
