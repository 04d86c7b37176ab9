"""The six formulas, and a picture of the jobs that they make."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import partial

import streamlit as st

from tardyviz.figures.tables import job_table
from tardyviz.files.blocks import Block
from tardyviz.lessons.lab.figures.design import design_figure
from tardyviz.model import InputError
from tardyviz.reduction import Gadget, HittingSet, Reduction
from tardyviz.ui import controls, lasting, lesson, state
from tardyviz.ui.controls import control
from tardyviz.ui.slide_buttons import Buttons, one_of
from tardyviz.document.text import plain

_SAMPLE = HittingSet.of([["u0", "u2"], ["u1", "u3"]], ["u0", "u1", "u2", "u3"])


@dataclass(frozen=True)
class _Part:
    """The first of the ready `choices` is the paper's."""

    name: str
    meaning: str
    choices: tuple[str, ...]


_PARTS = {
    "length": _Part("Length", "the time p that every job takes", ("2U", "U+1", "U", "U-1")),
    "offset": _Part(
        "Offset", "how far into the slot element i's job is released", ("i", "0", "2i", "U-1-i")
    ),
    "element_slack": _Part("Element slack", "how long an element job may wait", ("0", "1", "U")),
    "dummies": _Part("Dummies", "how many each slot has", ("k-1", "k", "1", "0")),
    "dummy_slack": _Part(
        "Dummy slack", "how long a dummy may wait", ("U", "U-1", "0", "2U-1", "2U")
    ),
    "rounds": _Part(
        "Rounds", "how many passes through all the sets", ("k(U-1)+1", "k(U-1)", "U", "1")
    ),
}


def edit(prefix: str, free: Collection[str], start: Mapping[str, str]) -> Gadget | None:
    """The reader's design, or None if a formula is faulty. Its names begin with `prefix`."""
    opening = {part: start.get(part, about.choices[0]) for part, about in _PARTS.items()}
    formulas, faulty = dict(opening), False
    cells = {part: state.switch(prefix + part, opening[part]) for part in free}
    for part, cell in cells.items():
        formulas[part] = _field(cell, _PARTS[part])
        try:
            Gadget(**{part: formulas[part]})
        except InputError as error:
            st.error(plain(str(error)))
            faulty = True
    if fixed := [part for part in _PARTS if part not in free]:
        st.markdown(f"Fixed: {_in_words(formulas, fixed)}.")
    lesson.note(Block("notice", f"The design: {_in_words(formulas, _PARTS)}."))

    def take(given: Mapping[str, str]) -> None:
        for part, cell in cells.items():
            cell.set(given.get(part))

    controls.button("Start again", partial(take, {}), disabled=formulas == opening)
    lasting.named("gadget", {} if faulty else formulas, take)
    try:
        return None if faulty else Gadget(**formulas)
    except InputError as error:
        st.error(plain(str(error)))
        return None


def _in_words(formulas: Mapping[str, str], parts: Collection[str]) -> str:
    return ", ".join(f"{_PARTS[part].name.lower()} **{plain(formulas[part])}**" for part in parts)


def _field(cell: state.Cell, part: _Part) -> str:
    ready = replace(
        cell, value=cell.value if cell.value in part.choices else None, among=part.choices
    )
    with st.container(gap="xxsmall"):
        st.markdown(f"**{part.name}**: {part.meaning}")
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            hidden = partial(control, label_visibility="collapsed")
            hidden(st.text_input, part.name, cell, width=120, autocomplete="off")
            hidden(st.pills, f"Ready choices: {part.name}", ready, required=True)
    return cell.value


def show(gadget: Gadget) -> None:
    reduction = Reduction(_SAMPLE, 2, gadget=gadget)
    state.session().run.about = reduction
    single = reduction.with_rounds(1)
    lesson.show(
        design_figure(single, range(1)),
        "design",
        "The window of each job of one round, with the job as a bar at its earliest start.",
        lambda: job_table(single.instance),
    )
    lesson.say(
        f"One round for A1 = {{u0, u2}} and A2 = {{u1, u3}}, with $U = {reduction.elements}$, "
        f"$k = {reduction.k}$ and $p = {reduction.length}$. The hollow part of a window is the "
        "job's **slack**. The target is a job on every machine in every slot."
    )


def buttons(prefix: str, free: Collection[str], start: Mapping[str, str]) -> list[Buttons]:
    """The ready choices of `edit`, for a slide."""
    groups = []
    for part in free:
        about = _PARTS[part]
        cell = state.switch(prefix + part, start.get(part, about.choices[0]))
        groups.append(one_of(about.name, replace(cell, among=about.choices)))
    return groups


def changes(gadget: Gadget) -> str:
    """Where it differs from the paper's."""
    formulas = {part: str(getattr(gadget, part)) for part in _PARTS}
    changed = [part for part, about in _PARTS.items() if formulas[part] != about.choices[0]]
    given = (f"{_PARTS[part].name.lower()} = **{plain(formulas[part])}**" for part in changed)
    return " and ".join(given) or "the paper's gadget"
