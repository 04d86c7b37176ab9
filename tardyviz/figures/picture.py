"""A figure together with what stands in for it, for readers who cannot see it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from plotly.io.json import to_json_plotly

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
        return to_json_plotly(self.figure)
