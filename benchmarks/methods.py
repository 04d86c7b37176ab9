"""How the methods scale: python -m benchmarks.methods"""

import statistics
import time
import tracemalloc
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from benchmarks.cases import cases
from tardyviz import Instance, generate, solve
from tardyviz.model.generators import FAMILIES
from tardyviz.solvers.compiling import compile_now
from tardyviz.solvers.dp.plain import plain_optimum

SEEDS = range(1, 7)


def seconds(action: Callable[[], object]) -> float:
    started = time.perf_counter()
    action()
    return time.perf_counter() - started


def proven(instance: Instance, method: str = "auto") -> int:
    result = solve(instance, method, 120)
    if result.status != "optimal":
        raise SystemExit(f"{method} proved nothing in 120 s.")
    return result.early_weight


def peak_megabytes(instance: Instance) -> float:
    tracemalloc.start()
    proven(instance)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 10**6


def dynamic_program() -> None:
    for count, machines in ((15, 3), (30, 2)):
        instances = [generate(count, machines, 4, seed=seed, longest_window=3) for seed in SEEDS]
        ours = [seconds(partial(proven, instance, "dp")) for instance in instances]
        plain = [seconds(partial(plain_optimum, instance)) for instance in instances]
        ratios = [slow / fast for slow, fast in zip(plain, ours, strict=True)]
        print(
            f"dp at n = {count}, m = {machines}, p = 4: {sum(ours):.2f} s against "
            f"{sum(plain):.1f} s for {len(SEEDS)} seeds, {sum(plain) / sum(ours):.0f} times "
            f"faster (least {min(ratios):.0f}, median {statistics.median(ratios):.0f})"
        )


def growth(family: str, count: int, seeds: range) -> None:
    figures, usual = [], FAMILIES[family].usual
    for size in (count, 10 * count):
        instances = [generate(size, *usual, seed=seed, family=family) for seed in seeds]
        mean = statistics.mean(seconds(partial(proven, instance)) for instance in instances)
        figures.append((mean, peak_megabytes(instances[0])))
    (small, little), (large, much) = figures
    print(
        f"auto on {family}, {count:,} to {10 * count:,} jobs: {small:.2f} s to {large:.2f} s "
        f"({large / small:.0f} times), {little:.0f} MB to {much:.0f} MB ({much / little:.0f} times)"
    )


def size_of_numbers() -> None:
    plain = generate(1000, 5, 17, seed=1)
    for name, factor, shift in (("as is", 1, 0), ("times 1,000", 1000, 0), ("plus 10^9", 1, 10**9)):
        jobs = (
            replace(job, release=job.release * factor + shift, due=job.due * factor + shift)
            for job in plain.jobs
        )
        instance = Instance(plain.machines, plain.processing_time * factor, jobs)
        best = min(seconds(partial(proven, instance)) for _ in range(5))
        print(f"auto on tight-1000, dates {name}: {best:.3f} s")


def paper_methods() -> None:
    few = cases(0)["few-2000"].build()
    print(f"milp on few-2000: {seconds(partial(proven, few, 'milp')):.1f} s")
    twelve = [
        generate(100, 5, 17, seed=seed, longest_window=23, release_dates=12) for seed in SEEDS
    ]
    slowest = max(seconds(partial(proven, instance, "milp")) for instance in twelve)
    print(
        f"milp on 100 jobs with 12 release dates: {slowest:.1f} s, the slowest of {len(SEEDS)} "
        "seeds"
    )
    for name, instance in (
        ("p = 1", generate(100_000, 5, 1, seed=1, longest_window=500)),
        (
            "one release date",
            generate(100_000, 5, 17, seed=1, longest_window=15_000, release_dates=1),
        ),
    ):
        print(f"assignment on 100,000 jobs, {name}: {seconds(partial(proven, instance)):.1f} s")


if __name__ == "__main__":
    compile_now()
    dynamic_program()
    size_of_numbers()
    growth("tight", 1000, SEEDS)
    growth("fine", 500, SEEDS)
    paper_methods()
