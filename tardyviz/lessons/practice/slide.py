"""A practice question as a slide, whose answer comes at the next click."""

from string import ascii_lowercase

from tardyviz.document import Ask, Block, FigureSlide, Text, WordsSlide
from tardyviz.document.slides import Shown
from tardyviz.practice.question import Question


def question_slide(question: Question, number: int, figure: Shown | None) -> Block:
    solution, title = question.solution, f"Question {number:,}"
    # They are Markdown here, and a slide's own options are plain text.
    options = "\n\n".join(
        f"**{letter})** {option}"
        for field in question.fields
        for letter, option in zip(ascii_lowercase, field.options, strict=False)
    )
    answer, series = f"**The answer.** {solution.words}", ("question", number)
    if figure is None:
        ask = Ask(f"{question.prompt}\n\n{options}")
        words = [Text(answer), Text(solution.reason)]
        return WordsSlide("question", title, words, ask=ask, series=series)
    ask = Ask(f"{question.prompt} {question.instruction}", over=lambda: figure, beside=options)
    shown, caption = solution.picture or figure, f"{answer} {solution.reason}"
    return FigureSlide("question", shown, caption, title=title, ask=ask, series=series)
