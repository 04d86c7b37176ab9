"""A teacher's notebook as a course of its own, with the chosen stages on the teacher's jobs."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from html import escape

from tardyviz.document.blocks import walk
from tardyviz.document.computing import Host
from tardyviz.document.engine import Section, document
from tardyviz.document.steps import Player
from tardyviz.files.notes import note_html
from tardyviz.lessons.course import COURSE, MIGRATIONS, tab_at
from tardyviz.lessons.practice.choose import ENDLESS
from tardyviz.lessons.summary.excerpts import excerpts
from tardyviz.model import InputError
from tardyviz.notebook.exports import count_views
from tardyviz.notebook.file import Notebook, NotebookCell
from tardyviz.state.link import STAGE
from tardyviz.state.outline import Course, Lesson, Stage
from tardyviz.state.tab import Tab
from tardyviz.state.work import fingerprint

_NUMBER = re.compile(r"-?\d[\d.]*")


@dataclass
class Chapter:
    """A stage of the course, with the values that the teacher has `given` it.

    Its `slug` names its page, and all that students keep of it. The texts around it are HTML.
    """

    route: str
    original: str
    given: dict[str, str]
    title: str
    slug: str
    before: str = ""
    after: str = ""


@dataclass(frozen=True)
class Selection:
    """It is all that a site learns of its notebook, and has no place for a remark."""

    title: str
    chapters: list[Chapter]
    has_summary: bool = False

    def course(self) -> Course:
        """The lessons without a chapter stay, since stages name them, but no path leads there."""
        routes = dict.fromkeys(chapter.route for chapter in self.chapters)
        chosen = {route: self._lesson(COURSE[route]) for route in routes}
        rest = (lesson for lesson in COURSE.values() if lesson.route not in chosen)
        course = chosen | {lesson.route: replace(lesson, personal=True) for lesson in rest}
        return course | {"summary": replace(COURSE["summary"], question=f"{self.title}, in short")}

    def _lesson(self, lesson: Lesson) -> Lesson:
        chapters = [chapter for chapter in self.chapters if chapter.route == lesson.route]
        ends = {stage.slug for stage in (*lesson.core[-1:], lesson.stages[-1])}
        exercises = lesson.exercises if ends & {each.original for each in chapters} else ()
        stages = [self._stage(lesson, chapter) for chapter in chapters]
        if lesson.route == "practice":
            (endless,) = lesson.shown_by(ENDLESS)
            stages.append(replace(endless, title="More questions", position=len(self.chapters)))
        return replace(lesson, question=self.title, stages=stages, recap=(), exercises=exercises)

    def _stage(self, lesson: Lesson, chapter: Chapter) -> Stage:
        (stage,) = lesson.shown_by(chapter.original)
        example, texts = stage.example, {}
        if example is not None:
            texts = {
                name: it for name, it in chapter.given.items() if name in example.subject.names
            }
        if example is not None and texts:
            example = replace(example, name="From your teacher", value=example.subject.read(texts))
        return replace(
            stage,
            slug=chapter.slug,
            title=chapter.title,
            example=example,
            deeper=False,
            scope=_digest(chapter.slug, sorted(texts.items())),
            given=chapter.given,
            original=chapter.original,
            position=self.chapters.index(chapter),
        )


def selection_of(notebook: Notebook, host: Host) -> Selection:
    """Views in a row that differ only in their slides or steps are one chapter."""
    count_views(notebook)
    chapters: list[Chapter] = []
    texts = ""
    for number, cell in enumerate(notebook.cells, start=1):
        if cell.kind == "text":
            texts += _text_html(cell)
            continue
        try:
            found = list(_chapters(cell, host))
        except InputError as error:
            raise InputError(f"Cell {number} cannot be published. {error}") from None
        for chapter in found:
            if chapters and _shown(chapters[-1]) == _shown(chapter):
                chapters[-1].after += texts
            else:
                chapters.append(replace(chapter, before=texts))
            texts = ""
    if not chapters:
        raise InputError("This notebook has no view of a lesson. Add some with “Keep this”.")
    chapters[-1].after += texts
    _tell_apart(chapters)
    selection = Selection(notebook.title, chapters)
    return replace(selection, has_summary=any(excerpts(Tab(selection.course(), MIGRATIONS))))


def _digest(*parts: object) -> str:
    """Half a fingerprint."""
    return fingerprint(repr(parts))[:6]


def _shown(chapter: Chapter) -> object:
    return chapter.route, chapter.original, chapter.given


def _slug(route: str, section: Section, given: dict[str, str], own_title: str) -> str:
    """It outlasts a corrected number, unless that number chooses the question."""
    stage, values = section.stage, sorted(given.items())
    if stage.example and given.keys() & (subject := stage.example.subject).names:
        # A link has the jobs packed, and their file has them plain.
        values = [it for it in values if it[0] not in subject.names]
        values.append((subject.noun, str(subject.file(section.shown)[1]())))
    name = repr(values) if route == "practice" else own_title or _NUMBER.sub("", repr(values))
    return f"{stage.slug}-{_digest(name)}" if given or own_title else stage.slug


def _tell_apart(chapters: list[Chapter]) -> None:
    """Where slugs agree, by their numbers. Only the same view again is told by its turn."""
    namesakes = Counter((chapter.route, chapter.slug) for chapter in chapters)
    turns = Counter[str]()
    for chapter in chapters:
        if namesakes[chapter.route, chapter.slug] > 1:
            exact = _digest(chapter.route, chapter.slug, sorted(chapter.given.items()))
            turns[exact] += 1
            chapter.slug = f"{chapter.original}-{_digest(exact, turns[exact])}"


def _chapters(cell: NotebookCell, host: Host) -> Iterator[Chapter]:
    """A link leaves out what is private, such as the teacher's answers."""
    tab = tab_at(cell.link, cell.long_texts)
    if tab.lesson.personal and not tab.refused:
        return
    stages = [section.stage for section in document(tab, host).sections]
    for stage in stages:
        tab.mark(tab.route, STAGE, (stage.slug, ""))
        drawn = document(tab, host)
        unused = {STAGE, *(it.name for it in walk(drawn.sections) if isinstance(it, Player))}
        if stage.example is None or drawn.sections[0].shown == stage.example.value:
            unused |= {name for subject in tab.lesson.subjects for name in subject.names}
        linked = tab.link(drawn.page.place).parameters.items()
        given = {name: tab.work.long_texts.get(it, it) for name, it in linked if name not in unused}
        usual = drawn.page.title or (stage.title if len(tab.lesson.stages) > 1 else tab.title)
        is_titled = len(stages) == 1 and cell.title.strip() not in ("", tab.title, usual)
        title = cell.title if is_titled else ""
        slug = _slug(tab.route, drawn.sections[0], given, title)
        yield Chapter(tab.route, stage.slug, given, title or usual, slug)


def _text_html(cell: NotebookCell) -> str:
    """Its headings rank below the page's own."""
    html = f"<h2>{escape(cell.title)}</h2>" if cell.title else ""
    return html + re.sub("<(/?)h1>", r"<\1h2>", note_html(cell.markdown, for_others=True))
