"""One question on its way: open, closed, perhaps open again, and revealed."""

import secrets
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from tardyviz.model import InputError
from tardyviz.room.question import Ballot, Counts, Data, ResultRow, RoomQuestion, Vote

MOST_ROUNDS = 5
_ROWS_ON_SHOW = {"quiz": 5, "puzzle": 12}
_ROWS_IN_A_FILE = 50


@dataclass(frozen=True)
class _Cast:
    serial: int
    vote: Vote
    ballot: Ballot


class Poll:
    """`round` names the present round, so that a late vote never counts for another."""

    def __init__(self, question: RoomQuestion, most_votes: int) -> None:
        self.question, self._most_votes = question, most_votes
        self.name = self.round = secrets.token_hex(6)
        self.phase: Literal["open", "closed", "revealed"] = "open"
        self._cast: dict[str, _Cast] = {}
        self._closed: list[Counts] = []
        self._solution: Data | None = None

    def vote(self, member: str, message: Mapping[str, Any]) -> None:
        """Replaces the member's vote, unless that has a higher `serial`: messages can overtake."""
        if self.phase != "open" or message.get("round") != self.round:
            raise InputError("Voting had closed when this arrived.")
        before, serial = self._cast.get(member), message["serial"]
        if before is None and len(self._cast) >= self._most_votes:
            raise InputError(f"A question takes at most {self._most_votes:,} votes.")
        if before is None or serial >= before.serial:
            vote = Vote.read(message)
            self._cast[member] = _Cast(serial, vote, self.question.judge(vote))

    def close(self) -> None:
        if self.phase == "open":
            self._closed.append(Counter(cast.ballot for cast in self._cast.values()))
            self.phase = "closed"

    def ask_again(self) -> None:
        """A board stays on its phone, and so goes on counting. Any other answer is given anew."""
        if self.phase != "closed":
            raise InputError("A question can be asked again after voting, until it is revealed.")
        if len(self._closed) >= MOST_ROUNDS:
            raise InputError(f"A question can be asked {MOST_ROUNDS} times.")
        self.phase, self.round = "open", secrets.token_hex(6)
        if self.question.form["kind"] != "puzzle":
            self._cast = {}

    def reveal(self, given: str = "") -> None:
        if self.phase == "open":
            raise InputError("Close the voting first.")
        self._solution, self.phase = self.question.reveal(given), "revealed"

    def for_phones(self) -> Data:
        return {
            "name": self.name,
            "round": self.round,
            "number": len(self._closed) + (self.phase == "open"),
            "phase": self.phase,
            "form": self.question.form,
            "solution": self._solution,
        }

    def receipt(self, member: str) -> Data | None:
        """The vote that counts for this member. Once it is revealed, also how it has fared."""
        if (cast := self._cast.get(member)) is None:
            return None
        own = cast.ballot
        receipt = {"round": self.round, "serial": cast.serial, "label": own.label}
        receipt["score"] = own.score
        if self.phase == "revealed":
            better = (count for each, count in self._closed[-1].items() if each.score > own.score)
            receipt["right"] = self.question.is_right(own)
            receipt |= {"better": sum(better), "of": len(self._cast)}
        return receipt | cast.vote.as_data()

    def for_the_projector(self) -> Data:
        """While voting is open, no more than how many have answered."""
        form = self.question.form
        data = self.for_phones() | {"answered": len(self._cast), "results": None}
        # The slide has the pictures, and this is sent several times a second.
        data["form"] = {name: form[name] for name in form if name not in ("pictures", "pieces")}
        pieces = form.get("pieces")
        data["board"] = pieces and {name: pieces[name] for name in ("view", "identity", "spots")}
        if self.phase != "open":
            rounds = self._closed[-2:]
            rows = self.question.rows(rounds, _ROWS_ON_SHOW[form["kind"]])
            data["results"] = {
                "rows": [
                    {"html": row.html, "counts": row.counts, "right": self._is_right(row)}
                    for row in rows
                ],
                "lettered": bool(self.question.options),
                "totals": [each.total() for each in rounds],
                "right": None if self._solution is None else list(map(self._right_in, rounds)),
                "examples": self.question.examples([cast.ballot for cast in self._cast.values()]),
            }
        return data

    def _right_in(self, counts: Counts) -> int:
        return sum(count for ballot, count in counts.items() if self.question.is_right(ballot))

    def _is_right(self, row: ResultRow) -> bool | None:
        return None if self._solution is None else self.question.is_right_row(row)

    def lines(self) -> Iterator[tuple[int, str, int, bool | None]]:
        """The round, the answer, its votes and whether it is right, for all closed rounds."""
        for number, counts in enumerate(self._closed, start=1):
            for row in self.question.rows([counts], _ROWS_IN_A_FILE):
                yield number, row.label, row.counts[0], self._is_right(row)
