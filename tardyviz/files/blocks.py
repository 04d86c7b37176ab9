"""The blocks that lessons are made of, and their HTML."""

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any, Literal

_MOST_ROWS = 500
_PRIME = re.compile("<m[io][^>]*>(?:′|&#x02032;)</m[io]>")
_LETTER = re.compile(r"<mi>(?=(?:[A-Za-z]|&#x003[B-C].;)</mi>)")


@dataclass
class Block:
    """Titles and headings are plain text, `text` and `notice` Markdown, a `group` blocks.

    A `player` holds a function that gives its HTML, since only a handout needs all its steps.
    """

    kind: Literal[
        "title", "heading", "text", "notice", "formula", "figure", "table", "group", "player"
    ]
    content: Any = field(default_factory=list)
    description: str = ""
    tone: Literal["info", "success", "warning", "error"] = "info"


def blocks_html(blocks: Iterable[Block]) -> str:
    return "".join(_render(blocks))


@lru_cache(2048)
def _mathml(latex: str, display: str = "inline") -> str:
    from latex2mathml.converter import convert

    # Without a mathematics font, a prime that is raised as well is too small to see.
    mathml = convert(latex.replace("'", "′"), display=display)
    mathml = _PRIME.sub('<mi style="font-family: serif">′</mi>', mathml)
    # Browsers swap a lone letter for a mathematical one, which many fonts lack. A style slants it.
    return _LETTER.sub('<mi mathvariant="normal" style="font-style: italic">', mathml)


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    return markdown.use(dollarmath_plugin, renderer=lambda latex, _: _mathml(latex))


def _render(blocks: Iterable[Block]) -> Iterator[str]:
    markdown = _markdown()
    for block in blocks:
        match block.kind:
            case "title" | "heading":
                tag = "h1" if block.kind == "title" else "h2"
                yield f"<{tag}>{html.escape(block.content)}</{tag}>"
            case "text":
                yield markdown.render(block.content)
            case "notice":
                yield f'<aside class="{block.tone}">{markdown.render(block.content)}</aside>'
            case "formula":
                yield _mathml(block.content, "block")
            case "figure":
                caption = f"<figcaption>{html.escape(block.description)}</figcaption>"
                yield f"<figure>{_chart(block.content)}{caption}</figure>"
            case "table":
                yield block.content.to_html(index=False, border=0, max_rows=_MOST_ROWS, na_rep="")
            case "group":
                yield from _render(block.content)
            case "player":
                yield block.content()


def _chart(figure: Any) -> str:
    import plotly.io

    # In the app, the browser fills in the template from the current theme.
    template = plotly.io.templates["plotly_white"].to_plotly_json()
    data = figure | {"layout": figure["layout"] | {"template": template}}
    options = {
        "displaylogo": False,
        "showSendToCloud": False,
        "toImageButtonOptions": {"format": "svg"},
    }
    return plotly.io.to_html(data, options, include_plotlyjs=False, full_html=False, validate=False)
