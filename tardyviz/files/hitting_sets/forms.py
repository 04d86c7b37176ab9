"""The forms of a Hitting Set text, and the one rule that chooses among them.

A text is recognised, or refused, or read as it stands. In the last case, evidence for another
form becomes a doubt. A new form is a new row of `FORMS`.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from tardyviz.files.hitting_sets import (
    counts,
    edges,
    formulas,
    matrices,
    neighbours,
    p_lines,
    sections,
    strays,
)
from tardyviz.files.hitting_sets.plain_sets import read_sets
from tardyviz.files.hitting_sets.source import Evidence, Source
from tardyviz.files.hitting_sets.understood import AS_SETS, FORMULA, GRAPHS, READ_AS, Understood
from tardyviz.files.messages import Note, doubt
from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError, WayOn

Reader = Callable[[Source, str], Understood]


class Form(NamedTuple):
    """`read_as` are the choices that lead to `reader`. Without one, only an edit can help."""

    name: str
    evidence: Callable[[Source], Evidence | None]
    reader: Reader | None = None
    read_as: tuple[str, ...] = ()


# The first form with certain evidence is read, and the first with any is the doubt.
FORMS = (
    Form("Matrix Market", p_lines.evidence_of_market, p_lines.refuse_market, tuple(READ_AS)),
    Form("a formula", formulas.evidence, formulas.read, (FORMULA,)),
    Form("a PACE or DIMACS file", p_lines.evidence, p_lines.read, ("sets", *GRAPHS)),
    Form("an adjacency matrix", neighbours.evidence_of_matrix, neighbours.read_matrix, GRAPHS),
    Form("a 0/1 matrix", matrices.evidence, matrices.read, ("matrix",)),
    Form("a list of edges marked with e", edges.evidence_of_marks, edges.read, GRAPHS),
    Form("a graph in sections", sections.evidence, sections.read, GRAPHS),
    Form("an adjacency list", neighbours.evidence_of_names, neighbours.read_named, GRAPHS),
    Form("a METIS graph", neighbours.evidence_of_metis, neighbours.read_metis, GRAPHS),
    Form("an adjacency list", neighbours.evidence_of_leading_vertices, neighbours.read_led, GRAPHS),
    Form("a list of edges", edges.evidence_of_joints, edges.read, GRAPHS),
    Form("a list of edges", strays.token_in_every_line, edges.read, GRAPHS),
    Form("sizes", strays.sizes_in_front),
    Form("weights", strays.weights_behind),
    Form("repeats", strays.repeats),
    Form("a list of sets below its counts", counts.evidence, counts.read, ("counted",)),
    Form("syntax", strays.syntax),
    Form("settings", strays.few_names),
    Form("prose", strays.words),
    Form("keywords", strays.words_among_numbers),
)
_AS_IT_STANDS: dict[str, Reader] = {
    "counted": counts.read,
    "matrix": matrices.read,
    FORMULA: formulas.read,
    **dict.fromkeys(GRAPHS, edges.read),
    **dict.fromkeys(
        ("sets", "words", "phrases"), lambda source, form: read_sets(source.rows, form)
    ),
}


def read(source: Source) -> Understood:
    """Every `read_as` that an error or a note offers has been tried, and reads the text."""
    try:
        understood, suspected = _choose(source)
    except InputError as error:
        raise InputError(error.cause, *_working(source, error.ways_on)) from None
    if understood.form not in ("sets", "words", "phrases"):
        # These ways on would give up the form that was read.
        notes = (replace(note, ways_on=()) for note in understood.notes)
        understood = replace(understood, notes=tuple(notes))
    if suspected is None:
        return understood
    # A doubt about the labels can wait until the form is settled.
    notes = (note for note in understood.notes if not note.is_doubt)
    return replace(understood, notes=(_doubt(source, understood, *suspected), *notes))


def _choose(source: Source) -> tuple[Understood, tuple[Form, Evidence] | None]:
    chosen, suspected = source.read_as, None
    for form in FORMS:
        if not _is_open(form, chosen, suspected is not None):
            continue
        if (evidence := form.evidence(source)) is None:
            continue
        if form.reader and (evidence.is_certain or chosen):
            understood = form.reader(source, chosen or form.read_as[0])
            return replace(understood, layout=form.name), suspected
        suspected = suspected or (form, evidence)
    return _AS_IT_STANDS[chosen or "sets"](source, chosen or "sets"), suspected


def _is_open(form: Form, chosen: str | None, has_doubt: bool) -> bool:
    """Whoever chooses sets or a matrix has vouched for every label."""
    if form.reader is None:
        return not has_doubt and chosen in (None, "counted", *GRAPHS)
    return chosen is None or chosen in form.read_as


def _working(source: Source, ways_on: tuple[WayOn, ...]) -> list[WayOn]:
    def works(read_as: str) -> bool:
        try:
            _choose(Source(source.text, read_as))
        except InputError:
            return False
        return True

    tried = (replace(way, values=tuple(filter(works, way.values))) for way in ways_on)
    return [way for way in tried if way.values]


def _doubt(source: Source, understood: Understood, form: Form, evidence: Evidence) -> Note:
    line = shortened(source.text.splitlines()[evidence.line - 1].strip())
    is_set = understood.form in ("sets", "counted", "matrix")
    text = (
        f"The answer may be wrong: line {evidence.line}, “{line}”, was read with the "
        f"{'sets' if is_set else 'edges'}, but {evidence.finding}."
    )
    ways_on = _working(source, (WayOn(f"If this is {form.name}, say so", "read_as", form.read_as),))
    if not ways_on:
        text += " Remove what is no element, or begin its line with #."
    if source.read_as is None:
        advice = AS_SETS.advice if understood.form == "sets" else "If each row is a set, say so"
        ways_on.append(WayOn(advice, "read_as", (understood.form,)))
    return doubt(text, *ways_on)
