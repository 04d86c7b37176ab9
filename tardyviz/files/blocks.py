"""The blocks that lessons are made of, and their HTML."""

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal

from tardyviz.files.mathml import mathml
from tardyviz.files.notes import note_html

_MOST_ROWS = 500

Prose = Literal["title", "heading", "text", "notice", "note", "formula"]


@dataclass
class Block:
    """Titles and headings are plain text, `text` and `notice` Markdown, a `group` blocks.

    A `note` is Markdown that a reader wrote. A `player` holds `ui.scene.Steps`. A figure that can
    be dragged has `pieces`, which is what browser/drag.js needs to bring it to life. A click on
    a figure or a player goes to its `view`.
    """

    kind: Prose | Literal["figure", "table", "group", "player"]
    content: Any = field(default_factory=list)
    description: str = ""
    tone: Literal["info", "success", "warning", "error"] = "info"
    pieces: dict[str, Any] | None = None
    view: str | None = None


def blocks_html(blocks: Iterable[Block]) -> str:
    return "".join(_render(blocks))


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    return markdown.use(dollarmath_plugin, renderer=lambda latex, _: mathml(latex))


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
            case "note":
                yield f'<div class="note">{note_html(block.content)}</div>'
            case "formula":
                yield mathml(block.content, "block")
            case "figure":
                caption = f"<figcaption>{html.escape(block.description)}</figcaption>"
                yield f"<figure>{_chart(block.content, block.description)}{caption}</figure>"
            case "table":
                yield block.content.to_html(index=False, border=0, max_rows=_MOST_ROWS, na_rep="")
            case "group":
                yield from _render(block.content)
            case "player":
                yield block.content.html()


def _chart(figure: Any, description: str) -> str:
    import plotly.io

    # In the app, the browser fills in the template from the current theme.
    template = plotly.io.templates["plotly_white"].to_plotly_json()
    data = figure | {"layout": figure["layout"] | {"template": template}}
    name = "-".join(re.findall(r"\w+", description.lower())[:8])
    options = {
        "displaylogo": False,
        "showSendToCloud": False,
        "toImageButtonOptions": {"format": "svg", "filename": name},
    }
    return plotly.io.to_html(data, options, include_plotlyjs=False, full_html=False, validate=False)
