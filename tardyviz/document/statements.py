"""The argument of a stage. Each is written once, and is also a slide of its name."""

from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from tardyviz.document.blocks import Block, Notice, Text, Tone
from tardyviz.document.slides import Ask, Presentable, Slide, words_slide

Kind = Literal["definition", "claim", "observation", "lemma", "theorem"]


@dataclass(frozen=True)
class Statement(Presentable):
    """Markdown. `number` is the paper's, and with a `tone` it stands in a box."""

    name: str
    title: str
    markdown: str
    _: KW_ONLY
    kind: Kind = "claim"
    number: int | None = None
    tone: Tone | None = None
    ask: Ask | None = None

    def on_paper(self) -> Iterable[Block]:
        return [Text(self.markdown) if self.tone is None else Notice(self.markdown, self.tone)]

    def slide(self) -> Slide:
        return words_slide(self.name, self.title, [self], self.ask, [self])


@dataclass(frozen=True)
class Point:
    """A slide shows the `gist`. The page goes on with the `rest`. Both are Markdown."""

    gist: str
    rest: str = ""


@dataclass(frozen=True)
class Proof(Presentable):
    """Points in a list, or in paragraphs. The page has `lead` above them, and `end` below."""

    name: str
    title: str
    points: Sequence[Point]
    _: KW_ONLY
    lead: str = ""
    end: str = ""
    look: Literal["numbers", "bullets", "paragraphs"] = "numbers"
    ask: Ask | None = None

    def on_paper(self) -> Iterable[Block]:
        points = self._listed(f"{point.gist} {point.rest}".strip() for point in self.points)
        return [Text("\n\n".join(filter(None, (self.lead, points, self.end))))]

    def slide(self) -> Slide:
        gists = Text(self._listed(point.gist for point in self.points))
        return words_slide(self.name, self.title, [gists], self.ask, [self])

    def _listed(self, texts: Iterable[str]) -> str:
        if self.look == "paragraphs":
            return "\n\n".join(texts)
        return "\n".join(
            f"{number}. {text}" if self.look == "numbers" else f"- {text}"
            for number, text in enumerate(texts, start=1)
        )
