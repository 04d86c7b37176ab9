"""The queue of a pass: its states by layer, and within a layer the most promising first."""

from tardyviz.solvers.arrays import Integers
from tardyviz.solvers.kernels import helper
from tardyviz.solvers.sweep.states import ORDER, QUEUED, Memory, copy_row


@helper
def push(memory: Memory, rank: int) -> None:
    """The entries behind the heap hold the rows that are not in use."""
    queue, order = memory.queue, memory.child[ORDER]
    hole = memory.counters[QUEUED]
    row = queue[hole, 2]
    copy_row(memory.child, memory.states[row])
    memory.counters[QUEUED] += 1
    while hole and _precedes(order, rank, queue[(hole - 1) >> 1]):
        copy_row(queue[(hole - 1) >> 1], queue[hole])
        hole = (hole - 1) >> 1
    queue[hole, 0], queue[hole, 1], queue[hole, 2] = order, rank, row


@helper
def pop(memory: Memory) -> None:
    queue = memory.queue
    freed = queue[0, 2]
    copy_row(memory.states[freed], memory.current)
    memory.counters[QUEUED] -= 1
    size, hole = memory.counters[QUEUED], 0
    while 2 * hole + 1 < size:
        lower = 2 * hole + 1
        lower += _precedes(queue[lower + 1, 0], queue[lower + 1, 1], queue[lower])
        if not _precedes(queue[lower, 0], queue[lower, 1], queue[size]):
            break
        copy_row(queue[lower], queue[hole])
        hole = lower
    copy_row(queue[size], queue[hole])
    queue[size, 2] = freed


@helper
def _precedes(order: int, rank: int, entry: Integers) -> bool:
    return (order < entry[0]) | ((order == entry[0]) & (rank < entry[1]))
