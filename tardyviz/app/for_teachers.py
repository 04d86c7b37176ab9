"""Questions for a whole class: this set on paper, or marked homework from a secret."""

from functools import partial

import streamlit as st

from tardyviz.app import controls, state
from tardyviz.app.controls import control
from tardyviz.app.render import draw
from tardyviz.document.question import Part, Question
from tardyviz.document.text import plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.svg import figure_svg
from tardyviz.lessons.practice.choose import Place
from tardyviz.questions.bank import draw_variants, new_secret
from tardyviz.questions.export import MOST_VARIANTS, USUAL_VARIANTS, Order, export, kinds_of
from tardyviz.questions.sets import topic_named, topics_of
from tardyviz.questions.worksheet import usual_count, worksheet_html
from tardyviz.solvers import Control

_FORMATS = {"moodle": "Moodle quiz", "latex": "Exam in LaTeX"}
_MOST_PREVIEWED = 5


def for_teachers(place: Place) -> None:
    title = "For teachers: a worksheet, homework or an exam"
    fold = st.expander(title, key=state.key_of("teachers"), on_change="rerun")
    if fold.open:
        with fold:
            _worksheet(place)
            _homework(place)


def _worksheet(place: Place) -> None:
    st.markdown(
        "**The same questions for everyone.** The link under “Share” gives everyone this "
        "topic and set. Or print them:"
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        usual = usual_count(topic_named(place.topic, place.edition))
        printed = state.page().switch("_printed", usual, range(1, 31))
        count = control(st.number_input, "Questions", printed, width=150)
        sheet = partial(worksheet_html, place.topic, place.seed, count, place.edition)
        controls.download("Worksheet", ("worksheet.html", sheet))


def _homework(place: Place) -> None:
    st.markdown(
        "**Marked work, different for everyone.** A secret decides the questions. Keep a note of "
        "it: it makes the same files again, and no link or file has it."
    )
    order = _order(place)
    if not order.secret.strip():
        return
    if not order.topics:
        st.info("Choose at least one topic.")
        return
    making = state.page().compute(
        export, order, key="homework", label="Make the files", quick=False
    )
    draw([making])
    if (made := making.answer) is not None:
        for note in made.notes:
            st.warning(plain(note))
        with st.container(horizontal=True, vertical_alignment="center"):
            if made.key is None:
                controls.download("Question bank", ("bank.xml", partial(str, made.questions)))
            else:
                controls.download("Exam", ("exam.tex", partial(str, made.questions)))
                controls.download("The exam's key", ("exam-key.tex", partial(str, made.key)))
            st.markdown(f"{made.summary}, edition {order.edition}.")
    _preview(order)


def _title_of(topic: str) -> str:
    return topic_named(topic).title


def _order(place: Place) -> Order:
    """The names begin with an underscore, which keeps the values out of links."""
    known = topics_of(asked=place.topic)
    topics = state.page().switch("_topics", [place.topic if place.topic in known else "all"], known)
    secret = state.page().switch("_secret", "")
    control(st.multiselect, "Topics", topics, format_func=_title_of)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        formats = state.page().switch("_format", "moodle", _FORMATS)
        form = control(st.selectbox, "Format", formats, format_func=_FORMATS.get, width=180)
        label = "Variants" if form == "moodle" else "Versions"
        counts = state.page().switch(f"_{label}", USUAL_VARIANTS[form], range(1, MOST_VARIANTS + 1))
        variants = control(st.number_input, label, counts, width=150)
        title = control(
            st.text_input, "Title", state.page().switch("_title", Order.title), width=220
        )
        control(st.text_input, "Secret", secret, autocomplete="off", width=220)
        if not secret.value.strip():
            controls.button("Make a secret", lambda: secret.set(new_secret()), type="primary")
    return Order(tuple(topics.value), variants, secret.value, form, title)


def _preview(order: Order) -> None:
    kinds, _ = kinds_of(order.topics)
    with st.container(border=True):
        with st.container(horizontal=True):
            shown = state.page().switch("_previewed", kinds[0], kinds)
            kind = control(st.selectbox, "Preview", shown, format_func=_title_of, width=300)
            first_ones = range(1, min(order.variants, _MOST_PREVIEWED) + 1)
            number = control(
                st.number_input,
                "Variant",
                state.page().switch("_variant", 1, first_ones),
                width=150,
            )
        variants = draw_variants(kind, number, order.secret, Control())
        _show(variants[(number - 1) % len(variants)])


def _show(question: Question) -> None:
    st.markdown(question.prompt)
    _figure(question.picture)
    for part in question.parts:
        st.markdown(_marking(part))
    st.info(f"**The solution.** {question.worked}")
    _figure(question.solution_picture)


def _figure(picture: Picture | None) -> None:
    if picture is not None:
        st.image(figure_svg(picture.figure), picture.description)


def _marking(part: Part) -> str:
    lines = (
        f"- ✓ **{answer}**" if fault is None else f"- ✗ {answer} — *{fault}*"
        for answer, fault in part.feedback.items()
    )
    return "\n".join([f"{part.label or 'Choose one'}:", "", *lines])
