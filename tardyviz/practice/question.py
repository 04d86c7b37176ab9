"""What every question has."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

import pandas as pd

from tardyviz.figures.base import Figure
from tardyviz.model import InputError

Answers = Mapping[str, str]
"""What was entered, by the label of each field."""


@dataclass(frozen=True)
class Field:
    """A choice among `options`, or without them a line of text."""

    label: str
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Picture:
    figure: Figure
    description: str
    table: pd.DataFrame


@dataclass(frozen=True)
class Marking:
    correct: bool
    explanation: str
    picture: Picture


@dataclass(frozen=True)
class Question:
    """Texts are Markdown. `mark` raises `InputError` for an answer that it cannot read.

    `solution` is one right answer. Others may be right too.
    """

    prompt: str
    fields: tuple[tuple[Field, ...], ...]
    solution: Answers
    mark: Callable[[Answers], Marking]
    picture: Picture | None = None


def whole_numbers(answers: Answers, label: str, count: int | None = None) -> list[int]:
    """The numbers in one field, separated by commas or spaces."""
    text = answers.get(label, "")
    words = text.strip(" (){}[]").replace(",", " ").replace(";", " ").split()
    readable = all(word.isascii() and word.isdigit() and len(word) < 7 for word in words)
    if not readable or count not in (None, len(words)):
        wanted = {None: "whole numbers", 1: "one whole number"}.get(count, f"{count} whole numbers")
        raise InputError(
            f"“{label}” needs {wanted}" + (f", not “{text}”." if text.strip() else ".")
        )
    return [int(word) for word in words]


def written(numbers: Iterable[int]) -> str:
    return ", ".join(map(str, numbers))
