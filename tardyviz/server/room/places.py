"""What phones get of the lecturer's place. It is made here from the link, as the deck's slides are.

A place is what `current()` of ui/browser/deck.js gives.
"""

import html
import secrets
from typing import Any

from plotly.io.json import to_json_plotly

from tardyviz.files.blocks import Block, blocks_html
from tardyviz.hosting.service import shared_service
from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError, Instance, Result
from tardyviz.practice.question import Board, Question
from tardyviz.room.puzzle import Puzzle
from tardyviz.room.question import Data, RoomQuestion
from tardyviz.room.quiz import Practice, Predicted, markdown_html
from tardyviz.solvers import solve_with
from tardyviz.state.tab import Tab
from tardyviz.state.work import REFERENCE
from tardyviz.ui.slides import Moment, moment_at

_MOST_FIGURE_CHARACTERS = 300_000
"""Every phone gets them at every step."""


def slide_at(place: Data) -> Data:
    """The `PhoneSlide` of ui/browser/room_types.d.ts."""
    if isinstance(markdown := place.get("markdown"), str):
        return {"words": blocks_html([Block("note", markdown)])}
    tab, moment = _moment(place)
    if moment.question is not None and place.get("revealed") is not True:
        shown = _shown(moment.before)
        options = "".join(f"<li>{html.escape(option)}</li>" for option in moment.options)
        question = moment.question + (f"<ul>{options}</ul>" if options else "")
        return shown | {"title": moment.title, "words": shown["words"] + question}
    shown = _shown(moment.after)
    if moment.answer:
        shown["words"] = f"<p><strong>✓ {html.escape(moment.answer)}</strong></p>{shown['words']}"
    return shown | {"title": moment.title, "link": _link(tab, moment, place["step"])}


def question_at(place: Data) -> RoomQuestion | None:
    """A practice question, a prediction that still waits, or a board."""
    if "markdown" in place:
        return None
    _, moment = _moment(place)
    run = moment.run
    if run.question is not None:
        pieces = next((block.pieces for block in run.blocks if block.pieces), None)
        return _practice(run.question, pieces)
    if moment.question is not None and moment.answer and place.get("revealed") is not True:
        return Predicted(moment.question, moment.options, moment.answer, _shown(moment.before))
    if moment.pieces and (board := run.boards.get(moment.pieces["identity"])):
        return _puzzle(moment.title, _task(board), board, moment.pieces)
    return None


def _moment(place: Data) -> tuple[Tab, Moment]:
    match place:
        case {"address": str(address), "slide": str(name), "step": int(step)}:
            texts = place.get("longTexts", {})
            if isinstance(texts, dict) and all(isinstance(text, str) for text in texts.values()):
                tab = tab_at(address, texts)
                return tab, moment_at(tab, name, step)
    raise InputError("This slide is too large for the phones, or its link is damaged.")


def _link(tab: Tab, moment: Moment, step: int) -> str | None:
    """None if the instance is too large for one."""
    marks = {name: text for name, text in moment.run.read.items() if text is not None}
    if moment.slide.parameter is not None:
        marks[moment.slide.parameter] = str(step + 1)
    link = tab.link(marks)
    too_large = any(text.startswith(REFERENCE) for text in link.parameters.values())
    return None if too_large else link.address


def _shown(scene: Data) -> Data:
    pictures = [_picture(each["figure"], each["description"]) for each in scene["pictures"]]
    if sum(len(picture["content"]) for picture in pictures) > _MOST_FIGURE_CHARACTERS:
        apology = "<p>The picture is too large for a phone: see the projector.</p>"
        return {"words": apology + scene["words"]}
    return {"pictures": pictures, "words": scene["words"]}


def _picture(figure: Any, description: str) -> Data:
    return {"content": to_json_plotly(figure), "description": description}


def _practice(question: Question, pieces: Data | None) -> RoomQuestion:
    if isinstance(question.dragged, Board) and pieces:
        task = f"{question.prompt} {question.instruction}"
        return _puzzle(question.prompt, task, question.dragged, pieces)
    if pieces:
        return Practice(question, {"pieces": pieces})
    pictures = [_picture(each.figure, each.description) for each in [question.picture] if each]
    return Practice(question, {"pictures": pictures})


def _task(board: Board) -> str:
    if board.target is not None:
        return f"Drag jobs onto the machines, so that **{board.target} are early**."
    return (
        "Drag jobs onto the machines. A job earns its weight, in brackets, if it runs within its "
        "window. **Earn as much as you can.**"
    )


def _puzzle(title: str, task: str, board: Board, pieces: Data) -> Puzzle:
    """The phones start on an empty board, whatever the lecturer's holds."""
    spots = [{"machine": 0, "time": job.release} for job in board.instance.jobs]
    shown = {"prompt": markdown_html(task), "pieces": pieces | {"spots": spots}}
    return Puzzle(title, board, shown, _solved_quickly)


def _solved_quickly(instance: Instance) -> Result | None:
    service, request = shared_service(), (solve_with, (instance, "auto"))
    if (reply := service.cached(request)) is None:
        user = secrets.token_hex(8)
        task = service.quick.submit(request, service.settings.quick_seconds, user)
        while not task.done.wait(0.1):
            service.quick.look(task, user)
        reply = task.reply
    return reply.answer
