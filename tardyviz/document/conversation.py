"""Python's end of document/browser/sync.js, which keeps the tab's document and owns its address.

A conversation begins when the browser greets it with the document. After that the browser sends
numbered messages, and repeats each until they have been seen.
"""

import logging
import secrets
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from tardyviz.document.page import Page
from tardyviz.model import InputError
from tardyviz.scripts import modules_of
from tardyviz.state import storage
from tardyviz.state.link import Link, read_link
from tardyviz.state.outline import Course
from tardyviz.state.tab import REMARK, Tab


@dataclass
class Conversation:
    """A copy of the browser's tab. `seen` is the number of the last message that it has followed.

    `report` is what sync.js has last sent.
    """

    tab: Tab
    token: str = field(default_factory=lambda: secrets.token_hex(8))
    greeting: str | None = None
    seen: int = 0
    report: dict[str, Any] = field(default_factory=dict)

    def take(self, report: Any) -> None:
        """A browser that reconnects first repeats what it told another session."""
        if isinstance(report, dict) and report.get("to") == self.token:
            self.report = report

    def begin(self, new_tab: Callable[[], Tab]) -> bool:
        """Before the report's messages. True if it has greeted anew, and so replaced the tab."""
        before = self.greeting
        match self.report:
            case {"greeting": str(greeting), "seen": int(seen)} if greeting != before:
                self.tab, self.greeting, self.seen = new_tab(), greeting, seen
                if (document := self.report.get("document")) is not None:
                    storage.restore(self.tab, document, self.report.get("texts"))
        self.tab.work.confirm(self.report.get("revision", 0))
        return self.greeting != before

    def unseen(self) -> list[dict[str, Any]]:
        return [each for each in self.report.get("messages", ()) if each["serial"] > self.seen]

    @contextmanager
    def acting(self) -> Iterator[None]:
        """A change is made to its end, or its failure is told: the browser would send it again."""
        try:
            yield
        except InputError as error:
            self.tab.notice = REMARK, str(error)
        except Exception:
            logging.getLogger("tardyviz").exception("A change failed.")
            self.tab.notice = REMARK, "That did not work. The log has the details."

    def obey(self, message: dict[str, Any], on_show: Collection[str]) -> None:
        """Any but an edit, whose controls the host knows. `on_show` has keys of the work."""
        tab = self.tab
        match message:
            case {"kind": "open", "address": str(address)}:
                tab.open(address, message.get("texts"))
            case {"kind": "go", "address": str(address)}:
                if (link := read_link(address, tab.migrations)).route in tab.course:
                    tab.go(link)
                tab.acted()
            case {"kind": "return" | "reload", "route": str(route), "marks": dict(marks)}:
                storage.return_to(tab, route if route in tab.course else tab.route, marks)
                if message["kind"] == "return" or tab.refused:
                    tab.acted()
            case {"kind": "step", "route": str(route), "name": str(name), "mark": [text, scope]}:
                tab.mark(route, name, (str(text), str(scope)))
            case {"kind": "undo" | "redo"} if not tab.lesson.personal:
                tab.undo(message["kind"] == "redo", on_show)
            case {"kind": "add", "texts": dict(made)}:
                tab.add(made)
            case {"kind": "take back"}:
                tab.take_back()
            case {"kind": "dismiss"}:
                tab.notice, tab.linked = None, []
            case {"kind": "keep"}:
                tab.work.offered = {}
            case {"kind": "unkept"}:
                lost = "This browser cannot keep all your work, so a reload may lose it."
                tab.notice = REMARK, f"{lost} “Share” has its file."

    def answer(self) -> dict[str, Any]:
        """The `Answer` of sync.js, which has the document kept."""
        held, work = self.report.get("held", ()), self.tab.work
        return {
            "session": self.token,
            "greeting": self.greeting,
            "seen": self.seen,
            "document": storage.document_of(self.tab),
            "texts": {name: None if name in held else it for name, it in work.long_texts.items()},
            "answers": [(revision, key, work.stored(key)) for key, revision in work.fresh.items()],
        }

    def drawn(self, page: Page) -> dict[str, Any]:
        return {"greeting": self.greeting, "seen": self.seen} | place_on(page)


def place_on(page: Page) -> dict[str, Any]:
    """The rest of the `Drawn` of types.d.ts. A kept view has the private answers on it too."""
    if (tab := page.tab).refused:
        return {}
    address, kept = tab.link(page.place).address, tab.link(page.place, page.work).address
    data = {"address": address, "entry": storage.entry_of(tab, page.read)}
    data |= {"title": page.title or tab.title, "progress": page.progress}
    return data if kept == address else data | {"view": kept}


def outline_of(course: Course) -> dict[str, Any]:
    """The `Outline` of types.d.ts."""
    lessons = {
        route: {
            "title": lesson.title,
            "link": Link(route).address,
            "titles": {stage.slug: lesson.title_of(stage.slug) for stage in lesson.stages},
            "stages": [] if lesson.personal else [stage.slug for stage in lesson.stages],
            "core": [stage.slug for stage in lesson.core or lesson.stages],
        }
        for route, lesson in course.items()
    }
    subjects = {
        each.noun: {"names": each.names, "link": Link(route).address}
        for route, lesson in reversed([*course.items()])
        for each in lesson.subjects
    }
    deck = modules_of("slides/browser/presentations.js")
    return {"lessons": lessons, "subjects": subjects, "deckModules": deck}
