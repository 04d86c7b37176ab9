"""Streamlit's side of a `Conversation`."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from tardyviz.app import controls, state
from tardyviz.app.components import component
from tardyviz.app.state import Session
from tardyviz.document.conversation import outline_of
from tardyviz.state.tab import Tab

KEY = "sync"


def listen(new_tab: Callable[[], Tab]) -> None:
    """Take in all that the reader has done, before anything lets Streamlit end the run."""
    reports = st.session_state.to_dict()
    if (session := reports.get("session")) is None:
        session = st.session_state["session"] = Session(new_tab())
    session.take(reports.get(KEY, {}).get("report"))
    if session.begin(new_tab):
        # The controls that were drawn would change the tab that has just been replaced.
        session.views, session.has_drawn = {}, False
    for message in session.unseen():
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
    outline = outline_of(session.tab.course) if session.greeting is None else None
    data = session.answer() | {"outline": outline}
    component("sync")(key=KEY, data=data, on_report_change=lambda: None)
    _rerun_on_reconnecting()
    return session.greeting is not None


def _obey(session: Session, message: dict[str, Any]) -> None:
    match message:
        case {"kind": "edit" | "typed", "view": str(name), "value": given}:
            if (view := session.views.get(name)) is not None:
                session.edit(view.typed or view.commit, given)
        case _:
            session.obey(message, session.run.document.page.work)


@st.fragment(run_every=3600)
def _rerun_on_reconnecting() -> None:
    """Streamlit reruns a page that has such a fragment. Others stay dead after a restart."""


def catch_up() -> None:
    """For a fragment's own run, which may have been sent in one with a change of the page."""
    reports = st.session_state.to_dict()
    if (session := reports["session"]).run.finished:
        session.take(reports.get(KEY, {}).get("report"))
        if controls.take_changes(session, reports) or session.unseen():
            st.rerun()


def address() -> str:
    """Of the page as it has been drawn so far."""
    page = state.page()
    return page.tab.link(page.place).address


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
    if session.pressed or session.unseen():
        if session.pressed and (view := session.views.get(session.pressed.pop(0))):
            session.edit(view.commit, True)
        st.rerun()
    component("drawn")(key="drawn", data=session.drawn(page))
