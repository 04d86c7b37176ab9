"""What a stage says, and how that is arranged. Every block is a value, and draws nothing."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.model.display import printable

Tone = Literal["info", "success", "warning", "error"]
Gap = Literal["xxsmall", "xsmall", "small", "medium", "large"]
Alignment = Literal["top", "center", "bottom"]

Action = Callable[[Any], None]
"""Takes what the reader gave a control, and changes the tab."""


class Element:
    """Every block but a `Picture` and a `Table`, which the figures already have."""

    def inner(self) -> Iterable["Block"]:
        return ()

    def on_paper(self) -> Iterable["Block"]:
        """What stands for it where nothing can be pressed: itself, simpler blocks, or none."""
        return (self,)

    def actions(self) -> dict[str, Action]:
        """By names that differ within a stage."""
        return {}


Block = Element | Picture | Table
Blocks = Iterator[Block]
Content = Block | Iterable["Content"] | None


def flat(content: Content) -> list[Block]:
    if content is None:
        return []
    if isinstance(content, Block):
        return [content]
    if isinstance(content, str):
        raise TypeError(f"Prose must be a Text: {content[:40]}")
    return [block for part in content for block in flat(part)]


def walk(blocks: Iterable[Block]) -> Blocks:
    """Each block, and then those inside it."""
    for block in blocks:
        yield block
        if isinstance(block, Element):
            yield from walk(block.inner())


def on_paper(blocks: Iterable[Block], whole: tuple[type, ...] = ()) -> Blocks:
    """In reading order, without layout and controls. Blocks of the types `whole` stay so."""
    for block in blocks:
        if isinstance(block, whole) or not isinstance(block, Element):
            yield block
            continue
        for part in block.on_paper():
            yield from (part,) if part is block else on_paper([part], whole)


# Prose


@dataclass(frozen=True)
class Heading(Element):
    """Plain text."""

    text: str
    level: Literal[1, 2] = 2


class Prompt(str):
    """A part of a `Text` that asks for a drag or a click, and is left out on paper."""


@dataclass(init=False)
class Text(Element):
    """Markdown, with $…$ for mathematics. Users' text goes through `text.plain` first."""

    markdown: str
    printed: str
    prompts: list[str]

    def __init__(self, *parts: str) -> None:
        self.markdown = " ".join(filter(None, parts))
        self.printed = " ".join(part for part in parts if part and not isinstance(part, Prompt))
        self.prompts = [part for part in parts if part and isinstance(part, Prompt)]

    def on_paper(self) -> Iterable[Block]:
        if not self.printed:
            return ()
        return (self if self.printed == self.markdown else Text(self.printed),)


@dataclass(frozen=True)
class Notice(Element):
    """What to take from a picture or a move, in Markdown."""

    markdown: str
    tone: Tone = "info"


@dataclass(frozen=True)
class Note(Element):
    """Markdown that a reader wrote, which is not trusted."""

    markdown: str
    for_others: bool = False


@dataclass(frozen=True)
class Words(Element):
    """Plain text, for a report outside the app. A quote keeps its lines."""

    text: str
    look: Literal["usual", "strong", "quote"] = "usual"

    @property
    def shown(self) -> str:
        """With control characters spelt out."""
        lines = self.text.expandtabs().splitlines() if self.look == "quote" else [self.text]
        return "\n".join(map(printable, lines))


@dataclass(frozen=True)
class Formula(Element):
    latex: str


@dataclass(frozen=True)
class Code(Element):
    source: str
    language: str = "python"

    @property
    def markdown(self) -> str:
        return f"```{self.language}\n{self.source}```"


@dataclass(frozen=True)
class Anchor(Element):
    """A link to a place in the app. `lead` stands before the text, in bold. Both are plain text.

    Only one with an absolute address reaches paper.
    """

    address: str
    text: str
    lead: str = ""
    primary: bool = False

    def on_paper(self) -> Iterable[Block]:
        return (self,) if self.address.startswith(("http://", "https://")) else ()


def markdown_table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A small table whose cells are Markdown, and wrap. Data goes into a `Table`."""
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


# Layout


class Container(Element):
    def __init__(self, *content: Content) -> None:
        self.blocks = flat(content)

    def inner(self) -> Iterable[Block]:
        return self.blocks

    def on_paper(self) -> Iterable[Block]:
        return self.blocks


class Stack(Container):
    """One below the other. A style sheet or a script can find it by its `key`."""

    def __init__(
        self,
        *content: Content,
        gap: Gap = "small",
        width: int | None = None,
        key: str | None = None,
        border: bool = False,
    ) -> None:
        super().__init__(*content)
        self.gap, self.width, self.key, self.border = gap, width, key, border


class Inline(Container):
    """Side by side, each as wide as it needs, and on to the next line."""

    def __init__(self, *content: Content, align: Alignment = "top", gap: Gap = "small") -> None:
        super().__init__(*content)
        self.align, self.gap = align, gap


class Columns(Container):
    """Each argument is a column. On a phone they stand one below the other."""

    def __init__(
        self,
        *columns: Content,
        widths: Sequence[float] = (),
        align: Alignment = "top",
        gap: Gap = "small",
    ) -> None:
        self.columns = [flat(column) for column in columns]
        super().__init__(self.columns)
        self.widths, self.align, self.gap = widths or [1] * len(columns), align, gap


class Fold(Container):
    """An aside that the reader can skip. Its title is plain text."""

    def __init__(self, title: str, *content: Content) -> None:
        super().__init__(*content)
        self.title = title

    def on_paper(self) -> Iterable[Block]:
        return (Heading(self.title), *self.blocks)


class Popover(Container):
    """Controls that few readers need, behind a button."""

    def __init__(self, label: str, *content: Content) -> None:
        super().__init__(*content)
        self.label = label


class Framed(Container):
    """A statement or a proof on a slide, where its label is the title."""

    def __init__(self, style: str, *content: Content) -> None:
        super().__init__(*content)
        self.style = style


class Printed(Container):
    """Only on paper, where it says what the controls show on a screen."""

    def inner(self) -> Iterable[Block]:
        return ()


@dataclass(frozen=True)
class Markup(Element):
    """HTML that this package has written, for a screen."""

    html: str

    def on_paper(self) -> Iterable[Block]:
        return ()


@dataclass(frozen=True)
class Mounted(Element):
    """A place that the script of this `part` fills from what the browser keeps."""

    part: str
    data: dict[str, Any]
    action: Action | None = None

    def on_paper(self) -> Iterable[Block]:
        return ()

    def actions(self) -> dict[str, Action]:
        return {self.part: self.action} if self.action else {}


@dataclass(frozen=True)
class AppForm(Element):
    """A place for what the host supplies under this name, such as the reader's own standing."""

    name: str
    arguments: tuple[Any, ...] = ()

    def on_paper(self) -> Iterable[Block]:
        return ()
