"""The one type of question: for practice, predictions, slides, the room, Moodle and paper."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from tardyviz.document.board import Board
from tardyviz.document.handles import Handle
from tardyviz.document.typed import read_number
from tardyviz.figures.picture import Picture
from tardyviz.model import InputError, Placement

Key = Sequence[int | str | Iterable[str]]
"""For each part, its number or its right options."""


@dataclass(frozen=True)
class Answer:
    """What was entered in each part, by its label, and what was dragged."""

    texts: Mapping[str, str] = field(default_factory=dict)
    placements: Sequence[Placement] = ()
    times: Sequence[int] = ()


class Part:
    """A line of text. `key` is one right answer.

    `feedback` has the answers that are known, each with what speaks against it, or None if right.
    """

    options: tuple[str, ...] = ()

    def __init__(self, label: str, key: str) -> None:
        self.label, self.key = label, key
        self.feedback: dict[str, str | None] = {key: None}

    def typed(self, answer: Answer) -> str:
        return answer.texts.get(self.label, "")

    def unreadable(self, answer: Answer, wanted: str) -> InputError:
        found = f", not “{self.typed(answer)}”" if self.typed(answer).strip() else ""
        return InputError(f"“{self.label}” needs {wanted}{found}.")

    def fault(self, answer: Answer) -> str | None:
        return self.feedback.get(self.typed(answer).strip(), f"“{self.label}” is wrong.")


class NumberPart(Part):
    """A slip is a number that a typical mistake gives, and what to say to it.

    That has no formula, since Moodle shows it in a pop-up, where none is typeset.
    """

    def __init__(self, label: str, right: int, *slips: tuple[int, str]) -> None:
        super().__init__(label, str(right))
        for number, words in slips:
            self.feedback.setdefault(str(number), words)

    def given(self, answer: Answer, symbol: str = "") -> str:
        if (number := read_number(self.typed(answer), symbol)) is None:
            raise self.unreadable(answer, "one whole number")
        return str(number)

    def fault(self, answer: Answer) -> str | None:
        if (number := self.given(answer)) == self.key:
            return None
        return f"{number} is wrong for “{self.label}”. {self.feedback.get(number, '')}".strip()


class ChoicePart(Part):
    """With `several`, which is for homework, all the right options are to be ticked.

    They are at most half, so that ticking everything earns nothing.
    """

    def __init__(self, label: str, feedback: Mapping[str, str | None], several: bool = False):
        super().__init__(label, "; ".join(each for each in feedback if feedback[each] is None))
        self.feedback, self.options, self.several = dict(feedback), tuple(feedback), several

    def fault(self, answer: Answer) -> str | None:
        if (chosen := self.typed(answer)) not in self.options:
            raise InputError("Choose one of the answers.")
        return self.feedback[chosen]


@dataclass(frozen=True)
class Marks:
    """With `listed_in`, the reader adds the marks' times to that part, one entry at a time."""

    picture: Picture
    marks: Sequence[Handle]
    listed_in: str | None = None


@dataclass(frozen=True, kw_only=True)
class Question:
    """Texts are Markdown.

    The parts mark themselves, unless there is a `check`. `solution` is one right answer in words,
    `moves` is what that drags, and `others` tells a marker which else are right.

    On screen, `instruction` follows the prompt, and `dragged` takes the place of `picture`.
    On paper, `on_paper` follows it, and there is a blank for each part and each of `blanks`.

    `second_key` finds the parts' answers again by another method. Two questions with the same
    `essence`, or else the same prompt, are the same, though their names or options may differ.
    """

    prompt: str
    parts: Sequence[Part] = ()
    check: Callable[[Answer], str | None] | None = None
    hint: str = ""
    solution: str = ""
    reason: str = ""
    others: str = ""
    picture: Picture | None = None
    solution_picture: Picture | None = None
    dragged: Board | Marks | None = None
    moves: Answer = field(default_factory=Answer)
    instruction: str = ""
    on_paper: str = ""
    blanks: Sequence[str] = ()
    second_key: Callable[[], Key] | None = None
    essence: Hashable = None

    @property
    def key(self) -> Answer:
        texts = {part.label: part.key for part in self.parts}
        return Answer(texts, self.moves.placements, self.moves.times)

    @property
    def options(self) -> tuple[str, ...]:
        """Those of its only part."""
        return self.parts[0].options if len(self.parts) == 1 else ()

    @property
    def worked(self) -> str:
        return f"{self.solution} {self.reason}".strip()

    def fault(self, answer: Answer) -> str | None:
        """None for a right answer. Otherwise what is wrong, with the solution kept back.

        Raises `InputError` for an answer that it cannot read.
        """
        if self.check is not None:
            return self.check(answer)
        faults = [fault for part in self.parts if (fault := part.fault(answer))]
        if 0 < len(faults) < len(self.parts):
            faults.append("The rest is right.")
        return " ".join(faults) or None


def short_question(prompt: str, answer: str = "", options: Sequence[str] = ()) -> Question:
    """The `answer` is one of the plain `options`, or a number, or empty for a discussion."""
    feedback = {option: None if option == answer else "That is wrong." for option in options}
    part = ChoicePart("Choose one", feedback) if options else Part("A number", answer)
    return Question(prompt=prompt, parts=[part], solution=answer)
