"""From one state to the next. A step starts one more job, no earlier than the job before it.

Among the optimal schedules take the one whose starts are earliest, and in it the jobs that are
due first go first. It obeys four rules, so only steps that obey them are made:

1. Starting a job gives up the waiting jobs that are due before it. They could swap with it.
2. No job starts if one of those weighs as much. That one could take its place.
3. A machine idles only for a job that starts at its release date. Any other could move left.
4. A machine never idles so long that a waiting job would have fitted.
"""

from tardyviz.solvers.arrays import Integers
from tardyviz.solvers.kernels import Kernel, helper
from tardyviz.solvers.sweep.dominance import dominated, seen_weight, update_rivals
from tardyviz.solvers.sweep.heap import pop, push
from tardyviz.solvers.sweep.states import (
    BEST_WEIGHT,
    BOUND,
    EXPANDED,
    FREE,
    JOB,
    LAYER,
    LAYER_COUNT,
    LEADER,
    ORDER,
    PARENT,
    QUEUED,
    START,
    THRESHOLD,
    WEIGHT,
    Memory,
    Tables,
    is_gone,
    pruned,
)


@Kernel
def advance(tables: Tables, memory: Memory, most: int, width: int, margin: int) -> int:
    """Take up to `most` states in time order, and say how many. Pauses if the queue is full.

    With a `width`, this is a beam that proves nothing: it keeps that many states of each layer,
    and only those whose bound is within `margin` of the leading one.
    """
    counters, state = memory.counters, memory.current
    pops = 0
    while 0 < counters[QUEUED] < len(memory.queue) - len(tables.first) and pops < most:
        pops += 1
        pop(memory)
        if state[ORDER] != counters[LAYER]:
            _open_layer(tables, memory, width)
        if pruned(memory, state[BOUND], 0):
            continue
        # The leader may be a dead end, so a beam that is running dry takes what it can get.
        floor = counters[LEADER] - margin if 0 < width < counters[QUEUED] else 0
        if 0 < width <= counters[LAYER_COUNT] or state[BOUND] < floor:
            continue
        if seen_weight(memory.seen, state, False) > state[WEIGHT] or dominated(tables, memory):
            continue
        counters[LAYER_COUNT] += 1
        for field in range(3):
            memory.trail[counters[EXPANDED], field] = state[PARENT + field]
        _expand(tables, memory, floor)
        counters[EXPANDED] += 1
    return pops


@helper
def _expand(tables: Tables, memory: Memory, floor: int) -> None:
    """Offer every step from the current state: the first machine starts a job, now or later.

    A bound is the weight so far, the prices of the jobs that are left, and each machine's chain.
    """
    state, child = memory.current, memory.child
    start, give_up = state[FREE], len(tables.after)
    while start < give_up:
        end = tables.after[start]
        # Those open at the last release date, by due date. Some may have expired since.
        jobs = tables.open_jobs[tables.open_from[start] : tables.open_to[start]]
        assured = state[WEIGHT] * tables.scale + _occupy_first_machine(tables, memory, start)
        gone_at_start, gone_in_child = _inherit_gone_jobs(tables, memory, jobs, start)

        # What holds if the machine idles until `start` holds for every later start too.
        if_idle = assured + tables.chain[start] + tables.price_from[start] - gone_at_start
        if pruned(memory, if_idle, floor):
            return
        if_busy = assured + tables.chain[end] + tables.price_from[child[FREE]] - gone_in_child
        if _offer_waiting_jobs(tables, memory, jobs, start, if_busy, floor):
            give_up = min(give_up, end)  # Rule 4
        start = tables.next_release[start]


@helper
def _occupy_first_machine(tables: Tables, memory: Memory, start: int) -> int:
    """Set the child's free times for a job at `start`. Gives the chains of the other machines."""
    chains = 0
    for machine in range(1, tables.machines):
        free = max(memory.current[FREE + machine], start)
        memory.child[FREE + machine - 1] = free
        chains += tables.chain[free]
    memory.child[FREE + tables.machines - 1] = tables.after[start]
    return chains


@helper
def _inherit_gone_jobs(
    tables: Tables, memory: Memory, jobs: Integers, start: int
) -> tuple[int, int]:
    """Gives the prices of the gone jobs that are open at `start`, and of those in the child."""
    memory.child[FREE + tables.machines :] = 0
    at_start = in_child = 0
    for job in jobs:
        if tables.last[job] >= start and is_gone(tables, memory.current, job):
            at_start += tables.price[job]
            in_child += _mark_gone(tables, memory.child, job)
    return at_start, in_child


@helper
def _offer_waiting_jobs(
    tables: Tables, memory: Memory, jobs: Integers, start: int, bound: int, floor: int
) -> bool:
    """Offer the jobs that may go at `start`, and say whether any job waits there at all.

    `bound` is the child's, before any job has earned its weight or given up its price.
    """
    state, child = memory.current, memory.child
    heaviest = 0
    for job in jobs:
        if tables.last[job] < start or is_gone(tables, state, job):
            continue
        bound -= _mark_gone(tables, child, job)  # Rule 1
        if tables.weight[job] > heaviest:  # Rule 2
            heaviest = tables.weight[job]
            if start == state[FREE] or start == tables.first[job]:  # Rule 3
                child[BOUND] = bound + heaviest * tables.scale
                child[WEIGHT] = state[WEIGHT] + heaviest
                child[PARENT], child[JOB], child[START] = memory.counters[EXPANDED], job, start
                _offer(tables, memory, floor)
    return heaviest > 0


@helper
def _mark_gone(tables: Tables, state: Integers, job: int) -> int:
    """Gives the price that the bound loses. An expired job has lost it already, and gets no bit."""
    if tables.last[job] < state[FREE]:
        return 0
    state[FREE + tables.machines + tables.word[job]] |= tables.bit[job]
    return tables.price[job]


@helper
def _offer(tables: Tables, memory: Memory, floor: int) -> None:
    child, counters = memory.child, memory.counters
    if child[WEIGHT] > counters[BEST_WEIGHT]:
        for field in range(4):
            counters[BEST_WEIGHT + field] = child[WEIGHT + field]
        counters[THRESHOLD] = max(counters[THRESHOLD], (child[WEIGHT] + 1) * tables.scale)
    if pruned(memory, child[BOUND], floor):
        return
    if seen_weight(memory.seen, child, True) < child[WEIGHT]:
        # A layer is a time and a number of machines busy at it. Every step leads to a later one.
        now, busy, lateness = child[FREE], 0, 0
        for machine in range(tables.machines):
            busy += child[FREE + machine] > now
            lateness += child[FREE + machine] - now
        child[ORDER] = now * tables.machines + busy
        memory.best_at[now] = max(memory.best_at[now], child[BOUND])
        push(memory, lateness - child[BOUND])


@helper
def _open_layer(tables: Tables, memory: Memory, width: int) -> None:
    counters, now = memory.counters, memory.current[FREE]
    counters[LAYER], counters[LAYER_COUNT] = memory.current[ORDER], 0
    if width:
        counters[LEADER] = 0
        for time in range(now, tables.after[now] + 1):
            counters[LEADER] = max(counters[LEADER], memory.best_at[time])
    update_rivals(tables, memory)
