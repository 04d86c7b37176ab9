"""Which question to show: an edition, a topic, a set and a number."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from tardyviz.document.blocks import Inline, Prompt, Text
from tardyviz.document.controls import Button, Menu, NumberField
from tardyviz.document.page import Page
from tardyviz.questions.sets import EDITIONS, LATEST, SETS, topics_of

ENDLESS = "questions"
"""The slug of the stage on which the reader chooses. A teacher's stage has one question."""

_NUMBERS = range(1, 10**6 + 1)
_NEWEST = "latest"


class Place(NamedTuple):
    topic: str
    seed: int
    number: int
    edition: int

    @property
    def parameters(self) -> dict[str, str]:
        return dict(zip(("topic", "seed", "question", "edition"), map(str, self), strict=True))


def choose(page: Page) -> tuple[Place, list[Inline]]:
    if (stage := page.tab.stage).scope:
        given = {"topic": "all", "seed": "1", "question": "1", **stage.given}
        numbers = (int(given[name]) for name in ("seed", "question", "edition"))
        return Place(given["topic"], *numbers), []
    asked = page.switch("edition", _NEWEST, (_NEWEST, *map(str, EDITIONS)))
    edition = LATEST if asked.value == _NEWEST else int(asked.value)
    # The address always gets the number, so that a link outlives the next edition.
    page.read["edition"] = str(edition)
    topics = topics_of(edition, page.switch("topic", "all").value)
    number = page.switch("question", 1, _NUMBERS)

    def from_the_first(set_value: Callable[[Any], None], new: Any) -> None:
        set_value(new)
        number.set(1)

    topic, seed = (
        replace(cell, set=partial(from_the_first, cell.set))
        for cell in (page.switch("topic", "all", topics), page.switch("seed", 1, SETS))
    )
    controls = [
        Inline(
            Menu("Topic", topic, lambda at: topics[at].title, width=300),
            NumberField("Set", seed, width=200),
            NumberField("Question", number, width=150),
        )
    ]
    if edition != LATEST:
        words = f"Your link asks for edition {edition} of the questions, so you get those."
        newest = Button("Use the newest questions", partial(from_the_first, asked.set, _NEWEST))
        controls.append(Inline(Text(Prompt(words)), newest, align="center"))
    return Place(topic.value, seed.value, number.value, edition), controls
