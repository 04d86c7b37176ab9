"""The six formulas, and a picture of the jobs that they make."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import partial

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import (
    AppForm,
    Block,
    Blocks,
    Inline,
    Notice,
    Printed,
    Prompt,
    Stack,
    Text,
)
from tardyviz.document.controls import Button, Cell, Options, TextField
from tardyviz.document.page import Page
from tardyviz.document.text import plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.lessons.lab.figures.design import design_figure
from tardyviz.model import InputError
from tardyviz.reduction import Gadget, HittingSet, Reduction

_SAMPLE = HittingSet.of([["u0", "u2"], ["u1", "u3"]], ["u0", "u1", "u2", "u3"])
SAMPLE_SETS = "A1 = {u0, u2} and A2 = {u1, u3}"
ARITHMETIC = (
    "Letters and whole numbers are joined by `+ - * / // % ^`, brackets, `min` and `max`, as in "
    "`max(0, 2U - 3)`. `//` divides and rounds down. The value is rounded down too, and must not "
    "be negative."
)


class OnScreen(Stack):
    """Help and offers, which a kept view does without."""

    def on_paper(self) -> Blocks:
        yield from ()


@dataclass(frozen=True)
class _Part:
    """The first of the ready `choices` is the paper's."""

    name: str
    meaning: str
    choices: tuple[str, ...]


_PARTS = {
    "length": _Part("Length", "the time p that every job takes", ("2U", "U+1", "U", "U-1")),
    "offset": _Part(
        "Offset", "how far into the period element i's job is released", ("i", "0", "2i", "U-1-i")
    ),
    "element_slack": _Part("Element slack", "how long an element job may wait", ("0", "1", "U")),
    "dummies": _Part("Dummies", "how many each period has", ("k-1", "k", "1", "0")),
    "dummy_slack": _Part(
        "Dummy slack", "how long a dummy may wait", ("U", "U-1", "0", "2U-1", "2U")
    ),
    "rounds": _Part(
        "Rounds", "how many passes through all the sets", ("k(U-1)+1", "k(U-1)", "U", "1")
    ),
}


@dataclass(frozen=True)
class Design:
    """The `opening` formulas, and a cell for each that the reader may change."""

    opening: Mapping[str, str]
    cells: Mapping[str, Cell]

    @property
    def formulas(self) -> dict[str, str]:
        return {**self.opening, **{part: cell.value for part, cell in self.cells.items()}}

    @property
    def gadget(self) -> Gadget | None:
        """None if a formula is faulty."""
        return None if _fault(self.formulas) else Gadget(**self.formulas, families=())

    def take(self, given: Mapping[str, str]) -> None:
        for part, cell in self.cells.items():
            cell.set(given.get(part))


def read(page: Page, prefix: str, free: Collection[str], start: Mapping[str, str]) -> Design:
    """The names of its values begin with `prefix`."""
    opening = {part: start.get(part, about.choices[0]) for part, about in _PARTS.items()}
    return Design(opening, {part: page.switch(prefix + part, opening[part]) for part in free})


def _fault(formulas: Mapping[str, str]) -> Notice | None:
    try:
        Gadget(**formulas, families=())
    except InputError as error:
        return Notice(plain(str(error)), "error")
    return None


def editor(design: Design) -> Blocks:
    formulas, faulty = design.formulas, False
    for part, cell in design.cells.items():
        yield _field(cell, _PARTS[part])
        if fault := _fault({part: cell.value}):
            faulty = True
            yield fault
    if fixed := [part for part in _PARTS if part not in design.cells]:
        yield Text(Prompt(f"Fixed: {_in_words(formulas, fixed)}."))
    yield Printed(Notice(f"The design: {_in_words(formulas, _PARTS)}."))
    yield Button("Start again", partial(design.take, {}), disabled=formulas == design.opening)
    yield AppForm("named", ("gadget", {} if faulty else formulas, design.take))
    if not faulty and (fault := _fault(formulas)):
        yield fault


def _in_words(formulas: Mapping[str, str], parts: Collection[str]) -> str:
    return ", ".join(f"{_PARTS[part].name.lower()} **{plain(formulas[part])}**" for part in parts)


def _field(cell: Cell, part: _Part) -> Block:
    ready = replace(
        cell, value=cell.value if cell.value in part.choices else None, among=part.choices
    )
    typed = TextField(part.name, cell, width=120, hide_label=True)
    choices = Options(f"Ready choices: {part.name}", ready, hide_label=True)
    label = Text(Prompt(f"**{part.name}**: {part.meaning}"))
    return Stack(label, Inline(typed, choices, align="center", gap="xsmall"), gap="xxsmall")


def buttons(design: Design) -> list[slide_buttons.Buttons]:
    """The ready choices of the `editor`, for a slide."""
    return [
        slide_buttons.one_of(_PARTS[part].name, replace(cell, among=_PARTS[part].choices))
        for part, cell in design.cells.items()
    ]


def sample(gadget: Gadget) -> Reduction:
    return Reduction(_SAMPLE, 2, gadget=gadget)


def picture(reduction: Reduction) -> Picture:
    single = reduction.with_rounds(1)
    return Picture(
        design_figure(single, range(1)),
        "design",
        "The window of each job of one round, with the job as a bar at its earliest start.",
        lambda: job_table(single.instance),
    )


def legend(reduction: Reduction) -> Text:
    return Text(
        f"One round for {SAMPLE_SETS}, with $U = {reduction.elements}$, "
        f"$k = {reduction.k}$ and $p = {reduction.length}$. The hollow part of a window is the "
        "job's **slack**. The target is a job on every machine in every period."
    )


def changes(gadget: Gadget) -> str:
    """Where it differs from the paper's."""
    formulas = {part: str(getattr(gadget, part)) for part in _PARTS}
    changed = [part for part, about in _PARTS.items() if formulas[part] != about.choices[0]]
    given = (f"{_PARTS[part].name.lower()} = **{plain(formulas[part])}**" for part in changed)
    return " and ".join(given) or "the paper's gadget"
