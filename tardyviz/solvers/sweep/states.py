"""The states of the sweep, and the step from one to the next.

A state is the times at which the machines are free, ascending, and the open jobs that are *gone*:
started, or given up. A step starts one more job, no earlier than the job before it.

Among the optimal schedules take the one whose starts are earliest, and in it the jobs that are
due first go first. It obeys four rules, so only steps that obey them are made:

1. Starting a job gives up the waiting jobs that are due before it. They could swap with it.
2. No job starts if one of those weighs as much. That one could take its place.
3. A machine idles only for a job that starts at its release date. Any other could move left.
4. A machine never idles so long that a waiting job would have fitted.
"""

from typing import NamedTuple

from tardyviz.solvers.arrays import IndexRows, IntegerRows, Integers
from tardyviz.solvers.kernels import Kernel, helper

# A state is one row: these fields, then m free times, then the bits of the gone jobs.
ORDER, BOUND, WEIGHT, PARENT, JOB, START, FREE = range(7)
BITS = 62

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
    RIVALS,
) = range(13)
COUNTERS = RIVALS + 1


class Tables(NamedTuple):
    """What a pass only reads. Times are indices of the grid; see `Grid` and `Prices`."""

    machines: int
    scale: int
    first: Integers
    last: Integers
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
    """What a pass writes. `queue` is a heap of (order, bound, row of `states`)."""

    counters: Integers
    queue: IntegerRows
    states: IntegerRows
    trail: IndexRows
    seen: IntegerRows
    rivals: IntegerRows
    best_at: Integers
    current: Integers
    child: Integers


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
        _pop(memory)
        if state[ORDER] != counters[LAYER]:
            _open_layer(tables, memory, width)
        if state[BOUND] < counters[THRESHOLD]:
            counters[BEST_PRUNED] = max(counters[BEST_PRUNED], state[BOUND])
            continue
        # The leader may be a dead end, so a beam that is running dry takes what it can get.
        floor = counters[LEADER] - margin if 0 < width < counters[QUEUED] else 0
        if 0 < width <= counters[LAYER_COUNT] or state[BOUND] < floor:
            continue
        if _seen_weight(memory.seen, state, False) > state[WEIGHT] or _dominated(tables, memory):
            continue
        counters[LAYER_COUNT] += 1
        for field in range(3):
            memory.trail[counters[EXPANDED], field] = state[PARENT + field]
        _expand(tables, memory, floor)
        counters[EXPANDED] += 1
    return pops


@helper
def _expand(tables: Tables, memory: Memory, floor: int) -> None:
    state, child, counters = memory.current, memory.child, memory.counters
    machines, now, end = tables.machines, memory.current[FREE], len(tables.after)
    gone = FREE + machines
    start, give_up = now, end
    while start < give_up:
        chains = 0
        for machine in range(1, machines):
            child[FREE + machine - 1] = max(state[FREE + machine], start)
            chains += tables.chain[child[FREE + machine - 1]]
        child[gone - 1] = tables.after[start]
        child[gone:] = 0
        following = child[FREE]
        earned = state[WEIGHT] * tables.scale + chains
        if_idle = earned + tables.chain[start] + tables.price_from[start]
        if_started = earned + tables.chain[child[gone - 1]] + tables.price_from[following]

        open_jobs = tables.open_jobs[tables.open_from[start] : tables.open_to[start]]
        for job in open_jobs:
            is_open = tables.first[job] <= now and tables.last[job] >= start
            if is_open and state[gone + tables.word[job]] & tables.bit[job]:
                if_idle -= tables.price[job]
                if tables.last[job] >= following:
                    if_started -= tables.price[job]
                    child[gone + tables.word[job]] |= tables.bit[job]
        if if_idle < max(floor, counters[THRESHOLD]):
            counters[BEST_PRUNED] = max(counters[BEST_PRUNED], if_idle)
            return

        heaviest = 0
        for job in open_jobs:
            is_gone = tables.first[job] <= now and state[gone + tables.word[job]] & tables.bit[job]
            if is_gone or tables.last[job] < start:
                continue
            give_up = min(give_up, tables.after[start])  # Rule 4
            if tables.last[job] >= following:  # Rule 1
                if_started -= tables.price[job]
                child[gone + tables.word[job]] |= tables.bit[job]
            if tables.weight[job] > heaviest:  # Rule 2
                heaviest = tables.weight[job]
                if start == now or start == tables.first[job]:  # Rule 3
                    child[BOUND] = if_started + heaviest * tables.scale
                    child[WEIGHT] = state[WEIGHT] + heaviest
                    child[PARENT], child[JOB], child[START] = counters[EXPANDED], job, start
                    _offer(tables, memory, floor)
        start = tables.next_release[start]


