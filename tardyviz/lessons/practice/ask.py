"""Take an answer and mark it. A wrong one gets a hint, and the solution waits for a request."""

import json
from dataclasses import replace
from functools import partial

import streamlit as st

from tardyviz.figures.picture import Picture
from tardyviz.files.blocks import Block
from tardyviz.lessons import practice_slide
from tardyviz.lessons.practice.choose import Place, choose
from tardyviz.lessons.practice.for_teachers import for_teachers
from tardyviz.model import InputError
from tardyviz.practice import EDITIONS, kind_of, make_question
from tardyviz.practice.question import Answer, Board, Marks, Question, entry
from tardyviz.state.link import Link, Parameters
from tardyviz.ui import lasting, lesson, state
from tardyviz.ui.controls import button, control
from tardyviz.ui.drag import Handle, drag_times, schedule_board
from tardyviz.document.text import plain


def practise() -> None:
    place = choose()
    state.session().run.title = f"Practice: {_title(place)}"
    _ask(make_question(*place), place)
    lasting.standing(_afresh)
    for_teachers(place)


def _afresh(question: Parameters) -> None:
    tab = state.tab()
    tab.forget(tab.route, "_answer.{topic}.{seed}.{question}.{edition}.*".format_map(question))
    tab.go(Link(tab.route, question))


def _kind(place: Place) -> str:
    return kind_of(place.topic, place.number, place.edition)[0]


def _title(place: Place) -> str:
    kind = EDITIONS[place.edition][_kind(place)]
    return f"{kind.title} (set {place.seed}, question {place.number})"


def _keep(place: Place, answer: Answer, right: bool, helped: bool) -> None:
    """A wrong answer brings the hint too. A new try forgets `helped`, but not `hinted`."""
    topics, kind = EDITIONS[place.edition], _kind(place)
    lessons = (each for each in topics.values() if kind in each.mix and each is not topics["all"])
    spots = (f"{item.job.name} at {item.start}" for item in answer.placements)
    names = ("topic", "seed", "question", "edition")
    record = {
        "topic": next(lessons, topics[kind]).title.removesuffix(", mixed"),
        "title": _title(place),
        "link": Link(state.tab().route, dict(zip(names, map(str, place), strict=True))).address,
        "answer": ", ".join([*answer.texts.values(), *spots] or map(str, answer.times)),
        "right": right,
        "hinted": helped,
        "helped": helped,
    }
    lasting.answered(".".join(map(str, place)), record)


def _ask(question: Question, place: Place) -> None:
    state.session().run.question = question
    name = ".".join(map(str, ("_answer", *place)))
    lesson.say(f"{question.prompt} {question.instruction}".strip())
    checked, hinted, revealed = (
        state.switch(f"{name}.{part}", default)
        for part, default in (("checked", ""), ("hinted", False), ("revealed", False))
    )
    answer = _form(question, name, _drag(question, name), checked)
    practice_slide.declare(question, place.number)

    fault, solved = None, False
    if checked.value == _as_checked(question, answer):
        try:
            fault = question.fault(answer)
            solved = fault is None
        except InputError as error:
            st.warning(plain(str(error)))
    if fault is not None:
        lesson.notice(f"**✗ Not yet.** {fault}", "error")

    solution, helped = question.solution, hinted.value or fault is not None
    if solved or helped or revealed.value:
        _keep(place, answer, solved, helped or revealed.value)
    if solved:
        lesson.notice(f"**✓ Right.** {solution.reason}", "success")
        if not isinstance(question.dragged, Board):
            _show(solution.picture, "solution")
    elif revealed.value:
        lesson.notice(f"**The answer.** {solution.words}\n\n{solution.reason}")
        _show(solution.picture, "solution")
    elif helped:
        lesson.notice(f"**Hint.** {question.hint}")

    with st.container(horizontal=True):
        if not solved and not helped:
            button("Give me a hint", partial(hinted.set, True))
        elif not solved and not revealed.value:
            button("Show the answer", partial(revealed.set, True))
        button("Next question", partial(state.setter("question"), place.number + 1))
    if not solved and not helped:
        st.markdown("With a hint, this question comes back until you get it right alone.")


def _as_checked(question: Question, answer: Answer) -> str:
    """A verdict stands only as long as this stays the same."""
    listing = isinstance(question.dragged, Marks) and question.dragged.listed_in is not None
    spots = [(item.job.name, item.machine, item.start) for item in answer.placements]
    return json.dumps([answer.texts, spots, () if listing else answer.times])


def _show(picture: Picture | None, key: str) -> None:
    if picture is not None:
        lesson.show_picture(replace(picture, key=key))


def _drag(question: Question, name: str) -> Answer:
    match question.dragged:
        case Board(instance, counting, colours, texts, target):
            state.session().run.about = instance
            return Answer(
                placements=schedule_board(
                    instance,
                    f"{name}.board",
                    colours=colours,
                    texts=texts,
                    counting=counting,
                    target=target,
                    verdict=False,
                )
            )
        case Marks(picture, marks):
            handles = [
                Handle(
                    f"{name}.{mark.row}",
                    mark.label,
                    mark.default,
                    mark.times,
                    mark.row,
                    mark.length,
                    text=mark.text,
                )
                for mark in marks
            ]
            return Answer(times=drag_times(picture, handles))
    _show(question.picture, "question")
    return Answer()


def _form(question: Question, name: str, dragged: Answer, checked: state.Cell) -> Answer:
    """Enter in a field presses the first button."""
    cells = {field.label: state.switch(f"{name}.{field.label}", "") for field in question.fields}
    answer = replace(dragged, texts={label: cell.value for label, cell in cells.items()})
    with st.container(key="form"):
        for field in question.fields:
            cell = cells[field.label]
            if field.options:
                chosen = replace(cell, value=cell.value or None, among=field.options)
                lesson.note(Block("notice", "\n".join(f"- {option}" for option in field.options)))
                control(st.radio, field.label, chosen)
            else:
                control(st.text_input, field.label, cell, autocomplete="off", width=420)
            if cell.value:
                lesson.note(Block("notice", f"Your answer, {field.label}: {plain(cell.value)}"))
        with st.container(horizontal=True):
            button("Check", partial(checked.set, _as_checked(question, answer)), type="primary")
            if isinstance(question.dragged, Marks) and question.dragged.listed_in is not None:
                listed, added = cells[question.dragged.listed_in], entry(dragged.times)
                longer = ", ".join(filter(None, (listed.value.strip(" ,"), added)))
                button(f"Add {added} to the list", partial(listed.set, longer), "add")
    return answer
