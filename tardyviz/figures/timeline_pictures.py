"""A `timeline`, with its options, and the table of the same jobs."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance, Placement

_WINDOWS = "Each job's window, from its release date to its due date."


def windows_picture(
    instance: Instance, key: str, description: str = _WINDOWS, **options: Any
) -> Picture:
    return Picture(timeline(instance, **options), key, description, partial(job_table, instance))


def schedule_picture(
    instance: Instance, placements: Iterable[Placement], key: str, description: str, **options: Any
) -> Picture:
    placed = list(placements)
    table = partial(schedule_table, instance, placed)
    return Picture(timeline(instance, placed, **options), key, description, table)
