"""A gadget as a table that the reader edits: a row of fields for each job family."""

from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any

from tardyviz.document.blocks import Blocks, Inline, Notice, Printed, Stack, Text, markdown_table
from tardyviz.document.controls import Button, Cell, Menu, TextField
from tardyviz.document.page import Page
from tardyviz.document.text import plain
from tardyviz.model import InputError
from tardyviz.reduction.gadget import MOST_FAMILIES, PAPER, TOTALS, Gadget
from tardyviz.reduction.job_family import COLUMNS, RANGES, JobFamily

PREFIX = "design."
"""Of the names of its values. A row's end in its number, which it keeps when another is removed."""

_PAPERS_ROWS = dict(enumerate(PAPER.table, start=1))
_NUMBERS = range(1, len(_PAPERS_ROWS) + MOST_FAMILIES + 1)
_WIDTHS = {"name": 176, "copies": 62, "release": 102, "due": 102, "weight": 62}
_TOTALS = {"length": "Length p", "machines": "Machines m", "rounds": "Rounds R", "target": "Target"}


@dataclass(frozen=True)
class TableDesign:
    """`numbers` holds those of the rows on show."""

    page: Page
    totals: Mapping[str, Cell]
    numbers: Cell
    rows: Mapping[int, Mapping[str, Cell]]

    def gadget(self) -> Gadget:
        """Raises `InputError` if a field is faulty."""
        if not self.rows:
            raise InputError("The table needs a family.")
        return Gadget(**_values(self.totals), families=[*map(_values, self.rows.values())])

    def add(self) -> None:
        number = next(each for each in _NUMBERS if each not in {*self.rows, *_PAPERS_ROWS})
        self.numbers.set([*self.rows, number])

    def remove(self, number: int) -> None:
        _fill(self.page, number, _opening(number))
        self.numbers.set([each for each in self.rows if each != number])


def read(page: Page) -> TableDesign:
    totals = {total: page.switch(PREFIX + total, getattr(PAPER, total)) for total in TOTALS}
    numbers = page.switch(f"{PREFIX}rows", [*_PAPERS_ROWS], _NUMBERS)
    return TableDesign(page, totals, numbers, {each: _row(page, each) for each in numbers.value})


def take(page: Page, gadget: Gadget) -> None:
    """Replace the reader's table by this gadget's."""
    design = read(page)
    for total, cell in design.totals.items():
        cell.set(getattr(gadget, total))
    rows = dict(enumerate(gadget.table, start=1))
    for number in {*design.rows, *rows}:
        _fill(page, number, rows.get(number) or _opening(number))
    design.numbers.set([*rows])


def _opening(number: int) -> JobFamily:
    return _PAPERS_ROWS.get(number) or JobFamily(f"F{number}")


def _row(page: Page, number: int) -> dict[str, Cell]:
    return {
        column: page.switch(f"{PREFIX}{column}{number}", text, RANGES if column == "over" else None)
        for column, text in asdict(_opening(number)).items()
    }


def _fill(page: Page, number: int, family: JobFamily) -> None:
    for column, cell in _row(page, number).items():
        cell.set(getattr(family, column))


def _values(cells: Mapping[str, Cell]) -> dict[str, str]:
    return {name: cell.value for name, cell in cells.items()}


def editor(design: TableDesign) -> Blocks:
    """A fault in a formula stands below its row."""
    yield Inline(TextField(_TOTALS[name], cell, width=160) for name, cell in design.totals.items())
    yield from _fault(Gadget, _values(design.totals) | {"families": PAPER.table})
    for number, cells in design.rows.items():
        remove = partial(design.remove, number)
        fields = Inline(
            TextField("Family", cells["name"], width=_WIDTHS["name"]),
            Menu("Ranges over", cells["over"], width=290),
            (
                TextField(spoken.capitalize(), cells[column], width=_WIDTHS[column])
                for column, spoken in COLUMNS.items()
            ),
            Button("Remove", remove, f"remove {number}", disabled=len(design.rows) == 1),
            align="bottom",
            gap="xsmall",
        )
        yield Stack(fields, _fault(JobFamily, _values(cells)), border=True)
    yield Inline(
        Button("Add a family", design.add, disabled=len(design.rows) >= MOST_FAMILIES),
        Button("Start again", partial(take, design.page, PAPER)),
    )
    yield Printed(_in_words(design))


def _fault(make: Callable[..., object], fields: Mapping[str, Any]) -> Blocks:
    try:
        make(**fields)
    except InputError as error:
        yield Notice(plain(str(error)), "error")


def _in_words(design: TableDesign) -> Blocks:
    totals = (f"{_TOTALS[name]}: {plain(text)}" for name, text in _values(design.totals).items())
    yield Text(f"{'. '.join(totals)}.")
    rows = ([*map(plain, _values(cells).values())] for cells in design.rows.values())
    yield Text(markdown_table(["family", "ranges over", *COLUMNS.values()], rows))
