"""The part of 𝒯 that a left-shifted schedule can really use."""

from bisect import bisect_right
from itertools import accumulate

from tardyviz.model import Instance


def usable_start_times(instance: Instance, most: int) -> list[int] | None:
    """The times at which an early job of a left-shifted schedule may start, ascending.

    Such a start is a release date, or follows an unbroken run of early jobs that began at one
    (Lemma 13). Gives None as soon as there are more than `most`.
    """
    length = instance.processing_time
    jobs = sorted(
        (instance.jobs[position] for position in instance.contenders), key=lambda job: job.release
    )
    releases = [job.release for job in jobs]
    latest_start = list(accumulate((job.due - length for job in jobs), max))

    times = set(releases)
    frontier = set(times)
    for _ in range(len(jobs) - 1):
        if not frontier or len(times) > most:
            break
        following = {time + length for time in frontier} - times
        frontier = {
            time for time in following if time <= latest_start[bisect_right(releases, time) - 1]
        }
        times |= frontier
    return sorted(times) if len(times) <= most else None
