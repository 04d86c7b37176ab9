"""Which states a pass may drop, because another one can earn as much."""

from tardyviz.solvers.arrays import IntegerRows, Integers
from tardyviz.solvers.kernels import helper
from tardyviz.solvers.sweep.states import (
    ARRIVED,
    BIT_CODES,
    BOUND,
    EXPIRED,
    FREE,
    RIVALS,
    THOROUGH,
    THRESHOLD,
    WEIGHT,
    Memory,
    Tables,
    copy_row,
    is_gone,
    pruned,
)

_HEAVIEST = 1 << 62


@helper
def dominated(tables: Tables, memory: Memory) -> bool:
    """Whether a recent state is free as soon, and can earn as much in all.

    If not, this state becomes a rival to those that follow.
    """
    rivals, count = memory.rivals, memory.counters[RIVALS]
    thorough, oldest = memory.counters[THOROUGH], rivals[count % len(rivals)]
    winner = _plain_winner(tables, memory.current, rivals[:count])
    if winner < 0 and thorough:
        winner = _copying_winner(tables, memory, rivals[:count])
    if winner < 0:
        copy_row(memory.current, oldest)
        memory.counters[RIVALS] += 1
    elif thorough and count >= len(rivals):
        # It is likely to win again, so it counts as new.
        for field in range(len(oldest)):
            oldest[field], rivals[winner, field] = rivals[winner, field], oldest[field]
        memory.counters[RIVALS] += 1
    return winner >= 0


@helper
def _plain_winner(tables: Tables, state: Integers, rivals: IntegerRows) -> int:
    """A rival that has as much weight, is free as soon and has all the same jobs left, or −1."""
    gone = FREE + tables.machines
    for rival in range(len(rivals)):
        if rivals[rival, WEIGHT] >= state[WEIGHT]:
            worse = 0
            for field in range(FREE, gone):
                worse |= rivals[rival, field] > state[field]
            for field in range(gone, len(state)):
                worse |= rivals[rival, field] & ~state[field]
            if not worse:
                return rival
    return -1


@helper
def _copying_winner(tables: Tables, memory: Memory, rivals: IntegerRows) -> int:
    state = memory.current
    for rival in range(len(rivals)):
        # A rival with less of both would hardly ever pass the test.
        if rivals[rival, WEIGHT] >= state[WEIGHT] or rivals[rival, BOUND] >= state[BOUND]:
            later = False
            for field in range(FREE, FREE + tables.machines):
                later |= rivals[rival, field] > state[field]
            if not later and _can_copy(tables, memory, rivals[rival]):
                return rival
    return -1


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
        if is_gone(tables, state, job):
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
        pruned(memory, without, 0)  # The ways on without a needed job are given up.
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
def update_rivals(tables: Tables, memory: Memory) -> None:
    """Bring the meaning of their bits up to the current state's time."""
    counters, now = memory.counters, memory.current[FREE]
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
def seen_weight(seen: IntegerRows, state: Integers, remember: bool) -> int:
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
        copy_row(state[FREE:], entry[1:])
    return weight
