"""The schedule from which the stages take their cuts."""

from tardyviz.model import Placement, Result, Schedule, left_shift


def packed(result: Result | None) -> list[Placement]:
    """The early jobs of a solved instance, slid left, in order of starts. Empty until solved."""
    if result is None:
        return []
    return sorted(left_shift(Schedule(result.schedule.early)), key=lambda item: item.start)
