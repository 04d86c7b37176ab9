"""The summary as HTML, which search/browser/summary.css sets on two A4 pages."""

import re
from collections.abc import Iterator
from contextlib import suppress
from html import escape
from itertools import groupby

from tardyviz.document.blocks import AppForm, Blocks, Printed
from tardyviz.document.html import blocks_html, markdown_html
from tardyviz.document.markdown import blocks_markdown
from tardyviz.document.page import Page
from tardyviz.document.statements import Statement
from tardyviz.document.tags import place_html
from tardyviz.figures.drawing import UndrawableError
from tardyviz.figures.svg import figure_svg
from tardyviz.lessons.glossary import GLOSSARY
from tardyviz.lessons.summary.excerpts import Excerpt, excerpts, paper_index
from tardyviz.state.outline import Course

_found: list[tuple[Course, list[Excerpt]]] = []
"""Made once for the latest course, since no reader's work changes them."""


def write(page: Page) -> Blocks:
    course = page.tab.course
    found = next((made for of, made in _found if of is course), None) or list(excerpts(page.tab))
    _found[:] = [(course, found)]
    core = [excerpt for excerpt in found if not excerpt.stage.deeper]
    yield AppForm("summary", ("".join(_lessons(core)) + _index(found),))
    yield Printed(excerpt.statements for excerpt in core)


def _lessons(core: list[Excerpt]) -> Iterator[str]:
    for lesson, (*stages,) in groupby(core, lambda excerpt: excerpt.lesson):
        yield f"<h2>{escape(lesson.title)}</h2>{_terms(lesson.route, stages)}"
        for excerpt in stages:
            statements = "".join(_statement(each, excerpt) for each in excerpt.statements)
            yield f"<article>{statements}</article>"


def _terms(route: str, stages: list[Excerpt]) -> str:
    """The lesson's own words that its statements use, and do not define."""
    statements = [each for excerpt in stages for each in excerpt.statements]
    ideas = [idea for excerpt in stages for idea in excerpt.ideas.values()]
    used = " ".join([blocks_markdown(statements), *ideas])
    defined = " ".join(each.title for each in statements if each.kind == "definition")
    terms = [
        term.entry
        for term in GLOSSARY
        if route in term.routes and term.name[0].isalpha()
        if re.search(term.written, used) and not re.search(term.written, defined)
    ]
    return markdown_html("".join(f"- {term}\n" for term in terms))


def _statement(statement: Statement, excerpt: Excerpt) -> str:
    heading = _link(statement, excerpt, f"{statement.label}: {statement.title}")
    idea = excerpt.ideas.get(statement.name)
    why = f'<div class="idea">{markdown_html(f"*Idea.* {idea}")}</div>' if idea else ""
    figure = _figure(excerpt) if statement is excerpt.main else ""
    # On a phone a formula scrolls, so the keyboard must reach it.
    body = blocks_html(statement.blocks).replace('display="block"', 'display="block" tabindex="0"')
    return f"<section>{figure}<h3>{heading}</h3>{body}{why}</section>"


def _figure(excerpt: Excerpt) -> str:
    """The tallest that can be drawn without a script. It is too small for labels and a legend."""
    for picture in sorted(excerpt.pictures, key=lambda it: -it.figure["layout"]["height"]):
        with suppress(UndrawableError):
            layout = picture.figure["layout"] | {"showlegend": False}
            svg, words = (
                figure_svg(picture.figure | {"layout": layout}),
                escape(picture.description),
            )
            return f'<div class="thumbnail" role="img" title="{words}">{svg}</div>'
    return ""


def _index(found: list[Excerpt]) -> str:
    rows = "".join(
        f"<tr><th>{_link(statement, excerpt, f'{statement.kind.capitalize()} {number}')}</th>"
        f"<td>{escape(statement.title)}</td><td>{escape(excerpt.lesson.title)}</td></tr>"
        for number, (statement, excerpt) in paper_index(found).items()
    )
    return f'<h2>The statements of Heeger and Molter</h2><table class="index">{rows}</table>'


def _link(statement: Statement, excerpt: Excerpt, text: str) -> str:
    return place_html(f"{excerpt.address}#{statement.name}", escape(text))
