"""Hitting Set questions as text: sets of labels, 0/1 matrices, and PACE and DIMACS files."""

import re
from contextlib import suppress

from tardyviz.files import limits, markdown
from tardyviz.files.hitting_sets import version_1
from tardyviz.files.hitting_sets.plain_sets import labels_of, read_sets
from tardyviz.files.hitting_sets.prose import BULLET, RULE, WORD
from tardyviz.files.hitting_sets.rows import Rows, in_natural_order
from tardyviz.files.hitting_sets.understood import AS_SETS, READ_AS, Understood
from tardyviz.files.hitting_sets.writing import hitting_set_text
from tardyviz.files.messages import Note, doubt, log_notes
from tardyviz.files.text import decode
from tardyviz.model.display import listed
from tardyviz.model.errors import InputError, WayOn
from tardyviz.reduction.hitting_set import HittingSet

__all__ = [
    "READ_AS",
    "Understood",
    "hitting_set_text",
    "parse_hitting_set",
    "read_hitting_set",
    "text_from_version_1",
    "understand",
    "understand_file",
]

# Likelier to be layout than labels: words, bullets, rules, separators, half a pair of brackets.
_HAND_MADE = re.compile(
    rf"{WORD.pattern}|{BULLET.pattern}|^{RULE.pattern}|^\d++-\d++$|[，、；]|^[(\[][^)\]]*+$"
)


def read_hitting_set(
    path: limits.Source, read_as: str | None = None, *, encoding: str | None = None
) -> HittingSet:
    """Read sets, a 0/1 matrix, a graph or a formula. Raises `InputError` with the cause.

    `read_as` is a key of `READ_AS`, such as "counted" or "vertex-cover", and by default is told
    from the content. `encoding` is for a file that is not Unicode. What was understood, and any
    doubt about it, is logged as warnings of the logger "tardyviz".
    """
    understood = understand_file(path, read_as, encoding)
    log_notes([Note(understood.summary), *understood.notes])
    return understood.question


def understand_file(path: limits.Source, read_as: str | None, encoding: str | None) -> Understood:
    text, notes = decode(limits.read_bytes(path), encoding)
    return understand(text, read_as, most_lines=None).with_notes(notes)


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
    if read_as == "sets":
        return read_sets(rows)
    try:
        today = _read(content, read_as)
    except InputError as error:
        return _as_saved(rows, f"it makes no sense in today's forms. {error.cause}")
    return _likelier(rows, today, version_1.is_certain(content))


def _likelier(rows: Rows, today: Understood, certain: bool) -> Understood:
    """For a text that the first release may have saved, in which every word was a label."""
    kept = set(map(str, today.question.labels))
    lost = in_natural_order({*labels_of(rows.sets), *(rows.elements or ())} - kept)
    if not lost and today.form == "sets":
        return read_sets(rows).with_notes([] if rows.marked_as_sets else today.doubts)
    if not certain and (today.form != "sets" or any(map(_HAND_MADE.search, lost))):
        way_back = WayOn("If so, read it as it was meant", "read_as", ("sets",))
        return today.with_notes([Note("An earlier tardyviz may have saved this.", (way_back,))])
    if today.form != "sets":
        way_on = WayOn(f"If this is {today.layout}, say so", "read_as", (today.form,))
        return _as_saved(rows, f"the text also looks like {today.layout}.", way_on)
    line = next((row.line for row in rows.sets if not kept.issuperset(row.labels)), 1)
    why = f"these may be no elements: {listed(lost)}. Begin a comment with #."
    return _as_saved(rows, why, line=line)


def _as_saved(rows: Rows, why: str, *ways_on: WayOn, line: int = 1) -> Understood:
    """Few would type a list of the elements just as that release wrote it."""
    if rows.marked_as_sets:
        return read_sets(rows)
    text = f"The answer may be wrong: line {line} was read as a set, but {why}"
    return read_sets(rows).with_notes([doubt(text, *ways_on, AS_SETS)])


def _read(text: str, read_as: str | None) -> Understood:
    # `tardyviz solve` imports this package too, and should not wait for the forms' patterns.
    from tardyviz.files.hitting_sets import forms
    from tardyviz.files.hitting_sets.source import Source

    if "```" in text and (block := next(markdown.fenced_blocks(markdown.text_lines(text)), "")):
        note = Note("Only the first code fence was read.")
        return forms.read(Source(block, read_as)).with_notes([note])
    return forms.read(Source(text, read_as))


def text_from_version_1(text: str) -> str:
    """Text that means today what this meant in a version 1 link: itself, where that will do."""
    if (question := version_1.parse(text)) is None:
        return text
    with suppress(InputError):
        if parse_hitting_set(text) == question:
            return text
    return hitting_set_text(question)
