"""Instances that are built around a schedule, so that every job can be early."""

import random

from tardyviz import Instance


def planted(count: int, machines: int, seed: int, length: int = 1000) -> Instance:
    """Machines that idle for up to p/8 between jobs, and a window around each job.

    Half of the windows exceed p by up to p/4, and half by up to 80p. Every weight is 1.
    """
    chance = random.Random(seed)
    free_at = [chance.randrange(length) for _ in range(machines)]
    triples = []
    for number in range(count):
        start = free_at[number % machines] + chance.randint(0, length // 8)
        free_at[number % machines] = start + length
        slack = chance.randint(0, chance.choice((length // 4, 80 * length)))
        release = start - chance.randint(0, slack)
        triples.append((max(0, release), release + slack + length, 1))
    chance.shuffle(triples)
    return Instance.from_triples(machines, length, triples)
