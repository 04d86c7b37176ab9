"""Draw the variants of a topic from a secret: all different, fair, and with their keys checked."""

import random
import secrets
import unicodedata
from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import islice
from math import ceil

from tardyviz.document.question import NumberPart, Part, Question
from tardyviz.questions.kind import Drawn, Listed
from tardyviz.questions.sets import LATEST, topic_named
from tardyviz.solvers import Control, SolverError

_MOST_REJECTED = 2000
"""So many variants in a row that are of no use mean that the topic has run out."""
_SECRET_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"


def new_secret() -> str:
    """79 bits, in letters that are easy to copy by hand."""
    return "-".join("".join(secrets.choice(_SECRET_LETTERS) for _ in range(4)) for _ in range(4))


def draw_variants(name: str, count: int, secret: str, control: Control) -> list[Question]:
    """Fewer than `count` if there are no more. A larger `count` keeps the first ones."""
    spelled = unicodedata.normalize("NFC", secret.strip())
    # No seed of a practice set begins like this.
    chance = random.Random(f"quiz {LATEST} {name} {spelled}".encode(errors="backslashreplace"))
    kind = topic_named(name).kind
    if isinstance(kind, Drawn):
        return list(islice(_fair(kind, chance, control), count))
    assert isinstance(kind, Listed)
    whys = chance.sample(kind.whys, len(kind.whys))[:count]
    return [replace(why.question(chance, label=""), solution="") for why in whys]


def _fair(kind: Drawn, chance: random.Random, control: Control) -> Iterator[Question]:
    """At any point, no answer to a part is right for more than a third, rounded up."""
    seen: set[Hashable] = set()
    uses: Counter[tuple[int, Hashable]] = Counter()
    rejected = 0
    while rejected < _MOST_REJECTED:
        control.check()
        if (question := kind.homework(chance)) is None:
            continue
        essence = question.essence or question.prompt
        guesses = list(enumerate(map(_guess, question.parts)))
        if essence in seen or any(uses[each] >= ceil((len(seen) + 1) / 3) for each in guesses):
            rejected += 1
            continue
        check_key(question)
        seen.add(essence)
        uses.update(guesses)
        rejected = 0
        yield question


def _guess(part: Part) -> Hashable:
    """What a student could enter without reading: a number, or ticks in certain places."""
    return part.key if isinstance(part, NumberPart) else tuple(map(bool, part.feedback.values()))


def check_key(question: Question) -> None:
    assert question.second_key is not None
    first = [{each for each in part.feedback if not part.feedback[each]} for part in question.parts]
    second = [
        {str(each)} if isinstance(each, int | str) else set(each) for each in question.second_key()
    ]
    if first != second:
        raise SolverError(
            f"Two methods disagree on a key, {first} against {second}, so no file is made. This is "
            f"a fault in tardyviz. The question is: {question.prompt}"
        )
