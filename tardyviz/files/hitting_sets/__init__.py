"""Hitting Set questions as text: sets of labels, 0/1 matrices, and PACE and DIMACS files."""

import logging
import re
from contextlib import suppress

from tardyviz.files import limits, markdown
from tardyviz.files.decoding import NAME_THE_ENCODING, decode
from tardyviz.files.hitting_sets import label_forms, matrices, p_lines, tables, version_1
from tardyviz.files.hitting_sets.prose import BULLET, RULE, WORD
from tardyviz.files.hitting_sets.rows import Rows, split_rows
from tardyviz.files.hitting_sets.understood import READ_AS, Understood
from tardyviz.files.hitting_sets.writing import hitting_set_text
from tardyviz.model import InputError
from tardyviz.model.display import listed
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

# Likelier to be layout than labels: words, bullets, rules, separators, half a pair of brackets.
_HAND_MADE = re.compile(
    rf"{WORD.pattern}|{BULLET.pattern}|^{RULE.pattern}|^\d++-\d++$|[，、；]|^[(\[][^)\]]*+$"
)


def read_hitting_set(
    path: limits.Source, read_as: str | None = None, *, encoding: str | None = None
) -> HittingSet:
    """Read sets, a 0/1 matrix or a graph. Raises `InputError` with the cause.

    `read_as` is "sets", "counted", "matrix", "vertex-cover" or "dominating-set", and by default
    is told from the content. `encoding` is for a file that is not Unicode. What was understood
    is logged as warnings of the logger "tardyviz".
    """
    text, notes = decode(limits.read_bytes(path), encoding, NAME_THE_ENCODING)
    understood = understand(text, read_as, most_lines=None).with_notes(notes)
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
    rows = version_1.rows_if_saved(content) if read_as in (None, "sets") else None
    if rows is None:
        return _read(content, read_as)
    saved = _from_rows(rows, "sets", chosen=read_as is not None)
    try:
        today = _read(content, read_as)
    except InputError:
        return saved
    return _likelier(saved, today, certain=read_as == "sets" or version_1.is_certain(content))


def _likelier(saved: Understood, today: Understood, certain: bool) -> Understood:
    """For a text that the first release may have saved, in which every word was a label."""
    kept = set(map(str, today.question.labels))
    lost = [label for label in map(str, saved.question.labels) if label not in kept]
    if not lost and today.form == "sets":
        return saved
    if not certain and (today.form != "sets" or any(map(_HAND_MADE.search, lost))):
        way_back = "If tardyviz saved this file, choose one set a line (--read-as sets)."
        return today.with_notes([way_back])
    note = f"Each of these was read as an element: {listed(lost)}. Begin a comment with #."
    return saved.with_notes([note] if today.form == "sets" else [])


def _read(text: str, read_as: str | None) -> Understood:
    if "```" in text and (block := next(markdown.fenced_blocks(markdown.text_lines(text)), "")):
        return _read_whole(block, read_as).with_notes(["Only the first code fence was read."])
    return _read_whole(text, read_as)


def _read_whole(text: str, read_as: str | None) -> Understood:
    if text.lstrip().lower().startswith("%%matrixmarket"):
        raise InputError(
            "This is a Matrix Market file, which is not read. If it holds a graph, delete the "
            "lines above its first edge, and choose a form for graphs (--read-as vertex-cover)."
        )
    if understood := p_lines.read(text, read_as):
        return understood
    rows = tables.read(text, read_as) or split_rows(text)
    if isinstance(rows, Understood):
        return rows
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
    sizes = label_forms.note_sizes(rows) if form in ("sets", "counted") else []
    return understood.with_notes([*rows.notes, *sizes])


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
    if label_forms.may_begin_with_title(rows):
        return [f"Line {rows.sets[0].line} was read as a set. If it is a title, begin it with #."]
    return []


def text_from_version_1(text: str) -> str:
    """Text that means today what this meant in a version 1 link: itself, where that will do."""
    if (question := version_1.parse(text)) is None:
        return text
    with suppress(InputError):
        if parse_hitting_set(text) == question:
            return text
    return hitting_set_text(question)
