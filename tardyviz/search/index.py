"""What can be found: the stages as they open on their examples, the exercises and the glossary.

It must hold no answer. So it leaves out verdicts, slides and their questions, a puzzle's hints,
folded answers, the stage that solves the first puzzle, and sentences with an example's numbers.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from tardyviz.document.blocks import Block, Container, Fold, Heading, Printed, Text
from tardyviz.document.computing import Computation, Host, Request
from tardyviz.document.engine import document
from tardyviz.document.markdown import blocks_markdown
from tardyviz.document.statements import Argument, Statement, WrittenProof
from tardyviz.document.steps import Player
from tardyviz.lessons.course import new_tab, tab_at
from tardyviz.lessons.exercises import part_name, places_of_exercises
from tardyviz.lessons.glossary import GLOSSARY, Term
from tardyviz.search.plain_text import paragraphs, plain_text, text_of, without_formulas
from tardyviz.state.link import STAGE, Link, route_of
from tardyviz.state.outline import Lesson, Stage

_ONLY_BY_TITLE = ("practice/questions", "home/best-schedule")
_NO_RESULT = re.compile(
    r"(Lemma|Theorem|Observation|Section|Table|Figure)s? \d+( and \d+)?|\b([01]|19\d\d|20\d\d)\b"
)
_FEWEST_WORDS = 5


@dataclass(frozen=True)
class Entry:
    """The `Entry` of search/browser/ranking.js, which explains the fields."""

    kind: str
    title: str
    text: str
    names: list[str] = field(default_factory=list)
    block: str = ""
    quote: str = ""
    link: str = ""
    place: str = ""
    deeper: bool = False
    markdown: str = ""
    """What it was made from, in which a term looks for its definition. It is not sent."""


class _NoSearches:
    """The lab's search for a counterexample takes seconds, and finds the answer to its puzzle."""

    longest_seconds = 0.0

    def compute(self, request: Request) -> Computation[Any]:
        return Computation(request)


def course_index(host: Host) -> list[dict[str, Any]]:
    entries = [
        entry
        for lesson in new_tab().course.values()
        for stage in lesson.stages
        for entry in _stage_entries(lesson, stage, _NoSearches() if lesson.route == "lab" else host)
    ]
    terms = [_term_entry(term, entries) for term in GLOSSARY]
    return [
        {name: value for name, value in vars(entry).items() if name != "markdown"}
        for entry in [*entries, *_exercise_entries(), *terms]
        if entry.title or len(entry.text.split()) >= _FEWEST_WORDS
    ]


def _exercise_entries() -> Iterator[Entry]:
    about = "Program it in Python, and check your code for a counterexample."
    for exercise, (lesson, stage) in places_of_exercises(new_tab().course).items():
        title, names = f"Exercise: write {exercise.task}", ["Exercise", "Python"]
        link, place = Link(lesson.route, {STAGE: stage.slug}).address, lesson.title_of(stage.slug)
        yield Entry("exercise", title, about, names, part_name(exercise), link=link, place=place)


def _stage_entries(lesson: Lesson, stage: Stage, host: Host) -> Iterator[Entry]:
    link = Link(lesson.route, {STAGE: stage.slug}).address
    found = []
    if stage is lesson.stages[0]:
        about = f"{lesson.question} {lesson.summary.removeprefix(lesson.question)}".strip()
        found.append(Entry("lesson", lesson.title, about, [lesson.title]))
    if len(lesson.stages) > 1:
        found.append(Entry("stage", stage.title, "", [stage.title]))
    if not lesson.personal and not f"{lesson.route}/{stage.slug}".startswith(_ONLY_BY_TITLE):
        found += _entries(document(tab_at(link), host).sections, stage)
    for entry in found:
        place = lesson.title_of(stage.slug)
        yield replace(entry, link=link, place=place, deeper=stage.deeper)


def _entries(blocks: Iterable[Block], stage: Stage) -> Iterator[Entry]:
    for block in blocks:
        match block:
            case Statement():
                noun, title = block.kind.capitalize(), f"{block.label}: {block.title}"
                names = [f"{noun} {number}" for number in block.numbers] + [block.title]
                yield _part(block.kind, title, names, block)
            case WrittenProof(proves=proved):
                names = [f"Proof {proved.kind} {number}" for number in proved.numbers]
                yield _part("proof", f"{block.label}: {block.title}", names, block)
            case Argument():
                yield _part("proof", block.title, [block.title], block)
            case Heading(text):
                yield Entry("heading", text, "", [text], quote=text)
            case Text():
                yield from _prose(block.printed)
            case Player() if (scene := block.scene(block.index)).prediction is None:
                for entry in _entries(scene.words, stage):
                    yield replace(entry, kind="step", block=block.name)
            case Fold() if stage.puzzle or "answer" in block.title.lower():
                pass
            case Fold():
                yield Entry("heading", block.title, "", quote=block.title)
                yield from _entries(block.blocks, stage)
            case Container() if not isinstance(block, Printed):
                yield from _entries(block.blocks, stage)


def _part(kind: str, title: str, names: list[str], part: Statement | Argument) -> Entry:
    markdown = blocks_markdown(part.blocks).replace("$$", "$")
    return Entry(kind, title, plain_text(markdown), names, part.name, markdown=markdown)


def _prose(markdown: str) -> Iterator[Entry]:
    for source, html in paragraphs(markdown):
        general = [each for each in re.split(r"(?<=[.?!]) ", html) if not _has_result(each)]
        yield Entry("prose", "", text_of(" ".join(general)), quote=text_of(html), markdown=source)


def _has_result(sentence: str) -> bool:
    words = _NO_RESULT.sub("", " ".join(without_formulas(sentence)))
    return re.search(r"(?<![\w\[(])\d", words) is not None


def _term_entry(term: Term, entries: list[Entry]) -> Entry:
    """It leads to where the term is defined, set in bold or first used, or else to its lesson."""

    def distance(entry: Entry) -> tuple[bool, ...]:
        bold = [each for each in entry.markdown.split("**")[1::2] if len(each.split()) <= 3]
        titles = [name.removeprefix("The ") for name in entry.names if entry.markdown]
        elsewhere = bool(term.routes) and route_of(entry.link) not in term.routes
        if not re.search(term.written, " ".join([entry.markdown, *titles])):
            return True, elsewhere
        return (
            False,
            elsewhere,
            entry.deeper,
            not any(re.match(term.written, title) and len(title.split()) < 3 for title in titles),
            entry.kind == "step",
            not any(re.match(term.written, each) for each in bold),
            entry.kind != "definition",
        )

    symbols = re.findall(r"\$[^$]+\$", f"{term.name} {term.paper}")
    words = re.sub(r"\$[^$]+\$| \(.*\)", "", term.name).split(", ")
    names = [name for name in map(plain_text, [term.name, *words, *symbols]) if name]
    home = min(entries, key=distance)
    title = plain_text(term.entry.removesuffix(f": {term.meaning}"))
    return replace(home, kind="term", title=title, text=plain_text(term.meaning), names=names)
