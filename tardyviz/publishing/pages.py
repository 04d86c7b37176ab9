"""A site's pages, and the body of each. The same code draws them ahead, and in the browser."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from html import escape, unescape
from typing import Any
from urllib.parse import parse_qsl, urlencode

from tardyviz.document import frame
from tardyviz.document.blocks import (
    Anchor,
    Blocks,
    Content,
    Inline,
    Markup,
    Mounted,
    Notice,
    Popover,
    Stack,
    Text,
)
from tardyviz.document.controls import Download
from tardyviz.document.engine import Document
from tardyviz.document.html import inline_html
from tardyviz.document.live import Live
from tardyviz.document.tags import place_html, tag
from tardyviz.lessons.course import COURSE, using
from tardyviz.lessons.editors.editor import editor_of
from tardyviz.lessons.exercises import code_cells
from tardyviz.lessons.terms import terms_for
from tardyviz.notebook import lasting
from tardyviz.publishing.selection import Chapter, Selection
from tardyviz.search.plain_text import text_of
from tardyviz.state.link import STAGE, Link, route_of
from tardyviz.state.outline import ALL, Course
from tardyviz.state.tab import Tab

LIBRARIES = "tardyviz-libraries"
_PLACE = re.compile(r'<a href="[^"]*" data-place="([^"]*)"([^>]*>.*?</a>)', re.S)
_HEADING = re.compile("<h2>(.*?)</h2>", re.S)
_FOOT = (
    "<footer>Your work and your notes stay in this browser. Large solves, a lecture's room and "
    "homework sheets need the tardyviz app. "
    f'<a href="{LIBRARIES}/licences.txt" target="_blank">Licences</a></footer>'
)


@dataclass(frozen=True)
class Stop:
    """Where a page is in the course."""

    route: str
    slug: str

    @property
    def file(self) -> str:
        return f"{self.route}-{self.slug}.html"

    @property
    def address(self) -> str:
        return Link(self.route, {STAGE: self.slug}).address


@dataclass(frozen=True)
class Site:
    """The whole course, or a teacher's selection."""

    selection: Selection | None = None

    @cached_property
    def course(self) -> Course:
        return COURSE if self.selection is None else self.selection.course()

    @cached_property
    def chapters(self) -> dict[Stop, Chapter]:
        chosen = self.selection.chapters if self.selection else []
        return {Stop(chapter.route, chapter.slug): chapter for chapter in chosen}

    @cached_property
    def stops(self) -> list[Stop]:
        """Of all pages, in their order."""
        if self.selection is not None:
            asks = any(stop.route == "practice" for stop in self.chapters)
            wanted = {"summary": self.selection.has_summary, "practice": asks, "notebook": True}
            routes = (route for route, is_wanted in wanted.items() if is_wanted)
            return [*self.chapters, *(Stop(it, COURSE[it].stages[0].slug) for it in routes)]
        stops = []
        for route, lesson in COURSE.items():
            stops += [Stop(route, stage.slug) for stage in lesson.stages]
            if lesson.in_sequence and len(lesson.stages) > 1:
                stops.append(Stop(route, ALL))
        return stops

    def body(self, document: Document, live: Live) -> str:
        """A document without sections gives only the frame. The shipped lectures have remarks."""
        tab = document.page.tab
        live.forms = {**lasting.forms_of(tab, shipped=[]), "summary": _summary}
        with using(self.course):
            main = live.html(self._main(document))
        contents = self._contents(tab) if self.selection else frame.contents_html(tab)
        tools = tag("div", live.html(self._tools(document)), class_="site-tools")
        header = tag("header", frame.masthead_html(contents), tools)
        main = tag("main", main, class_="stack", tabindex=-1, data_key=f"{tab.route}/{tab.slug}")
        return _PLACE.sub(self._linked, header + main + _FOOT)

    def _linked(self, link: re.Match[str]) -> str:
        """To the page's file, as addresses.js spells it. Nothing, if the site lacks that page."""
        address, hash_, fragment = unescape(link[1]).partition("#")
        given = dict(parse_qsl(address.partition("?")[2]))
        if (stop := Stop(route_of(address), given[STAGE])) not in self.stops:
            return ""
        query = urlencode([item for item in given.items() if item[0] not in ("v", STAGE)])
        href = f"{stop.file}{'?' if query else ''}{query}{hash_}{fragment}"
        return f'<a href="{escape(href)}" data-place="{link[1]}"{link[2]}'

    def _tools(self, document: Document) -> Blocks:
        tab = document.page.tab
        if not tab.lesson.personal:
            yield Markup(frame.orders_html(tab))
        yield Mounted("search", {})
        if document.sections:
            yield Popover("Terms", Markup("".join(_terms(document))))
        if document.sections and not tab.lesson.personal:
            yield Popover("Share", _sharing(document))
            yield Mounted("present", {})

    def _main(self, document: Document) -> Iterator[Content]:
        page, tab = document.page, document.page.tab
        stop = Stop(tab.route, tab.slug)
        chapter, editor = self.chapters.get(stop), editor_of(document)
        resume = lasting.resume(tab) if stop.route == self.stops[0].route else None
        yield Stack(map(Markup, frame.notices_html(tab)), frame.damaged_values(page), resume)
        stage = tab.stage if chapter and document.sections else frame.headed_stage(tab)
        title = Markup(tag("h1", escape(tab.lesson.question)))
        opening = _teachers(chapter.before if chapter and stage else "", "before")
        heading = Markup(frame.heading_html(stage) if stage else "")
        above = title, opening and Stack(opening, key="opening"), heading
        yield Stack(*above, editor and Inline(editor.headline), key="headline")
        if not document.sections:
            return
        yield editor and Stack(editor.body)
        yield document.sections
        yield _teachers(chapter.after if chapter else "", "after")
        if not tab.lesson.personal:
            yield Stack(code_cells(tab), lasting.note(tab))
            yield self._ways_on(stop) if self.selection else frame.ways_on(page)

    def _contents(self, tab: Tab) -> str:
        html, here = "", Stop(tab.route, tab.slug)
        for number, (stop, chapter) in enumerate(self.chapters.items(), start=1):
            html += "".join(tag("p", heading) for heading in _headings(chapter.before))
            text = f"<i>{number}</i> {escape(chapter.title)}"
            html += place_html(stop.address, text, current=stop == here)
            for heading in _headings(chapter.after):
                html += place_html(f"{stop.address}#teachers-after", f"<i></i> {heading}")
        title = tag("p", escape(self.selection.title)) if self.selection else ""
        html = title + tag("nav", html, class_="stages", aria_label="Stages")
        for stop in self.stops[len(self.chapters) :]:
            html += tag("div", place_html(stop.address, self._title(stop), current=stop == here))
        return html

    def _title(self, stop: Stop) -> str:
        return self.course[stop.route].title_of(stop.slug)

    def _ways_on(self, here: Stop) -> Blocks:
        stop = self.stops[self.stops.index(here) + 1]
        yield Anchor(stop.address, f"Next: {self._title(stop)}", primary=True)


def _teachers(html: str, side: str) -> Markup | None:
    return Markup(tag("div", html, id=f"teachers-{side}", class_="note teachers")) if html else None


def _headings(html: str) -> list[str]:
    return [escape(text_of(heading)) for heading in _HEADING.findall(html)]


def _summary(html: str) -> Markup:
    button = '<div class="lasting"><div><button data-print>Print</button></div></div>'
    return Markup(button + tag("div", html, class_="summary"))


_entry_html = cache(inline_html)


def _terms(document: Document) -> Iterator[str]:
    for title, terms in terms_for(document):
        entries = (tag("li", _entry_html(term.entry)) for term in terms)
        yield tag("strong", title) + tag("ul", *entries)


def _sharing(document: Document) -> Blocks:
    tab = document.page.tab
    address = tab.link(document.page.place).address
    if any(reference in address for reference in tab.work.long_texts):
        yield Notice("This is too large for a link. Send its file instead.")
    else:
        yield Text("This link opens the page as it is now.")
        yield Mounted("link", {})
    for example in [it.stage.example for it in document.sections if it.stage.example][:1]:
        own: Any = tab.own(example.subject)
        file = example.subject.file(example.value if own is None else own)
        yield Download(f"Download the {example.subject.noun}", *file)
