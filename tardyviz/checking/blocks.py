"""The parts of a report. Each can be text for a terminal, and HTML for a notebook."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from urllib.parse import quote

from tardyviz.figures.svg import figure_svg
from tardyviz.figures.timeline import MOST_MACHINE_ROWS, timeline
from tardyviz.model import Instance, Schedule
from tardyviz.model.display import printable, shortened

_WIDTH, _MOST_ROWS = 88, 40


@dataclass(frozen=True)
class Words:
    words: str
    strong: bool = False

    def text(self) -> str:
        return textwrap.fill(printable(self.words), _WIDTH, break_on_hyphens=False)

    def html(self) -> str:
        words = escape(printable(self.words))
        return f"<p><strong>{words}</strong></p>" if self.strong else f"<p>{words}</p>"


@dataclass(frozen=True)
class Quote:
    """The user's own code or output, line for line."""

    lead: str
    quoted: str

    def _lines(self) -> str:
        return "\n".join(map(printable, self.quoted.expandtabs().splitlines()))

    def text(self) -> str:
        return f"{self.lead}\n{textwrap.indent(self._lines(), '  ')}"

    def html(self) -> str:
        return f"<p>{escape(self.lead)}</p><pre>{escape(self._lines())}</pre>"


@dataclass(frozen=True)
class Table:
    lead: str
    headers: Sequence[str]
    rows: Sequence[Sequence[object]]

    def _cells(self) -> list[list[str]]:
        rows = [self.headers, *self.rows[:_MOST_ROWS]]
        if (more := len(self.rows) - _MOST_ROWS) > 0:
            rows.append([f"… and {more:,} more", *[""] * (len(self.headers) - 1)])
        return [[shortened(printable(str(cell))) for cell in row] for row in rows]

    def text(self) -> str:
        cells = self._cells()
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        lines = ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
        return "\n".join([Words(self.lead).text(), *lines])

    def html(self) -> str:
        def line(tag: str, cells: Sequence[str]) -> str:
            return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"

        headers, *rows = self._cells()
        body = "".join(line("td", row) for row in rows)
        table = f'<table style="margin-left:0"><thead>{line("th", headers)}</thead>'
        return f"{Words(self.lead).html()}{table}<tbody>{body}</tbody></table>"


@dataclass(frozen=True)
class Pictures:
    """Timelines side by side, by their titles. A terminal has the same facts in a table."""

    instance: Instance
    schedules: dict[str, Schedule | None]

    def text(self) -> str:
        return ""

    def html(self) -> str:
        """As SVG, which a notebook shows without Plotly's megabytes of script."""
        pictures = (
            f'<div style="flex:1 1 420px;max-width:640px"><strong>{escape(title)}</strong><br/>'
            f'<img style="width:100%" alt="{escape(title)}" '
            f'src="data:image/svg+xml,{quote(self._svg(schedule))}"/></div>'
            for title, schedule in self.schedules.items()
        )
        return f'<div style="display:flex;flex-wrap:wrap;gap:16px">{"".join(pictures)}</div>'

    def _svg(self, schedule: Schedule | None) -> str:
        placed = [item for each in self.schedules.values() for item in each or ()]
        times = [time for job in self.instance.jobs for time in (job.release, job.due)]
        times += [time for item in placed for time in (item.start, item.end)]
        machines = range(1, min(self.instance.machines, MOST_MACHINE_ROWS) + 1)
        figure = timeline(
            self.instance,
            schedule and [item for item in schedule if item.machine in machines],
            span=(min(times), max(times)),
            machine_labels={number: f"Machine {number}" for number in machines},
            legend_keys=False,
        )
        return figure_svg(figure)


@dataclass(frozen=True)
class Address:
    lead: str
    address: str

    def text(self) -> str:
        return f"{self.lead}, once `tardyviz` runs:\n{self.address}"

    def html(self) -> str:
        link = f'<a href="{escape(self.address)}" target="_blank">{escape(self.lead)}</a>'
        return f"<p>{link}, once <code>tardyviz</code> runs.</p>"


Block = Words | Quote | Table | Pictures | Address
