"""A reader's tab on a site: what app/ does with Streamlit, done in the browser's own Python."""

import logging
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from tardyviz.document.computing import Host
from tardyviz.document.conversation import Conversation, place_on
from tardyviz.document.engine import Document, document
from tardyviz.document.live import Live
from tardyviz.document.page import Page
from tardyviz.hosting.in_browser import BrowserHost
from tardyviz.lessons.course import MIGRATIONS
from tardyviz.publishing.pages import Site, Stop
from tardyviz.state.link import STAGE, read_link
from tardyviz.state.tab import REMARK, Tab


@dataclass(frozen=True)
class DrawnPage:
    page: Page
    live: Live
    html: str


@dataclass
class SiteSession:
    site: Site
    host: Host = field(default_factory=BrowserHost)
    conversation: Conversation = field(init=False)
    _drawn: DrawnPage | None = None

    def __post_init__(self) -> None:
        self.conversation = Conversation(self._new_tab())

    def _new_tab(self) -> Tab:
        return Tab(self.site.course, MIGRATIONS, route=self.site.stops[0].route)

    def respond(self, report: Any) -> dict[str, Any]:
        """To a report of sync.js. The page comes with it, unless the report brings nothing new.

        So does each page that was kept on the way, since the reader may have left it by now.
        """
        conversation = self.conversation
        conversation.take(report)
        greeted, messages = conversation.begin(self._new_tab), conversation.unseen()
        if greeted:
            self._drawn = None
        kept = []
        for message in messages:
            conversation.seen = message["serial"]
            with conversation.acting():
                self._obey(message)
            if message["kind"] != "wait":
                self._drawn = None
            elif "kept" in message:
                kept.append((message["kept"], place_on(self.drawn().page)))
        if not greeted and not messages:
            return {"answer": conversation.answer()}
        drawn = self.drawn()
        shown = conversation.drawn(drawn.page) | {"html": drawn.html, "scope": drawn.page.tab.scope}
        return {"answer": conversation.answer(), "page": shown, "kept": kept}

    def _obey(self, message: dict[str, Any]) -> None:
        tab = self.conversation.tab
        before = tab.link_to(tab.route)
        may_stray = self.site.selection is not None and message["kind"] in ("edit", "open")
        work = deepcopy(tab.work) if may_stray else tab.work
        match message:
            case {"kind": "edit", "view": str(name), "value": value}:
                if (action := self.drawn().live.actions.get(name)) is not None:
                    action(value)
                    tab.acted()
            case {"kind": "undo" | "redo"}:
                self.conversation.obey(message, self.drawn().page.work)
            case _:
                self.conversation.obey(message, ())
        if Stop(tab.route, tab.slug) not in self.site.stops or self._names_lost_page(message):
            # What has led there may have brought jobs along.
            tab.work = work
            tab.go(before)
            tab.notice = REMARK, "That stage is not on this site. The tardyviz app has them all."

    def _names_lost_page(self, message: dict[str, Any]) -> bool:
        """A note outlives a page that the teacher has deleted, and its lesson may have others."""
        if message["kind"] != "go":
            return False
        lesson = self.conversation.tab.lesson
        slug = read_link(message["address"], MIGRATIONS).parameters.get(STAGE, "")
        return bool(slug) and not lesson.shown_by(lesson.slug_for(slug))

    def drawn(self) -> DrawnPage:
        """After a failure the reader must still be able to leave, or to undo what broke it."""
        tab = self.conversation.tab
        if self._drawn is None and not tab.refused:
            try:
                self._drawn = self._draw(document(tab, self.host))
            except Exception:
                logging.getLogger("tardyviz").exception("A page failed.")
                tab.notice = REMARK, "This page could not be drawn. Undo your last change."
        return self._drawn or self._draw(Document(Page(tab, self.host), []))

    def _draw(self, stage: Document) -> DrawnPage:
        return DrawnPage(stage.page, live := Live(), self.site.body(stage, live))
