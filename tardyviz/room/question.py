"""What every question to the room has, and how a vote arrives."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from tardyviz.model import InputError, Placement

Data = dict[str, Any]
"""For a browser, as JSON. room/browser/types.d.ts has the shapes."""

MOST_CHARACTERS = 200
UNREADABLE = "This answer does not fit the question. Reload the page."


@dataclass(frozen=True)
class Vote:
    """What a phone sends: a text for each field, and a machine and a time for each piece."""

    texts: tuple[str, ...] = ()
    spots: tuple[tuple[int, int], ...] = ()

    @classmethod
    def read(cls, message: Mapping[str, Any]) -> "Vote":
        texts, spots = message.get("texts", []), message.get("spots", [])
        if not (isinstance(texts, list) and isinstance(spots, list)):
            raise InputError(UNREADABLE)
        if not all(isinstance(text, str) for text in texts):
            raise InputError(UNREADABLE)
        if any(len(text) > MOST_CHARACTERS for text in texts):
            raise InputError(f"An answer can have at most {MOST_CHARACTERS} characters.")
        return cls(tuple(texts), tuple(map(_spot, spots)))

    def as_data(self) -> Data:
        spots = [{"machine": machine, "time": time} for machine, time in self.spots]
        return {"texts": list(self.texts), "spots": spots}


def _spot(given: Any) -> tuple[int, int]:
    match given:
        case {"machine": machine, "time": time} if type(machine) is type(time) is int:
            return machine, time
    raise InputError(UNREADABLE)


@dataclass(frozen=True)
class Ballot:
    """A checked vote. Equal ballots are counted together, under their plain-text `label`."""

    label: str
    right: bool = False
    score: int = 0
    placements: tuple[Placement, ...] = field(default=(), compare=False)


Counts = Counter[Ballot]


@dataclass(frozen=True)
class ResultRow:
    """A line of the results: `counts` has one number for each round, and `html` is safe."""

    label: str
    html: str
    ballots: Sequence[Ballot]
    counts: Sequence[int]


def row_of(label: str, html: str, ballots: Sequence[Ballot], rounds: Sequence[Counts]) -> ResultRow:
    return ResultRow(
        label, html, ballots, [sum(each[ballot] for ballot in ballots) for each in rounds]
    )


class RoomQuestion(ABC):
    """`title` is plain text. `form` is all that a phone gets before the answer is revealed."""

    title: str
    form: Data
    options: Sequence[str] = ()
    """Of a question with a single choice, whose rows are these."""

    @abstractmethod
    def judge(self, vote: Vote) -> Ballot:
        """Raises `InputError` for a vote that cannot be counted. It tells nothing of the answer."""

    @abstractmethod
    def rows(self, rounds: Sequence[Counts], most: int) -> list[ResultRow]:
        """The counts in at most `most` rows, or one for each option."""

    @abstractmethod
    def reveal(self, given: str) -> Data:
        """The solution. `given` is the lecturer's answer to a question that came without one."""

    def is_right(self, ballot: Ballot) -> bool:
        return ballot.right

    def is_right_row(self, row: ResultRow) -> bool:
        return bool(row.ballots) and all(map(self.is_right, row.ballots))

    def examples(self, ballots: Sequence[Ballot]) -> list[Data]:
        """Votes that are worth showing to all."""
        return []
