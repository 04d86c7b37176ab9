"""What the user says about a job table, which goes before anything in the file."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Choices:
    """Values are text, and are read like cells.

    `columns` pairs a role with a header, a number from 1, or None for no column. `weights` pairs
    a word with its weight. `release` is for the jobs that have no release date.
    """

    machines: str | None = None
    processing_time: str | None = None
    day_first: bool | None = None
    decimal: str | None = None
    columns: tuple[tuple[str, str | int | None], ...] = ()
    weights: tuple[tuple[str, str], ...] = ()
    release: str | None = None
