"""Questions about proofs that not every job can be early."""

from tardyviz.model import Instance, Job
from tardyviz.model.proof import Proof
from tardyviz.solvers.all_early import all_early_with
from tardyviz.solvers.control import Control


def named_jobs(proof: Proof) -> list[Job]:
    """One of these has to be tardy."""
    return list(dict.fromkeys(job for need in proof.must_start for job in need.jobs))


def has_overloaded_interval(instance: Instance) -> bool:
    """Whether more jobs must start in some one interval than fit there. O(n²)."""
    length = instance.processing_time
    by_due = sorted(instance.jobs, key=lambda job: job.due)
    return any(
        count > instance.machines * ((job.due - length - begin) // length + 1)
        for begin in {job.release for job in by_due}
        for count, job in enumerate((job for job in by_due if job.release >= begin), start=1)
    )


def drop_lightest(instance: Instance, *, control: Control) -> list[tuple[list[Job], Job]]:
    """Until all that are left can be early: the jobs that the proof names, and the lightest."""
    rounds = []
    while (proof := all_early_with(instance, control=control).proof) is not None:
        named = named_jobs(proof)
        lightest = min(named, key=lambda job: job.weight)
        rounds.append((named, lightest))
        instance = instance.with_jobs(job for job in instance.jobs if job != lightest)
    return rounds
