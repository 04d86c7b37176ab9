"""A printable set of questions, and its key. The figures are SVG, so it needs no script."""

import html

from tardyviz.document.blocks import Notice
from tardyviz.document.html import blocks_html, markdown_html
from tardyviz.document.question import Marks, Part, Question
from tardyviz.figures.picture import Picture
from tardyviz.questions.sets import LATEST, Topic, make_question, topic_named

_STYLE = """
body { font: 15px/1.4 system-ui, sans-serif; max-width: 46rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.4em; }
h2 { font-size: 1.15em; margin: 0; }
section { break-inside: avoid; padding: 0.8rem 0; }
aside { border-left: 4px solid #3583d6; padding: 0.1rem 1rem; }
figure { margin: 0.8rem 0; }
figure svg { max-width: 100%; height: auto; }
figcaption { font-size: 0.9em; color: #555; }
table { border-collapse: collapse; }
td, th { border: 1px solid #ccc; padding: 0.2rem 0.6rem; text-align: left; }
.option { display: flex; gap: 0.6em; }
.option p { margin: 0 0 0.4em; }
.option::before { content: ""; flex: none; width: 1em; height: 1em; border: 1px solid; }
.blank { display: flex; gap: 0.6em; margin-top: 1.4em; }
.blank::after { content: ""; flex: 0 1 18em; border-bottom: 1px solid; }
"""


def usual_count(topic: Topic) -> int:
    """Enough for one question of each kind."""
    return max(7, len(topic.mix))


def worksheet_html(
    topic: str, seed: int, count: int, edition: int = LATEST, *, key: bool = False
) -> str:
    name = f"{topic_named(topic, edition).title} (set {seed}, edition {edition})"
    title = html.escape(f"{'Key' if key else 'Worksheet'}: {name}")
    sections = []
    for number in range(1, count + 1):
        question = make_question(topic, seed, number, edition)
        prompt = markdown_html(question.prompt) + markdown_html(question.on_paper)
        below = _solution(question) if key else _form(question)
        sections.append(f"<section><h2>Question {number}</h2>{prompt}{below}</section>")
    return (
        '<!doctype html><html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        f"<title>{title}</title><style>{_STYLE}</style></head>"
        f"<body><h1>{title}</h1>{''.join(sections)}</body></html>"
    )


def _form(question: Question) -> str:
    dragged_on = question.dragged.picture if isinstance(question.dragged, Marks) else None
    parts = (_options(part) or _blank(part.label) for part in question.parts)
    blanks = "".join([*parts, *map(_blank, question.blanks)])
    return _figure(question.picture or dragged_on) + blanks


def _solution(question: Question) -> str:
    words = Notice(f"**{question.solution}** {question.others}\n\n{question.reason}")
    figure = _figure(question.solution_picture or question.picture)
    return "".join(map(_options, question.parts)) + blocks_html([words]) + figure


def _blank(label: str) -> str:
    return f'<p class="blank">{html.escape(label)}</p>'


def _options(part: Part) -> str:
    boxes = "".join(f'<div class="option">{markdown_html(each)}</div>' for each in part.options)
    return boxes and f"<p><i>{html.escape(part.label)}</i></p>{boxes}"


def _figure(picture: Picture | None) -> str:
    return "" if picture is None else blocks_html([picture])
