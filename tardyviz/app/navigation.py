"""Links within the app. They are plain anchors, which app/browser/history.js follows in place."""

from html import escape

import streamlit as st

from tardyviz.app import state
from tardyviz.document.blocks import Anchor
from tardyviz.state.outline import Lesson
from tardyviz.state.tab import REFUSAL


def anchor_html(address: str, html: str, look: str = "", current: bool = False) -> str:
    marked = ' aria-current="page"' if current else ""
    return f'<a href="{escape(address)}" data-place class="{look}"{marked}>{html}</a>'


def link(anchor: Anchor) -> None:
    html = escape(anchor.text)
    if anchor.lead:
        html = f"<b>{escape(anchor.lead)}</b> · {html}"
    look = "onward primary" if anchor.primary else "onward"
    st.html(anchor_html(anchor.address, html, look), width="content")


def to(route: str, stage: str | None = None, **place: object) -> str:
    return state.tab().link_to(route, stage, **place).address


def orders() -> None:
    """Undo, Redo and “Keep this”, which the browser takes itself."""
    tab, buttons = state.tab(), ""
    for order, arrow, changes in (("Undo", "↶", tab.work.earlier), ("Redo", "↷", tab.work.later)):
        tip = f"{order} the last change to {tab.describe(changes[-1])}" if changes else order
        attributes = f'data-order="{order.lower()}" aria-disabled="{str(not changes).lower()}"'
        buttons += (
            f'<button {attributes} aria-label="{order}" title="{escape(tip)}">{arrow}</button>'
        )
    buttons += '<button data-keep title="Add this view to your notebook">Keep this</button>'
    st.html(buttons, width="content")


def ways_on() -> None:
    """To the next stage and lesson, and past those that go deeper."""
    tab = state.tab()
    here, lesson = tab.lesson.shown_by(tab.slug)[-1], tab.lesson
    ahead = lesson.stages[lesson.stages.index(here) + 1 :] if lesson.in_sequence else []
    core = [(each, stage) for each in _later_lessons() for stage in each.core]
    core = [(lesson, stage) for stage in ahead if not stage.deeper] + core
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        skips = bool(core) and not here.deeper and bool(ahead) and ahead[0].deeper
        for stage in ahead[:1]:
            text = f"Next stage{', optional' if skips else ''}: {stage.title}"
            link(Anchor(to(tab.route, stage.slug), text, primary=not skips))
        if core and (not ahead or ahead[0].deeper):
            each, stage = core[0]
            text = f"On along the core path: {stage.title if each is lesson else each.title}"
            link(Anchor(to(each.route, stage.slug), text, primary=skips or not ahead))


def other_lessons() -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        if (topic := state.tab().lesson.topic) is not None:
            practice = to("practice", topic=topic, edition="latest", question=1)
            link(Anchor(practice, "Practise this lesson →"))
        for each in _later_lessons()[:1]:
            text = f"Next lesson{'' if each.core else ', optional'}: {each.title} →"
            link(Anchor(to(each.route), text))


def _later_lessons() -> list[Lesson]:
    tab = state.tab()
    later = list(tab.course.values())[list(tab.course).index(tab.route) + 1 :]
    return [each for each in later if not each.personal]


def notice() -> None:
    """What the tab has to tell, which stays until the reader acts."""
    tab = state.tab()
    if tab.notice is not None:
        kind, text = tab.notice
        way = _order("dismiss", "OK")
        if kind == REFUSAL:
            text += " Nothing was opened, and your work is unchanged."
            way = anchor_html(to(tab.route), "Go on without the link →", "onward")
        _alert(kind, text, way)
    if tab.work.offered and not tab.refused:
        text = f"What you opened has replaced {tab.describe(tab.work.offered)}."
        _alert("", text, _order("take back", "Take my work back") + _order("keep", "That is fine"))


def _order(kind: str, label: str) -> str:
    return f'<button data-order="{kind}">{label}</button>'


def _alert(look: str, text: str, ways: str) -> None:
    st.html(f'<div class="notice {escape(look)}" role="alert"><p>{escape(text)}</p>{ways}</div>')
