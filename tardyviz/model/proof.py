"""A proof that not every job can be early, and its judge, which shares no code with the solvers.

The proof counts starts in two ways. An interval runs from `begin` up to, but without, `end`.
"""

from collections import Counter
from dataclasses import dataclass
from itertools import accumulate

from tardyviz.model.instance import Instance, Job


class InvalidProofError(ValueError):
    """A proof has a step that does not hold."""


@dataclass(frozen=True)
class MustStart:
    """Each of `jobs` is early only if it starts in this interval."""

    begin: int
    end: int
    jobs: tuple[Job, ...]


@dataclass(frozen=True)
class Fits:
    """The machines can start at most `starts` jobs in this interval."""

    begin: int
    end: int
    starts: int


@dataclass(frozen=True)
class Proof:
    """Every moment lies in at least as many `fits` intervals as `must_start` intervals.

    So with every job early, `needed` could not exceed `available`. But it does.
    A job that can never be early must start in an empty interval, where nothing fits.
    """

    must_start: tuple[MustStart, ...]
    fits: tuple[Fits, ...]

    @property
    def needed(self) -> int:
        return sum(len(interval.jobs) for interval in self.must_start)

    @property
    def available(self) -> int:
        return sum(interval.starts for interval in self.fits)


def check_proof(instance: Instance, proof: Proof) -> None:
    """Raise `InvalidProofError` unless the proof shows that some job has to be tardy."""
    length, jobs = instance.processing_time, set(instance.jobs)
    cover: Counter[int] = Counter()
    for must in proof.must_start:
        inside = {
            job for job in must.jobs if must.begin <= job.release and job.due - length < must.end
        }
        if must.end < must.begin or len(inside & jobs) < len(must.jobs):
            raise InvalidProofError(f"Not all these jobs must start in [{must.begin}, {must.end}).")
        cover[must.begin] -= 1
        cover[must.end] += 1
    for fits in proof.fits:
        starts_a_machine = fits.starts // instance.machines
        if not 0 < fits.end - fits.begin <= starts_a_machine * length:
            raise InvalidProofError(f"{fits.starts} is no limit for [{fits.begin}, {fits.end}).")
        cover[fits.begin] += 1
        cover[fits.end] -= 1
    if any(depth < 0 for depth in accumulate(cover[time] for time in sorted(cover))):
        raise InvalidProofError("Some moment is counted more often as needed than as available.")
    if proof.needed <= proof.available:
        raise InvalidProofError(f"{proof.needed} starts are needed, and {proof.available} fit.")
