"""Markdown that a reader wrote, as HTML in which nothing runs and nothing is fetched."""

import html
from functools import cache
from typing import Any

from tardyviz.files.mathml import mathml

LONGEST_NOTE = 100_000
"""In characters. notebook/browser/notes.js has the same limit."""

_TAGS = (
    "p br hr a em strong s code pre blockquote ul ol li h1 h2 h3 h4 h5 h6 span div "
    "table thead tbody tr th td math mi mn mo mtext mspace mrow mfrac msqrt mroot mstyle "
    "mphantom msub msup msubsup munder mover munderover mtable mtr mtd"
)
_ATTRIBUTES = "display mathvariant stretchy accent linethickness columnalign style"


def note_html(text: str) -> str:
    """LaTeX has commands for links and styles, so what Markdown gives is cleaned as well.

    A note past the limit stays plain text.
    """
    if len(text) > LONGEST_NOTE:
        return f'<p style="white-space: pre-wrap">{html.escape(text, quote=False)}</p>'
    return _cleaned(_markdown().render(text))


def line_html(text: str) -> str:
    """A paragraph in which only $…$ is markup."""
    return _cleaned(_formulas_only().render(text).strip())


def _cleaned(rendered: str) -> str:
    import nh3

    return nh3.clean(
        rendered,
        tags=set(_TAGS.split()),
        attributes={"a": {"href"}, "ol": {"start"}, "*": set(_ATTRIBUTES.split())},
        url_schemes={"http", "https", "mailto"},
        filter_style_properties={"font-style", "font-family", "text-align"},
        set_tag_attribute_values={"a": {"target": "_blank"}},
    )


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt

    markdown = MarkdownIt("commonmark", {"html": False, "breaks": True})
    return _with_formulas(markdown.enable(["table", "strikethrough"]).disable("image"))


@cache
def _formulas_only() -> Any:
    from markdown_it import MarkdownIt

    return _with_formulas(MarkdownIt("zero"))


def _with_formulas(markdown: Any) -> Any:
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    # So “$5 and $6” stays text.
    strict = {"allow_labels": False, "allow_space": False, "allow_digits": False}
    return markdown.use(dollarmath_plugin, renderer=_formula, double_inline=True, **strict)


def _formula(latex: str, options: dict[str, bool]) -> str:
    try:
        return mathml(latex, "block" if options["display_mode"] else "inline")
    except Exception:  # A formula may be half typed, and the converter's errors share no base.
        return f"<code>{html.escape(latex)}</code>"
