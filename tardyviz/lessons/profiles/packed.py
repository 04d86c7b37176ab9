"""The schedule from which the stages take their cuts."""

from tardyviz.model import Instance, Placement, Schedule, left_shift
from tardyviz.ui.computing import solved


def packed_schedule(instance: Instance, key: str) -> list[Placement]:
    """The early jobs of a solved instance, slid left, in order of starts. Empty until solved."""
    if (result := solved(instance, key=key)) is None:
        return []
    return sorted(left_shift(Schedule(result.schedule.early)), key=lambda item: item.start)
