"""The frame around every lesson."""

import gc
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

import streamlit as st

from tardyviz.state.link import Migrations
from tardyviz.state.outline import ALL, Course
from tardyviz.state.tab import Tab
from tardyviz.ui import deck, keeper, lasting, lesson, navigation, share, stages, state, terms
from tardyviz.ui.exercises import point_to_exercises
from tardyviz.ui.text import plain

_HERE = Path(__file__).parent


def run(course: Course, migrations: Migrations, glossary: Sequence[terms.Term]) -> None:
    keeper.listen(partial(Tab, course, migrations))
    st.set_page_config(page_icon=str(_HERE / "icon.svg"), layout="wide")
    st.html(_HERE / "style.css")
    with (unseen := st.container(key="unseen")):
        if not keeper.answer():
            return
    state.session().run = state.Run()
    try:
        with st.container(key="page", gap=12):
            _page(state.tab(), glossary)
    except Exception:
        # The reader must still be able to leave the page, or to undo what broke it.
        with unseen:
            keeper.finish()
        raise
    with unseen:
        keeper.finish()
    _freeze_once()


@cache
def _freeze_once() -> None:
    """A full collection would otherwise walk every library's objects, and stall for 100 ms."""
    gc.freeze()


def _page(tab: Tab, glossary: Sequence[terms.Term]) -> None:
    run = state.session().run
    st.set_page_config(page_title=tab.lesson.title)
    navigation.lesson_bar()
    with (tools := st.container(horizontal=True, vertical_alignment="center", gap=8, key="tools")):
        if not tab.lesson.personal:
            navigation.orders()
    # One container whatever it holds, so that the page's elements keep their places.
    with (notices := st.container(key="notices")):
        navigation.notice()
        lasting.resume()
    # Where there is no header, the last page's must go at once, and not at the end of the run.
    headed = any(stage.example for stage in tab.lesson.shown_by(tab.slug))
    row = partial(st.container, horizontal=True, vertical_alignment="center")
    with row(key="headline"):
        lesson.begin(tab.lesson.question)
        run.headline = row(width="content") if headed else st.empty()
    if tab.refused:
        return
    header = st.container(key="header") if headed else st.empty()
    navigation.stage_bar()
    if tab.slug == ALL:
        share.handout_button("Save all stages as one handout")
    stages.draw(tab, header)
    if not tab.lesson.personal:
        point_to_exercises(tab)
        lasting.note()
        navigation.ways_on()
    with tools:
        terms.menu(glossary)
        if not tab.lesson.personal:
            share.menu()
            deck.button()
    for name, text in run.damaged.items():
        given = f"“{plain(name)}”, “{plain(text[:80])}”,"
        notices.warning(f"This link's {given} is damaged or out of range, so it was reset.")
