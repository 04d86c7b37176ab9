"""What every question has."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from tardyviz.figures.picture import Picture
from tardyviz.model import InputError, Instance, Placement


@dataclass(frozen=True)
class Field:
    """A choice among `options`, or without them a line of text."""

    label: str
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Board:
    """Jobs to drag onto machines. With `counting`, their weights do not matter."""

    instance: Instance
    counting: bool = False
    colours: Mapping[str, str] | None = None
    texts: Mapping[str, str] | None = None
    target: int | None = None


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


@dataclass(frozen=True)
class Solution:
    """One right answer, in `words` too. Others may be right as well."""

    answer: Answer
    words: str
    reason: str
    picture: Picture | None = None


@dataclass(frozen=True, kw_only=True)
class Question:
    """Texts are Markdown.

    `fault` gives None for a right answer. Otherwise it says what is wrong, and keeps the
    solution back, as `hint` does. It raises `InputError` for an answer that it cannot read.

    On screen, `instruction` follows the prompt, and `dragged` takes the place of `picture`.
    On paper, there is a blank for each field and for each of `blanks`.
    """

    prompt: str
    hint: str
    fault: Callable[[Answer], str | None]
    solution: Solution
    picture: Picture | None = None
    fields: tuple[Field, ...] = ()
    dragged: Board | Marks | None = None
    instruction: str = ""
    blanks: tuple[str, ...] = ()


def whole_numbers(answer: Answer, label: str, count: int | None = None) -> list[int]:
    """The numbers in one field, separated by commas, spaces or brackets."""
    text = answer.texts.get(label, "")
    words = text.translate(dict.fromkeys(map(ord, ",;(){}[]"), " ")).split()
    readable = all(word.isascii() and word.isdigit() and len(word) < 7 for word in words)
    if not words or not readable or count not in (None, len(words)):
        wanted = {None: "whole numbers", 1: "one whole number"}.get(count, f"{count} whole numbers")
        raise InputError(
            f"“{label}” needs {wanted}" + (f", not “{text}”." if text.strip() else ".")
        )
    return [int(word) for word in words]


def chosen(answer: Answer, choice: Field) -> str:
    if (text := answer.texts.get(choice.label)) not in choice.options:
        raise InputError("Choose one of the answers.")
    return str(text)


def written(numbers: Iterable[int]) -> str:
    return ", ".join(map(str, numbers))


def entry(times: Sequence[int]) -> str:
    """A time, or a profile of several."""
    return written(times) if len(times) == 1 else f"({written(times)})"
