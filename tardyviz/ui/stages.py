"""Draws the stages that are on show. It decides whether each gets the reader's own, and says so."""

from functools import partial
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from tardyviz.state.outline import ALL, Example, Stage
from tardyviz.state.tab import Tab
from tardyviz.ui import controls, lesson, navigation, state


def draw(tab: Tab, header: DeltaGenerator | None = None) -> None:
    """The `header` gets the editor of the jobs or the sets."""
    run, named = state.session().run, None
    for stage in tab.lesson.shown_by(tab.slug):
        run.stage = stage.slug
        if tab.slug == ALL:
            lesson.heading(navigation.stage_titles(tab.lesson)[stage.slug])
        if (example := stage.example) is None:
            stage.draw()
        else:
            run.shown = shown = _shown(tab, stage, example, named)
            if named is None and header is not None:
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
