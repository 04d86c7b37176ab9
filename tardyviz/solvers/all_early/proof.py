"""Read a cycle of barriers as a sum of "must start" that exceeds a sum of "fits"."""

from bisect import bisect_left
from operator import attrgetter

from tardyviz.model import Instance
from tardyviz.model.proof import Fits, MustStart, Proof
from tardyviz.solvers.all_early.barriers import Barrier


def proof_from(instance: Instance, cycle: list[Barrier]) -> Proof:
    """The cycle's intervals in order of time, or just one of them if it is overloaded alone."""
    length = instance.processing_time
    jobs = sorted(instance.jobs, key=attrgetter("release"))
    releases = [job.release for job in jobs]

    def must_start(begin: int, end: int) -> MustStart:
        released = jobs[bisect_left(releases, begin) : bisect_left(releases, end)]
        return MustStart(begin, end, tuple(job for job in released if job.due - length < end))

    def fits(begin: int, end: int) -> Fits:
        return Fits(begin, end, instance.machines * -((begin - end) // length))

    needs = [must_start(barrier.time, barrier.end) for barrier in cycle]
    for need in needs:
        if len(need.jobs) > (room := fits(need.begin, need.end)).starts:
            return Proof((need,), (room,))
    rooms = [
        fits(cause.time, barrier.end)
        for barrier, cause in zip(cycle, cycle[1:] + cycle[:1], strict=True)
        if cause.time < barrier.end
    ]
    in_time = attrgetter("begin", "end")
    return Proof(tuple(sorted(needs, key=in_time)), tuple(sorted(rooms, key=in_time)))
