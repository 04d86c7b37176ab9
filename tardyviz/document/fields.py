"""The controls that take much at once: a long text, a table, or a file."""

import base64
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from tardyviz.document.blocks import Action, Block, Element
from tardyviz.document.controls import Widget


@dataclass(frozen=True)
class TextArea(Widget):
    placeholder: str = ""


@dataclass(frozen=True)
class TextGrid(Widget):
    """Its value is rows of texts, to which the reader can add. Its label is only read aloud."""

    headers: Sequence[str]


@dataclass(frozen=True)
class FileField(Element):
    """`take` gets the name and the content of each file, once."""

    label: str
    key: str
    take: Callable[[str, bytes], None]

    def on_paper(self) -> Iterable[Block]:
        return ()

    def actions(self) -> dict[str, Action]:
        return {self.key: self._sent}

    def _sent(self, file: Mapping[str, str]) -> None:
        self.take(file["name"], base64.b64decode(file["base64"]))
