"""Questions that ask for a reason. Each wrong option is a real misunderstanding."""

import random
from collections.abc import Mapping
from dataclasses import dataclass

from tardyviz.practice.question import Answer, Field, Question, Solution, chosen


@dataclass(frozen=True, kw_only=True)
class Why:
    """`wrong` has each wrong option with what speaks against it."""

    prompt: str
    right: str
    wrong: Mapping[str, str]
    hint: str
    reason: str

    def question(self, chance: random.Random) -> Question:
        options = [self.right, *self.wrong]
        chance.shuffle(options)
        choice = Field("Choose one", tuple(options))
        return Question(
            prompt=self.prompt,
            hint=self.hint,
            fault=lambda answer: self.wrong.get(chosen(answer, choice)),
            solution=Solution(Answer({choice.label: self.right}), self.right, self.reason),
            fields=(choice,),
        )
