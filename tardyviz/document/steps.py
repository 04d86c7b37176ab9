"""A run that the reader steps through, one scene at a time."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from tardyviz.document.blocks import Action, Block, Element
from tardyviz.document.page import Page
from tardyviz.document.question import Question
from tardyviz.figures.picture import Picture
from tardyviz.state.outline import ALL


@dataclass(frozen=True)
class Move:
    """A button that leads to the step with this index."""

    text: str
    index: int
    tip: str = ""


@dataclass(frozen=True)
class Detail:
    """A fold below the scene. It stays open from step to step if its title stays the same."""

    title: str
    make: Callable[[], Sequence[Block]]


@dataclass(frozen=True)
class Prediction:
    """`before` is shown until the reader has answered. `short_question` makes the question."""

    question: Question
    before: "Scene"


@dataclass(frozen=True)
class Scene:
    """`label` replaces the step's number. `jumps` pair a text with the index that it leads to.

    Where the `words` are too many for a slide, it has a `caption`, and more `beside` the
    pictures. Both are Markdown.
    """

    pictures: Sequence[Picture]
    words: Sequence[Block]
    label: str | None = None
    moves: Sequence[Move] = ()
    jumps: Sequence[tuple[str, int]] = ()
    jumps_label: str = ""
    details: Sequence[Detail] = ()
    prediction: Prediction | None = None
    caption: str = ""
    beside: str = ""


@dataclass(frozen=True)
class Player(Element):
    """`player` makes one. It stands at `index`, and opens at `start`. Both count from 0.

    In a file it holds only the steps that are `saved`.
    """

    name: str
    count: int
    scene: Callable[[int], Scene]
    _: KW_ONLY
    index: int
    start: int
    settings: dict[str, Any]
    saved: range | None = None

    def actions(self) -> dict[str, Action]:
        return {self.name: self._click}

    def _click(self, click: Any) -> None:
        index, key, data = click
        for picture in self.scene(min(max(index, 0), self.count - 1)).pictures:
            if picture.key == key and picture.on_click is not None:
                picture.on_click(data)


def player(
    page: Page,
    name: str,
    count: int,
    scene: Callable[[int], Scene],
    *,
    start: int = 1,
    noun: str = "Step",
    keyboard: bool = True,
    grid: Sequence[Sequence[str]] | None = None,
    widths: Sequence[float] | None = None,
) -> Player:
    """Let the reader step through `scene(0)` to `scene(count − 1)`. There must be a step.

    The step is the value `name`, counted from 1. The browser takes the steps, and the stage hears
    of them only when another control is used. So whatever depends on the step is in the scene.

    `grid` has rows of picture keys and "words", in columns of these `widths`. Only one player of a
    page should listen to the `keyboard`.
    """
    settings = {"count": count, "noun": noun, "grid": grid, "widths": widths}
    settings["keyboard"] = keyboard and page.tab.slug != ALL
    index = page.value(name, start, range(1, count + 1)) - 1
    return Player(name, count, scene, index=index, start=start - 1, settings=settings)
