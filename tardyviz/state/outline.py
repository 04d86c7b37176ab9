"""Lessons as data. Navigation, links, handouts and the tests all read these declarations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

ALL = "all"
"""The slug that shows all stages of a lesson."""

Texts = Mapping[str, str]


@dataclass(frozen=True)
class Subject:
    """What stages are about, and the reader can replace by their own: jobs, or sets.

    The reader's own is the work under `names`, in every lesson. The first `defining` of them
    make its fingerprint. `read` gives its value, or raises `InputError`. `header` gets the example,
    the reader's own value or None, and the value that is on show.
    """

    noun: str
    names: tuple[str, ...]
    defining: int
    read: Callable[[Texts], Any]
    header: Callable[["Example", Any, Any], None]
    file: Callable[[Any], tuple[str, Callable[[], str | bytes]]]


@dataclass(frozen=True)
class Example:
    subject: Subject
    name: str
    value: Any


@dataclass(frozen=True)
class Stage:
    """`draw` gets the reader's own jobs or sets, or else the example's. With no example, nothing.

    `obstacle` says why the reader's own cannot show the stage's point, or gives None. What it
    draws, such as a way round, stands below that reason.

    `work` has patterns for the names of what the reader makes here, which belongs to one instance.
    `answers` has those that hold whatever the instance. Every other value is part of the place.

    A stage that goes `deeper` lies off the core path. `minutes` is the time to read and try it.
    """

    slug: str
    title: str
    draw: Callable[..., None]
    example: Example | None = None
    obstacle: Callable[[Any], str | None] = lambda own: None
    work: tuple[str, ...] = ()
    answers: tuple[str, ...] = ()
    minutes: int = 3
    deeper: bool = False

    @property
    def is_puzzle(self) -> bool:
        """It has a solution to be shown, or nothing to show but what the reader designs."""
        if any(name.endswith(".shown") for name in (*self.work, *self.answers)):
            return True
        return self.example is None and any(not name.startswith("_") for name in self.answers)


@dataclass(frozen=True)
class Lesson:
    """`topic` is that of its practice questions. `closing` is drawn below every stage.

    `recap` has the sentences, in Markdown, that sum the lesson up at the end of its core path.
    `exercises` names the programming exercises that its end points to.

    Stages that are not `in_sequence` are alternatives: they get no number, and no next stage.
    A `personal` page is no lesson: it takes no note, and no path leads through it.
    """

    route: str
    title: str
    question: str
    stages: Sequence[Stage]
    summary: str = ""
    recap: tuple[str, ...] = ()
    topic: str | None = None
    in_sequence: bool = True
    personal: bool = False
    closing: Callable[[], None] = lambda: None
    exercises: tuple[str, ...] = ()

    def shown_by(self, slug: str) -> list[Stage]:
        """No stage, if the lesson does not know the slug."""
        return [
            stage
            for stage in self.stages
            if slug == stage.slug or (slug == ALL and self.in_sequence)
        ]

    def title_of(self, slug: str) -> str:
        stages = self.shown_by(slug)
        one_of_several = len(stages) == 1 < len(self.stages)
        return f"{self.title}: {stages[0].title}" if one_of_several else self.title

    @cached_property
    def core(self) -> list[Stage]:
        return [stage for stage in self.stages if not stage.deeper]

    @cached_property
    def examples(self) -> list[Example]:
        return [stage.example for stage in self.stages if stage.example]

    @cached_property
    def subjects(self) -> list[Subject]:
        return list(dict.fromkeys(example.subject for example in self.examples))


Course = Mapping[str, Lesson]
"""By route, in the order of the navigation."""
