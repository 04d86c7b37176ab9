"""The elements that the reader has chosen, which the plan and the first schedule share."""

from collections.abc import Sequence
from dataclasses import replace

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Block
from tardyviz.document.controls import Cell, Menu, Options
from tardyviz.document.page import Page
from tardyviz.document.text import counted, plain
from tardyviz.reduction import Reduction

_MOST_PILLS = 16


def cell(page: Page, reduction: Reduction, first: Sequence[int] = ()) -> Cell:
    """`first` stands in until the reader has chosen. Whatever they choose is kept, even that."""
    chosen = page.cell("chosen", list(first), range(reduction.elements))
    return replace(chosen, set=page.setter("chosen"))


def within_budget(chosen: Cell, k: int) -> Cell:
    """Shows the first k elements, and makes way for a new one by dropping the oldest."""
    shown = chosen.value[:k]

    def choose(elements: list[int]) -> None:
        kept = [each for each in shown if each in elements]
        chosen.set([*kept, *(each for each in elements if each not in shown)][-k:])

    return replace(chosen, value=shown, set=choose)


def control(reduction: Reduction, chosen: Cell) -> Block:
    label, names = f"Choose up to k = {counted(reduction.k, 'element')}", reduction.question.labels
    if reduction.elements > _MOST_PILLS:
        return Menu(label, chosen, lambda at: str(names[at]))
    return Options(label, chosen, lambda at: plain(str(names[at])))


def buttons(reduction: Reduction, chosen: Cell) -> slide_buttons.Buttons:
    """The `control`, for a slide."""
    return slide_buttons.some_of("Choose", chosen, lambda at: str(reduction.question.labels[at]))


def toggle(chosen: Cell, element: int) -> None:
    others = [other for other in chosen.value if other != element]
    chosen.set(others if element in chosen.value else [*others, element])
