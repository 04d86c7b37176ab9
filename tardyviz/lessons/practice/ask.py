"""Take an answer and mark it. A wrong one gets a hint, and the solution waits for a request."""

import json
from dataclasses import replace
from functools import partial

from tardyviz.document.blocks import (
    Anchor,
    AppForm,
    Blocks,
    Inline,
    Notice,
    Printed,
    Prompt,
    Stack,
    Text,
)
from tardyviz.document.board import Board, schedule_board
from tardyviz.document.controls import Button, Cell, Options, TextField
from tardyviz.document.handles import handle_times, with_handles
from tardyviz.document.page import Page
from tardyviz.document.question import Answer, Marks, Question
from tardyviz.document.slides import Shown
from tardyviz.document.text import plain
from tardyviz.figures.picture import Picture
from tardyviz.lessons.practice.choose import ENDLESS, Place, choose
from tardyviz.lessons.practice.slide import question_slide
from tardyviz.model import InputError
from tardyviz.questions.sets import kind_of, make_question, topic_named, topics_of
from tardyviz.questions.wording import entry
from tardyviz.state.link import STAGE, Link, Parameters
from tardyviz.state.tab import Tab


def write(page: Page) -> Blocks:
    place, controls = choose(page)
    page.title = f"Practice: {_title(place)}"
    yield from controls
    yield from _ask(page, make_question(*place), place)
    yield AppForm("standing", (partial(_afresh, page.tab),))
    yield AppForm("for teachers", (place,))


def _afresh(tab: Tab, question: Parameters) -> None:
    tab.forget(tab.route, "_answer.{topic}.{seed}.{question}.{edition}.*".format_map(question))
    tab.go(Link(tab.route, question | {STAGE: ENDLESS}))


def _kind(place: Place) -> str:
    return kind_of(place.topic, place.number, place.edition)[0]


def _title(place: Place) -> str:
    kind = topic_named(_kind(place), place.edition)
    return f"{kind.title} (set {place.seed}, question {place.number})"


def _keep(page: Page, place: Place, answer: Answer, right: bool, helped: bool) -> None:
    """A wrong answer brings the hint too. A new try forgets `helped`, but not `hinted`."""
    topics, kind = topics_of(place.edition), _kind(place)
    lessons = (each.title for each in topics.values() if kind in each.mix)
    lessons = (title for title in lessons if not title.startswith(topics["all"].title))
    spots = (f"{item.job.name} at {item.start}" for item in answer.placements)
    page.progress[".".join(map(str, ("practice", *place)))] = {
        "topic": next(lessons, topics[kind].title).partition(", mixed")[0],
        "title": _title(place),
        "link": Link(page.tab.route, place.parameters).address,
        "answer": ", ".join([*answer.texts.values(), *spots] or map(str, answer.times)),
        "right": right,
        "hinted": helped,
        "helped": helped,
    }


def _ask(page: Page, question: Question, place: Place) -> Blocks:
    name = ".".join(map(str, ("_answer", *place)))
    checked, hinted, revealed = (
        page.switch(f"{name}.{part}", default)
        for part, default in (("checked", ""), ("hinted", False), ("revealed", False))
    )
    figure, dragged = _figure(page, question, name)
    cells = {part.label: page.switch(f"{name}.{part.label}", "") for part in question.parts}
    answer = replace(dragged, texts={label: cell.value for label, cell in cells.items()})
    yield Text(question.prompt, Prompt(question.instruction))
    yield Printed(Text(question.on_paper))
    if figure is not None:
        yield figure
    buttons = Inline(_buttons(question, answer, cells, checked))
    # The key makes Enter in a field press the first button.
    yield Stack(_fields(question, cells), buttons, key="form")
    yield question_slide(question, place.number, figure, endless=not page.tab.stage.scope)

    fault, solved = None, False
    if checked.value == _as_checked(question, answer):
        try:
            fault = question.fault(answer)
            solved = fault is None
        except InputError as error:
            yield Notice(plain(str(error)), "warning")
    if fault is not None:
        yield Notice(f"**✗ Not yet.** {fault}", "error")

    helped = hinted.value or fault is not None
    if solved or helped or revealed.value:
        _keep(page, place, answer, solved, helped or revealed.value)
    if solved:
        yield Notice(f"**✓ Right.** {question.reason}", "success")
        if not isinstance(question.dragged, Board):
            yield from _solution(question.solution_picture)
    elif revealed.value:
        yield Notice(f"**The answer.** {question.solution}\n\n{question.reason}")
        yield from _solution(question.solution_picture)
    elif helped:
        yield Notice(f"**Hint.** {question.hint}")

    onward = _onward(page, place)
    if not solved and not helped:
        yield Inline(Button("Give me a hint", partial(hinted.set, True)), onward)
        yield Text(Prompt("With a hint, this question comes back until you get it right alone."))
    elif not solved and not revealed.value:
        yield Inline(Button("Show the answer", partial(revealed.set, True)), onward)
    else:
        yield Inline(onward)


def _onward(page: Page, place: Place) -> Button | Anchor:
    if not page.tab.stage.scope:
        return Button("Next question", partial(page.setter("question"), place.number + 1))
    following = place._replace(number=place.number + 1).parameters
    return Anchor(page.address(page.tab.route, ENDLESS, **following), "More questions, if you like")


def _as_checked(question: Question, answer: Answer) -> str:
    """A verdict stands only as long as this stays the same."""
    listing = isinstance(question.dragged, Marks) and question.dragged.listed_in is not None
    spots = [(item.job.name, item.machine, item.start) for item in answer.placements]
    return json.dumps([answer.texts, spots, () if listing else answer.times])


def _solution(picture: Picture | None) -> Blocks:
    if picture is not None:
        yield replace(picture, key="solution")


def _figure(page: Page, question: Question, name: str) -> tuple[Shown | None, Answer]:
    """With what the reader has dragged on it."""
    match question.dragged:
        case Board(instance):
            page.about = instance
            board = schedule_board(page, f"{name}.board", question.dragged)
            return board, Answer(placements=board.placements)
        case Marks(picture, marks):
            handles = [replace(mark, name=f"{name}.{mark.name}") for mark in marks]
            return with_handles(page, picture, handles), Answer(times=handle_times(page, handles))
    return question.picture and replace(question.picture, key="question"), Answer()


def _fields(question: Question, cells: dict[str, Cell]) -> Blocks:
    for part in question.parts:
        cell = cells[part.label]
        if part.options:
            chosen = replace(cell, value=cell.value or None, among=part.options)
            yield Options(part.label, chosen, look="radio")
            yield Printed(Notice("\n".join(f"- {option}" for option in part.options)))
        else:
            yield TextField(part.label, cell, width=420)
        if cell.value:
            yield Printed(Notice(f"Your answer, {part.label}: {plain(cell.value)}"))


def _buttons(question: Question, answer: Answer, cells: dict[str, Cell], checked: Cell) -> Blocks:
    yield Button("Check", partial(checked.set, _as_checked(question, answer)), primary=True)
    if isinstance(question.dragged, Marks) and question.dragged.listed_in is not None:
        listed, added = cells[question.dragged.listed_in], entry(answer.times)
        longer = ", ".join(filter(None, (listed.value.strip(" ,"), added)))
        yield Button(f"Add {added} to the list", partial(listed.set, longer), "add")
