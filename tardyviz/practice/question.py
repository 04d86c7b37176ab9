"""What every question has."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from tardyviz.document import Board
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.figures.timeline import timeline
from tardyviz.model import InputError, Instance, Placement
from tardyviz.practice.typed import read_number, read_numbers

ANY_ORDER = "Any order is right."


@dataclass(frozen=True)
class Field:
    """A choice among `options`, or without them a line of text."""

    label: str
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Mark:
    """A time to drag along a row of a picture. With a `length`, it is a bar that starts then.

    `text` replaces `label` on the mark, where a phone has no room for that.
    """

    label: str
    default: int
    times: Sequence[int]
    row: int
    length: int = 0
    text: str | None = None


@dataclass(frozen=True)
class Marks:
    """With `listed_in`, the reader adds the marks' times to that field, one entry at a time."""

    picture: Picture
    marks: tuple[Mark, ...]
    listed_in: str | None = None


@dataclass(frozen=True)
class Answer:
    """What was entered in each field, by its label, and what was dragged."""

    texts: Mapping[str, str] = field(default_factory=dict)
    placements: Sequence[Placement] = ()
    times: Sequence[int] = ()

    @classmethod
    def of(cls, numbers: Mapping[str, int]) -> "Answer":
        return cls({label: str(number) for label, number in numbers.items()})


@dataclass(frozen=True)
class Solution:
    """One right answer, in `words` too. `others` tells a marker which else are right."""

    answer: Answer
    words: str
    reason: str
    picture: Picture | None = None
    others: str = ""


@dataclass(frozen=True, kw_only=True)
class Question:
    """Texts are Markdown.

    `fault` gives None for a right answer. Otherwise it says what is wrong, and keeps the
    solution back, as `hint` does. It raises `InputError` for an answer that it cannot read.

    On screen, `instruction` follows the prompt, and `dragged` takes the place of `picture`.
    On paper, `on_paper` follows it, and there is a blank for each field and each of `blanks`.
    """

    prompt: str
    hint: str
    fault: Callable[[Answer], str | None]
    solution: Solution
    picture: Picture | None = None
    fields: tuple[Field, ...] = ()
    dragged: Board | Marks | None = None
    instruction: str = ""
    on_paper: str = ""
    blanks: tuple[str, ...] = ()


def whole_numbers(answer: Answer, label: str) -> list[int]:
    if (numbers := read_numbers(answer.texts.get(label, ""))) is None:
        raise _unreadable(answer, label, "whole numbers")
    return numbers


def whole_number(answer: Answer, label: str, name: str = "") -> int:
    if (number := read_number(answer.texts.get(label, ""), name)) is None:
        raise _unreadable(answer, label, "one whole number")
    return number


def _unreadable(answer: Answer, label: str, wanted: str) -> InputError:
    text = answer.texts.get(label, "")
    return InputError(f"“{label}” needs {wanted}" + (f", not “{text}”." if text.strip() else "."))


def number_fault(right: Mapping[str, int], answer: Answer) -> str | None:
    """For a question that asks for one number in each field."""
    given = {label: whole_number(answer, label) for label in right}
    wrong = [
        f"{given[label]} is wrong for “{label}”" for label in right if given[label] != right[label]
    ]
    if not wrong:
        return None
    return f"{joined(wrong)}." + " The other number is right." * (len(wrong) < len(right))


def windows_picture(instance: Instance, **options: Any) -> Picture:
    return Picture(
        timeline(instance, **options),
        "question",
        "Each job's window, from its release date to its due date.",
        partial(job_table, instance),
    )


def chosen(answer: Answer, choice: Field) -> str:
    if (text := answer.texts.get(choice.label)) not in choice.options:
        raise InputError("Choose one of the answers.")
    return str(text)


def written(numbers: Iterable[int]) -> str:
    return ", ".join(map(str, numbers))


def joined(names: Iterable[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last


def entry(times: Sequence[int]) -> str:
    """A time, or a profile of several."""
    return written(times) if len(times) == 1 else f"({written(times)})"
