"""A practice question as a slide, whose answer comes at the next click."""

from string import ascii_lowercase

from tardyviz.document.blocks import Block, Text
from tardyviz.document.question import Question
from tardyviz.document.slides import Ask, FigureSlide, Shown, WordsSlide


def question_slide(question: Question, number: int, figure: Shown | None, endless: bool) -> Block:
    title = f"Question {number:,}"
    # They are Markdown here, and a slide's own options are plain text.
    options = "\n\n".join(
        f"**{letter})** {option}"
        for part in question.parts
        for letter, option in zip(ascii_lowercase, part.options, strict=False)
    )
    answer = f"**The answer.** {question.solution}"
    series = ("question", number) if endless else None
    if figure is None:
        ask = Ask(f"{question.prompt}\n\n{options}")
        words = [Text(answer), Text(question.reason)]
        return WordsSlide("question", title, words, ask=ask, series=series, for_room=question)
    ask = Ask(f"{question.prompt} {question.instruction}", over=lambda: figure, beside=options)
    shown, caption = question.solution_picture or figure, f"{answer} {question.reason}"
    return FigureSlide(
        "question", shown, caption, title=title, ask=ask, series=series, for_room=question
    )
