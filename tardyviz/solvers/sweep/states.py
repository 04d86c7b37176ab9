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
BIT_CODES = 67
"""Each of those bits leaves a different remainder when divided by this."""
_HEAVIEST = 1 << 62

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
        if _pruned(memory, state[BOUND], 0):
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
        if _pruned(memory, if_idle, floor):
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
        if tables.last[job] >= start and _is_gone(tables, memory.current, job):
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
        if tables.last[job] < start or _is_gone(tables, state, job):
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
def _is_gone(tables: Tables, state: Integers, job: int) -> bool:
    """Until a job is released, its bit belongs to an earlier job."""
    word = state[FREE + tables.machines + tables.word[job]]
    return tables.first[job] <= state[FREE] and word & tables.bit[job] != 0


@helper
def _mark_gone(tables: Tables, state: Integers, job: int) -> int:
    """Gives the price that the bound loses. An expired job has lost it already, and gets no bit."""
    if tables.last[job] < state[FREE]:
        return 0
    state[FREE + tables.machines + tables.word[job]] |= tables.bit[job]
    return tables.price[job]


@helper
def _pruned(memory: Memory, bound: int, floor: int) -> bool:
    """Whether `bound` is too low to follow up. The highest such bound limits what was missed."""
    counters = memory.counters
    if bound >= max(floor, counters[THRESHOLD]):
        return False
    counters[BEST_PRUNED] = max(counters[BEST_PRUNED], bound)
    return True


@helper
def _offer(tables: Tables, memory: Memory, floor: int) -> None:
    child, counters = memory.child, memory.counters
    if child[WEIGHT] > counters[BEST_WEIGHT]:
        for field in range(4):
            counters[BEST_WEIGHT + field] = child[WEIGHT + field]
        counters[THRESHOLD] = max(counters[THRESHOLD], (child[WEIGHT] + 1) * tables.scale)
    if _pruned(memory, child[BOUND], floor):
        return
    if _seen_weight(memory.seen, child, True) < child[WEIGHT]:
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
    while counters[THOROUGH] and counters[ARRIVED] < len(tables.first):
        job = tables.arrivals[counters[ARRIVED]]
        if tables.first[job] > now:
            break
        memory.owners[tables.word[job], tables.bit[job] % BIT_CODES] = job
        counters[ARRIVED] += 1


@helper
def _dominated(tables: Tables, memory: Memory) -> bool:
    """Whether a recent state is free as soon, and can earn as much in all.

    If not, this state becomes a rival to those that follow.
    """
    rivals, count = memory.rivals, memory.counters[RIVALS]
    if _plainly_dominated(tables, memory.current, rivals[:count]):
        return True
    if memory.counters[THOROUGH] and _can_be_copied(tables, memory, rivals[:count]):
        return True
    _copy(memory.current, rivals[count % len(rivals)])
    memory.counters[RIVALS] += 1
    return False


@helper
def _plainly_dominated(tables: Tables, state: Integers, rivals: IntegerRows) -> bool:
    """Whether a rival has as much weight, is free as soon, and has all the same jobs left."""
    gone = FREE + tables.machines
    for rival in range(len(rivals)):
        if rivals[rival, WEIGHT] >= state[WEIGHT]:
            worse = 0
            for field in range(FREE, gone):
                worse |= rivals[rival, field] > state[field]
            for field in range(gone, len(state)):
                worse |= rivals[rival, field] & ~state[field]
            if not worse:
                return True
    return False


@helper
def _can_be_copied(tables: Tables, memory: Memory, rivals: IntegerRows) -> bool:
    state = memory.current
    for rival in range(len(rivals)):
        # A rival with less of both would hardly ever pass the test.
        if rivals[rival, WEIGHT] >= state[WEIGHT] or rivals[rival, BOUND] >= state[BOUND]:
            later = False
            for field in range(FREE, FREE + tables.machines):
                later |= rivals[rival, field] > state[field]
            if not later and _can_copy(tables, memory, rivals[rival]):
                return True
    return False


@helper
def _can_copy(tables: Tables, memory: Memory, rival: Integers) -> bool:
    """Whether the rival can copy every way on from the current state, and end with no less.

    In place of a job that it lacks, it runs a *spare* one, which the state lacks and which is due
    no sooner, or else nothing. That costs the difference in weight. A heavier spare counts as a
    gain only if the state cannot do without its own job, since it could not afford the price.

    The copy has no more jobs still to start, so dropping states can never go round in a circle.
    """
    state, spares = memory.current, memory.spares
    lead, spare_count, without = rival[WEIGHT] - state[WEIGHT], 0, 0
    for job in memory.differing[: _list_differing_jobs(tables, memory, rival)]:
        weight = tables.weight[job]
        if _is_gone(tables, state, job):
            spares[spare_count] = weight
            spare_count += 1
            continue
        lead -= weight
        if spare_count:
            needed = state[BOUND] - tables.price[job] < memory.counters[THRESHOLD]
            spare = _take_spare(spares[:spare_count], _HEAVIEST if needed else weight)
            spare_count -= 1
            lead += spare if needed else min(spare, weight)
            if needed and spare > weight:
                without = max(without, state[BOUND] - tables.price[job])
    if lead >= 0:
        _pruned(memory, without, 0)  # The ways on without a needed job are given up.
    return lead >= 0


@helper
def _list_differing_jobs(tables: Tables, memory: Memory, rival: Integers) -> int:
    """Those that are gone in only one of the rival and the current state, the last due first."""
    differing, count, gone = memory.differing, 0, FREE + tables.machines
    for field in range(gone, len(rival)):
        bits = rival[field] ^ memory.current[field]
        while bits:
            job, place = memory.owners[field - gone, (bits & -bits) % BIT_CODES], count
            while place and differing[place - 1] < job:
                differing[place] = differing[place - 1]
                place -= 1
            differing[place] = job
            count += 1
            bits &= bits - 1
    return count


@helper
def _take_spare(spares: Integers, wanted: int) -> int:
    """The lightest weight of at least `wanted`, or else the heaviest. The last takes its place."""
    best = 0
    for other in range(1, len(spares)):
        if wanted <= spares[other] < spares[best] or spares[best] < min(wanted, spares[other]):
            best = other
    taken, spares[best] = spares[best], spares[len(spares) - 1]
    return taken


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
