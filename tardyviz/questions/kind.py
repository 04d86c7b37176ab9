"""A kind of question either draws its questions, or lists them."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from random import Random

from tardyviz.document.question import ChoicePart, Question

_ITEM = re.compile(r"^ *- (Question|Right|Wrong|But|Hint|Reason):", re.MULTILINE)


@dataclass(frozen=True)
class Drawn:
    """`homework` draws sizes that `practice` never has, and gives None for a draw that is not fair.

    Its questions have only numbers and choices as parts, and a `second_key`.
    """

    title: str
    practice: Callable[[Random], Question]
    homework: Callable[[Random], Question | None]


@dataclass(frozen=True)
class Why:
    """Asks for a reason. `wrong` has real misunderstandings, each with what speaks against it."""

    prompt: str
    right: str
    wrong: Mapping[str, str]
    hint: str
    reason: str

    def question(self, chance: Random, label: str = "Choose one") -> Question:
        options = [self.right, *self.wrong]
        chance.shuffle(options)
        return Question(
            prompt=self.prompt,
            parts=[ChoicePart(label, {option: self.wrong.get(option) for option in options})],
            hint=self.hint,
            solution=self.right,
            reason=self.reason,
        )


@dataclass(frozen=True)
class Listed:
    title: str
    whys: Sequence[Why]

    @classmethod
    def read(cls, markdown: str) -> "Listed":
        """A heading, and the questions as a list, as in kinds/why_milp.md."""
        title, *questions = re.split(r"(?m)^(?=- Question:)", markdown)
        return cls(title.strip("# \n"), [_why(each) for each in questions])


def _why(markdown: str) -> Why:
    pieces = [" ".join(piece.split()) for piece in _ITEM.split(markdown)]
    if not re.fullmatch("Question Right( Wrong But)+ Hint Reason", " ".join(pieces[1::2])):
        raise ValueError(f"An item is missing or out of order in:\n{markdown}")
    prompt, right, *wrong, hint, reason = pieces[2::2]
    return Why(prompt, right, dict(zip(wrong[::2], wrong[1::2], strict=True)), hint, reason)


Kind = Drawn | Listed
