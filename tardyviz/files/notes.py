"""Markdown that a reader wrote, as HTML in which nothing runs and nothing is fetched."""

import html
import re
from functools import cache
from typing import Any
from urllib.parse import urlsplit
from xml.etree import ElementTree

from tardyviz.files.mathml import mathml

LONGEST_NOTE = 100_000
"""In characters, without its picture. notebook/browser/notes.js has the same limit."""

PICTURE = re.compile(
    r"data:image/(?:png;base64,iVBORw0KGg|jpeg;base64,/9j/|webp;base64,UklGR)[A-Za-z0-9+/]+={0,2}"
)
"""Pixels only, with their format's first bytes. An SVG could hold scripts and addresses."""

_PICTURE_LINE = re.compile(rf"!\[([^\]]*)\]\(({PICTURE.pattern})\)")
_ADDRESS = re.compile(r"(https?|mailto):|[^:/?#]*([/?#]|$)", re.IGNORECASE)
_LINK = re.compile(r'<a href="([^"]*)"[^>]*>(.*?)</a>', re.S)
_OWN_MACHINE = re.compile(r"localhost|.*\.localhost|127\.[\d.]+|0\.0\.0\.0|::1?")
_MATH_TAGS = (
    "math mi mn mo mtext mspace mrow mfrac msqrt mroot mstyle mphantom msub msup msubsup "
    "munder mover munderover mtable mtr mtd"
)
_MATH_ATTRIBUTE = re.compile(
    r'(display|mathvariant|stretchy|accent|linethickness|columnalign)="[\w .%-]*"'
    r'|style="font-(style|family): [\w -]+"'
)


def with_picture(text: str, picture: str, description: str) -> str:
    """A picture travels as its note's last line. notebook/browser/books.js writes the same."""
    words = " ".join(description.replace("]", ")").replace("[", "(").split())
    return f"{text}\n\n![{words}]({picture})" if picture else text


def note_html(text: str, for_others: bool = False) -> str:
    """A note past the limit stays plain text. `for_others`, so do links that lead nowhere."""
    before, _, last = text.rpartition("\n")
    picture = ""
    if found := _PICTURE_LINE.fullmatch(last):
        text, description = before.removesuffix("\n"), html.escape(found[1])
        picture = f'<img src="{found[2]}" alt="{description}" style="max-width: 100%">'
    if len(text) > LONGEST_NOTE:
        return f'<p style="white-space: pre-wrap">{html.escape(text, quote=False)}</p>{picture}'
    shown = _markdown().render(text)
    if for_others:
        shown = _LINK.sub(lambda link: link[0] if leads_anywhere(link[1]) else link[2], shown)
    return shown + picture


def line_html(text: str) -> str:
    """A paragraph in which only $…$ is markup."""
    return _formulas_only().render(text).strip()


def leads_anywhere(href: str) -> bool:
    """A link into the teacher's own app would lead nowhere for a student."""
    try:
        address = urlsplit(href)
        return bool(address.scheme) and not _OWN_MACHINE.fullmatch(address.hostname or "")
    except ValueError:
        return False


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt

    markdown: Any = MarkdownIt("commonmark", {"html": False, "breaks": True, "xhtmlOut": False})
    markdown.validateLink = _ADDRESS.match
    markdown.add_render_rule("link_open", _link)
    # A fence would give its language as a class.
    markdown.renderer.rules["fence"] = markdown.renderer.rules["code_block"]
    return _with_formulas(markdown.enable(["table", "strikethrough"]).disable("image"))


@cache
def _formulas_only() -> Any:
    from markdown_it import MarkdownIt

    return _with_formulas(MarkdownIt("zero"))


def _link(_: Any, tokens: Any, at: int, *__: Any) -> str:
    address = html.escape(tokens[at].attrs["href"])
    return f'<a href="{address}" target="_blank" rel="noopener noreferrer">'


def _with_formulas(markdown: Any) -> Any:
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    # So “$5 and $6” stays text.
    strict = {"allow_labels": False, "allow_space": False, "allow_digits": False}
    markdown.use(dollarmath_plugin, double_inline=True, **strict)
    for rule in ("math_inline", "math_inline_double", "math_block"):
        markdown.add_render_rule(rule, _formula)
    return markdown


def _formula(_: Any, tokens: Any, at: int, *__: Any) -> str:
    latex = tokens[at].content.strip()
    tag, display = ("span", "inline") if tokens[at].type == "math_inline" else ("div", "block")
    try:
        shown = _cleaned(ElementTree.fromstring(mathml(latex, display)))
    except Exception:  # A formula may be half typed, and the converter's errors share no base.
        shown = f"<code>{html.escape(latex)}</code>"
    return f"<{tag}>{shown}</{tag}>"


def _cleaned(element: ElementTree.Element) -> str:
    """LaTeX has commands for links, classes and styles, so only what is listed gets through."""
    tag = element.tag.rpartition("}")[2]
    content = html.escape(element.text or "", quote=False) + "".join(map(_cleaned, element))
    if tag not in _MATH_TAGS.split():
        return content
    given = (f'{name}="{value}"' for name, value in element.items())
    return f"<{' '.join([tag, *filter(_MATH_ATTRIBUTE.fullmatch, given)])}>{content}</{tag}>"
