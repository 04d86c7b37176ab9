"""One room: the lecturer's slide, the phones, and the question that they are answering."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Any

from tardyviz.files.names import guard
from tardyviz.model import InputError
from tardyviz.room.keys import code_of, ticket_of
from tardyviz.room.poll import Poll
from tardyviz.room.question import Data, RoomQuestion

MOST_QUESTIONS = 200
_MEMBER = re.compile(r"[0-9a-f]{32}")
_VERDICTS = {None: "", True: "yes", False: "no"}

Lines = list[list[str]]
"""For a spreadsheet: the question, the round, an answer, its votes, and whether it is right."""


class Room:
    """A member is a browser, known by a random name of its own making."""

    def __init__(self, key: str, most_phones: int) -> None:
        self.key, self.code, self.ticket = key, code_of(key), ticket_of(key)
        self.slide: Data | None = None
        self.poll: Poll | None = None
        self._most_phones = most_phones
        self._connections: Counter[str] = Counter()
        self._connected = 0
        self._asked = 0
        self._earlier_counts: dict[str, Lines] = {}

    @property
    def phones(self) -> int:
        return len(self._connections)

    def enter(self, member: object) -> None:
        if not isinstance(member, str) or not _MEMBER.fullmatch(member):
            raise InputError("This page is damaged. Reload it.")
        # A phone that wakes up may come back before its old connection is known to be dead.
        known = member in self._connections and self._connected < 2 * self._most_phones
        if not known and max(self.phones, self._connected // 2) >= self._most_phones:
            raise InputError(f"This room is full: it takes {self._most_phones:,} phones.")
        self._connections[member] += 1
        self._connected += 1

    def leave(self, member: str) -> None:
        self._connected -= 1
        self._connections[member] -= 1
        if not self._connections[member]:
            del self._connections[member]

    def ask(self, question: RoomQuestion) -> None:
        if self._asked >= MOST_QUESTIONS:
            raise InputError(f"A room takes {MOST_QUESTIONS} questions. Open a new one.")
        self.finish()
        self._asked += 1
        self.poll = Poll(question, self._most_phones)

    def current_poll(self) -> Poll:
        if self.poll is None:
            raise InputError("No question is being asked.")
        return self.poll

    def vote(self, member: str, message: Mapping[str, Any]) -> None:
        if self.poll is None:
            raise InputError("Voting had closed when this arrived.")
        self.poll.vote(member, message)

    def finish(self) -> None:
        """Back to the slides. Of the question, only its counts are kept."""
        if self.poll is not None:
            self.poll.close()
            self._earlier_counts = self.counts()
            self.poll = None

    def for_phones(self) -> Data:
        """The same for all. The slide waits during a question, since it may give the answer."""
        voting = self.poll is not None and self.poll.phase != "revealed"
        return {
            "slide": None if voting else self.slide,
            "poll": self.poll and self.poll.for_phones(),
        }

    def for_the_projector(self) -> Data:
        return {"phones": self.phones, "poll": self.poll and self.poll.for_the_projector()}

    def counts(self) -> dict[str, Lines]:
        """Of the closed rounds, by the names of the polls and in their order."""
        if self.poll is None:
            return self._earlier_counts
        question = guard(self.poll.question.title)
        lines = [
            [question, str(number), guard(answer), str(votes), _VERDICTS[right]]
            for number, answer, votes, right in self.poll.lines()
        ]
        return self._earlier_counts | {self.poll.name: lines}
