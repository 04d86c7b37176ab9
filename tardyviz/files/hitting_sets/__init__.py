"""Hitting Set questions as text: sets of labels, 0/1 matrices, and PACE and DIMACS files."""

import logging
from contextlib import suppress

from tardyviz.files import limits
from tardyviz.files.decoding import decode
from tardyviz.files.hitting_sets import label_forms, matrices, p_lines, version_1
from tardyviz.files.hitting_sets.rows import Rows, split_rows
from tardyviz.files.hitting_sets.understood import READ_AS, Understood
from tardyviz.files.hitting_sets.writing import hitting_set_text
from tardyviz.model import InputError
from tardyviz.reduction.hitting_set import HittingSet

__all__ = [
    "READ_AS",
    "Understood",
    "hitting_set_text",
    "parse_hitting_set",
    "read_hitting_set",
    "text_from_version_1",
    "understand",
]


def read_hitting_set(path: limits.Source, read_as: str | None = None) -> HittingSet:
    """Read sets, a 0/1 matrix or a graph. Raises `InputError` with the cause.

    `read_as` is "sets", "counted", "matrix", "vertex-cover" or "dominating-set", and by default
    is told from the content. What was understood is logged as warnings of the logger "tardyviz".
    """
    understood = understand(limits.read_bytes(path), read_as, most_lines=None)
    for note in (understood.summary, *understood.notes):
        logging.getLogger("tardyviz").warning(note)
    return understood.question


def parse_hitting_set(text: str) -> HittingSet:
    return understand(text).question


def understand(
    content: str | bytes,
    read_as: str | None = None,
    *,
    most_lines: int | None = limits.MOST_LINES_ON_A_PAGE,
) -> Understood:
    """`most_lines` refuses, before the work of reading it, a text that would hold up a server."""
    if read_as is not None and read_as not in READ_AS:
        raise InputError(f"Sets cannot be read as “{read_as}”, only as {', '.join(READ_AS)}.")
    if isinstance(content, bytes):
        limits.check_size(len(content))
        text, notes = decode(content)
        return understand(text, read_as, most_lines=most_lines).with_notes(notes)
    limits.check_set_text(content, most_lines)
    if read_as in (None, "sets") and (rows := version_1.rows_if_saved(content)):
        return _from_rows(rows, "sets", chosen=read_as is not None)
    if understood := p_lines.read(content, read_as):
        return understood
    rows = split_rows(content)
    return _from_rows(rows, read_as or _guess_form(rows), chosen=read_as is not None)


def _guess_form(rows: Rows) -> str:
    if matrices.is_matrix(rows):
        return "matrix"
    return "vertex-cover" if label_forms.has_edge_marks(rows) else "sets"


def _from_rows(rows: Rows, form: str, chosen: bool) -> Understood:
    if not rows.sets and rows.elements is None:
        raise InputError("There is no set here. Write one set a line, such as: a b c")
    if form == "matrix":
        understood = matrices.read(rows)
    elif form == "counted":
        understood = label_forms.read_counted(rows)
    elif form == "sets":
        understood = label_forms.read_sets(rows).with_notes([] if chosen else _doubts(rows))
    else:
        understood = label_forms.read_edges(rows, form)
    return understood.with_notes(rows.notes)


def _doubts(rows: Rows) -> list[str]:
    if rows.marked_as_sets:
        return []
    if matrices.could_be_matrix(rows):
        return [
            "Each 0 and 1 was taken as part of a label. If this is a 0/1 matrix, "
            "choose that form (--read-as matrix)."
        ]
    if label_forms.may_begin_with_count(rows):
        return [
            f"Line {rows.sets[0].line} was read as a set, but it may be a count. If it is, "
            "choose the form with a count line (--read-as counted)."
        ]
    return []


def text_from_version_1(text: str) -> str:
    """Text that means today what this meant in a version 1 link: itself, where that will do."""
    if (question := version_1.parse(text)) is None:
        return text
    with suppress(InputError):
        if parse_hitting_set(text) == question:
            return text
    return hitting_set_text(question)
