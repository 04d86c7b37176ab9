"""Markdown and its formulas as a reader would type them: $x_{j,t} \\le 1$ is “x_j,t ≤ 1”."""

import re
from collections.abc import Iterator
from html import unescape
from xml.etree.ElementTree import Element, fromstring

from tardyviz.document.html import markdown_html

_SCRIPTS = {"msub": "_", "msup": "^", "msubsup": "_^", "munder": "_", "mfrac": "/"}
_MATH = re.compile("<math.*?</math>", re.S)
_RELATION = re.compile("([=<>≤≥+−·∈∣])")


def paragraphs(markdown: str) -> Iterator[tuple[str, str]]:
    """The Markdown and the HTML of each line: a paragraph, an item of a list, or a table's row."""
    for line in markdown.splitlines():
        if not line.startswith("| ---"):
            yield line, markdown_html(line.strip("| ").replace(" | ", "; "))


def plain_text(markdown: str) -> str:
    return text_of(markdown_html(markdown))


def text_of(html: str) -> str:
    html = _MATH.sub(lambda found: _formula(fromstring(found[0])).replace("<", "&lt;"), html)
    return " ".join(unescape(re.sub("<[^>]*>", "", html)).replace("\u2060", "").split())


def without_formulas(html: str) -> list[str]:
    """The stretches of words between them."""
    return [text_of(part) for part in _MATH.split(html)]


def _formula(element: Element) -> str:
    tag, parts = element.tag.rpartition("}")[2], [_formula(child) for child in element]
    if tag in _SCRIPTS:
        return parts[0] + "".join(map(str.__add__, _SCRIPTS[tag], parts[1:]))
    if tag in ("mspace", "mtr"):
        return f"{''.join(parts)} "
    return _RELATION.sub(r" \1 ", element.text or "") + "".join(parts)
