"""A kind of question either draws its questions, or lists them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from random import Random

from tardyviz.document.question import ChoicePart, Question


@dataclass(frozen=True)
class Drawn:
    """`homework` draws sizes that `practice` never has, and gives None for a draw that is not fair.

    Its questions have only numbers and choices as parts, and a `second_key`.
    """

    title: str
    practice: Callable[[Random], Question]
    homework: Callable[[Random], Question | None]


@dataclass(frozen=True, kw_only=True)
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


Kind = Drawn | Listed
