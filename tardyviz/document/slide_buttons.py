"""Buttons on a slide, for a “what if” from the audience. They set the stage's own values."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from tardyviz.document.blocks import Action
from tardyviz.document.controls import Cell

_MOST_IN_A_ROW = 12


@dataclass(frozen=True)
class SlideButton:
    """Its text is plain. `pressed` is None unless it stands for a value."""

    text: str
    action: Callable[[], None]
    pressed: bool | None = None

    def press(self, _: object) -> None:
        self.action()


@dataclass(frozen=True)
class Buttons:
    """A group, after its plain `label`."""

    label: str
    buttons: Sequence[SlideButton]


def actions(*buttons: tuple[str, Callable[[], None]]) -> Buttons:
    return Buttons("", [SlideButton(text, action) for text, action in buttons])


def switch(text: str, cell: Cell) -> Buttons:
    return Buttons("", [SlideButton(text, partial(cell.set, not cell.value), cell.value)])


def one_of(label: str, cell: Cell, text: Callable[[Any], str] = str) -> Buttons:
    return _choices(label, cell, text, lambda each: (each, each == cell.value))


def some_of(label: str, cell: Cell, text: Callable[[Any], str] = str) -> Buttons:
    """For a cell that holds a list."""

    def toggled(each: Any) -> tuple[list[Any], bool]:
        others = [other for other in cell.value if other != each]
        return (others, True) if each in cell.value else ([*others, each], False)

    return _choices(label, cell, text, toggled)


def _choices(
    label: str, cell: Cell, text: Callable[[Any], str], outcome: Callable[[Any], tuple[Any, bool]]
) -> Buttons:
    """No buttons where they would be too many: the lecturer then has the stage's own control."""
    buttons = []
    for each in cell.among if len(cell.among) <= _MOST_IN_A_ROW else ():
        value, pressed = outcome(each)
        buttons.append(SlideButton(text(each), partial(cell.set, value), pressed))
    return Buttons(label, buttons)


def button_name(slide: str, group: int, position: int) -> str:
    return f"slide.{slide}.{group}.{position}"


def button_actions(slide: str, groups: Iterable[Buttons]) -> dict[str, Action]:
    return {
        button_name(slide, number, position): button.press
        for number, group in enumerate(groups)
        for position, button in enumerate(group.buttons)
    }
