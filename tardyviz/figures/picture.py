"""A figure together with what stands in for it, for readers who cannot see it."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tardyviz.figures.base import Figure
from tardyviz.figures.table import Table


@dataclass(frozen=True)
class Picture:
    """A figure, with a plain-text description and, on request, the same data as a table.

    `on_click` gets the `customdata` of the point that was clicked.
    """

    figure: Figure
    key: str
    description: str
    as_table: Callable[[], Table]
    on_click: Callable[[Any], None] | None = None

    @property
    def name(self) -> str:
        """As a control."""
        return f"{self.key}.figure"

    @cached_property
    def json(self) -> str:
        return to_json(self.figure)


def to_json(data: Any) -> str:
    """Figures or other data, safe inside a script element. Arrays become lists, and NaN null."""
    text = json.dumps(data, separators=(",", ":"), default=lambda array: array.tolist())
    if "NaN" in text or "Infinity" in text:
        text = json.dumps(json.loads(text, parse_constant=lambda _: None), separators=(",", ":"))
    return text.replace("<", "\\u003c").replace(">", "\\u003e").replace("/", "\\u002f")
