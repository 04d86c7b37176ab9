"""Blocks as HTML without controls, and a player's scenes as data."""

import base64
import json
import zlib
from collections.abc import Callable, Container, Iterable, Sequence
from contextlib import suppress
from functools import cache, partial
from html import escape
from typing import Any

from tardyviz.document.blocks import (
    Anchor,
    Block,
    Code,
    Formula,
    Framed,
    Heading,
    Note,
    Notice,
    Text,
    Words,
    on_paper,
)
from tardyviz.document.statements import Passage
from tardyviz.document.steps import Scene
from tardyviz.figures.drawing import UndrawableError
from tardyviz.figures.picture import Picture, to_json
from tardyviz.figures.svg import figure_svg
from tardyviz.figures.table import Table
from tardyviz.files.mathml import mathml
from tardyviz.files.notes import note_html

_MOST_ROWS = 500


def as_svg(picture: Picture) -> str:
    """Or its description, if only Plotly can draw it."""
    with suppress(UndrawableError):
        return figure_svg(picture.figure)
    return f"<p>{escape(picture.description)}</p>"


def blocks_html(blocks: Iterable[Block], draw: Callable[[Picture], str] = as_svg) -> str:
    return "".join(_html(block, draw) for block in on_paper(blocks, whole=(Passage, Framed)))


def markdown_html(markdown: str) -> str:
    return _parser().render(markdown)


def inline_html(markdown: str) -> str:
    return _parser().renderInline(markdown)


@cache
def _parser() -> Any:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    return parser.use(dollarmath_plugin, renderer=lambda latex, _: mathml(latex))


def _html(block: Block, draw: Callable[[Picture], str]) -> str:
    match block:
        case Heading(text, level):
            return f"<h{level}>{escape(text)}</h{level}>"
        case Text() | Code():
            return markdown_html(block.markdown)
        case Notice(markdown, tone):
            return f'<aside class="{tone}" role="note">{markdown_html(markdown)}</aside>'
        case Passage(name):
            inner = blocks_html(block.on_paper(), draw)
            return f'<section id="{escape(name)}" class="part-{block.style}">{inner}</section>'
        case Framed():
            inner = blocks_html(block.blocks, draw)
            return f'<section class="part-{block.style}">{inner}</section>'
        case Note(markdown, for_others):
            return f'<div class="note">{note_html(markdown, for_others)}</div>'
        case Words(look="quote"):
            return f"<pre>{escape(block.shown)}</pre>"
        case Words(look="strong"):
            return f"<p><strong>{escape(block.shown)}</strong></p>"
        case Words():
            return f"<p>{escape(block.shown)}</p>"
        case Anchor(address, text, lead):
            words = f"<b>{escape(lead)}</b> · {escape(text)}" if lead else escape(text)
            return f'<p><a href="{escape(address)}" target="_blank">{words}</a></p>'
        case Formula(latex):
            return mathml(latex, "block")
        case Picture():
            caption = f"<figcaption>{escape(block.description)}</figcaption>"
            return f'<figure id="{escape(block.key)}">{draw(block)}{caption}</figure>'
        case Table():
            return _table(block)
    raise TypeError(f"There is no HTML for {type(block).__name__}.")


def _table(table: Table) -> str:
    def row(tag: str, cells: Sequence[Any]) -> str:
        texts = (escape("" if cell is None else str(cell)) for cell in cells)
        return f"<tr>{''.join(f'<{tag}>{text}</{tag}>' for text in texts)}</tr>"

    body = "".join(row("td", cells) for cells in table.rows[:_MOST_ROWS])
    if (more := len(table.rows) - _MOST_ROWS) > 0:
        body += f'<tr><td colspan="{len(table.headers)}">… and {more:,} more</td></tr>'
    return f"<table><thead>{row('th', table.headers)}</thead><tbody>{body}</tbody></table>"


def scene_data(scene: Scene, opened: Container[str] | None) -> dict[str, Any]:
    """The `Scene` of document/browser/types.d.ts, with the content of the `opened` folds.

    None is for a file, which can fetch nothing: it has all details, and no tables.
    """
    folds: list[tuple[str, str, str | None, Callable[[], Sequence[Block]]]]
    folds = [(f"detail {each.title}", each.title, None, each.make) for each in scene.details]
    folds += [
        (f"table {each.key}", "As a table", each.key, partial(_tabled, each))
        for each in scene.pictures
        if opened is not None
    ]
    asked = scene.prediction
    return {
        "pictures": [
            {
                "key": each.key,
                "figure": each.figure,
                "description": each.description,
                "clickable": each.on_click is not None,
            }
            for each in scene.pictures
        ],
        "words": blocks_html(scene.words),
        "label": scene.label,
        "moves": [vars(move) for move in scene.moves],
        "jumps": list(scene.jumps),
        "jumpsLabel": scene.jumps_label,
        "folds": [
            {
                "key": key,
                "title": title,
                "under": under,
                "html": blocks_html(make()) if opened is None or key in opened else None,
            }
            for key, title, under, make in folds
        ],
        "prediction": asked
        and {
            "question": markdown_html(asked.question.prompt),
            "answer": asked.question.solution,
            "options": list(asked.question.options),
            "before": scene_data(asked.before, opened),
        },
    }


def _tabled(picture: Picture) -> list[Block]:
    return [picture.as_table()]


def pack_scenes(
    scene: Callable[[int], Scene],
    indices: Iterable[int],
    opened: Container[str] | None,
    most_characters: int,
) -> tuple[str, list[int]]:
    """The scenes by index, packed, and the indices that there was room for. The first always is."""
    texts, size = {}, 0
    for index in indices:
        texts[index] = to_json(scene_data(scene(index), opened))
        size += len(texts[index])
        if size > most_characters:
            break
    entries = ",".join(f'"{index}":{text}' for index, text in texts.items())
    return base64.b64encode(zlib.compress(f"{{{entries}}}".encode(), 3)).decode(), list(texts)


def unpack_scenes(packed: str) -> dict[int, Any]:
    scenes = json.loads(zlib.decompress(base64.b64decode(packed)))
    return {int(index): scene for index, scene in scenes.items()}
