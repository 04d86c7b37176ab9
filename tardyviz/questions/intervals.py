"""Counting the starts in an interval, which leaves its end out."""

from tardyviz.model.instance import Instance, Job


def key_times(instance: Instance) -> list[int]:
    """Each job's release date, and the first time at which it is too late to start it."""
    length = instance.processing_time
    return sorted({time for job in instance.jobs for time in (job.release, job.due - length + 1)})


def room(instance: Instance, begin: int, end: int) -> int:
    return instance.machines * len(range(begin, end, instance.processing_time))


def must_start(instance: Instance, begin: int, end: int) -> list[Job]:
    length = instance.processing_time
    return [job for job in instance.jobs if begin <= job.release and job.due - length < end]
