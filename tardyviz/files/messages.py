"""What a reader tells the user about a file that it did not refuse."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError, WayOn


@dataclass(frozen=True)
class ImportNote:
    """What was read or assumed, or the cause of a refusal. One that `only_counts` is no warning."""

    text: str
    ways_on: tuple[WayOn, ...] = ()
    only_counts: bool = False

    @classmethod
    def of(cls, error: ValueError) -> "ImportNote":
        if isinstance(error, InputError):
            return cls(error.cause, error.ways_on)
        return cls(str(error))

    def __str__(self) -> str:
        return " ".join(map(str, (self.text, *self.ways_on)))


def log_notes(notes: Iterable[ImportNote]) -> None:
    for note in notes:
        level = logging.INFO if note.only_counts else logging.WARNING
        logging.getLogger("tardyviz").log(level, str(note))


def quoted(texts: Sequence[str], most: int = 12) -> str:
    shown = ", ".join(f"“{shortened(text)}”" for text in texts[:most])
    return f"{shown}, …" if len(texts) > most else shown
