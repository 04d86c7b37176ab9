"""Whether “a b” is one label or two, in a text that also has commas, semicolons or tabs."""

import re
from collections.abc import Sequence
from typing import NamedTuple

_GAP = re.compile(r"[\s,;]+")
_SHORT = re.compile(r"[^\W\d]?\d*")


class Spaces(NamedTuple):
    """`label` is the first with a space, and `position` that of its line among all."""

    separate: bool
    is_certain: bool
    label: str
    position: int


def shape(label: str) -> str:
    """The same for u1 and v22, for oak and fig, and for Ann and Bob."""
    kinds = (
        "9" if c.isdigit() else "A" if c.isupper() else "a" if c.isalpha() else c for c in label
    )
    return re.sub(r"(9)9+|([aA]{2})[aA]+", r"\1\2", "".join(kinds))


def weigh_spaces(lines: Sequence[list[str]], elements_at: int | None) -> Spaces | None:
    """`lines` hold the unquoted labels as the marks alone split them. None if none has a space."""
    spaced = [(at, label) for at, line in enumerate(lines) for label in line if _GAP.search(label)]
    if not spaced:
        return None
    position, first = spaced[0]
    if elements_at is not None:
        listed = set(lines[elements_at])
        if all(map(listed.issuperset, lines)):
            return Spaces(False, True, first, position)
        words = {word for label in listed for word in _GAP.split(label)}
        if all(words.issuperset(_GAP.split(label)) for line in lines for label in line):
            return Spaces(True, True, first, position)
    parts = [_GAP.split(label) for label in {label for _, label in spaced}]
    whole = {label for line in lines for label in line}
    are_short = all(
        all(map(_SHORT.fullmatch, words)) and len(set(map(shape, words))) == 1 for words in parts
    )
    stands_alone = any(not whole.isdisjoint(words) for words in parts)
    beside_a_mark = any(len(lines[at]) > 1 for at, _ in spaced)
    separate = are_short or (stands_alone and not beside_a_mark)
    return Spaces(separate, beside_a_mark and not (separate or stands_alone), first, position)
