"""One pass of the sweep from left to right: its tables, its memory, and what it found."""

from dataclasses import dataclass

import numpy as np

from tardyviz.solvers.arrays import TARDY, IndexRows, Integers, JobArrays, distinct, expand_ranges
from tardyviz.solvers.control import Control
from tardyviz.solvers.kernels import Kernel
from tardyviz.solvers.loading import try_compiled
from tardyviz.solvers.start_times import Grid
from tardyviz.solvers.sweep import states
from tardyviz.solvers.sweep.prices import Prices
from tardyviz.solvers.sweep.seats import take_seats
from tardyviz.solvers.sweep.steps import advance

_MOST_OPEN_JOBS = 5_000_000
_MOST_QUEUE_BYTES = 200_000_000
_MOST_EXPANSIONS = 30_000_000
_RIVALS = (32, 16, 64, 128, 256)
"""By the care of a pass."""
_PLAIN_SLICE = 100
"""A pass that needs no more states than this is over before its machine code would be loaded."""

TOO_MANY_OPEN_JOBS = (
    "Too many jobs are open at once for a proof: summed over the release dates, the sweep's limit "
    f"is {_MOST_OPEN_JOBS:,}."
)
TOO_MANY_STATES = (
    f"A proof would need more states than the sweep may keep: {_MOST_EXPANSIONS:,} in all, or "
    f"{_MOST_QUEUE_BYTES // 10**6} MB at a time."
)


@dataclass(frozen=True)
class PassResult:
    """The best schedule met. `bound` is None after a beam, and when the pass gave up."""

    starts: Integers
    bound: int | None
    effort: int


def build_tables(jobs: JobArrays, grid: Grid, prices: Prices) -> states.Tables | None:
    """None if too many jobs are open at once for a sweep to be of use."""
    releases = distinct(grid.first)
    first_epoch = np.searchsorted(releases, grid.first)
    last_epoch = np.searchsorted(releases, grid.last, side="right") - 1
    if (last_epoch - first_epoch + 1).sum() > _MOST_OPEN_JOBS:
        return None
    job, epoch = expand_ranges(first_epoch, last_epoch)
    boundaries = np.concatenate(([0], np.cumsum(np.bincount(epoch))))
    epoch_of = np.searchsorted(releases, np.arange(len(grid)), side="right") - 1
    word, bit = np.divmod(take_seats(grid.first, grid.last)[0], states.BITS)
    price_from = np.append(np.cumsum(prices.price[::-1])[::-1], 0)
    return states.Tables(
        machines=jobs.machines,
        scale=prices.scale,
        first=grid.first,
        last=grid.last,
        arrivals=np.argsort(grid.first, kind="stable"),
        weight=jobs.weight,
        price=prices.price,
        word=word,
        bit=1 << bit,
        after=grid.after,
        chain=prices.chain,
        price_from=price_from[np.searchsorted(grid.last, np.arange(len(grid) + 1))],
        next_release=np.append(releases, len(grid))[epoch_of + 1],
        open_from=boundaries[epoch_of],
        open_to=boundaries[epoch_of + 1],
        open_jobs=job[np.argsort(epoch, kind="stable")],
    )


def run_pass(
    tables: states.Tables,
    grid: Grid,
    target: int,
    control: Control,
    *,
    budget: int,
    care: int = 0,
    width: int = 0,
    margin: int = 0,
) -> PassResult:
    """Find the best schedule of weight `target` or more, or prove that there is none.

    Gives up after `budget` states, or when memory runs short. With more `care`, it looks
    harder for dominated states: thoroughly from 1 on, and among ever more rivals.
    """
    memory = _fresh_memory(tables, budget, _RIVALS[min(care, len(_RIVALS) - 1)])
    counters = memory.counters
    counters[states.THRESHOLD], counters[states.THOROUGH] = target * tables.scale, care > 0
    # About 50 ms of work between two looks at the clock.
    widest = int((tables.open_to - tables.open_from).max())
    compiled_slice = min(
        budget // 8 + 1, 20 + 30_000_000 // (widest * (widest + len(memory.child))), 200_000
    )
    effort = 0
    while counters[states.QUEUED] and effort < budget:
        control.check()
        fast = (effort >= _PLAIN_SLICE and try_compiled(control)) or advance.compiled
        slice_size = min(budget - effort, compiled_slice, compiled_slice if fast else _PLAIN_SLICE)
        if counters[states.EXPANDED] + slice_size > len(memory.trail):
            break
        if counters[states.QUEUED] >= len(memory.queue) - len(tables.first):
            if 2 * (memory.states.nbytes + memory.queue.nbytes) > _MOST_QUEUE_BYTES:
                break
            memory = _with_larger_queue(memory)
        taken = advance(tables, memory, slice_size, width, margin)
        effort += taken
        control.work["states"] += taken

    starts = np.full(len(tables.first), TARDY, np.int64)
    _trace_back(memory.trail, counters, grid.times, starts)
    finished = not counters[states.QUEUED]
    bound = int(max(counters[states.BEST_WEIGHT], counters[states.BEST_PRUNED] // tables.scale))
    return PassResult(starts, bound if finished and not width else None, effort)


@Kernel
def _trace_back(trail: IndexRows, counters: Integers, times: Integers, starts: Integers) -> None:
    """Fill in the starts of the best schedule."""
    parent, job = counters[states.BEST_PARENT], counters[states.BEST_JOB]
    start = counters[states.BEST_START]
    while job < len(starts):
        starts[job] = times[start]
        parent, job, start = trail[parent, 0], trail[parent, 1], trail[parent, 2]


def _fresh_memory(tables: states.Tables, budget: int, rivals: int) -> states.Memory:
    """Memory whose queue holds the state in which nothing has started."""
    words = int(tables.word.max()) + 1
    fields = states.FREE + tables.machines + words
    rows = 2 * len(tables.first) + 64

    def zeros(*shape: int) -> Integers:
        return np.zeros(shape, dtype=np.int64)

    memory = states.Memory(
        counters=zeros(states.COUNTERS),
        queue=zeros(rows, 3),
        states=zeros(rows, fields),
        # The system backs only the part that gets written.
        trail=np.empty((min(2 * budget, _MOST_EXPANSIONS), 3), dtype=np.uint32),
        seen=zeros(
            1 << min(budget // 16, 500_000 // fields).bit_length(), fields - states.FREE + 1
        ),
        rivals=zeros(rivals, fields),
        best_at=zeros(len(tables.chain)),
        current=zeros(fields),
        child=zeros(fields),
        owners=zeros(words, states.BIT_CODES),
        differing=zeros(words * states.BITS),
        spares=zeros(words * states.BITS),
    )
    memory.queue[:, 2] = np.arange(rows)
    memory.states[0, states.BOUND] = tables.price_from[0] + tables.machines * tables.chain[0]
    # A job that does not exist marks where the trail begins.
    memory.states[0, states.JOB] = memory.counters[states.BEST_JOB] = len(tables.first)
    memory.counters[states.QUEUED] = 1
    return memory


def _with_larger_queue(memory: states.Memory) -> states.Memory:
    rows = len(memory.queue)
    queue = np.concatenate((memory.queue, memory.queue))
    queue[rows:, 2] = np.arange(rows, 2 * rows)
    return memory._replace(queue=queue, states=np.concatenate((memory.states, memory.states)))
