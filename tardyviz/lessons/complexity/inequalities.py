"""The inequalities on Y(t), the number of starts before t, written out in full for a few jobs.

Needs p ≥ 1, and that each job alone can be early. NetworkX is imported late, so that the map
does not wait for it.
"""

from itertools import combinations, pairwise
from typing import Any

from tardyviz.model import Instance

Arrows = dict[tuple[int, int], int]
"""The weight w for (u, v) says Y(v) − Y(u) ≤ w."""


def key_times(instance: Instance) -> list[int]:
    """Each job's release date, and the first time at which it is too late to start it."""
    length = instance.processing_time
    return sorted({time for job in instance.jobs for time in (job.release, job.due - length + 1)})


def room(instance: Instance, begin: int, end: int) -> int:
    return instance.machines * len(range(begin, end, instance.processing_time))


def need(instance: Instance, begin: int, end: int) -> int:
    length = instance.processing_time
    return sum(begin <= job.release and job.due - length < end for job in instance.jobs)


def all_arrows(instance: Instance) -> Arrows:
    arrows = {}
    for begin, end in combinations(key_times(instance), 2):
        arrows[begin, end] = room(instance, begin, end)
        arrows[end, begin] = -need(instance, begin, end)
    return arrows


def negative_cycle(instance: Instance) -> Arrows:
    """Its arrows in order, from its first time. There must be one."""
    import networkx

    cycle = networkx.find_negative_cycle(_graph(instance), key_times(instance)[0])[:-1]
    first = cycle.index(min(cycle))
    return _along(instance, [*cycle[first:], *cycle[: first + 1]])


def shortest_paths(instance: Instance) -> dict[int, Arrows] | None:
    """The arrows from the first key time to each, or None if a cycle is negative."""
    import networkx

    times = key_times(instance)
    try:
        paths = networkx.single_source_bellman_ford_path(_graph(instance), times[0])
    except networkx.NetworkXUnbounded:
        return None
    return {time: _along(instance, paths[time]) for time in times}


def starts_before(instance: Instance, paths: dict[int, Arrows]) -> dict[int, int]:
    """Y at every whole time from the first key time to the last, as large as the room allows."""
    return {
        time: min(sum(path.values()) + room(instance, key, time) for key, path in paths.items())
        for time in range(min(paths), max(paths) + 1)
    }


def _along(instance: Instance, times: list[int]) -> Arrows:
    arrows = all_arrows(instance)
    return {pair: arrows[pair] for pair in pairwise(times)}


def _graph(instance: Instance) -> Any:
    import networkx

    return networkx.DiGraph([(*pair, {"weight": w}) for pair, w in all_arrows(instance).items()])
