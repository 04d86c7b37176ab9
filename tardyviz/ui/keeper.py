"""The server's end of browser/keeper.js, which keeps the tab's document and owns its address.

A session begins when the browser greets it with the document. After that the browser sends
numbered messages, and repeats each until the server has seen it.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import streamlit as st

from tardyviz.model import InputError
from tardyviz.state import storage
from tardyviz.state.link import read_link
from tardyviz.state.tab import REMARK, Tab
from tardyviz.ui import controls, state
from tardyviz.ui.browser import component
from tardyviz.ui.state import Session

KEY = "keeper"


def _report() -> dict[str, Any]:
    """A browser that reconnects first repeats what it told another session."""
    report = st.session_state.get(KEY, {}).get("report")
    return report if isinstance(report, dict) and report.get("to") == state.session().token else {}


def listen(new_tab: Callable[[], Tab]) -> bool:
    """Take in all that the reader has done, and have it kept. False until the browser greets."""
    reports = st.session_state.to_dict()
    if "session" not in st.session_state:
        st.session_state["session"] = Session(new_tab(), greeting="")
    session, report = state.session(), _report()
    match report:
        case {"greeting": str(greeting), "seen": int(seen)} if greeting != session.greeting:
            session.tab, session.greeting, session.seen = new_tab(), greeting, seen
            if report.get("document") is not None:
                storage.restore(session.tab, report["document"], report.get("texts"))
    for message in _unseen():
        if message.get("kind") not in ("step", "edit", "typed"):
            controls.take_changes(reports)
        if session.pressed or ("view" in message and not session.has_drawn):
            break
        _obey(session, message)
        session.seen = message["serial"]
    controls.take_changes(reports)

    held, texts = report.get("held", ()), session.tab.work.long_texts
    data = {
        "session": session.token,
        "greeting": session.greeting,
        "seen": session.seen,
        "document": storage.document_of(session.tab),
        "texts": {name: None if name in held else text for name, text in texts.items()},
        "routes": list(session.tab.course),
    }
    component("keeper")(key=KEY, data=data, on_report_change=lambda: None)
    _rerun_on_reconnecting()
    return session.greeting != ""


def _unseen() -> list[dict[str, Any]]:
    seen = state.session().seen
    return [
        message
        for message in _report().get("messages", ())
        if isinstance(message, dict) and type(message.get("serial")) is int
        if message["serial"] > seen
    ]


def _obey(session: Session, message: dict[str, Any]) -> None:
    tab = session.tab
    match message:
        case {"kind": "open", "address": str(address)}:
            tab.open(address)
        case {"kind": "go", "address": str(address)}:
            with suppress(InputError):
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
        case {"kind": "undo" | "redo"}:
            tab.undo(again=message["kind"] == "redo")
        case {"kind": "dismiss"}:
            tab.notice, tab.linked = None, []
        case {"kind": "unkept"}:
            lost = "This browser cannot keep all your work, so a reload may lose it."
            tab.notice = REMARK, f"{lost} “Share or save” has its file."


@st.fragment(run_every=3600)
def _rerun_on_reconnecting() -> None:
    """Streamlit reruns a page that has such a fragment. Others stay dead after a restart."""


def catch_up() -> None:
    """For a fragment's own run, which may have been sent in one with a change of the page."""
    if state.session().run.finished and (
        _unseen() or controls.take_changes(st.session_state.to_dict())
    ):
        st.rerun()


def address() -> str:
    """Of the page as it has been drawn so far."""
    place = {name: text for name, text in state.session().run.read.items() if text is not None}
    return state.tab().link(place).address


def base() -> str:
    """The app's own address, as the browser knows it."""
    return str(_report().get("base", ""))


def finish() -> None:
    """Tell the browser which place is on show, and that the page has caught up with it."""
    session = state.session()
    session.views = {name: session.views[name] for name in session.run.views}
    session.has_drawn = session.run.finished = True
    session.behind = False
    # A press has waited for this drawing. So has an edit from before a reload or a restart.
    if session.pressed or _unseen():
        if session.pressed and (view := session.views.get(session.pressed.pop(0))):
            session.edit(view.commit, True)
        st.rerun()
    data: dict[str, Any] = {"greeting": session.greeting, "seen": session.seen}
    if not session.tab.refused:
        data |= {"address": address(), "entry": storage.entry_of(session.tab, session.run.read)}
    component("drawn")(key="drawn", data=data)
