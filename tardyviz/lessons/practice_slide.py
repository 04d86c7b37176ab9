"""A practice question as a slide, whose answer comes at the next click."""

from string import ascii_lowercase

from tardyviz.files.blocks import Block
from tardyviz.practice.question import Question
from tardyviz.ui import slides


def declare(question: Question, number: int) -> None:
    """Call it once the question's own figure, if it has one, has been shown."""
    solution, title = question.solution, f"Question {number:,}"
    # They are Markdown here, and a slide's own options are plain text.
    options = "\n\n".join(
        f"**{letter})** {option}"
        for field in question.fields
        for letter, option in zip(ascii_lowercase, field.options, strict=False)
    )
    answer = f"**The answer.** {solution.words}"
    if question.picture is None and question.dragged is None:
        ask = slides.Question(f"{question.prompt}\n\n{options}")
        slides.words("question", title, answer, solution.reason, ask=ask)
    else:
        shown = drawn = slides.last_figure()
        if solution.picture is not None:
            drawn = Block("figure", solution.picture.figure, solution.picture.description)
        prompt = f"{question.prompt} {question.instruction}"
        ask = slides.Question(prompt, over=lambda: shown, beside=options)
        slides.figure("question", f"{answer} {solution.reason}", title=title, ask=ask, drawn=drawn)
    slides.in_series("question", number)
