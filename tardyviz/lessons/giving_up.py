"""A solution that the app puts on a puzzle's board. The reader gets no credit for it."""

from collections.abc import Callable, Iterable

from tardyviz.document.blocks import Block, Inline, Prompt, Text
from tardyviz.document.board import board_text
from tardyviz.document.controls import Button
from tardyviz.document.page import Page
from tardyviz.model import Instance, Placement


def action(
    page: Page, board: str, instance: Instance, solution: Iterable[Placement]
) -> Callable[[], None]:
    """Its mark goes into links, so that a slide or a kept view knows whose solution it shows."""
    put, mark = page.setter(board), page.setter(f"{board}.shown")
    text = board_text(instance, solution)

    def show() -> None:
        put(text)
        mark(True)

    return show


def button(label: str, show: Callable[[], None]) -> Block:
    price = Text(Prompt("Seeing a solution first gives up the ★."))
    return Inline(Button(label, show), price, align="center")


def has_given_up(page: Page, board: str) -> bool:
    return page.value(f"{board}.shown", False)
