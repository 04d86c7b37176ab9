"""What each stage states, as it opens on its example."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from tardyviz.document.blocks import Block, Notice, on_paper, walk
from tardyviz.document.computing import DirectHost
from tardyviz.document.engine import document
from tardyviz.document.statements import Statement, WrittenProof
from tardyviz.document.steps import Player
from tardyviz.figures.picture import Picture
from tardyviz.state.link import STAGE, Link
from tardyviz.state.outline import Lesson, Stage
from tardyviz.state.tab import Tab


@dataclass(frozen=True)
class Excerpt:
    """`ideas` are those of the proofs, by the name of their statement.

    A stage without `pictures` has those of the last one before it that has some and states nothing.
    """

    lesson: Lesson
    stage: Stage
    statements: list[Statement]
    ideas: dict[str, str]
    pictures: list[Picture]

    @property
    def main(self) -> Statement:
        """The one that the pictures are about."""
        return max(self.statements, key=lambda it: it.kind == "theorem" and it.name in self.ideas)

    @property
    def address(self) -> str:
        return Link(self.lesson.route, {STAGE: self.stage.slug}).address


def excerpts(reader: Tab) -> Iterator[Excerpt]:
    """In the order of the reader's course. Puzzles state nothing, and their figures would tell."""
    host = DirectHost()
    for lesson in reader.course.values():
        spare: list[Picture] = []
        for stage in lesson.stages:
            if stage.puzzle or not lesson.in_sequence or lesson.personal:
                continue
            tab = Tab(reader.course, reader.migrations)
            tab.go(tab.link_to(lesson.route, stage.slug))
            sections = document(tab, host).sections
            blocks = list(walk(sections))
            pairs = pairwise([*on_paper(sections), None])
            pictures = [each for pair in pairs for each in _pictures(*pair)]
            if statements := [block for block in blocks if isinstance(block, Statement)]:
                ideas = {it.proves.name: it.idea for it in blocks if isinstance(it, WrittenProof)}
                yield Excerpt(lesson, stage, statements, ideas, pictures or spare)
            elif pictures and not stage.deeper:
                spare = pictures


def _pictures(block: Block | None, following: Block | None) -> list[Picture]:
    """One with a warning below it shows a failure, and would seem to refute the statement."""
    if isinstance(following, Notice) and following.tone == "warning":
        return []
    if isinstance(block, Player):
        return list(block.scene(block.count - 1).pictures)
    return [block] if isinstance(block, Picture) else []


def paper_index(found: list[Excerpt]) -> dict[int, tuple[Statement, Excerpt]]:
    """By the paper's number. Of two stages that state the same, it has the first."""
    numbered = (
        (number, (statement, excerpt))
        for excerpt in reversed(found)
        for statement in excerpt.statements
        for number in statement.numbers
    )
    return dict(sorted(dict(numbered).items()))
