"""The argument of a stage. Each part is written once, and is usually a slide of its name too."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from tardyviz.document.blocks import Block, Element, Framed, Text
from tardyviz.document.slides import Ask, Slide, SlideOnly, words_slide

Kind = Literal["definition", "claim", "observation", "lemma", "theorem", "open question"]

_LIST_OR_TABLE = re.compile(r"- |\d+\. |\|")


@dataclass(frozen=True)
class _SlideOf(SlideOnly):
    make: Callable[[], Slide]

    def slide(self) -> Slide:
        return self.make()


@dataclass(frozen=True)
class Passage(Element):
    """`name` differs within a stage, and `title` is plain text. If `presented`, it is a slide."""

    name: str
    title: str
    _: KW_ONLY
    ask: Ask | None = None
    presented: bool = True

    @property
    def style(self) -> str:
        """Its class in the style sheets, after “part-”."""
        return "argument"

    def inner(self) -> Iterable[Block]:
        return [_SlideOf(self.name, self.slide)] if self.presented else []

    def slide(self) -> Slide:
        raise NotImplementedError


@dataclass(frozen=True)
class Statement(Passage):
    """`body` is Markdown, or several parts such as a `Formula`. `numbers` are the paper's."""

    body: str | Sequence[str | Block]
    _: KW_ONLY
    kind: Kind = "claim"
    numbers: tuple[int, ...] = ()

    @property
    def style(self) -> str:
        return self.kind.replace(" ", "-")

    @property
    def label(self) -> str:
        """“Definition”, “Lemma 6” or “Theorems 7 and 8”."""
        noun = self.kind.capitalize() + ("s" if len(self.numbers) > 1 else "")
        return f"{noun} {' and '.join(map(str, self.numbers))}".strip()

    @property
    def blocks(self) -> list[Block]:
        """The body, without the label and the title."""
        parts = [self.body] if isinstance(self.body, str) else self.body
        return [Text(part) if isinstance(part, str) else part for part in parts]

    def on_paper(self) -> Iterable[Block]:
        return _led_by(f"**{self.label}** ({self.title}).", self.blocks)

    def slide(self) -> Slide:
        title, framed = f"{self.label}: {self.title}", Framed(self.style, self.blocks)
        return words_slide(self.name, title, [framed], self.ask, [self])


@dataclass(frozen=True)
class Point:
    """A slide shows the `gist`. The page goes on with the `rest`. Both are Markdown."""

    gist: str
    rest: str = ""


@dataclass(frozen=True)
class Argument(Passage):
    """Points in a list, or in paragraphs. The page has `lead` above them, and `end` below."""

    points: Sequence[Point]
    _: KW_ONLY
    lead: str = ""
    end: str = ""
    look: Literal["numbers", "bullets", "paragraphs"] = "numbers"

    @property
    def blocks(self) -> list[Block]:
        points = self._listed(f"{point.gist} {point.rest}".strip() for point in self.points)
        return [Text("\n\n".join(filter(None, (self.lead, points, self.end))))]

    def on_paper(self) -> Iterable[Block]:
        return self.blocks

    def slide(self) -> Slide:
        gists = Text(self._listed(point.gist for point in self.points))
        return words_slide(self.name, self.title, [Framed(self.style, gists)], self.ask, [self])

    def _listed(self, texts: Iterable[str]) -> str:
        if self.look == "paragraphs":
            return "\n\n".join(texts)
        return "\n".join(
            f"{number}. {text}" if self.look == "numbers" else f"- {text}"
            for number, text in enumerate(texts, start=1)
        )


@dataclass(frozen=True, kw_only=True)
class WrittenProof(Argument):
    """It stands after what it `proves`. `idea` is a sentence or two of Markdown, for a summary."""

    proves: Statement
    idea: str

    @property
    def style(self) -> str:
        return "proof"

    @property
    def label(self) -> str:
        return f"Proof of {self.proves.label}" if self.proves.numbers else "Proof"

    def on_paper(self) -> Iterable[Block]:
        return _led_by(f"**{self.label}.**", self.blocks)


def _led_by(label: str, blocks: list[Block]) -> list[Block]:
    """The label runs into a first paragraph, and stands above anything else."""
    first, *rest = blocks
    if isinstance(first, Text) and not _LIST_OR_TABLE.match(first.markdown):
        return [Text(label, first.markdown), *rest]
    return [Text(label), *blocks]
