"""The states of the sweep, and the arrays that a pass keeps them in.

A state is the times at which the machines are free, ascending, and the open jobs that are *gone*:
started, or given up.
"""

from typing import NamedTuple

from tardyviz.solvers.arrays import IndexRows, IntegerRows, Integers
from tardyviz.solvers.kernels import helper

# A state is one row: these fields, then m free times, then the bits of the gone jobs.
ORDER, BOUND, WEIGHT, PARENT, JOB, START, FREE = range(7)
BITS = 62
BIT_CODES = 67
"""Each of those bits leaves a different remainder when divided by this."""

# The counters of a pass, which let it pause and resume.
(
    QUEUED,
    EXPANDED,
    THRESHOLD,
    BEST_WEIGHT,
    BEST_PARENT,
    BEST_JOB,
    BEST_START,
    BEST_PRUNED,
    LAYER,
    LAYER_COUNT,
    LEADER,
    EXPIRED,
    ARRIVED,
    THOROUGH,
    RIVALS,
) = range(15)
COUNTERS = RIVALS + 1


class Tables(NamedTuple):
    """What a pass only reads. Times are indices of the grid; see `Grid` and `Prices`."""

    machines: int
    scale: int
    first: Integers
    last: Integers
    arrivals: Integers
    weight: Integers
    price: Integers
    word: Integers
    bit: Integers
    after: Integers
    chain: Integers
    price_from: Integers
    next_release: Integers
    open_from: Integers
    open_to: Integers
    open_jobs: Integers


class Memory(NamedTuple):
    """What a pass writes. `queue` is a heap of (order, bound, row of `states`).

    `owners` has the job that each bit stands for at present, by its word and its code.
    """

    counters: Integers
    queue: IntegerRows
    states: IntegerRows
    trail: IndexRows
    seen: IntegerRows
    rivals: IntegerRows
    best_at: Integers
    current: Integers
    child: Integers
    owners: IntegerRows
    differing: Integers
    spares: Integers


@helper
def is_gone(tables: Tables, state: Integers, job: int) -> bool:
    """Until a job is released, its bit belongs to an earlier job."""
    word = state[FREE + tables.machines + tables.word[job]]
    return tables.first[job] <= state[FREE] and word & tables.bit[job] != 0


@helper
def pruned(memory: Memory, bound: int, floor: int) -> bool:
    """Whether `bound` is too low to follow up. The highest such bound limits what was missed."""
    counters = memory.counters
    if bound >= max(floor, counters[THRESHOLD]):
        return False
    counters[BEST_PRUNED] = max(counters[BEST_PRUNED], bound)
    return True


@helper
def copy_row(source: Integers, target: Integers) -> None:
    for field in range(len(source)):
        target[field] = source[field]
