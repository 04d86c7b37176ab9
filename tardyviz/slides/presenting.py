"""A document's slides, and one of them at one step."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from tardyviz.document.blocks import Block, walk
from tardyviz.document.drag import Draggable
from tardyviz.document.engine import Document, Recap
from tardyviz.document.html import scene_data
from tardyviz.document.slides import FigureSlide, PlayerSlide, Presentable, Slide, words_slide
from tardyviz.document.steps import Player
from tardyviz.document.text import plain
from tardyviz.figures.picture import Picture
from tardyviz.model import InputError


def slides_of(document: Document) -> list[Slide]:
    """A stage that declares none gets one for each figure. There is always one."""
    blocks = list(walk(document.sections))
    found = [block.slide() for block in blocks if isinstance(block, Presentable)]
    if not (found := found or list(_undeclared(blocks))):
        return [words_slide("1", "", document.sections, None, document.sections)]
    recaps = (block for block in blocks if isinstance(block, Recap))
    return found + [words_slide("recap", "In short", it.blocks[1:], None, [it]) for it in recaps]


def _undeclared(blocks: Sequence[Block]) -> Iterator[Slide]:
    shown = (block for block in blocks if isinstance(block, Picture | Draggable | Player))
    for number, block in enumerate(shown, start=1):
        if isinstance(block, Player):
            yield PlayerSlide(str(number), block).slide()
        else:
            picture = block if isinstance(block, Picture) else block.picture
            yield FigureSlide(str(number), block, plain(picture.description)).slide()


@dataclass(frozen=True)
class Moment:
    """One slide at one step. Its scenes are the `Scene` of document/browser/types.d.ts.

    Nothing in `before`, `question` (HTML) or `options` gives the answer away, while `after` and
    `answer` do. Without a question, `before` is `after`. An open question has no `answer`.
    """

    slide: Slide
    title: str
    before: dict[str, Any]
    after: dict[str, Any]
    question: str | None = None
    options: Sequence[str] = ()
    answer: str = ""


def moment_at(document: Document, name: str, step: int = 0) -> Moment:
    """Steps count from 0."""
    slide = next((each for each in slides_of(document) if each.name == name), None)
    if slide is None or not 0 <= step < slide.count:
        raise InputError("This stage has no such slide.")
    title = slide.title or document.sections[0].stage.title
    after = scene_data(slide.scene(step), None)
    if (asked := after["prediction"]) is None:
        return Moment(slide, title, after, after)
    after["prediction"] = None
    question, options, answer = asked["question"], asked["options"], asked["answer"]
    return Moment(slide, title, asked["before"], after, question, options, answer)
