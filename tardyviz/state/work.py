"""The reader's work: texts by key, and the changes that led to them."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field

from tardyviz.files.links import LONGEST_PACKED_VALUE

MOST_CHANGES = 50
REFERENCE = "~"
ANSWER = "//_answer."
"""Is in the key of each answer to a practice question. A reader may have thousands."""
_MOST_LONG_CHARACTERS = 20_000_000

Change = dict[str, str | None]
"""The values that take a change back. None removes a key."""


def fingerprint(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]


@dataclass
class Work:
    """A long text lies in `long_texts`, so that only a reference to it travels with each change.

    `offered` takes back the changes that have replaced work, whatever has been done since.
    `brought` has the fingerprints of what they put in its place.

    The `answers` lie apart from the other `values`, so that only the `fresh` ones need to travel.
    Those have the `revision` that changed them, until the browser has it.
    """

    values: dict[str, str] = field(default_factory=dict)
    earlier: list[Change] = field(default_factory=list)
    later: list[Change] = field(default_factory=list)
    offered: Change = field(default_factory=dict)
    long_texts: dict[str, str] = field(default_factory=dict)
    brought: list[str] = field(default_factory=list)
    answers: dict[str, str] = field(default_factory=dict)
    fresh: dict[str, int] = field(default_factory=dict)
    revision: int = 0
    _open: Change = field(default_factory=dict)

    def _home(self, key: str) -> dict[str, str]:
        return self.answers if ANSWER in key else self.values

    def stored(self, key: str) -> str | None:
        """The text, or the reference to a long one."""
        return self._home(key).get(key)

    def get(self, key: str) -> str | None:
        value = self.stored(key)
        return value and self.long_texts.get(value, value)

    def put(self, key: str, text: str | None) -> None:
        """All that is put before the next `commit` is one change."""
        value = text
        if text and (len(text) > LONGEST_PACKED_VALUE or text.startswith(REFERENCE)):
            self.long_texts[value := REFERENCE + fingerprint(text)] = text
        self._open = self._apply({key: value}) | self._open

    def commit(self) -> Change:
        change = {key: old for key, old in self._open.items() if self.stored(key) != old}
        self._open = {}
        if change:
            self.earlier, self.later = [*self.earlier, change][-MOST_CHANGES:], []
            self._drop_unused_texts()
        return change

    def undo(self) -> None:
        if self.earlier:
            self.later.append(self._apply(self.earlier.pop()))

    def redo(self) -> None:
        if self.later:
            self.earlier.append(self._apply(self.later.pop()))

    def take_offer(self) -> None:
        self._open, self.offered = self._apply(self.offered), {}

    def confirm(self, revision: int) -> None:
        """The browser has the answers up to this one."""
        self.fresh = {key: made for key, made in self.fresh.items() if made > revision}

    def drop_incomplete(self) -> bool:
        """Forget what refers to a text that the browser had no room for. True if a value did."""

        def whole(values: Mapping[str, str | None]) -> bool:
            references = (each for each in values.values() if each and each.startswith(REFERENCE))
            return all(reference in self.long_texts for reference in references)

        self.earlier, self.later = [*filter(whole, self.earlier)], [*filter(whole, self.later)]
        self.offered = self.offered if whole(self.offered) else {}
        every = self.values | self.answers
        lost = {key: None for key, value in every.items() if not whole({key: value})}
        return bool(self._apply(lost))

    def _apply(self, change: Mapping[str, str | None]) -> Change:
        back = {key: self._home(key).pop(key, None) for key in change}
        self.revision += 1
        for key, value in change.items():
            if value is not None:
                self._home(key)[key] = value
            if ANSWER in key:
                self.fresh[key] = self.revision
        return back

    def _drop_unused_texts(self) -> None:
        while self.long_texts:
            used = {
                *self.values.values(),
                *self.answers.values(),
                *(old for each in (self.offered, *self.earlier) for old in each.values()),
            }
            self.long_texts = {name: text for name, text in self.long_texts.items() if name in used}
            size = sum(map(len, self.long_texts.values()))
            if size <= _MOST_LONG_CHARACTERS or len(self.earlier) == 1:
                return
            del self.earlier[0]
