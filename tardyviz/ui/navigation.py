"""Links within the app. They are plain anchors, which browser/history.js follows in place."""

from html import escape

import streamlit as st

from tardyviz.state.link import STAGE, Link
from tardyviz.state.outline import ALL, Lesson
from tardyviz.state.tab import REFUSAL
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


def lesson_bar() -> None:
    tab = state.tab()
    lessons = "".join(
        _anchor(to(route), escape(lesson.title), current=route == tab.route)
        for route, lesson in tab.course.items()
    )
    st.html(f'<nav class="lessons" aria-label="Lessons">{lessons}</nav>')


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


def stage_titles(lesson: Lesson) -> dict[str, str]:
    if not lesson.in_sequence:
        return {stage.slug: stage.title for stage in lesson.stages}
    numbered = enumerate(lesson.stages, start=1)
    return {stage.slug: f"{number} {stage.title}" for number, stage in numbered} | {ALL: "All"}


def reading_time(lesson: Lesson) -> str:
    core = sum(stage.minutes for stage in lesson.core)
    deeper = sum(stage.minutes for stage in lesson.stages) - core
    if core and deeper:
        return f"{core} min + {deeper} going deeper"
    return f"{core} min" if core else f"{deeper} min, going deeper"


def stage_bar() -> None:
    tab = state.tab()
    if len(tab.lesson.stages) == 1:
        return
    deeper = [stage.slug for stage in tab.lesson.stages if stage.deeper and tab.lesson.core]
    stages = "".join(
        _anchor(
            to(tab.route, slug), escape(title), "deeper" if slug in deeper else "", slug == tab.slug
        )
        for slug, title in stage_titles(tab.lesson).items()
    )
    time = reading_time(tab.lesson) + (" (dashed)" if deeper else "")
    st.html(f'<nav class="stages" aria-label="Stages">{stages}<small>{time}</small></nav>')


def ways_on() -> None:
    """To the next stage and lesson, and past those that go deeper."""
    tab = state.tab()
    here, lesson = tab.lesson.shown_by(tab.slug)[-1], tab.lesson
    ahead = lesson.stages[lesson.stages.index(here) + 1 :] if lesson.in_sequence else []
    later = list(tab.course.values())[list(tab.course).index(tab.route) + 1 :]
    later = [each for each in later if not each.personal]
    core = [(each, stage) for each in later for stage in each.core]
    core = [(lesson, stage) for stage in ahead if not stage.deeper] + core
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        skips = bool(core) and not here.deeper and bool(ahead) and ahead[0].deeper
        for stage in ahead[:1]:
            text = f"Next stage{', going deeper' if skips else ''}: {stage.title}"
            link(to(tab.route, stage.slug), text, primary=not skips)
        if core and (not ahead or ahead[0].deeper):
            each, stage = core[0]
            text = f"On along the core path: {stage.title if each is lesson else each.title}"
            link(to(each.route, stage.slug), text, primary=skips or not ahead)
    lesson.closing()
    st.divider()
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        if lesson.topic is not None:
            practice = to("practice", topic=lesson.topic, edition="latest", question=1)
            link(practice, "Practise this lesson →")
        for each in later[:1]:
            link(
                to(each.route),
                f"Next lesson{'' if each.core else ', going deeper'}: {each.title} →",
            )


def notice() -> None:
    """What the tab has to tell, which stays until the reader acts."""
    tab = state.tab()
    if tab.notice is not None:
        kind, text = tab.notice
        way = _order("dismiss", "OK")
        if kind == REFUSAL:
            text += " Nothing was opened, and your work is unchanged."
            way = _anchor(to(tab.route), "Go on without the link →", "onward")
        _alert(kind, text, way)
    if tab.work.offered and not tab.refused:
        text = f"What you opened has replaced {tab.describe(tab.work.offered)}."
        _alert("", text, _order("take back", "Take my work back") + _order("keep", "That is fine"))


def _order(kind: str, label: str) -> str:
    return f'<button data-order="{kind}">{label}</button>'


def _alert(look: str, text: str, ways: str) -> None:
    st.html(f'<div class="notice {escape(look)}" role="alert"><p>{escape(text)}</p>{ways}</div>')
