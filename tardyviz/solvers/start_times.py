"""The part of 𝒯 that a left-shifted schedule can really use, and the jobs' windows on it."""

from dataclasses import dataclass

import numpy as np

from tardyviz.solvers.arrays import Integers, JobArrays, distinct


def usable_start_times(jobs: JobArrays, most: int) -> Integers | None:
    """The times at which an early job of a left-shifted schedule may start, ascending.

    Such a start is a release date, or follows an unbroken run of early jobs that began at one
    (Lemma 13). Gives None as soon as there are more than `most`.
    """
    order = np.argsort(jobs.release, kind="stable")
    releases = jobs.release[order]
    open_until = np.maximum.accumulate(jobs.latest[order])

    # Breadth first, so that a time is reached by its shortest run, which has at most n jobs.
    roots = distinct(releases)
    found, frontier, count = [roots], roots, len(roots)
    for _ in range(len(jobs) - 1):
        if not len(frontier) or count > most:
            break
        following = frontier + jobs.length
        released = np.searchsorted(releases, following, side="right") - 1
        frontier = following[
            (following <= open_until[released]) & (following != releases[released])
        ]
        found.append(frontier)
        count += len(frontier)
    return np.sort(np.concatenate(found)) if count <= most else None


@dataclass(frozen=True)
class Grid:
    """Start times by index, so that nothing later depends on the size of the numbers.

    Job j may start at the indices `first[j]` to `last[j]`. A machine that starts a job at index
    t is free again at `after[t]`, where `len(times)` stands for the end.
    """

    times: Integers
    first: Integers
    last: Integers
    after: Integers

    @classmethod
    def over(cls, jobs: JobArrays, times: Integers) -> "Grid":
        indices = (
            np.searchsorted(times, jobs.release),
            np.searchsorted(times, jobs.latest, side="right") - 1,
            np.searchsorted(times, times + jobs.length),
        )
        # In a browser they come with 32 bits, too few for their sums, products and bit masks.
        return cls(times, *(each.astype(np.int64, copy=False) for each in indices))

    def __len__(self) -> int:
        return len(self.times)

    @property
    def pairs(self) -> int:
        """How many pairs of a job and a start time there are."""
        return int((self.last - self.first + 1).sum())
