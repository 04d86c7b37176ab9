"""A question bank in Moodle XML, with only the core types: numerical, multichoice and cloze."""

import base64
import re
from collections.abc import Mapping, Sequence
from xml.sax.saxutils import escape

from tardyviz.document.question import ChoicePart, NumberPart, Part, Question
from tardyviz.figures.picture import Picture
from tardyviz.figures.svg import figure_svg
from tardyviz.questions.markup import fits_in_a_row, html_text, moodle_html
from tardyviz.questions.sets import LATEST


def moodle_xml(title: str, bank: Mapping[str, Sequence[Question]]) -> str:
    """Each topic of the `bank` is a category below `title`."""
    questions = []
    for topic, variants in bank.items():
        # With $course$ in front, Moodle 5 would fill another bank than the chosen one.
        path = _text(f"top/{_in_path(title)}/{_in_path(topic)}")
        questions.append(_element("question", _element("category", path), type="category"))
        questions += (
            _question(f"{topic} {at:03}", question) for at, question in enumerate(variants, start=1)
        )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f"<!-- tardyviz, edition {LATEST} of the questions -->\n{_element('quiz', *questions)}\n"
    )


def _element(tag: str, /, *children: str, **attributes: str) -> str:
    """The `children` are XML already, and the `attributes` need no escaping."""
    opening = " ".join([tag, *(f'{name}="{value}"' for name, value in attributes.items())])
    inside = "\n".join(["", *children, ""] if len(children) > 1 else children)
    return f"<{opening}>{inside}</{tag}>"


def _text(html: str) -> str:
    """Outside CDATA, Moodle would drop a space between two of XML's entities.

    The `html` cannot end that section, since a > in its text is written as an entity.
    """
    return _element("text", html if escape(html) == html else f"<![CDATA[{html}]]>")


def _in_path(name: str) -> str:
    """Moodle strips tags from a name, and parts names at a slash that stands alone."""
    return re.sub("^(?=/)|(?<=/)$", " ", escape(name).replace("/", "//"))


def _question(name: str, question: Question) -> str:
    gaps, settings = "", []
    match question.parts:
        case [NumberPart() as part]:
            kind = "numerical"
            settings = [_answer(*each, _element("tolerance", "0")) for each in _answers(part)]
        case [ChoicePart(several=False) as part]:
            kind = "multichoice"
            settings = [_element(tag, "true") for tag in ("single", "shuffleanswers")]
            settings += [_answer(*each) for each in _answers(part)]
        case _:
            kind, gaps = "cloze", "".join(map(_gap, question.parts))
    return _element(
        "question",
        _element("name", _text(escape(name))),
        _field("questiontext", moodle_html(question.prompt), question.picture, gaps),
        _field("generalfeedback", moodle_html(question.worked), question.solution_picture),
        *settings,
        _field("hint", moodle_html(question.hint)),
        type=kind,
    )


def _field(tag: str, html: str, picture: Picture | None = None, below: str = "") -> str:
    if picture is None:
        return _element(tag, _text(html + below), format="html")
    description = html_text(picture.description)
    image = f'<p><img src="@@PLUGINFILE@@/figure.svg" alt="{description}" class="img-fluid"></p>'
    content = base64.b64encode(figure_svg(picture.figure).encode()).decode()
    file = _element("file", content, name="figure.svg", path="/", encoding="base64")
    return _element(tag, _text(html + image + below), file, format="html")


def _answers(part: Part) -> list[tuple[str, bool, str]]:
    """Each in HTML, with whether it is right, and its feedback."""
    return [
        (moodle_html(answer, inline=True), fault is None, moodle_html(fault or "", inline=True))
        for answer, fault in part.feedback.items()
    ]


def _answer(html: str, right: bool, feedback: str, *more: str) -> str:
    children = _text(html), _field("feedback", feedback), *more
    return _element("answer", *children, fraction="100" if right else "0", format="html")


def _gap(part: Part) -> str:
    """Among boxes to tick, Moodle lets a wrong one cancel a right one, if no shares are given."""
    label, tolerance = moodle_html(part.label, inline=True), ""
    if not isinstance(part, ChoicePart):
        kind, tolerance = "NUMERICAL", ":0"
    else:
        kind = "MULTIRESPONSE" if part.several else "MULTICHOICE"
        if fits_in_a_row(part):
            kind += "_H"
        elif not part.several:
            kind += "_V"
        if part.several:
            label += " (tick each that is right; a wrong tick cancels a right one)"
    alternatives = (
        ("=" if right else "")
        + _in_gap(answer)
        + tolerance
        + (f"#{_in_gap(feedback)}" if feedback else "")
        for answer, right, feedback in _answers(part)
    )
    return f"<div>{label}: {{1:{kind}:{'~'.join(alternatives)}}}</div>"


def _in_gap(html: str) -> str:
    r"""Moodle cuts a gap at } ~ #, decodes entities once, and then turns \# into #.

    It has no escape for ~, nor for a backslash at the end. But &\#126; comes through all that as
    the entity &#126;, which the browser shows as ~. A formula's own \( must stay as it is.
    """
    html = re.sub(r"&(?!#\d+;)", "&amp;", html)
    html = re.sub(r"(?<!&)#|[{}~]|^[=%]", lambda found: f"&#{ord(found[0])};", html)
    return html.replace("#", r"\#")
