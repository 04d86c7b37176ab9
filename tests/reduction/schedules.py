from tardyviz import Schedule, check_schedule


def complete(reduction, placements):
    """The checked schedule of all jobs, with the rest behind the given ones."""
    instance = reduction.instance
    position = {job.name: index for index, job in enumerate(instance.jobs)}
    placed = {position[placement.job.name]: placement for placement in placements}
    schedule = Schedule.from_starts(
        instance,
        {index: placement.start for index, placement in placed.items()},
        {index: placement.machine for index, placement in placed.items()},
    )
    check_schedule(instance, schedule)
    return schedule
