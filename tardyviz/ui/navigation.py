"""Links within the app. They are plain anchors, which browser/history.js follows in place."""

from html import escape

import streamlit as st

from tardyviz.state.link import STAGE, Link
from tardyviz.state.outline import ALL, Lesson
from tardyviz.state.tab import REFUSAL, REPLACEMENT
from tardyviz.ui import state


def to(route: str, stage: str | None = None, **place: object) -> Link:
    """Without a stage, to the one at which the reader left that lesson."""
    tab = state.tab()
    given = {name: str(value) for name, value in place.items()}
    return Link(route, {STAGE: stage or tab.slug_in(tab.course[route]), **given})


def _anchor(target: Link, html: str, look: str = "", current: bool = False) -> str:
    marked = ' aria-current="page"' if current else ""
    return f'<a href="{escape(target.address)}" data-place class="{look}"{marked}>{html}</a>'


def link(target: Link, text: str, lead: str = "", primary: bool = False) -> None:
    """`lead` stands before the text, in bold. Both are plain text."""
    html = f"<b>{escape(lead)}</b> · {escape(text)}" if lead else escape(text)
    st.html(_anchor(target, html, "onward primary" if primary else "onward"), width="content")


def top_bar() -> None:
    tab = state.tab()
    lessons = "".join(
        _anchor(to(route), escape(lesson.title), current=route == tab.route)
        for route, lesson in tab.course.items()
    )
    orders = ""
    for order, changes in (("Undo", tab.work.earlier), ("Redo", tab.work.later)):
        tip = f"{order} the last change to {tab.describe(changes[-1])}" if changes else ""
        attributes = f'data-order="{order.lower()}" aria-disabled="{str(not changes).lower()}"'
        orders += f'<button {attributes} title="{escape(tip)}">{order}</button>'
    st.html(f'<div class="top-bar"><nav aria-label="Lessons">{lessons}</nav>{orders}</div>')


def stage_titles(lesson: Lesson) -> dict[str, str]:
    if not lesson.in_sequence:
        return {stage.slug: stage.title for stage in lesson.stages}
    numbered = enumerate(lesson.stages, start=1)
    return {stage.slug: f"{number} {stage.title}" for number, stage in numbered} | {ALL: "All"}


def stage_bar() -> None:
    tab = state.tab()
    if len(tab.lesson.stages) > 1:
        stages = "".join(
            _anchor(to(tab.route, slug), escape(title), current=slug == tab.slug)
            for slug, title in stage_titles(tab.lesson).items()
        )
        st.html(f'<nav class="stages" aria-label="Stages">{stages}</nav>')


def notice() -> None:
    """What the tab has to tell, which stays until the reader acts."""
    tab = state.tab()
    if tab.notice is None:
        return
    kind, text = tab.notice
    ways = '<button data-order="dismiss">OK</button>'
    if kind == REPLACEMENT:
        ways = f'<button data-order="undo">Take my work back</button>{ways}'
    if kind == REFUSAL:
        text += " Nothing was opened, and your work is unchanged."
        ways = _anchor(to(tab.route), "Go on without the link →", "onward")
    st.html(f'<div class="notice {escape(kind)}" role="alert"><p>{escape(text)}</p>{ways}</div>')
