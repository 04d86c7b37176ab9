"""Formulas in DIMACS CNF: a line such as “p cnf 3 2”, and clauses such as “1 -3 0”."""

import re

from tardyviz.files import limits
from tardyviz.files.hitting_sets import p_lines
from tardyviz.files.hitting_sets.rows import Row, is_count
from tardyviz.files.hitting_sets.source import Evidence, Source
from tardyviz.files.hitting_sets.understood import FORMULA, Understood
from tardyviz.files.messages import Note
from tardyviz.model.display import counted, shortened
from tardyviz.model.errors import InputError
from tardyviz.reduction.cnf import Cnf
from tardyviz.reduction.hitting_set import MOST_ELEMENTS

_HEADER = re.compile(r"p[\s,;]++cnf[\s,;]++\d++(?:[\s,;]|$)", re.I)
_LITERAL = re.compile(r"[-+]?[0-9]{1,18}")
_MINUS_SIGNS = str.maketrans("−–", "--")
_MOST_VARIABLES = MOST_ELEMENTS // 2

Clauses = list[tuple[int, list[int]]]
"""The line in which each begins, and its literals."""


def evidence(source: Source) -> Evidence | None:
    if header := next((line for line in source.lines if _HEADER.match(line[1])), None):
        first = p_lines.content(source)[0]
        if first[1].lower().startswith("elements"):
            return None
        finding = "it announces a formula, above which only comments may stand"
        return Evidence(header[0], finding, is_certain=header == first)
    if not re.search(r"[-−–][0-9]", source.text):
        return None
    rows = _rows(source)
    if not all(row.labels[-1] == "0" and all(map(_LITERAL.fullmatch, row.labels)) for row in rows):
        return None
    negated = (row.line for row in rows if any(word[0] == "-" for word in row.labels))
    line = next(negated, None)
    return None if line is None else Evidence(line, "it looks like a clause, with its closing 0")


def read(source: Source, _: str) -> Understood:
    rows = _rows(source)
    header = next((row for row in rows if row.labels[0].lower() == "p"), None)
    variables, clauses, notes = _unannounced(rows) if header is None else _announced(header, rows)
    if variables > _MOST_VARIABLES:
        raise InputError(f"There are {variables:,} variables; the limit is {_MOST_VARIABLES:,}.")
    limits.check_members(2 * variables + sum(len(clause) for _, clause in clauses))
    if (empty := next((line for line, clause in clauses if not clause), None)) is not None:
        notes.append(Note(f"The clause in line {empty} is empty, so the answer is always no."))
    formula = Cnf(variables, tuple(tuple(clause) for _, clause in clauses))
    return Understood(formula.hitting_set(), FORMULA, tuple(notes), formula=formula)


def _rows(source: Source) -> list[Row]:
    rows = [
        Row(number, p_lines.words_of(line.translate(_MINUS_SIGNS)))
        for number, line in p_lines.content(source)
    ]
    # SATLIB's files end with the lines “%” and “0”. That 0 is no empty clause.
    if rows and rows[-1].labels == ["0"]:
        before = rows[-2].line if len(rows) > 1 else 0
        between = source.text.splitlines()[before : rows[-1].line - 1]
        if any(line.strip(" \t,;") == "%" for line in between):
            rows.pop()
    return rows


def _unannounced(rows: list[Row]) -> tuple[int, Clauses, list[Note]]:
    """Without a count, a line that lacks the 0 of the others may or may not go on in the next."""
    if not (lines := [(row.line, _literals(row)) for row in rows]):
        raise InputError("There is no clause here. Write one clause a line, such as: 1 -2 0")
    unclosed = [line for line, literals in lines[:-1] if literals[-1] != 0]
    if unclosed and any(0 in literals for _, literals in lines):
        raise InputError(f"Line {unclosed[0]} does not end with 0, as other clauses do.")
    variables = max(abs(literal) for _, literals in lines for literal in literals)
    return variables, _line_by_line(lines), []


def _announced(header: Row, rows: list[Row]) -> tuple[int, Clauses, list[Note]]:
    """The counts of the header tell a whole file from a damaged one."""
    line, words = header
    if rows[0] != header:
        raise InputError(f"Line {rows[0].line} stands above the p line. Begin a comment with c.")
    if len(words) != 4 or words[1].lower() != "cnf" or not all(map(is_count, words[2:])):
        raise InputError(f"Line {line} must read “p cnf”, the number of variables, and of clauses.")
    variables, count, notes = int(words[2]), int(words[3]), []
    lines = [(row.line, _literals(row, variables)) for row in rows[1:]]
    clauses = _split_at_zeros(lines)
    if len(clauses) != count and len(lines) == count and all(0 not in x[:-1] for _, x in lines):
        clauses = _line_by_line(lines)
        notes.append(Note("Not every clause ends with 0, so each line was read as one clause."))
    elif len(clauses) != count:
        raise InputError(
            f"Line {line} announces {counted(count, 'clause')}, but the file has {len(clauses):,}. "
            "Each must end with 0."
        )
    elif lines and lines[-1][1][-1] != 0:
        notes.append(Note("The last clause does not end with 0. See that the file is whole."))
    return variables, clauses, notes


def _literals(row: Row, variables: int | None = None) -> list[int]:
    for word in row.labels:
        if not _LITERAL.fullmatch(word):
            raise InputError(
                f"Line {row.line}: “{shortened(word)}” is not a literal. Write 3 for x3, and -3 "
                "for its negation. Begin a comment with c."
            )
        if variables is not None and abs(int(word)) > variables:
            announced = counted(variables, "variable")
            raise InputError(f"Line {row.line} has {word}, but the p line announces {announced}.")
    return list(map(int, row.labels))


def _split_at_zeros(lines: Clauses) -> Clauses:
    """A clause may run over several lines, and a line may hold several clauses."""
    clauses: Clauses = []
    is_open = False
    for line, literals in lines:
        for literal in literals:
            if not is_open:
                clauses.append((line, []))
            if is_open := literal != 0:
                clauses[-1][1].append(literal)
    return clauses


def _line_by_line(lines: Clauses) -> Clauses:
    return [clause for line in lines for clause in _split_at_zeros([line])]
