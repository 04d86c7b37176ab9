"""Blocks that the reader changes. Each shows a `Cell`, and its label is Markdown."""

from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from tardyviz.document.blocks import Action, Block, Element


@dataclass(frozen=True)
class Cell:
    """A value for a control to show, and how to change it. The `key` says where it is kept."""

    key: str
    value: Any
    set: Callable[[Any], None]
    among: Any = None


@dataclass(frozen=True)
class Widget(Element):
    """Its options or its limits are those that the cell's value must be `among`."""

    label: str
    cell: Cell
    _: KW_ONLY
    width: int | None = None
    hide_label: bool = False

    def on_paper(self) -> Iterable[Block]:
        return ()

    def actions(self) -> dict[str, Action]:
        """By the name of its value."""
        return {self.cell.key.rpartition("/")[2]: self.cell.set}


@dataclass(frozen=True)
class Toggle(Widget):
    pass


@dataclass(frozen=True)
class Slider(Widget):
    """With `decimals`, its values are floats."""

    decimals: int = 0


@dataclass(frozen=True)
class NumberField(Widget):
    pass


@dataclass(frozen=True)
class TextField(Widget):
    placeholder: str = ""


@dataclass(frozen=True)
class Menu(Widget):
    """For many options, whose `text` is plain. If the value is a list, it takes several."""

    text: Callable[[Any], str] = str


@dataclass(frozen=True)
class Options(Widget):
    """All on show, and their `text` is Markdown. A list as the value takes several, and "" none."""

    text: Callable[[Any], str] = str
    look: Literal["pills", "segments", "radio"] = "pills"


@dataclass(frozen=True)
class Button(Element):
    """One whose label follows what is typed needs a `key`, so that a click still finds it."""

    label: str
    action: Callable[[], None]
    key: str = ""
    _: KW_ONLY
    primary: bool = False
    quiet: bool = False
    disabled: bool = False

    def on_paper(self) -> Iterable[Block]:
        return ()

    def actions(self) -> dict[str, Action]:
        return {} if self.disabled else {self.key or self.label: lambda _: self.action()}


@dataclass(frozen=True)
class Download(Element):
    """The file is made at the click."""

    label: str
    file_name: str
    make: Callable[[], str | bytes]

    def on_paper(self) -> Iterable[Block]:
        return ()
