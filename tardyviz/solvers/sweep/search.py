"""What to try next on one part of an instance, cheapest first.

Every choice depends on counted work and never on the clock, so a solve that runs to its end
gives the same schedule each time. The caller stops taking steps once the gap is closed.
"""

from collections.abc import Generator, Iterator, Sequence

import numpy as np

from tardyviz.solvers.all_early import all_early_starts
from tardyviz.solvers.control import Control
from tardyviz.solvers.kernels import require_compiled
from tardyviz.solvers.slots import can_assign_now
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep import pricing
from tardyviz.solvers.sweep.first_guess import lockstep, round_flow
from tardyviz.solvers.sweep.part import Part
from tardyviz.solvers.sweep.passes import (
    TOO_MANY_OPEN_JOBS,
    TOO_MANY_STATES,
    build_tables,
    run_pass,
)
from tardyviz.solvers.sweep.prices import Prices, evaluate_prices
from tardyviz.solvers.sweep.relaxation import Advice, Relaxation
from tardyviz.solvers.sweep.states import Tables

_MOST_TIMES = 3_000_000
_SMALL_JOBS, _SMALL_STATES = 150, 1500
_STATES_A_JOB = 40
_LEVELS = 9
_SHIFTS = (0.5, 0.2, 0.8, 0.35, 0.65)


class Search:
    def __init__(self, part: Part, control: Control) -> None:
        self._part, self._jobs, self._control = part, part.jobs, control
        self._grid: Grid | None = None
        self._best_prices: Prices | None = None
        # A loss of about this much still leaves the sweep few states.
        self._slack = max(2, int(np.median(part.jobs.weight)) // 16)

    def steps(self) -> Iterator[None]:
        part, jobs = self._part, self._jobs
        part.learn(all_early_starts(jobs, self._control))
        if part.gap:
            part.learn(bound=int(jobs.weight.sum() - jobs.weight.min()))
        yield
        if len(jobs) <= _SMALL_JOBS:
            self._sweep_without_prices()
            yield
        if not can_assign_now(jobs, self._control):
            require_compiled(self._control)
        part.learn(*lockstep(jobs))
        yield
        require_compiled(self._control)

        times = usable_start_times(jobs, _MOST_TIMES)
        grid = self._grid = None if times is None else Grid.over(jobs, times)
        relaxation = pricing.first_relaxation(jobs, grid)
        while relaxation is not None:
            yield
            prices = yield from self._follow(relaxation)
            if grid is None or prices is None:
                break
            relaxation = pricing.next_relaxation(jobs, grid, relaxation, prices)

        part.limit = yield from self._sweep_to_the_limit()

    def _sweep_to_the_limit(self) -> Generator[None, None, str]:
        """Ever larger sweeps under the best prices. Gives the limit that ends them."""
        if self._grid is None:
            return f"A proof would need more than the sweep's limit of {_MOST_TIMES:,} start times."
        prices = self._best_prices or evaluate_prices(self._jobs, self._grid)
        tables = build_tables(self._jobs, self._grid, prices)
        if tables is None:
            return TOO_MANY_OPEN_JOBS
        for level in range(1, _LEVELS):
            yield from self._sweep(tables, self._grid, level)
        return TOO_MANY_STATES

    def _sweep_without_prices(self) -> None:
        """Settles a lesson's instance before Numba would even have been imported."""
        times = usable_start_times(self._jobs, _SMALL_STATES)
        if times is not None:
            grid = Grid.over(self._jobs, times)
            tables = build_tables(self._jobs, grid, evaluate_prices(self._jobs, grid))
            if tables is not None:
                self._prove(tables, grid, self._part.worthwhile, _SMALL_STATES)

    def _follow(self, relaxation: Relaxation) -> Generator[None, None, Prices | None]:
        """Use the relaxation as it converges, and give its last prices.

        The sweep often closes the last bit of the gap faster than the relaxation does.
        """
        part, grid, times = self._part, self._grid, relaxation.grid.times
        precisions: Sequence[float] = (4 * self._slack, 0.05)
        if grid is None or len(times) != len(grid):
            # Prices from a thin grid are rough anyway, so there is no point in polishing them.
            precisions = (max(0.05, min(part.gap, part.bound / 50) / 20),)
        stream = enumerate(relaxation.advice())
        prices = None
        for precision in precisions:
            advice = None
            for step, advice in stream:
                if advice.gap < precision:
                    break
                if step % 3 == 0 and advice.gap < 4 * part.gap:
                    self._price(advice)
                    part.learn(round_flow(self._jobs, times, advice.starts_at, _SHIFTS[0]))
                yield
            if advice is None:
                break
            prices = self._price(advice)
            for shift in _SHIFTS:
                part.learn(round_flow(self._jobs, times, advice.starts_at, shift))
                yield
            if grid is not None and prices is not None and prices is self._best_prices:
                tables = build_tables(self._jobs, grid, prices)
                if tables is not None:
                    yield from self._sweep(tables, grid, level=0)
        return prices

    def _price(self, advice: Advice) -> Prices | None:
        if self._grid is None:
            return None
        prices = evaluate_prices(self._jobs, self._grid, advice.prices)
        self._part.learn(bound=prices.bound)
        if self._best_prices is None or prices.total < self._best_prices.total:
            self._best_prices = prices
        return prices

    def _sweep(self, tables: Tables, grid: Grid, level: int) -> Iterator[None]:
        """A beam to raise the schedule, then exact passes that lower the bound to meet it."""
        part = self._part
        open_jobs = int((tables.open_to - tables.open_from).mean())
        cost_of_a_state = (1 + open_jobs // 30) * (1 + tables.machines // 16)
        budget = (_STATES_A_JOB * len(self._jobs) + 20_000 << 2 * level) // cost_of_a_state
        beam = run_pass(
            tables,
            grid,
            part.worthwhile,
            self._control,
            budget=4 * budget,
            width=16 << 2 * level,
            margin=min(part.gap, 2 * self._slack << level) * tables.scale,
        )
        part.learn(beam.starts)
        yield
        # A high target prunes hardest, so it is lowered in growing steps. The small ones have
        # been taken at level 0, and every pass repeats the work of those before it.
        step = part.gap // (2 if level else 16)
        while self._prove(tables, grid, max(part.worthwhile, part.bound - step), budget):
            step = 2 * step + 1
            yield

    def _prove(self, tables: Tables, grid: Grid, target: int, budget: int) -> bool:
        finding = run_pass(tables, grid, target, self._control, budget=budget)
        self._part.learn(finding.starts, finding.bound)
        return finding.bound is not None
