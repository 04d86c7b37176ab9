"""Take an answer and mark it. A wrong one gets a hint, and the solution waits for a request."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import streamlit as st

from tardyviz.lessons.practice.choose import Place
from tardyviz.model import InputError
from tardyviz.practice.question import Answer, Board, Field, Marks, Picture, Question, entry
from tardyviz.ui import lesson, scene, state
from tardyviz.ui.drag import Handle, drag_times, schedule_board
from tardyviz.ui.text import plain


def ask(question: Question, place: Place) -> None:
    name = ".".join(map(str, place))
    lesson.say(f"{question.prompt} {question.instruction}".strip())
    work = _work(name)
    dragged = _drag(question, name)
    texts, checking = _form(question, name, work.get("texts", {}), dragged.times)
    answer = Answer(texts, dragged.placements, dragged.times)
    if checking:
        work |= {"texts": texts, "checked": _as_checked(question, answer)}

    fault, solved = None, False
    if work.get("checked") == _as_checked(question, answer):
        try:
            fault = question.fault(answer)
            solved = fault is None
        except InputError as error:
            st.warning(plain(str(error)))
    if fault is not None:
        lesson.notice(f"**✗ Not yet.** {fault}", "error")
        work["hinted"] = True
    _remember(work)

    solution = question.solution
    if solved:
        lesson.notice(f"**✓ Right.** {solution.reason}", "success")
        if not isinstance(question.dragged, Board):
            _show(solution.picture, "solution")
    elif work.get("revealed"):
        lesson.notice(f"**The answer.** {solution.words}\n\n{solution.reason}")
        _show(solution.picture, "solution")
    elif work.get("hinted"):
        lesson.notice(f"**Hint.** {question.hint}")

    with st.container(horizontal=True):
        if not solved and not work.get("hinted"):
            st.button("Give me a hint", on_click=_remember, args=(work | {"hinted": True},))
        elif not solved and not work.get("revealed"):
            st.button("Show the answer", on_click=_remember, args=(work | {"revealed": True},))
        st.button("Next question", on_click=state.set_linked, args=("question", place.number + 1))


def _work(name: str) -> dict[str, Any]:
    """What the reader has done on this question. It survives a reload, and stays out of links."""
    try:
        work = json.loads(state.value("_work", ""))
    except (ValueError, RecursionError):
        work = None
    return work if isinstance(work, dict) and work.get("name") == name else {"name": name}


def _remember(work: Mapping[str, Any]) -> None:
    state.set_linked("_work", json.dumps(work))
    # Reading it is what hands it to the tab's backup.
    state.value("_work", "")


def _as_checked(question: Question, answer: Answer) -> str:
    """A verdict stands only as long as this stays the same."""
    listing = isinstance(question.dragged, Marks) and question.dragged.listed_in is not None
    spots = [(item.job.name, item.machine, item.start) for item in answer.placements]
    return json.dumps([answer.texts, spots, () if listing else answer.times])


def _on_screen(picture: Picture, key: str) -> scene.Picture:
    return scene.Picture(picture.figure, key, picture.description, lambda: picture.table)


def _show(picture: Picture | None, key: str) -> None:
    if picture is not None:
        lesson.show_picture(_on_screen(picture, key))


def _drag(question: Question, name: str) -> Answer:
    match question.dragged:
        case Board(instance, counting, colours, texts, target):
            return Answer(
                placements=schedule_board(
                    instance,
                    "_board",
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
                    f"_{name}.{mark.row}",
                    mark.label,
                    mark.default,
                    mark.times,
                    mark.row,
                    mark.length,
                    text=mark.text,
                )
                for mark in marks
            ]
            return Answer(times=drag_times(_on_screen(picture, "marks"), handles))
    _show(question.picture, "question")
    return Answer()


def _form(
    question: Question, name: str, kept: Mapping[str, str], times: Sequence[int]
) -> tuple[dict[str, str], bool]:
    """The fields' texts, and whether the reader has just asked for a check."""
    keys = {field.label: state.key_of(f"{name}.{field.label}") for field in question.fields}
    listed_in = question.dragged.listed_in if isinstance(question.dragged, Marks) else None

    def add(key: str) -> None:
        listed = st.session_state[key].strip(" ,")
        st.session_state[key] = ", ".join(filter(None, (listed, entry(times))))

    with st.form(name, border=False):
        texts = {
            field.label: _field(field, keys[field.label], kept.get(field.label))
            for field in question.fields
        }
        with st.container(horizontal=True):
            checking = st.form_submit_button("Check", type="primary")
            if listed_in is not None:
                label = f"Add {entry(times)} to the list"
                st.form_submit_button(
                    label, key=f"{name}.add", on_click=add, args=(keys[listed_in],)
                )
    return texts, checking


def _field(field: Field, key: str, kept: str | None) -> str:
    if kept:
        st.session_state.setdefault(key, kept)
    if field.options:
        return st.radio(field.label, field.options, index=None, key=key) or ""
    return st.text_input(field.label, key=key, autocomplete="off", width=420)
