"""The two functions on which every outlet stands: `document` and `edit`.

A tab is a link together with the reader's work.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from tardyviz.document.blocks import (
    Action,
    Block,
    Blocks,
    Container,
    Content,
    Element,
    Heading,
    Notice,
    Stack,
    Text,
    walk,
)
from tardyviz.document.computing import Host
from tardyviz.document.page import Page
from tardyviz.figures.picture import Picture
from tardyviz.model import InputError
from tardyviz.state.outline import ALL, Example, Lesson, Stage
from tardyviz.state.tab import Tab


class Section(Container):
    """A stage's blocks. `shown` is the jobs or the sets that it was given.

    `obstacle` is why those are not the reader's own, in Markdown.
    """

    def __init__(
        self, stage: Stage, shown: Any, *content: Content, obstacle: str | None = None
    ) -> None:
        super().__init__(*content)
        self.stage, self.shown, self.obstacle = stage, shown, obstacle


@dataclass(frozen=True)
class Document:
    """One section, unless the link asks for all stages. The `page` knows what they have read."""

    page: Page
    sections: list[Section]

    def actions(self) -> dict[str, Action]:
        return actions_of(self.sections)


def actions_of(blocks: Iterable[Block]) -> dict[str, Action]:
    found: dict[str, Action] = {}
    for block in walk(blocks):
        if isinstance(block, Element):
            found |= block.actions()
        elif isinstance(block, Picture) and block.on_click is not None:
            found[block.name] = block.on_click
    return found


def document(tab: Tab, host: Host) -> Document:
    """Raises `InputError` if the tab's link was refused."""
    if tab.notice is not None and tab.refused:
        raise InputError(tab.notice[1])
    page, sections = Page(tab, host), list[Section]()
    for stage in tab.lesson.shown_by(tab.slug):
        page.stage = stage.slug
        named = next((each.shown for each in sections if each.shown is not None), None)
        sections.append(_section(page, stage, named))
    return Document(page, sections)


def edit(tab: Tab, host: Host, control: str, value: Any) -> None:
    """Change the tab as the control of this name does. One that has gone does nothing."""
    if (action := document(tab, host).actions().get(control)) is not None:
        action(value)
        tab.acted()


def _section(page: Page, stage: Stage, named: Any) -> Section:
    """An earlier section may have `named` its jobs or sets already."""
    lesson = page.tab.lesson
    number = lesson.stages.index(stage) + 1
    heading = Heading(f"{number} {stage.title}") if page.tab.slug == ALL else None
    if (example := stage.example) is None:
        return Section(stage, None, heading, stage.write(page), _recap(lesson, stage))
    own, page.offers, known = page.tab.own(example.subject), [], len(page.computations)
    reason = None if own is None or own == example.value else stage.obstacle(page, own)
    computations, key = page.computations[known:], f"stand-in-{stage.slug}"
    if any(computation.waiting for computation in computations):
        waiting = Stack(computations, example.subject.meanwhile(own), key=key)
        return Section(stage, own, heading, waiting)
    shown = example.value if own is None or reason else own
    words = _whose(example, own, reason) if reason or named not in (None, shown) else None
    stand_in = Stack(words, page.offers, computations if reason else None, key=key)
    content = heading, stand_in, stage.write(page, shown), _recap(lesson, stage)
    return Section(stage, shown, *content, obstacle=reason)


def _whose(example: Example, own: Any, reason: str | None) -> Block:
    lead, noun = f"This stage shows the example “{example.name}”", example.subject.noun
    if reason:
        return Notice(f"{lead} and not your {noun}: {reason}.")
    return Notice(f"{lead}." if own is None else f"This stage shows your {noun}.")


def _recap(lesson: Lesson, stage: Stage) -> Blocks:
    if lesson.recap and stage is (lesson.core or lesson.stages)[-1]:
        yield Recap(Heading("In short"), Text("\n".join(f"- {each}" for each in lesson.recap)))


class Recap(Container):
    """The sentences that sum a lesson up, under their heading."""
