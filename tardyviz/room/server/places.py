"""What phones get of the lecturer's place. It is made here from the link, as the deck's slides are.

A place is what `current()` of deck.js gives. Without a host, solves run in this thread.
"""

import html
from typing import Any

from tardyviz.document.blocks import Note, walk
from tardyviz.document.board import Board, ScheduleBoard
from tardyviz.document.computing import DirectHost, Host
from tardyviz.document.drag import Draggable
from tardyviz.document.engine import Document, document
from tardyviz.document.html import blocks_html, markdown_html
from tardyviz.document.page import Page
from tardyviz.document.question import Question
from tardyviz.figures.picture import to_json
from tardyviz.figures.shapes import UndrawableError
from tardyviz.figures.svg import figure_svg
from tardyviz.hosting.settings import Settings
from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError
from tardyviz.room.puzzle import Puzzle
from tardyviz.room.question import Data, RoomQuestion
from tardyviz.room.quiz import PracticeQuiz, ShortQuiz
from tardyviz.slides.presenting import Moment, moment_at
from tardyviz.state.work import REFERENCE

_MOST_FIGURE_CHARACTERS = 300_000
"""Every phone gets them at every step."""
_PHONE_WIDTH = 400


def slide_at(place: Data, host: Host | None = None) -> Data:
    """The `PhoneSlide` of room/browser/types.d.ts."""
    if isinstance(markdown := place.get("markdown"), str):
        return {"words": blocks_html([Note(markdown, for_others=True)])}
    stage, moment = _moment(place, host)
    if moment.question is not None and place.get("revealed") is not True:
        shown = _shown(moment.before)
        options = "".join(f"<li>{html.escape(option)}</li>" for option in moment.options)
        question = moment.question + (f"<ul>{options}</ul>" if options else "")
        return shown | {"title": moment.title, "words": shown["words"] + question}
    shown = _shown(moment.after)
    if moment.answer:
        shown["words"] = f"<p><strong>✓ {html.escape(moment.answer)}</strong></p>{shown['words']}"
    return shown | {"title": moment.title, "link": _link(stage.page, moment, place["step"])}


def question_at(place: Data, host: Host | None = None) -> RoomQuestion | None:
    """A practice question, a prediction that still waits, or a board."""
    if "markdown" in place:
        return None
    stage, moment = _moment(place, host)
    if (question := moment.slide.for_room) is not None:
        dragged = (block for block in walk(stage.sections) if isinstance(block, Draggable))
        return _practice(stage.page, question, next(dragged, None))
    asked = moment.slide.scene(place["step"]).prediction
    if asked is not None and moment.answer and place.get("revealed") is not True:
        return ShortQuiz(asked.question, _shown(moment.before))
    if isinstance(shown := moment.slide.shown, ScheduleBoard):
        return _puzzle(stage.page, moment.title, _task(shown.board), shown)
    return None


def _moment(place: Data, host: Host | None) -> tuple[Document, Moment]:
    host = host or DirectHost(Settings.long_seconds)
    match place:
        case {"address": str(address), "slide": str(name), "step": int(step)}:
            texts = place.get("longTexts", {})
            if isinstance(texts, dict) and all(isinstance(text, str) for text in texts.values()):
                stage = document(tab_at(address, texts), host)
                return stage, moment_at(stage, name, step)
    raise InputError("This slide is too large for the phones, or its link is damaged.")


def _link(page: Page, moment: Moment, step: int) -> str | None:
    """None if the instance is too large for one."""
    marks = page.place
    if moment.slide.parameter is not None:
        marks[moment.slide.parameter] = str(step + 1)
    link = page.tab.link(marks)
    too_large = any(text.startswith(REFERENCE) for text in link.parameters.values())
    return None if too_large else link.address


def _shown(scene: Data) -> Data:
    pictures = [_picture(each["figure"], each["description"]) for each in scene["pictures"]]
    if sum(len(picture["content"]) for picture in pictures) > _MOST_FIGURE_CHARACTERS:
        apology = "<p>The picture is too large for a phone: see the projector.</p>"
        return {"words": apology + scene["words"]}
    return {"pictures": pictures, "words": scene["words"]}


def _picture(figure: Any, description: str) -> Data:
    return {"content": to_json(figure), "description": description, "svg": _svg(figure)}


def _svg(figure: Any) -> str | None:
    """What a phone shows until it has Plotly."""
    try:
        svg = figure_svg(figure | {"layout": figure["layout"] | {"width": _PHONE_WIDTH}})
    except UndrawableError:
        return None
    return svg if len(svg) <= _MOST_FIGURE_CHARACTERS else None


def _pieces(dragged: Draggable) -> Data:
    return dragged.as_data() | {"svg": _svg(dragged.picture.figure)}


def _practice(page: Page, question: Question, dragged: Draggable | None) -> RoomQuestion:
    if isinstance(dragged, ScheduleBoard):
        return _puzzle(page, question.prompt, f"{question.prompt} {question.instruction}", dragged)
    if dragged is not None:
        return PracticeQuiz(question, {"pieces": _pieces(dragged)})
    pictures = [_picture(each.figure, each.description) for each in [question.picture] if each]
    return PracticeQuiz(question, {"pictures": pictures})


def _task(board: Board) -> str:
    if board.target is not None:
        return f"Drag jobs onto the machines, so that **{board.target} are early**."
    return (
        "Drag jobs onto the machines. A job earns its weight, in brackets, if it runs within its "
        "window. **Earn as much as you can.**"
    )


def _puzzle(page: Page, title: str, task: str, played: ScheduleBoard) -> Puzzle:
    """The phones start on an empty board, whatever the lecturer's holds."""
    spots = [{"machine": 0, "time": job.release} for job in played.board.instance.jobs]
    shown = {"prompt": markdown_html(task), "pieces": _pieces(played) | {"spots": spots}}
    return Puzzle(title, played.board, shown, lambda jobs: page.solve(jobs, key="room").answer)
