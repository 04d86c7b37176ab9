"""What to try next on one part of an instance, cheapest first.

Every choice depends on counted work and never on the clock, so with compiled loops, a solve that
runs to its end gives the same schedule each time. The caller stops taking steps once the gap is
closed.
"""

from collections.abc import Generator, Iterator
from itertools import chain

from tardyviz.solvers.all_early import all_early_starts
from tardyviz.solvers.arrays import Integers
from tardyviz.solvers.control import Control
from tardyviz.solvers.loading import try_compiled, wait_for_compiler
from tardyviz.solvers.slots import prepare_to_assign
from tardyviz.solvers.start_times import Grid, usable_start_times
from tardyviz.solvers.sweep import thinning
from tardyviz.solvers.sweep.branching import Branching, can_branch
from tardyviz.solvers.sweep.closing import Closing, is_crowded, small_loss
from tardyviz.solvers.sweep.cutting import Cutting, choose_cuts
from tardyviz.solvers.sweep.first_guess import lockstep, round_flow
from tardyviz.solvers.sweep.fronts import Fronts
from tardyviz.solvers.sweep.mirroring import MirroredPart
from tardyviz.solvers.sweep.part import InstancePart
from tardyviz.solvers.sweep.passes import TOO_MANY_OPEN_JOBS, TOO_MANY_STATES, build_tables
from tardyviz.solvers.sweep.periods import Periods, repetition
from tardyviz.solvers.sweep.prices import Prices, evaluate_prices
from tardyviz.solvers.sweep.relaxation import Advice, LinearRelaxation
from tardyviz.solvers.sweep.stretch import Terms

_MOST_TIMES = 3_000_000
_SMALL_JOBS, _SMALL_STATES = 150, 1500
# Beyond these, a step in Python takes over half a second, and the compiler is done sooner.
_MOST_PLAIN_SIZE, _MOST_PLAIN_MATRIX = 30_000, (1e8, 1_000_000)
_WIDE_GAP = 3
"""Times the slack. A wider gap is closed stretch by stretch, if the part is long enough."""
_JOBS_A_SLACK = 2500
_POLISHED = 0.05
_FEW_TIMES = 300
"""With so few, polishing the prices takes less time than a sweep."""
_HOPELESS = 4
"""Times the gap. Prices whose bound lies further above the known one prune too little."""
_LEVELS = 9
_REPETITIVE = 2
"""Where the same jobs come so many times, the fronts go first."""
_MIRRORED_TIMES = 4
"""A mirror with over so many times the start times is not tried."""
_SHIFTS = (0.5, 0.2, 0.8, 0.35, 0.65)


