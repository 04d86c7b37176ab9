"""The frame around every lesson. It decides what a stage shows, and says so."""

import gc
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from tardyviz.state.link import Migrations
from tardyviz.state.outline import ALL, Course, Example, Stage
from tardyviz.state.tab import Tab
from tardyviz.ui import controls, keeper, lesson, navigation, share, state, terms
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
    with (tools := st.container(horizontal=True, vertical_alignment="center", key="tools")):
        navigation.undo_and_redo()
    # One container whatever it holds, so that the page's elements keep their places.
    with (notices := st.container(key="notices")):
        navigation.notice()
    # Where there is no header, the last page's must go at once, and not at the end of the run.
    headed = any(stage.example for stage in tab.lesson.shown_by(tab.slug))
    row = partial(st.container, horizontal=True, vertical_alignment="center")
    with row(key="headline"):
        lesson.begin(tab.lesson.question)
        run.headline = row(width="content") if headed else st.empty()
    if tab.refused:
        return
    _stages(tab, st.container(key="header") if headed else st.empty())
    navigation.ways_on()
    with tools:
        terms.menu(glossary)
        share.menu()
    for name, text in run.damaged.items():
        given = f"“{plain(name)}”, “{plain(text[:80])}”,"
        notices.warning(f"This link's {given} is damaged or out of range, so it was reset.")


def _stages(tab: Tab, header: DeltaGenerator) -> None:
    run, named = state.session().run, None
    navigation.stage_bar()
    if tab.slug == ALL:
        share.handout_button("Save all stages as one handout")
    for stage in tab.lesson.shown_by(tab.slug):
        run.stage = stage.slug
        if tab.slug == ALL:
            lesson.heading(navigation.stage_titles(tab.lesson)[stage.slug])
        if (example := stage.example) is None:
            stage.draw()
        else:
            shown = _shown(tab, stage, example, named)
            if named is None:
                with header:
                    example.subject.header(example, tab.own(example.subject), named := shown)
            stage.draw(shown)
        if tab.lesson.recap and stage is (tab.lesson.core or tab.lesson.stages)[-1]:
            lesson.heading("In short")
            lesson.say("\n".join(f"- {sentence}" for sentence in tab.lesson.recap))
    run.stage = ""


def _shown(tab: Tab, stage: Stage, example: Example, named: Any) -> Any:
    """The reader's own if it can show the stage's point. The header has `named` one already."""
    own, noun = tab.own(example.subject), example.subject.noun
    with st.container(key=f"stand-in-{stage.slug}"):
        words = st.container()
        reason = None if own is None or own == example.value else stage.obstacle(own)
    shown = example.value if own is None or reason else own
    with words:
        lead = f"This stage shows the example “{example.name}”"
        if reason:
            lesson.notice(f"{lead} and not your {noun}: {reason}.")
        elif named is not None and named != shown:
            lesson.notice(f"{lead}." if own is None else f"This stage shows your {noun}.")
    return shown


def example_switch(example: Example, own: Any, shown: Any) -> None:
    """For a header: between the reader's own and the lesson's examples, losing neither."""
    tab = state.tab()
    if tab.keeps_to_examples:
        label = f"Show my {example.subject.noun}"
        controls.button(label, partial(tab.keep_to_examples, False), "example")
    elif own is not None and shown != example.value:
        action = partial(tab.keep_to_examples, True)
        controls.button("Show the example", action, "example", type="tertiary")