@helper
def _offer(tables: Tables, memory: Memory, floor: int) -> None:
    child, counters = memory.child, memory.counters
    if child[WEIGHT] > counters[BEST_WEIGHT]:
        for field in range(4):
            counters[BEST_WEIGHT + field] = child[WEIGHT + field]
        counters[THRESHOLD] = max(counters[THRESHOLD], (child[WEIGHT] + 1) * tables.scale)
    if child[BOUND] < max(floor, counters[THRESHOLD]):
        counters[BEST_PRUNED] = max(counters[BEST_PRUNED], child[BOUND])
    elif _seen_weight(memory.seen, child, True) < child[WEIGHT]:
        # A layer is a time and a number of machines busy at it. Every step leads to a later one.
        now, busy, lateness = child[FREE], 0, 0
        for machine in range(tables.machines):
            busy += child[FREE + machine] > now
            lateness += child[FREE + machine] - now
        child[ORDER] = now * tables.machines + busy
        memory.best_at[now] = max(memory.best_at[now], child[BOUND])
        _push(memory, lateness - child[BOUND])


@helper
def _open_layer(tables: Tables, memory: Memory, width: int) -> None:
    counters, now = memory.counters, memory.current[FREE]
    counters[LAYER], counters[LAYER_COUNT] = memory.current[ORDER], 0
    if width:
        counters[LEADER] = 0
        for time in range(now, tables.after[now] + 1):
            counters[LEADER] = max(counters[LEADER], memory.best_at[time])
    # The bit of an expired job passes to a later one, so the rivals must forget it.
    while counters[EXPIRED] < len(tables.last) and tables.last[counters[EXPIRED]] < now:
        job = counters[EXPIRED]
        for rival in range(min(counters[RIVALS], len(memory.rivals))):
            memory.rivals[rival, FREE + tables.machines + tables.word[job]] &= ~tables.bit[job]
        counters[EXPIRED] += 1


@helper
def _dominated(tables: Tables, memory: Memory) -> bool:
    """Whether a recent state has as much weight, is free as soon, and has as many jobs left.

    If not, this state becomes a rival to those that follow.
    """
    state, rivals, gone = memory.current, memory.rivals, FREE + tables.machines
    for rival in range(min(memory.counters[RIVALS], len(rivals))):
        if rivals[rival, WEIGHT] >= state[WEIGHT]:
            worse = 0
            for field in range(FREE, gone):
                worse |= rivals[rival, field] > state[field]
            for field in range(gone, len(state)):
                worse |= rivals[rival, field] & ~state[field]
            if not worse:
                return True
    _copy(state, rivals[memory.counters[RIVALS] % len(rivals)])
    memory.counters[RIVALS] += 1
    return False


@helper
def _seen_weight(seen: IntegerRows, state: Integers, remember: bool) -> int:
    """The best weight noted for these free times and gone jobs, or −1.

    Colliding states overwrite each other, which only means that some work is done twice.
    """
    code = state[FREE]
    for field in range(FREE, len(state)):
        code = (code ^ state[field]) * 0x2545F4914F6CDD1D
        code ^= code >> 31
    entry = seen[code & (len(seen) - 1)]
    weight = entry[0] - 1
    for field in range(FREE, len(state)):
        if entry[1 + field - FREE] != state[field]:
            weight = -1
    if remember and weight < state[WEIGHT]:
        entry[0] = state[WEIGHT] + 1
        _copy(state[FREE:], entry[1:])
    return weight


@helper
def _copy(source: Integers, target: Integers) -> None:
    for field in range(len(source)):
        target[field] = source[field]


@helper
def _push(memory: Memory, rank: int) -> None:
    """The entries behind the heap hold the rows that are not in use."""
    queue, order = memory.queue, memory.child[ORDER]
    hole = memory.counters[QUEUED]
    row = queue[hole, 2]
    _copy(memory.child, memory.states[row])
    memory.counters[QUEUED] += 1
    while hole and _precedes(order, rank, queue[(hole - 1) >> 1]):
        _copy(queue[(hole - 1) >> 1], queue[hole])
        hole = (hole - 1) >> 1
    queue[hole, 0], queue[hole, 1], queue[hole, 2] = order, rank, row


@helper
def _pop(memory: Memory) -> None:
    queue = memory.queue
    freed = queue[0, 2]
    _copy(memory.states[freed], memory.current)
    memory.counters[QUEUED] -= 1
    size, hole = memory.counters[QUEUED], 0
    while 2 * hole + 1 < size:
        lower = 2 * hole + 1
        lower += _precedes(queue[lower + 1, 0], queue[lower + 1, 1], queue[lower])
        if not _precedes(queue[lower, 0], queue[lower, 1], queue[size]):
            break
        _copy(queue[lower], queue[hole])
        hole = lower
    _copy(queue[size], queue[hole])
    queue[size, 2] = freed


@helper
def _precedes(order: int, rank: int, entry: Integers) -> bool:
    return (order < entry[0]) | ((order == entry[0]) & (rank < entry[1]))
