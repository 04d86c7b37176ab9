"""Buttons on a slide, for a “what if” from the audience. They set the stage's own values."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from tardyviz.ui import controls
from tardyviz.ui.state import Cell

_MOST_IN_A_ROW = 12


@dataclass(frozen=True)
class Button:
    """Its text is plain. `pressed` is None unless it stands for a value."""

    text: str
    action: Callable[[], None]
    pressed: bool | None = None


@dataclass(frozen=True)
class Buttons:
    """A group, after its plain `label`."""

    label: str
    buttons: Sequence[Button]


def actions(*buttons: tuple[str, Callable[[], None]]) -> Buttons:
    return Buttons("", [Button(text, action) for text, action in buttons])


def switch(text: str, cell: Cell) -> Buttons:
    return Buttons("", [Button(text, partial(cell.set, not cell.value), cell.value)])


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
        buttons.append(Button(text(each), partial(cell.set, value), pressed))
    return Buttons(label, buttons)


def listening(slide: str, groups: Iterable[Buttons]) -> list[dict[str, Any]]:
    """The groups as the browser gets them, each button with a view of its own."""
    return [
        {
            "label": group.label,
            "buttons": [
                _listening(f"slide.{slide}.{number}.{position}", button)
                for position, button in enumerate(group.buttons)
            ],
        }
        for number, group in enumerate(groups)
        if group.buttons
    ]


def _listening(where: str, button: Button) -> dict[str, Any]:
    view = controls.listen(where, lambda _: button.action())
    return {"text": button.text, "pressed": button.pressed, "view": view}
