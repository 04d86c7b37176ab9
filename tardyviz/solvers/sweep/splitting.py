"""Cut an instance at the times that no window spans. The pieces are solved apart."""

import numpy as np

from tardyviz.solvers.arrays import JobArrays

# Each piece has a fixed cost of a few milliseconds, so small ones stay together.
_FEWEST_JOBS = 300


def split(jobs: JobArrays) -> list[JobArrays]:
    first_release_from = np.minimum.accumulate(jobs.release[::-1])[::-1]
    gaps = np.flatnonzero(jobs.latest[:-1] + jobs.length <= first_release_from[1:]) + 1
    cuts = [0]
    for gap in gaps.tolist():
        if gap - cuts[-1] >= _FEWEST_JOBS:
            cuts.append(gap)
    return [jobs.select(piece) for piece in np.split(np.arange(len(jobs)), cuts[1:])]
