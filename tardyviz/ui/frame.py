"""The frame around every lesson. It decides what a stage shows, and says so."""

import gc
from functools import cache, partial
from itertools import pairwise
from pathlib import Path
from typing import Any

import streamlit as st

from tardyviz.state.link import Migrations
from tardyviz.state.outline import ALL, Course, Example, Stage
from tardyviz.state.tab import Tab
from tardyviz.ui import controls, keeper, lesson, navigation, share, state
from tardyviz.ui.text import plain

_HERE = Path(__file__).parent


def run(course: Course, migrations: Migrations) -> None:
    st.set_page_config(page_icon=str(_HERE / "icon.svg"), layout="wide")
    st.html(_HERE / "style.css")
    with (unseen := st.container(key="unseen")):
        if not keeper.listen(partial(Tab, course, migrations)):
            return
    state.session().run = state.Run()
    try:
        with st.container(key="page", gap=12):
            _page(state.tab())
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


def _page(tab: Tab) -> None:
    st.set_page_config(page_title=tab.lesson.title)
    navigation.top_bar()
    # One container whatever it holds, so that the page's elements keep their places.
    with (notices := st.container(key="notices")):
        navigation.notice()
    with (title := st.container(horizontal=True, vertical_alignment="center", key="title")):
        lesson.begin(tab.lesson.question)
    if tab.refused:
        return
    header = st.container(key="header")
    navigation.stage_bar()
    if tab.slug == ALL:
        share.handout_button("Save all stages as one handout")
    named: Any = None
    for stage in tab.lesson.shown_by(tab.slug):
        state.session().run.stage = stage.slug
        if tab.slug == ALL:
            lesson.heading(navigation.stage_titles(tab.lesson)[stage.slug])
        if stage.example is None:
            stage.draw()
            continue
        shown = _shown(tab, stage, stage.example, named)
        if named is None:
            named = shown
            with header:
                subject = stage.example.subject
                subject.header(stage.example, tab.own(subject), shown)
        stage.draw(shown)
    state.session().run.stage = ""
    _ways_on(tab)
    with title:
        share.menu()
    for name, text in state.session().run.damaged.items():
        given = f"“{plain(name)}”, “{plain(text[:80])}”,"
        notices.warning(f"This link's {given} is damaged or out of range, so it was reset.")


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


def _ways_on(tab: Tab) -> None:
    stages, routes = tab.lesson.stages, list(tab.course)
    for stage, following in pairwise(stages):
        if stage.slug == tab.slug and tab.lesson.in_sequence:
            onward = navigation.to(tab.route, following.slug)
            navigation.link(onward, f"Next stage: {following.title}", primary=True)
    tab.lesson.closing()
    st.divider()
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        if (topic := tab.lesson.topic) is not None:
            practice = navigation.to("practice", topic=topic, edition="latest", question=1)
            navigation.link(practice, "Practise this lesson →")
        for route in routes[routes.index(tab.route) + 1 :][:1]:
            navigation.link(navigation.to(route), f"Next: {tab.course[route].title} →")
