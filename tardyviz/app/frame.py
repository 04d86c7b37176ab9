"""The frame around every lesson."""

import gc
from functools import cache, partial
from pathlib import Path

import streamlit as st

from tardyviz.app import share, state, sync, terms
from tardyviz.app.computing import SessionHost
from tardyviz.app.for_teachers import for_teachers
from tardyviz.app.render import draw
from tardyviz.document import frame
from tardyviz.document.engine import document
from tardyviz.lessons.course import new_tab
from tardyviz.lessons.editors.editor import editor_of
from tardyviz.lessons.exercises import point_to_exercises
from tardyviz.notebook import lasting, shipped_notebooks
from tardyviz.state.link import HOME
from tardyviz.state.outline import ALL
from tardyviz.state.tab import Tab

_ICON = Path(__file__).with_name("icon.svg")
_ABOUT = (
    "**tardyviz** teaches Klaus Heeger and Hendrik Molter's *Minimizing the Number of Tardy Jobs "
    "with Uniform Processing Times on Parallel Machines* (arXiv:2404.14208)."
)


def run() -> None:
    sync.listen(new_tab)
    st.set_page_config(page_icon=str(_ICON), layout="wide", menu_items={"About": _ABOUT})
    with (unseen := st.container(key="unseen")):
        if not sync.answer():
            return
    state.session().run = state.Run.empty(state.tab())
    try:
        with st.container(key="page", gap=12):
            _page(state.tab())
    except Exception:
        # The reader must still be able to leave the page, or to undo what broke it.
        with unseen:
            sync.finish()
        raise
    with unseen:
        sync.finish()
    _freeze_once()


@cache
def _freeze_once() -> None:
    """A full collection would otherwise walk every library's objects, and stall for 100 ms."""
    gc.freeze()


def _page(tab: Tab) -> None:
    run = state.session().run
    st.set_page_config(page_title=tab.lesson.title)
    st.html(frame.masthead_html(frame.contents_html(tab)))
    with (tools := st.container(horizontal=True, vertical_alignment="center", gap=8, key="tools")):
        if not tab.lesson.personal:
            st.html(frame.orders_html(tab), width="content")
    # One container whatever it holds, so that the page's elements keep their places.
    with (notices := st.container(key="notices")):
        for html in frame.notices_html(tab):
            st.html(html)
        draw([lasting.resume(tab)] if tab.route == HOME else ())
    # Where there is no header, the last page's must go at once, and not at the end of the run.
    headed = any(stage.example for stage in tab.lesson.shown_by(tab.slug))
    row = partial(st.container, horizontal=True, vertical_alignment="center")
    with row(key="headline"):
        st.title(tab.lesson.question, anchor=False, width="content")
        if stage := frame.headed_stage(tab):
            st.html(frame.heading_html(stage), width="content")
        headline = row(width="content") if headed else st.empty()
    if tab.refused:
        return
    header = st.container(key="header") if headed else st.empty()
    run.document = document(tab, host := SessionHost())
    lasting_forms = lasting.forms_of(tab, shipped_notebooks())
    run.forms = {**lasting_forms, "for teachers": for_teachers, "summary": terms.summary}
    # Before the stage: after a reload in a lecture, “Present” hides the page and its answers.
    with tools:
        terms.search_button()
        terms.menu()
        if not tab.lesson.personal:
            share.menu()
            share.present_button()
    if (editor := editor_of(run.document)) is not None:
        run.stage = next(each.stage.slug for each in run.document.sections if each.stage.example)
        with headline:
            draw(editor.headline)
        with header:
            draw(editor.body)
    if tab.slug == ALL:
        share.handout_button("Save all stages as one handout")
    draw(run.document.sections)
    host.wait()
    if not tab.lesson.personal:
        draw([*point_to_exercises(tab), lasting.note(tab), *frame.ways_on(state.page())])
    with notices:
        draw(frame.damaged_values(state.page()))
