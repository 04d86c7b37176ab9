"""A stage as slides. It declares them beside its prose, each from what it has just shown:

    lesson.show(figure, "best", description, table)
    slides.figure("best", "The best schedule lets a machine wait.")

Links name a slide, so its name must stay. A stage that declares none gets one for each figure.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from tardyviz.files.blocks import Block
from tardyviz.model import InputError
from tardyviz.state.tab import Tab
from tardyviz.ui import state
from tardyviz.ui.rehearsal import rehearse
from tardyviz.ui.scene import Picture, Prediction, Scene, Steps
from tardyviz.ui.slide_buttons import Buttons, listening
from tardyviz.ui.text import plain

_KEY = "figure"


@dataclass(frozen=True)
class Question:
    """Markdown that is asked first. The slide itself is the answer, and comes at the next click.

    `answer` is one of the plain `options`, or a number, or empty for a question to discuss. It is
    asked over the slide's figure, unless that gives it away: then `over` gives another figure's
    block, or None. `beside` is Markdown that the question needs.
    """

    text: str
    answer: str = ""
    options: Sequence[str] = ()
    over: Callable[[], Block | None] | None = None
    beside: str = ""


def yes_or_no(text: str, answer: bool, over: Callable[[], Block | None] | None = None) -> Question:
    return Question(text, "Yes" if answer else "No", ("Yes", "No"), over)


@dataclass(frozen=True)
class Slide:
    """`scene` gives each of its `count` steps, and `title` is plain text.

    A scene's words are its caption, but a notice among them stands beside the pictures. Those
    stand side by side if they have `widths`, and otherwise one above the other.

    The slide of a player stands at `index`, which is the link's value `parameter` less 1. One that
    can be dragged has the `pieces` of its block, and a click on a picture goes to `view`.
    One of a `series` has the name and the number of the value that counts them from 1.
    """

    name: str
    scene: Callable[[int], Scene]
    title: str = ""
    count: int = 1
    index: int = 0
    parameter: str | None = None
    noun: str = "Step"
    pieces: dict[str, Any] | None = None
    view: str | None = None
    widths: Sequence[float] = ()
    buttons: Sequence[dict[str, Any]] = ()
    series: tuple[str, int] | None = None


def figure(
    name: str,
    caption: str,
    *,
    title: str = "",
    ask: Question | None = None,
    beside: str = "",
    buttons: Sequence[Buttons] = (),
    drawn: Block | None = None,
) -> None:
    """The figure that the stage has just shown, or an earlier one that it has `drawn`.

    The `caption` says its point in two lines of Markdown. More, such as a table, goes `beside` it.
    """
    if state.session().rehearsing:
        _declare(_of_figure(name, drawn or last_figure(), caption, beside, ask), title, buttons)


def steps(
    name: str,
    *keys: str,
    title: str = "",
    widths: Sequence[float] = (),
    buttons: Sequence[Buttons] = (),
    ask: Mapping[int, Question] | None = None,
) -> None:
    """The player that the stage has just shown, with the pictures of these `keys`, or all.

    `ask` has questions for steps after the first. Each is asked over the step before its own.
    """
    if (block := _last("player")) is None:
        return
    slide, questions = _of_player(name, block, keys), ask or {}

    def scene(index: int) -> Scene:
        if (question := questions.get(index)) is None:
            return slide.scene(index)
        earlier = slide.scene(index - 1)
        before = replace(earlier, words=[each for each in earlier.words if each.kind == "notice"])
        asked = Prediction(question.text, question.answer, before, question.options)
        return replace(slide.scene(index), prediction=asked)

    _declare(replace(slide, scene=scene, widths=widths), title, buttons)


def words(
    name: str,
    title: str,
    *parts: str | Block,
    ask: Question | None = None,
) -> None:
    """A slide without a figure. A part is a block, or Markdown."""
    blocks = [Block("text", part) if isinstance(part, str) else part for part in parts]
    _declare(Slide(name, lambda _: _asking(Scene([], blocks), ask)), title, ())


def repeat(name: str, title: str, count: int = 1, ask: Question | None = None) -> None:
    """The last `count` blocks, word for word: a theorem is stated only once."""
    words(name, title, *state.session().run.blocks[-count:], ask=ask)


def in_series(name: str, number: int) -> None:
    """A click on from the last slide raises this value, and does not lead to the next stage."""
    if declared := state.session().run.slides:
        declared[-1] = replace(declared[-1], series=(name, number))


def last_figure() -> Block:
    block = _last("figure")
    assert block is not None, "No figure has been shown."
    return block


def last_block() -> Block:
    return state.session().run.blocks[-1]


def last_words() -> str:
    """The Markdown that the stage has just said."""
    return last_block().content


def _last(kind: str) -> Block | None:
    return next((each for each in reversed(state.session().run.blocks) if each.kind == kind), None)


def _declare(slide: Slide, title: str, buttons: Sequence[Buttons]) -> None:
    if state.session().rehearsing:
        declared = replace(slide, title=title, buttons=listening(slide.name, buttons))
        state.session().run.slides.append(declared)


def _captioned(caption: str, beside: str) -> list[Block]:
    return [Block("text", caption), *([Block("notice", beside)] if beside else [])]


def _picture(block: Block) -> Picture:
    return Picture(block.content, _KEY, block.description, pd.DataFrame)


def _of_figure(
    name: str, block: Block, caption: str, beside: str = "", ask: Question | None = None
) -> Slide:
    asked = ask.over() if ask and ask.over else block
    scene = _asking(Scene([_picture(block)], _captioned(caption, beside)), ask, asked)
    return Slide(name, lambda _: scene, pieces=(asked or block).pieces, view=block.view)


def _asking(scene: Scene, ask: Question | None, over: Block | None = None) -> Scene:
    if ask is None:
        return scene
    before = Scene([_picture(over)] if over else [], _captioned("", ask.beside))
    return replace(scene, prediction=Prediction(ask.text, ask.answer, before, ask.options))


def _of_player(name: str, block: Block, keys: Sequence[str] = ()) -> Slide:
    run: Steps = block.content
    return Slide(
        name,
        lambda index: _trimmed(run.scene(index), keys),
        count=run.count,
        index=run.index,
        parameter=run.name,
        noun=run.settings["noun"],
        view=block.view,
    )


def _trimmed(scene: Scene, keys: Sequence[str]) -> Scene:
    asked, said = scene.prediction, _captioned(scene.caption, scene.beside)
    if not (scene.caption or scene.beside):
        said = [
            replace(each, kind="text") if each.kind == "notice" else each for each in scene.words
        ]
    return Scene(
        [picture for picture in scene.pictures if not keys or picture.key in keys],
        said,
        scene.label,
        prediction=asked and replace(asked, before=_trimmed(asked.before, keys)),
    )


def _undeclared(blocks: Sequence[Block]) -> Iterator[Slide]:
    for number, block in enumerate(
        (block for block in blocks if block.kind in ("figure", "player")), start=1
    ):
        if block.kind == "player":
            yield _of_player(str(number), block)
        else:
            yield _of_figure(str(number), block, plain(block.description))


def slides_of(session: state.Session) -> list[Slide]:
    """Those of a rehearsed stage. There is always one, if only to say why there are no more."""
    run = session.run
    found = run.slides or list(_undeclared(run.blocks))
    if not found:
        return [Slide("1", lambda _: Scene([], run.blocks))]
    lesson = session.tab.lesson
    if lesson.recap and (lesson.core or lesson.stages)[-1].slug == session.tab.slug:
        recap = Scene([], [Block("text", "\n".join(f"- {each}" for each in lesson.recap))])
        return [*found, Slide("recap", lambda _: recap, "In short")]
    return found


@dataclass(frozen=True)
class Moment:
    """One slide at one step. Its scenes are the `Scene` of browser/types.d.ts.

    Nothing in `before`, `question` (HTML) or `options` gives the answer away, while `after` and
    `answer` do. Without a question, `before` is `after`. An open question has no `answer`.
    """

    run: state.Run
    slide: Slide
    title: str
    before: dict[str, Any]
    after: dict[str, Any]
    pieces: dict[str, Any] | None = None
    question: str | None = None
    options: Sequence[str] = ()
    answer: str = ""


def moment_at(tab: Tab, name: str, step: int = 0) -> Moment:
    """The slide of this name in the tab's stage. Its steps count from 0."""
    session = rehearse(tab)
    slide = next((each for each in slides_of(session) if each.name == name), None)
    if slide is None or not 0 <= step < slide.count:
        raise InputError("This stage has no such slide.")
    title = slide.title or tab.lesson.shown_by(tab.slug)[0].title
    after = slide.scene(step).as_data(None)
    if (asked := after["prediction"]) is None:
        return Moment(session.run, slide, title, after, after, slide.pieces)
    after["prediction"] = None
    question, options, answer = asked["question"], asked["options"], asked["answer"]
    before = asked["before"]
    return Moment(session.run, slide, title, before, after, slide.pieces, question, options, answer)
