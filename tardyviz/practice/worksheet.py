"""A printable set of questions, and its key."""

from tardyviz.files.blocks import Block
from tardyviz.files.handout import handout_html
from tardyviz.practice import EDITIONS, LATEST, make_question
from tardyviz.practice.question import Field, Question


def worksheet_html(
    topic: str, seed: int, count: int, edition: int = LATEST, *, key: bool = False
) -> str:
    name = f"{EDITIONS[edition][topic].title} (set {seed}, edition {edition})"
    blocks = [Block("title", f"{'Key' if key else 'Worksheet'}: {name}")]
    for number in range(1, count + 1):
        question = make_question(topic, seed, number, edition)
        blocks += [Block("heading", f"Question {number}"), Block("text", question.prompt)]
        picture, solution = question.picture, question.solution
        if key:
            picture = solution.picture
            blocks.append(Block("notice", f"**{solution.words}**\n\n{solution.reason}"))
        if picture is not None:
            blocks.append(Block("figure", picture.figure, picture.description))
        if not key:
            blocks.append(Block("text", _blanks(question)))
    return handout_html(blocks)


def _blanks(question: Question) -> str:
    lines = []
    for field in (*question.fields, *map(Field, question.blanks)):
        lines += [f"☐ {option}" for option in field.options] or [f"{field.label} " + "\\_" * 24]
    return "\n\n".join(lines)
