"""The forms of a text. Each is a grammar: it takes every line, or names one that it cannot take.

A new form is a new row of `_MARKED` or of `_UNMARKED`.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from tardyviz.files.hitting_sets import formulas, graphs, matrices, p_lines, sets
from tardyviz.files.hitting_sets.choice import FORMULA, PROBLEMS, READ_AS, VERTEX_COVER
from tardyviz.files.hitting_sets.rows import SetRow
from tardyviz.files.hitting_sets.source import SourceText
from tardyviz.files.hitting_sets.understood import Understood

_SETS, _GRAPH = ("",), tuple(PROBLEMS)
_ONLY_EDGES = "which is not read. Keep only its edges, one a line."
_VERTICES = re.compile(r"\**(?i:number of )?(?:(?i:vertices|nodes)(?:\W*$| \d|:| =)|V ?[:=])")
_EDGES = re.compile(r"\**(?:(?i:edges|arcs|links)(?:\W*$| \d|:| =)|E ?[:=])")


class TextForm(NamedTuple):
    """`word` names it in a choice, beside one of its `problems`: "" if it gives no graph.

    Unless the user names it, it is tried only on a text that `looks` like it.
    """

    word: str
    problems: tuple[str, ...]
    read: Callable[[SourceText], Understood]
    looks: Callable[[SourceText], bool] = lambda source: True


_MARKED = (
    TextForm("matrix", _SETS, matrices.read, matrices.is_matrix),
    TextForm("matrix", _GRAPH, graphs.read_matrix, matrices.is_matrix),
    TextForm("", (VERTEX_COVER,), graphs.read_dimacs, graphs.is_dimacs),
)
"""Nobody writes plain sets like these, so their looks rule out the other forms."""

_UNMARKED = (
    TextForm("sets", _SETS, sets.read),
    TextForm("counted", _SETS, sets.read_counted, sets.may_be_counted),
    TextForm("matrix", _SETS, matrices.read, matrices.may_be_matrix),
    TextForm(FORMULA, _SETS, formulas.read_clauses, formulas.may_be_clauses),
    TextForm("edges", _GRAPH, graphs.read_edges, graphs.may_be_edges),
    TextForm("counted", _GRAPH, graphs.read_counted, graphs.may_be_counted),
    TextForm("joined", _GRAPH, graphs.read_joined, graphs.may_be_joined),
    TextForm("neighbours", _GRAPH, graphs.read_lists, graphs.may_be_lists),
    TextForm("metis", _GRAPH, graphs.read_metis),
    TextForm("matrix", _GRAPH, graphs.read_matrix, matrices.may_be_matrix),
)
"""If none of them fits, the first one's error is given."""

PLAIN = (sets.read, graphs.read_edges)
"""These take nearly any line, so a stray one is asked about."""


def marked_forms(source: SourceText) -> list[TextForm]:
    """Nothing, unless the text says what it is."""
    if source.text.lstrip()[:14].lower() == "%%matrixmarket":
        raise source.misfit(1, f"begins a Matrix Market file, {_ONLY_EDGES}")
    if (header := p_lines.p_line(source)) and (form := _announced(source, header)):
        return [form]
    if line := formulas.line_with_signs(source):
        if source.choice.problem or source.choice.form not in ("", FORMULA):
            raise source.misfit(line, f"is {READ_AS[FORMULA]}.")
        return [TextForm(FORMULA, _SETS, formulas.read_printed)]
    headings = [source.line_with(_VERTICES), source.line_with(_EDGES)]
    # Among sets named A, B, C and so on, E and V are two more.
    if all(headings) and not source.line_with(re.compile(r"[A-D] ?[:=]")):
        raise source.misfit(min(headings), f"begins a graph in sections, {_ONLY_EDGES}")
    return [form for form in _MARKED if _is_open(form, source) and form.looks(source)]


def unmarked_forms(source: SourceText) -> list[TextForm]:
    forms = (form for form in _UNMARKED if _is_open(form, source))
    return [form for form in forms if source.choice.form or form.looks(source)]


def _is_open(form: TextForm, source: SourceText) -> bool:
    choice = source.choice
    is_of_its_kind = (form.problems != _SETS) == bool(choice.problem)
    return choice.form in ("", form.word) if is_of_its_kind else not (choice.problem or choice.form)


def _announced(source: SourceText, header: SetRow) -> TextForm | None:
    """The user may ask another question about a graph, but a known p line is never a set."""
    choice, announced = source.choice, p_lines.KINDS.get(header.labels[1].lower())
    if choice.problem and announced != FORMULA:
        return TextForm("", _GRAPH, p_lines.read_graph)
    if announced is None and choice.form == "sets":
        return None
    if announced is None:
        known = f"Only p {', p '.join(p_lines.KINDS)} are read. If plain sets follow, remove it."
        raise source.misfit(header.line, f"announces an unknown format. {known}")
    if choice.problem or choice.form not in ("", announced):
        raise source.misfit(header.line, f"announces {READ_AS[announced]}.")
    if announced in PROBLEMS:
        return TextForm("", (announced,), p_lines.read_graph)
    read = formulas.read_dimacs if announced == FORMULA else p_lines.read_sets
    return TextForm(announced, _SETS, read)
