"""What a step shows, as data for the browser's player. Nothing here uses Streamlit."""

import base64
import html
import json
import zlib
from collections.abc import Callable, Container, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from plotly.io.json import to_json_plotly

from tardyviz.figures.picture import Picture
from tardyviz.files.blocks import Block, blocks_html

__all__ = [
    "Block",
    "Detail",
    "Move",
    "Picture",
    "Prediction",
    "Scene",
    "Steps",
    "markdown_table",
    "pack_scenes",
    "unpack_scenes",
]

MOST_HANDOUT_STEPS = 1000
_MOST_HANDOUT_CHARACTERS = 20_000_000


@dataclass(frozen=True)
class Move:
    """A button that leads to the step with this index."""

    text: str
    index: int
    tip: str = ""


@dataclass(frozen=True)
class Detail:
    """A fold below the scene. It stays open from step to step if its title stays the same."""

    title: str
    make: Callable[[], Sequence[Block]]


@dataclass(frozen=True)
class Prediction:
    """`before` is shown until the reader has answered the Markdown `question`.

    The `answer` is one of the `options`, or a number if there are none. A slide may also ask an
    open question, whose `answer` is empty.
    """

    question: str
    answer: str
    before: "Scene"
    options: Sequence[str] = ()


@dataclass(frozen=True)
class Scene:
    """`label` replaces the step's number. `jumps` pair a text with the index that it leads to.

    Where the `words` are too many for a slide, it has a `caption`, and more `beside` the
    pictures. Both are Markdown.
    """

    pictures: Sequence[Picture]
    words: Sequence[Block]
    label: str | None = None
    moves: Sequence[Move] = ()
    jumps: Sequence[tuple[str, int]] = ()
    jumps_label: str = ""
    details: Sequence[Detail] = ()
    prediction: Prediction | None = None
    caption: str = ""
    beside: str = ""

    def as_data(self, opened: Container[str] | None) -> dict[str, Any]:
        """The `Scene` of browser/types.d.ts, with the content of the `opened` folds.

        None is for a handout, which can fetch nothing: it has all details, and no tables.
        """
        folds: list[tuple[str, str, str | None, Callable[[], Sequence[Block]]]]
        folds = [(f"detail {each.title}", each.title, None, each.make) for each in self.details]
        folds += [
            (f"table {each.key}", "As a table", each.key, partial(_table, each))
            for each in self.pictures
            if opened is not None
        ]
        asked = self.prediction
        return {
            "pictures": [
                {
                    "key": each.key,
                    "figure": each.figure,
                    "description": each.description,
                    "clickable": each.on_click is not None,
                }
                for each in self.pictures
            ],
            "words": blocks_html(self.words),
            "label": self.label,
            "moves": [vars(move) for move in self.moves],
            "jumps": list(self.jumps),
            "jumpsLabel": self.jumps_label,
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
                "question": blocks_html([Block("text", asked.question)]),
                "answer": asked.answer,
                "options": list(asked.options),
                "before": asked.before.as_data(opened),
            },
        }


@dataclass(frozen=True)
class Steps:
    """A player's run, as its block holds it. It stands at `index`, which is the value `name`."""

    name: str
    count: int
    scene: Callable[[int], Scene]
    settings: dict[str, Any]
    index: int
    most_saved: int = field(default_factory=lambda: MOST_HANDOUT_STEPS)

    def html(self) -> str:
        """For a page without a session: all the steps, or those around `index` that fit."""
        index, most = self.index, self.most_saved
        near = range(max(0, index - most), min(self.count, index + most))
        nearest = sorted(near, key=lambda at: abs(at - index))[:most]
        scenes, held = pack_scenes(self.scene, nearest, None, _MOST_HANDOUT_CHARACTERS)
        first, last = min(held), max(held)
        data = {"settings": self.settings, "index": index, "range": [first, last], "scenes": scenes}
        holder = f'<div data-player="{html.escape(json.dumps(data))}"></div>'
        if len(held) == self.count:
            return holder
        return f"<p>This holds steps {first + 1:,} to {last + 1:,} of {self.count:,}.</p>{holder}"


def _table(picture: Picture) -> list[Block]:
    return [Block("table", picture.as_table())]


def pack_scenes(
    scene: Callable[[int], Scene],
    indices: Iterable[int],
    opened: Container[str] | None,
    most_characters: int,
) -> tuple[str, list[int]]:
    """The scenes by index, packed, and the indices that there was room for. The first always is."""
    texts, size = {}, 0
    for index in indices:
        texts[index] = to_json_plotly(scene(index).as_data(opened))
        size += len(texts[index])
        if size > most_characters:
            break
    entries = ",".join(f'"{index}":{text}' for index, text in texts.items())
    return base64.b64encode(zlib.compress(f"{{{entries}}}".encode(), 3)).decode(), list(texts)


def unpack_scenes(packed: str) -> dict[int, Any]:
    scenes = json.loads(zlib.decompress(base64.b64decode(packed)))
    return {int(index): scene for index, scene in scenes.items()}


def markdown_table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
