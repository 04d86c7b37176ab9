"""The masthead, the list of contents, and the heading of the stage on show."""

from html import escape

import streamlit as st

from tardyviz.app import state
from tardyviz.app.navigation import anchor_html, to
from tardyviz.state.outline import ALL, Lesson, Stage

_MASTHEAD = (
    '<div class="masthead"><b>tardyviz</b> <span>Heeger and Molter’s '
    '<a href="https://arxiv.org/abs/2404.14208"><cite>Minimizing the Number of Tardy Jobs'
    "</cite></a><span>, step by step</span></span></div>"
)
_OPTIONAL = " <small>optional</small>"


def masthead() -> None:
    """On a narrow screen the list lies behind a button, which app/browser/contents.js works."""
    lessons = "".join(map(_lesson, state.tab().course.values()))
    st.html(
        f'{_MASTHEAD}<div class="contents"><button aria-expanded="false">Contents</button>'
        f'<nav class="lessons" aria-label="Lessons">{lessons}</nav></div>'
    )


def _lesson(lesson: Lesson) -> str:
    here, several = lesson is state.tab().lesson, len(lesson.stages) > 1
    html = f"<p>{escape(lesson.part)}</p>" if lesson.part else ""
    link = anchor_html(to(lesson.route), escape(lesson.title), current=here)
    aside = f" <small>{lesson.core_minutes} min</small>" if lesson.core else _OPTIONAL
    html += f"<div>{link}{aside if lesson.recap else ''}</div>"
    if here and several:
        html += f'<nav class="stages" aria-label="Stages">{_stages(lesson)}</nav>'
    return html


def _stages(lesson: Lesson) -> str:
    slug, html = state.tab().slug, ""
    for number, stage in enumerate(lesson.stages, start=1):
        if stage.slug in lesson.groups:
            html += f"<p>{escape(lesson.groups[stage.slug])}</p>"
        text = f"<i>{number}</i> " if lesson.in_sequence else ""
        text += escape(stage.title) + (_OPTIONAL if stage.deeper and lesson.core else "")
        html += anchor_html(to(lesson.route, stage.slug), text, current=stage.slug == slug)
    if lesson.in_sequence:
        html += anchor_html(to(lesson.route, ALL), "<i></i> All on one page", current=slug == ALL)
    return html


def stage_heading() -> None:
    """With all stages on one page, each section has its own."""
    tab = state.tab()
    if tab.slug != ALL and len(tab.lesson.stages) > 1 and not tab.refused:
        (stage,) = tab.lesson.shown_by(tab.slug)
        heading = f"<h2>{escape(stage.title)}</h2> <small>{_effort(stage)}</small>"
        st.html(f'<div class="stage-heading">{heading}</div>', width="content")


def _effort(stage: Stage) -> str:
    return f"{stage.minutes} min{', optional' if stage.deeper else ''}"
