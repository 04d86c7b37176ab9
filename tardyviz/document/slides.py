"""A stage's slides. Each names the blocks that it shows, and is not drawn on the page:

    yield picture
    yield FigureSlide("best", picture, "The best schedule lets a machine wait.")

Links name a slide, so its name must stay.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace

from tardyviz.document.blocks import Action, Block, Element, Framed, Notice, Text, on_paper
from tardyviz.document.drag import Draggable
from tardyviz.document.question import Question, short_question
from tardyviz.document.slide_buttons import Buttons, button_actions
from tardyviz.document.steps import Player, Prediction, Scene
from tardyviz.figures.picture import Picture

Shown = Picture | Draggable


class Ask:
    """A `short_question` that is asked first. The slide is the answer, and comes at the next click.

    It is asked over the slide's figure, unless that gives it away: then `over` gives another, or
    None. `beside` is Markdown that the question needs. A phone sees nothing else of the stage.
    """

    def __init__(
        self,
        text: str,
        answer: str = "",
        options: Sequence[str] = (),
        over: Callable[[], Shown | None] | None = None,
        beside: str = "",
    ) -> None:
        self.question, self.over, self.beside = short_question(text, answer, options), over, beside


def yes_or_no(text: str, answer: bool, over: Callable[[], Shown | None] | None = None) -> Ask:
    return Ask(text, "Yes" if answer else "No", ("Yes", "No"), over)


@dataclass(frozen=True)
class Slide:
    """What a deck shows. `scene` gives each of its steps, and `title` is plain text.

    A scene's words are its caption, but a notice among them stands beside the pictures. Those
    stand side by side if they have `widths`, and otherwise one above the other. `printed` stands
    for the slide on paper. `shown` is what takes its clicks and drags. One of a `series` has the
    name and the number of the value that counts them from 1. `for_room` is what a room
    answers there, if that is more than the slide asks.
    """

    name: str
    title: str
    scene: Callable[[int], Scene]
    printed: Sequence[Block]
    shown: Shown | Player | None = None
    widths: Sequence[float] = ()
    buttons: Sequence[Buttons] = ()
    series: tuple[str, int] | None = None
    for_room: Question | None = None

    @property
    def count(self) -> int:
        return self.shown.count if isinstance(self.shown, Player) else 1

    @property
    def index(self) -> int:
        return self.shown.index if isinstance(self.shown, Player) else 0

    @property
    def parameter(self) -> str | None:
        """The link's value that holds the step, counted from 1."""
        return self.shown.name if isinstance(self.shown, Player) else None


class Presentable(Element):
    def slide(self) -> Slide:
        raise NotImplementedError


@dataclass(frozen=True)
class SlideOnly(Presentable):
    name: str
    _: KW_ONLY
    buttons: Sequence[Buttons] = ()

    def on_paper(self) -> Iterable[Block]:
        return ()

    def actions(self) -> dict[str, Action]:
        return button_actions(self.name, self.buttons)


@dataclass(frozen=True)
class FigureSlide(SlideOnly):
    """The `caption` says its point in two lines of Markdown. More, such as a table, is `beside`."""

    shown: Shown
    caption: str
    _: KW_ONLY
    title: str = ""
    ask: Ask | None = None
    beside: str = ""
    series: tuple[str, int] | None = None
    for_room: Question | None = None

    def slide(self) -> Slide:
        over = self.ask.over() if self.ask and self.ask.over else self.shown
        words = _captioned(self.caption, self.beside)
        scene = _asking(Scene([_still(self.shown)], words), self.ask, over)
        printed = [*_question(self.ask), self.shown, *words]
        alive = over if isinstance(over, Draggable) else self.shown
        slide = Slide(self.name, self.title, lambda _: scene, printed, alive, (), self.buttons)
        return replace(slide, series=self.series, for_room=self.for_room)


@dataclass(frozen=True)
class PlayerSlide(SlideOnly):
    """With the pictures of these `keys`, or all.

    `ask` has questions for steps after the first. Each is asked over the step before its own.
    """

    player: Player
    _: KW_ONLY
    keys: Sequence[str] = ()
    title: str = ""
    widths: Sequence[float] = ()
    ask: Mapping[int, Ask] = field(default_factory=dict)

    def slide(self) -> Slide:
        player = self.player
        return Slide(
            self.name, self.title, self._scene, [player], player, self.widths, self.buttons
        )

    def _scene(self, index: int) -> Scene:
        scene = self._trimmed(self.player.scene(index))
        if (ask := self.ask.get(index)) is None:
            return scene
        earlier = self._trimmed(self.player.scene(index - 1))
        beside = [each for each in earlier.words if isinstance(each, Notice)]
        before = replace(earlier, words=beside)
        return replace(scene, prediction=Prediction(ask.question, before))

    def _trimmed(self, scene: Scene) -> Scene:
        asked, said = scene.prediction, _captioned(scene.caption, scene.beside)
        if not (scene.caption or scene.beside):
            said = [Text(it.markdown) if isinstance(it, Notice) else it for it in scene.words]
        return Scene(
            [picture for picture in scene.pictures if not self.keys or picture.key in self.keys],
            said,
            scene.label,
            prediction=asked and replace(asked, before=self._trimmed(asked.before)),
        )


@dataclass(frozen=True)
class WordsSlide(SlideOnly):
    """A slide without a figure. Give it the blocks that the page has, where they are short."""

    title: str
    parts: Sequence[Block]
    _: KW_ONLY
    ask: Ask | None = None
    series: tuple[str, int] | None = None
    for_room: Question | None = None

    def slide(self) -> Slide:
        slide = words_slide(self.name, self.title, self.parts, self.ask, self.parts)
        return replace(slide, buttons=self.buttons, series=self.series, for_room=self.for_room)


def words_slide(
    name: str, title: str, words: Sequence[Block], ask: Ask | None, printed: Sequence[Block]
) -> Slide:
    scene = _asking(Scene([], list(on_paper(words, whole=(Framed,)))), ask)
    return Slide(name, title, lambda _: scene, [*_question(ask), *printed])


def _question(ask: Ask | None) -> list[Block]:
    return [] if ask is None else [Text(ask.question.prompt)]


def _captioned(caption: str, beside: str) -> list[Block]:
    return [Text(caption), Notice(beside)] if beside else [Text(caption)]


def _still(shown: Shown) -> Picture:
    """Under one key, so that a slide keeps its figure from the question to the answer."""
    return replace(shown.still() if isinstance(shown, Draggable) else shown, key="figure")


def _asking(scene: Scene, ask: Ask | None, over: Shown | None = None) -> Scene:
    if ask is None:
        return scene
    before = Scene([_still(over)] if over else [], _captioned("", ask.beside))
    return replace(scene, prediction=Prediction(ask.question, before))