class Search:
    def __init__(self, part: InstancePart, control: Control) -> None:
        self._part, self._jobs, self._control = part, part.jobs, control
        self._grid: Grid | None = None
        self._best_prices: Prices | None = None
        self._cutting: Cutting | None = None
        self._branching: Branching | None = None
        self._slack = max(2, int(small_loss(part.jobs)))

    def steps(self) -> Iterator[None]:
        part, jobs = self._part, self._jobs
        part.learn(all_early_starts(jobs, self._control))
        if part.gap:
            part.learn(bound=int(jobs.weight.sum() - jobs.weight.min()))
        yield
        if repetition(jobs) >= _REPETITIVE:
            yield from self._follow_fronts(level=0)
        if len(jobs) <= _SMALL_JOBS:
            self._sweep_without_prices()
            yield
        prepare_to_assign(jobs, self._control)
        part.learn(*lockstep(jobs))
        yield
        yield from self._relax(usable_start_times(jobs, _MOST_TIMES))
        part.limit = yield from self._work_to_the_limit()

    def _relax(self, times: Integers | None) -> Iterator[None]:
        """The relaxations, with the first level of sweeps under their prices."""
        grid = self._grid = None if times is None else Grid.over(self._jobs, times)
        if grid is None or len(grid) + len(self._jobs) > _MOST_PLAIN_SIZE:
            wait_for_compiler(self._control)
        relaxation = thinning.first_relaxation(self._jobs, grid)
        while relaxation is not None:
            yield
            relaxation = yield from self._follow(relaxation)
        if grid is not None:
            # It may have had no turn yet, if the prices were of no use. It does not need them.
            yield from self._branch(grid, level=0)

    def _work_to_the_limit(self) -> Generator[None, None, str]:
        """Fronts, sweeps, the mirror and branching take ever longer turns. Gives the limit."""
        if (grid := self._grid) is None:
            return f"A proof would need more than the sweep's limit of {_MOST_TIMES:,} start times."
        self._cutting = self._cutting or self._cut(grid, self._prices(grid))
        mirrored = self._mirrored_levels(grid)
        for level in range(1, _LEVELS):
            yield from self._follow_fronts(level)
            yield from self._sweep(grid, self._prices(grid), level)
            yield from next(mirrored, ())
            yield from self._branch(grid, level)
        return TOO_MANY_STATES if self._closing(grid, self._prices(grid)) else TOO_MANY_OPEN_JOBS

    def _mirrored_levels(self, grid: Grid) -> Iterator[Iterator[None]]:
        """The steps of each level. They begin sooner where the direction is likely to matter."""
        if not is_crowded(self._jobs, grid):
            yield iter(())
        if self._cutting is not None:
            return
        mirror = MirroredPart(self._part)
        times = usable_start_times(mirror.part.jobs, min(_MOST_TIMES, _MIRRORED_TIMES * len(grid)))
        if times is None:
            return
        search = Search(mirror.part, self._control)
        yield mirror.shared(search._relax(times))
        grid = Grid.over(mirror.part.jobs, times)
        for level in range(1, _LEVELS):
            sweeps = search._sweep(grid, search._prices(grid), level)
            yield mirror.shared(chain(sweeps, search._branch(grid, level)))

    def _follow_fronts(self, level: int) -> Iterator[None]:
        if periods := Periods.of(self._jobs):
            Fronts(self._part, periods, level, self._control).run()
            yield

    def _prices(self, grid: Grid) -> Prices:
        return self._best_prices or evaluate_prices(self._jobs, grid)

    def _sweep_without_prices(self) -> None:
        """Settles a lesson's instance before any machine code would even have been loaded."""
        times = usable_start_times(self._jobs, _SMALL_STATES)
        if times is not None:
            grid = Grid.over(self._jobs, times)
            if closing := self._closing(grid, evaluate_prices(self._jobs, grid)):
                closing.prove(self._part.worthwhile, _SMALL_STATES)

    def _follow(
        self, relaxation: LinearRelaxation
    ) -> Generator[None, None, LinearRelaxation | None]:
        """Use the relaxation as it converges, and give the next one as soon as there is one.

        The sweep often closes the last bit of the gap faster than the relaxation does.
        """
        part, grid, times = self._part, self._grid, relaxation.grid.times
        is_whole = grid is not None and len(times) == len(grid)
        # Prices from a thin grid are rough anyway, so only those of the last one are polished.
        rough = max(_POLISHED, min(part.gap, part.bound / 50) / 8)
        if is_whole:
            rough = self._slack * max(4, len(self._jobs) / _JOBS_A_SLACK)
        if not try_compiled(self._control) and not relaxation.matrix.fits(*_MOST_PLAIN_MATRIX):
            wait_for_compiler(self._control)
        stream = enumerate(relaxation.advice())
        for precision in (rough, _POLISHED):
            advice = None
            for step, advice in stream:
                self._control.work["iterations"] += 1
                try_compiled(self._control)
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
            if grid is None or prices is None:
                break
            promising = prices.bound <= part.bound + _HOPELESS * part.gap
            too_soon = precision > _POLISHED and is_whole and len(grid) <= _FEW_TIMES
            if prices is self._best_prices and promising and not too_soon:
                # One pass that meets or refutes a target ends the solve, so the whole goes first.
                if is_whole and part.needed <= part.weight:
                    self._cutting = self._cut(grid, prices)
                if is_crowded(self._jobs, grid) and not try_compiled(self._control):
                    yield from self._branch(grid, level=0)  # It hardly needs the compiler.
                yield from self._sweep(grid, prices, level=0)
                yield from self._branch(grid, level=0)
            if following := thinning.next_relaxation(self._jobs, grid, relaxation, prices):
                return following
        return None

    def _price(self, advice: Advice) -> Prices | None:
        if self._grid is None:
            return None
        prices = evaluate_prices(self._jobs, self._grid, advice.prices)
        self._part.learn(bound=prices.bound)
        if self._best_prices is None or prices.total < self._best_prices.total:
            self._best_prices = prices
        return prices

    def _branch(self, grid: Grid, level: int) -> Iterator[None]:
        if can_branch(grid, level):
            self._branching = self._branching or Branching(self._part, grid, self._control)
            yield from self._branching.steps(level)

    def _closing(self, grid: Grid, prices: Prices) -> Closing | None:
        tables = build_tables(self._jobs, grid, prices)
        return tables and Closing(self._part, grid, tables, self._slack, self._control)

    def _cut(self, grid: Grid, prices: Prices) -> Cutting | None:
        if prices.bound - self._part.worthwhile < _WIDE_GAP * self._slack:
            return None
        if not (cuts := choose_cuts(self._jobs, grid, prices)):
            return None
        terms = Terms.under(self._jobs, grid, prices)
        return Cutting(self._part, terms, cuts, self._control)

    def _sweep(self, grid: Grid, prices: Prices, level: int) -> Iterator[None]:
        """Stretch by stretch for as long as that gets on, and then over the whole."""
        if self._cutting is not None and (yield from self._cutting.steps(level)):
            return
        if closing := self._closing(grid, prices):
            yield from closing.steps(level)
