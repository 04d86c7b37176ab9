"""The server's end of app/browser/sync.js, which keeps the tab's document and owns its address.

A session begins when the browser greets it with the document. After that the browser sends
numbered messages, and repeats each until the server has seen it.
"""

from collections.abc import Callable
from typing import Any

import streamlit as st

from tardyviz.app import controls, state
from tardyviz.app.components import component
from tardyviz.app.state import Session
from tardyviz.scripts import modules_of
from tardyviz.state import storage
from tardyviz.state.link import Link, read_link
from tardyviz.state.tab import REMARK, Tab

KEY = "sync"


def listen(new_tab: Callable[[], Tab]) -> None:
    """Take in all that the reader has done, before anything lets Streamlit end the run."""
    reports = st.session_state.to_dict()
    if (session := reports.get("session")) is None:
        session = st.session_state["session"] = Session(new_tab())
    _take_report(session, reports)
    match session.report:
        case {"greeting": str(greeting), "seen": int(seen)} if greeting != session.greeting:
            session.tab, session.greeting, session.seen = new_tab(), greeting, seen
            # The controls that were drawn would change the tab that has just been replaced.
            session.views, session.has_drawn = {}, False
            if (document := session.report.get("document")) is not None:
                storage.restore(session.tab, document, session.report.get("texts"))
    session.tab.work.confirm(session.report.get("revision", 0))
    for message in _unseen(session):
        if message.get("kind") not in ("step", "edit", "typed"):
            controls.take_changes(session, reports)
        if session.pressed or ("view" in message and not session.has_drawn):
            break
        session.seen = message["serial"]
        with session.acting():
            _obey(session, message)
        # After a reload or a lost connection, a field may never learn of the text that was typed.
        if (view := session.views.get(message.get("view", ""))) and view.typed:
            reported = reports.get(view.key, view.reported) == view.stands_for[0]
            view.key = view.key if reported or view.key == session.report.get("focus") else "stale"
    controls.take_changes(session, reports)


def answer() -> bool:
    """Have the document kept. False until the browser has greeted."""
    session = state.session()
    held, work = session.report.get("held", ()), session.tab.work
    data = {
        "session": session.token,
        "greeting": session.greeting,
        "seen": session.seen,
        "document": storage.document_of(session.tab),
        "texts": {name: None if name in held else text for name, text in work.long_texts.items()},
        "answers": [(revision, key, work.stored(key)) for key, revision in work.fresh.items()],
        "outline": _outline(session.tab) if session.greeting is None else None,
    }
    component("sync")(key=KEY, data=data, on_report_change=lambda: None)
    _rerun_on_reconnecting()
    return session.greeting is not None


def _outline(tab: Tab) -> dict[str, Any]:
    lessons = {
        route: {
            "title": lesson.title,
            "link": Link(route).address,
            "titles": {stage.slug: lesson.title_of(stage.slug) for stage in lesson.stages},
            "stages": [] if lesson.personal else [stage.slug for stage in lesson.stages],
            "core": [stage.slug for stage in lesson.core or lesson.stages],
        }
        for route, lesson in tab.course.items()
    }
    subjects = {
        each.noun: {"names": each.names, "link": Link(route).address}
        for route, lesson in reversed([*tab.course.items()])
        for each in lesson.subjects
    }
    deck = modules_of("slides/browser/presentations.js")
    return {"lessons": lessons, "subjects": subjects, "deckModules": deck}


def _take_report(session: Session, reports: dict[str, Any]) -> None:
    """A browser that reconnects first repeats what it told another session."""
    report = reports.get(KEY, {}).get("report")
    if isinstance(report, dict) and report.get("to") == session.token:
        session.report = report


def _unseen(session: Session) -> list[dict[str, Any]]:
    return [each for each in session.report.get("messages", ()) if each["serial"] > session.seen]


def _obey(session: Session, message: dict[str, Any]) -> None:
    tab = session.tab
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
        case {"kind": "edit" | "typed", "view": str(name), "value": given}:
            if (view := session.views.get(name)) is not None:
                session.edit(view.typed or view.commit, given)
        case {"kind": "undo" | "redo"} if not tab.lesson.personal:
            tab.undo(message["kind"] == "redo", session.run.document.page.work)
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


@st.fragment(run_every=3600)
def _rerun_on_reconnecting() -> None:
    """Streamlit reruns a page that has such a fragment. Others stay dead after a restart."""


def catch_up() -> None:
    """For a fragment's own run, which may have been sent in one with a change of the page."""
    reports = st.session_state.to_dict()
    if (session := reports["session"]).run.finished:
        _take_report(session, reports)
        if controls.take_changes(session, reports) or _unseen(session):
            st.rerun()


def address(with_answers: bool = False) -> str:
    """Of the page as it has been drawn so far. A kept view has the private answers on it too."""
    page = state.page()
    return page.tab.link(page.place, page.work if with_answers else ()).address


def base() -> str:
    """The app's own address, as the browser knows it."""
    return str(state.session().report.get("base", ""))


def finish() -> None:
    """Tell the browser which place is on show, and that the page has caught up with it."""
    session, page = state.session(), state.page()
    session.views = {name: session.views[name] for name in session.run.views}
    session.has_drawn = session.run.finished = True
    session.behind = False
    # A press has waited for this drawing. So has an edit from before a reload or a restart.
    if session.pressed or _unseen(session):
        if session.pressed and (view := session.views.get(session.pressed.pop(0))):
            session.edit(view.commit, True)
        st.rerun()
    data: dict[str, Any] = {"greeting": session.greeting, "seen": session.seen}
    if not session.tab.refused:
        data |= {"address": address(), "entry": storage.entry_of(session.tab, page.read)}
        kept = address(with_answers=True)
        data |= {"title": page.title or session.tab.title, "progress": page.progress}
        data |= {} if kept == data["address"] else {"view": kept}
    component("drawn")(key="drawn", data=data)
