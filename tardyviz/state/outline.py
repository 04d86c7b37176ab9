"""Lessons as data. Navigation, links, handouts and the tests all read these declarations."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

ALL = "all"
"""The slug that shows all stages of a lesson."""

Texts = Mapping[str, str]


@dataclass(frozen=True)
class Subject:
    """What stages are about, and the reader can replace by their own: jobs, or sets.

    The reader's own is the work under `names`, in every lesson. The first `defining` of them
    make its fingerprint. `read` gives its value, or raises `InputError`. `meanwhile` gives the
    blocks that show a value while a solver decides whether it suits a stage.
    """

    noun: str
    names: tuple[str, ...]
    defining: int
    read: Callable[[Texts], Any]
    file: Callable[[Any], tuple[str, Callable[[], str | bytes]]]
    meanwhile: Callable[[Any], Any]


@dataclass(frozen=True)
class Example:
    subject: Subject
    name: str
    value: Any


@dataclass(frozen=True)
class Stage:
    """`write` gets a `Page` and gives the blocks. With an `example` it also gets the jobs or sets.

    Those are the reader's own, unless `obstacle` says why they cannot show the stage's point. It
    gets the page and the reader's own too, and gives None if they can.

    `work` has patterns for the names of what the reader makes here, which belongs to one instance.
    `answers` has those that hold whatever the instance. Every other value is part of the place.

    A stage that goes `deeper` lies off the core path. `minutes` is the time to read and try it.
    A `puzzle` counts as read only once the reader has tried it.

    A teacher's version has a `scope` of its own for the reader's values, and texts `given` in
    place of their defaults. Its `position` counts through all lessons, in the teacher's order.
    Other stages know it by its `original` slug.
    """

    slug: str
    title: str
    write: Callable[..., Iterable[Any]]
    example: Example | None = None
    obstacle: Callable[[Any, Any], str | None] = lambda page, own: None
    work: tuple[str, ...] = ()
    answers: tuple[str, ...] = ()
    minutes: int = 3
    deeper: bool = False
    puzzle: bool = False
    scope: str = ""
    given: Texts = field(default_factory=dict, compare=False)
    position: int = 0
    original: str = ""


@dataclass(frozen=True)
class Lesson:
    """`topic` is that of its practice questions. `closing` gives blocks for below every stage.

    `recap` has the sentences, in Markdown, that sum the lesson up at the end of its core path.
    `exercises` names the programming exercises that its end points to.

    In the list of contents, a lesson with a `part` opens that part of the course. `groups` has
    headings that say what a run of stages proves, each by the slug of its first stage.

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
    closing: Callable[[Any], Iterable[Any]] = lambda page: ()
    exercises: tuple[str, ...] = ()
    part: str = ""
    groups: Texts = field(default_factory=dict)

    def shown_by(self, slug: str) -> list[Stage]:
        """No stage, if the lesson does not know the slug."""
        return [
            stage
            for stage in self.stages
            if slug == stage.slug or (slug == ALL and self.in_sequence)
        ]

    def slug_for(self, slug: str) -> str:
        """That of the first of a teacher's versions, if the stage itself is missing."""
        versions = (stage.slug for stage in self.stages if stage.original == slug)
        return slug if self.shown_by(slug) else next(versions, slug)

    def title_of(self, slug: str) -> str:
        stages = self.shown_by(slug)
        if stages and stages[0].scope:
            return stages[0].title
        one_of_several = len(stages) == 1 < len(self.stages)
        return f"{self.title}: {stages[0].title}" if one_of_several else self.title

    @cached_property
    def core_minutes(self) -> int:
        return sum(stage.minutes for stage in self.core)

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
