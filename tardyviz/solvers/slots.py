"""With the start times fixed, the best choice of jobs is an assignment of jobs to slots.

The sets of jobs that fit form a matroid, so exchanging greedily is exact. Jobs join in due-date
order. If the newcomer overfills a range of slots, the lightest job confined to that range leaves.
Two trees over the jobs in release order find the range and that job. O(n log n).

Seat numbers stay below 4n² ≤ 4·10^12, far from `_FAR`, and weights are only compared.
"""

import numpy as np

from tardyviz.solvers.arrays import TARDY, Integers, JobArrays
from tardyviz.solvers.control import Control
from tardyviz.solvers.kernels import Kernel, helper
from tardyviz.solvers.loading import try_compiled, wait_for_compiler

_FAR = 1 << 61
_PLAIN_SECONDS_A_JOB = 2e-4
_MOST_PLAIN_SECONDS = 4


def prepare_to_assign(jobs: JobArrays, control: Control) -> None:
    """Wait for the compiler only if the jobs are too many to assign without it."""
    seconds = _PLAIN_SECONDS_A_JOB * len(jobs)
    if not try_compiled(control) and seconds > min(_MOST_PLAIN_SECONDS, control.remaining()):
        wait_for_compiler(control)


def fill_slots(jobs: JobArrays, times: Integers, counts: Integers) -> Integers:
    """The best starts when `counts[i]` jobs may start at `times[i]`, which ascend."""
    seats_before = np.concatenate(([0], np.cumsum(counts)))
    first = seats_before[np.searchsorted(times, jobs.release)]
    end = seats_before[np.searchsorted(times, jobs.latest, side="right")]
    seats = assign_seats(first, end, jobs.weight)
    starts = np.full(len(jobs), TARDY, np.int64)
    seated = seats != TARDY
    starts[seated] = times[np.searchsorted(seats_before, seats[seated], side="right") - 1]
    return starts


def assign_seats(first: Integers, end: Integers, weight: Integers) -> Integers:
    """A heaviest matching of jobs to numbered seats, with first[j] ≤ seat < end[j].

    `end` must ascend. Seat numbers may be huge: nothing is stored for an empty seat.
    """
    count = len(weight)
    by_release = np.argsort(first, kind="stable")
    rank = np.empty(count, dtype=np.int64)
    rank[by_release] = np.arange(count)
    size = 1 << count.bit_length()
    trees = np.zeros((3, 2 * size), dtype=np.int64)
    trees[1], trees[2] = -_FAR, TARDY
    _choose(first, end, weight, rank, trees[0], trees[1], trees[2])

    chosen = trees[2, size:][trees[2, size:] != TARDY]
    seats = np.full(count, TARDY, np.int64)
    _seat_by_due_date(first, chosen, seats, np.empty(count + 1, dtype=np.int64))
    return seats


@helper
def _store(
    node: int,
    job: int,
    first: Integers,
    weight: Integers,
    held: Integers,
    reach: Integers,
    lightest: Integers,
) -> None:
    """Put a job, or TARDY for none, at a leaf, and renew the nodes above it.

    Of the jobs below a node, `held` is their number, `lightest` the lightest, and `reach` the
    first seat that stays free if they all sit down in release order.
    """
    held[node] = job != TARDY
    reach[node] = first[job] + 1 if job != TARDY else -_FAR
    lightest[node] = job
    while node > 1:
        node >>= 1
        left, right = 2 * node, 2 * node + 1
        held[node] = held[left] + held[right]
        reach[node] = max(reach[left] + held[right], reach[right])
        lightest[node] = _lighter(lightest[left], lightest[right], weight)


@helper
def _lighter(one: int, other: int, weight: Integers) -> int:
    return one if other == TARDY or (one != TARDY and weight[one] < weight[other]) else other


@Kernel
def _choose(
    first: Integers,
    end: Integers,
    weight: Integers,
    rank: Integers,
    held: Integers,
    reach: Integers,
    lightest: Integers,
) -> None:
    size = len(held) // 2
    for job in range(len(weight)):
        if first[job] >= end[job]:
            continue
        _store(size + rank[job], job, first, weight, held, reach, lightest)
        if reach[1] <= end[job]:
            continue
        # Descend to the latest release from which the jobs overflow, noting the lightest.
        node, behind, loser = 1, 0, job
        while node < size:
            right = 2 * node + 1
            if reach[right] + behind > end[job]:
                node = right
            else:
                behind += held[right]
                loser = _lighter(lightest[right], loser, weight)
                node = right - 1
        loser = _lighter(lightest[node], loser, weight)
        _store(size + rank[loser], TARDY, first, weight, held, reach, lightest)


@Kernel
def _seat_by_due_date(first: Integers, chosen: Integers, seats: Integers, heap: Integers) -> None:
    """Give each seat in turn to the waiting job that is due first. `chosen` is by release."""
    arrived, waiting, seat = 0, 0, 0
    while arrived < len(chosen) or waiting:
        if not waiting:
            seat = max(seat, first[chosen[arrived]])
        while arrived < len(chosen) and first[chosen[arrived]] <= seat:
            waiting += 1
            hole = waiting
            while hole > 1 and heap[hole >> 1] > chosen[arrived]:
                heap[hole] = heap[hole >> 1]
                hole >>= 1
            heap[hole] = chosen[arrived]
            arrived += 1
        seats[heap[1]] = seat
        seat += 1
        moved, hole = heap[waiting], 1
        waiting -= 1
        while 2 * hole <= waiting:
            child = 2 * hole
            child += child < waiting and heap[child + 1] < heap[child]
            if heap[child] >= moved:
                break
            heap[hole] = heap[child]
            hole = child
        heap[hole] = moved


def periodic_slots(jobs: JobArrays, origin: int, *, relaxed: bool = False) -> Integers:
    """The best starts when all m machines start together, at `origin` and every p after it.

    With `relaxed`, a job may also take the slot that its release date falls into. Every schedule
    rounds down to such slots, so the weight of that answer is an upper bound.
    """
    opening = (jobs.release - origin + (0 if relaxed else jobs.length - 1)) // jobs.length
    closing = (jobs.latest - origin) // jobs.length + 1
    # A gap of more than n seats is as good as any longer one, and keeps seat numbers small.
    marks, index = np.unique(np.concatenate((opening, closing)), return_inverse=True)
    gaps = np.minimum(np.diff(marks), len(jobs) // jobs.machines + 1) * jobs.machines
    seat_at = np.concatenate(([0], np.cumsum(gaps)))
    seats = assign_seats(seat_at[index[: len(jobs)]], seat_at[index[len(jobs) :]], jobs.weight)
    mark = np.searchsorted(seat_at, seats, side="right") - 1
    slot = marks[mark] + (seats - seat_at[mark]) // jobs.machines
    return np.where(seats == TARDY, TARDY, origin + slot * jobs.length)
