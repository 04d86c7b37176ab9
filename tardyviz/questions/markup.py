"""The questions' Markdown as HTML for Moodle, and as LaTeX."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from tardyviz.document.question import ChoicePart
from tardyviz.figures.latex_text import latex_text

_LONGEST_IN_A_ROW = 12
_CELL = 'style="border: 1px solid #999; padding: 0.2em 0.6em"'
_HTML = {
    "table_open": '<table style="border-collapse: collapse; margin-bottom: 1em">',
    "th_open": f'<th scope="col" {_CELL}>',
    "td_open": f"<td {_CELL}>",
    "softbreak": " ",
}
_LATEX = {
    "paragraph_close": "\n\n",
    "strong_open": r"\textbf{",
    "em_open": r"\emph{",
    "strong_close": "}",
    "em_close": "}",
    "softbreak": " ",
    "tr_close": " \\\\ \\hline\n",
    "table_close": "\\end{tabular}\\end{center}\n\n",
}


@cache
def _parser() -> MarkdownIt:
    return MarkdownIt("commonmark", {"html": False}).enable("table").use(dollarmath_plugin)


def _tokens(markdown: str, inline: bool) -> Iterator[Token]:
    for token in (_parser().parseInline if inline else _parser().parse)(markdown):
        yield from token.children or () if token.type == "inline" else [token]


def fits_in_a_row(part: ChoicePart) -> bool:
    return max(map(len, part.options)) <= _LONGEST_IN_A_ROW


def html_text(text: str) -> str:
    """Safe from HTML, and from Moodle's search for gaps and formulas."""
    return re.sub(r"""[&<>"'{}\\$]""", lambda found: f"&#{ord(found[0])};", text)


def moodle_html(markdown: str, *, inline: bool = False) -> str:
    r"""Formulas stand between \( and \), for Moodle's MathJax filter."""

    def render(token: Token) -> str:
        if token.type == "math_inline":
            return rf"\({token.content.replace('<', '&lt;').replace('>', '&gt;')}\)"
        if token.type in _HTML:
            return _HTML[token.type]
        if token.nesting:
            return f"<{token.tag}>" if token.nesting > 0 else f"</{token.tag}>"
        return html_text(token.content)

    return "".join(map(render, _tokens(markdown, inline)))


def latex(markdown: str, *, inline: bool = False) -> str:
    return "".join(_latex_pieces(list(_tokens(markdown, inline)))).strip()


def _latex_pieces(tokens: Sequence[Token]) -> Iterable[str]:
    for at, token in enumerate(tokens):
        if token.type == "math_inline":
            yield f"${token.content}$"
        elif token.type == "table_open":
            later = [each.type for each in tokens[at:]]
            columns = later[: later.index("tr_close")].count("th_open")
            yield f"\\begin{{center}}\\begin{{tabular}}{{|{'c|' * columns}}}\\hline\n"
        elif token.type in ("th_open", "td_open"):
            yield "" if tokens[at - 1].type == "tr_open" else " & "
        else:
            yield _LATEX.get(token.type) or latex_text(token.content)
