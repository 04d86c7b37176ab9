"""A printable set of questions, and its key."""

from tardyviz.files.blocks import Block
from tardyviz.files.handout import handout_html
from tardyviz.practice import TOPICS, make_question
from tardyviz.practice.question import Question


def solution_text(question: Question) -> str:
    return "; ".join(
        f"{label} = **{answer}**" for label, answer in question.solution.items() if answer
    )


def worksheet_html(topic: str, seed: int, count: int, *, key: bool = False) -> str:
    blocks = [Block("title", f"{'Key' if key else 'Worksheet'}: {TOPICS[topic]} (set {seed})")]
    for number in range(1, count + 1):
        question = make_question(topic, seed, number)
        blocks += [Block("heading", f"Question {number}"), Block("text", question.prompt)]
        picture = question.picture
        if key:
            marking = question.mark(question.solution)
            picture = marking.picture
            blocks.append(Block("notice", f"{solution_text(question)}\n\n{marking.explanation}"))
        if picture is not None:
            blocks.append(Block("figure", picture.figure, picture.description))
        if not key:
            blanks = (
                ", ".join(f"{field.label} {_blank(field.options)}" for field in group)
                for group in question.fields
            )
            blocks.append(Block("text", "\n\n".join(blanks)))
    return handout_html(blocks)


def _blank(options: tuple[str, ...]) -> str:
    return "  ".join(f"☐ {option}" for option in options if option) or "\\_" * 24
