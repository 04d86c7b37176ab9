"""Endless marked questions. The address holds the set, and nothing is kept about the student."""

import json
from functools import partial

import streamlit as st

from tardyviz.lessons import course
from tardyviz.model import InputError
from tardyviz.practice import TOPICS, make_question
from tardyviz.practice.question import Picture, Question
from tardyviz.practice.worksheet import solution_text, worksheet_html
from tardyviz.ui import lesson, share, state
from tardyviz.ui.text import plain

LARGEST_NUMBER = 10**6


def show(picture: Picture, key: str) -> None:
    lesson.show(picture.figure, key, picture.description, lambda: picture.table)


def ask(question: Question, name: str) -> dict[str, str] | None:
    """The form, and the answers last handed in for this question. They survive a reload."""
    keys = {
        field.label: state.key_of(f"{name}.{field.label}")
        for group in question.fields
        for field in group
    }
    asked, _, text = state.value("_answers", "").partition("\n")
    answers = json.loads(text) if asked == name else None

    def hand_in() -> None:
        given = {label: st.session_state[key] for label, key in keys.items()}
        state.set_linked("_answers", f"{name}\n{json.dumps(given)}")

    with st.form(name, border=False):
        for column, group in zip(
            st.columns(max(len(question.fields), 3)), question.fields, strict=False
        ):
            for field in group:
                if answers is not None:
                    st.session_state.setdefault(keys[field.label], answers[field.label])
                if field.options:
                    column.selectbox(field.label, field.options, key=keys[field.label])
                else:
                    column.text_input(field.label, key=keys[field.label], autocomplete="off")
        st.form_submit_button("Check", type="primary", on_click=hand_in)
    return answers


course.begin("Practice")
numbers = range(1, LARGEST_NUMBER + 1)
with st.container(horizontal=True):
    topic_key = state.linked_choice("topic", list(TOPICS))
    topic = st.selectbox(
        "Topic", list(TOPICS), format_func=TOPICS.__getitem__, key=topic_key, width=300
    )
    seed = st.number_input(
        "Set", 1, LARGEST_NUMBER, key=state.linked("seed", 1, numbers), width=150
    )
    number = st.number_input(
        "Question", 1, LARGEST_NUMBER, key=state.linked("question", 1, numbers), width=150
    )

question = make_question(topic, seed, number)
lesson.say(question.prompt)
if question.picture is not None:
    show(question.picture, "question")
if (answers := ask(question, f"{topic}.{seed}.{number}")) is not None:
    try:
        marking = question.mark(answers)
    except InputError as error:
        st.warning(plain(str(error)))
    else:
        verdict = "**✓ Right.**" if marking.correct else "**✗ Not yet.**"
        lesson.notice(f"{verdict} {marking.explanation}", "success" if marking.correct else "error")
        show(marking.picture, "marking")
        if not marking.correct:
            with lesson.fold("Show a right answer"):
                lesson.say(solution_text(question))
st.button("Next question", on_click=state.set_linked, args=("question", number + 1))

with st.expander("For teachers: the same questions for everyone"):
    st.markdown("The link under “Share or save” gives everyone this topic and set. Or print them:")
    with st.container(horizontal=True, vertical_alignment="bottom"):
        count = st.number_input("Questions", 1, 30, 7, width=150)
        sheet = partial(worksheet_html, topic, seed, count)
        share.download("Worksheet", ("worksheet.html", sheet))
        share.download("Key", ("key.html", partial(sheet, key=True)))
course.finish()
