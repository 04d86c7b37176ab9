"""Formulas: clauses such as “1 -3 0” as in DIMACS, or such as “(x1 ∨ ¬x3)” as the app prints."""

import re
import unicodedata

from tardyviz.files import limits
from tardyviz.files.hitting_sets import p_lines
from tardyviz.files.hitting_sets.lines import ELEMENTS
from tardyviz.files.hitting_sets.rows import SetRow
from tardyviz.files.hitting_sets.source import SourceText
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.files.messages import ImportNote
from tardyviz.model.display import counted, shortened
from tardyviz.model.errors import InputError
from tardyviz.reduction.cnf import Cnf
from tardyviz.reduction.hitting_set import MOST_ELEMENTS

_NUMBER = re.compile(r"[-+−–]?[0-9]{1,18}")
_SIGNS = re.compile(
    r"\((?:[~!-]|not )?\w++ ?(?:\||or )|(?:not )?\w++ or (?:not )?\w++(?:$| or )"
    r"|.*?(?:[∨∧]|\( ?¬|\d\) ?(?:&|and\b)|\) ?(?:&&?|and) ?\(|\([~!-]?x\d++ ?(?:\||or\b))",
    re.I,
)
_AND = re.compile(r"∧|&&?|\band\b", re.I)
_OR = re.compile(r"∨|\|\|?|\bor\b", re.I)
_LITERAL = re.compile(r"([¬~!-]|not\s)?\s*+x_?([1-9][0-9]{0,17})", re.I)
_MOST_VARIABLES = MOST_ELEMENTS // 2

Clauses = list[tuple[int, list[int]]]
"""The line in which each begins, and its literals."""


def line_with_signs(source: SourceText) -> int:
    """The first line with the signs of a formula, or 0. In braces or quotes they are labels."""
    are_sets = source.line_with(ELEMENTS) or source.line_with(re.compile('.*[{"]'))
    return 0 if are_sets else source.line_with(_SIGNS)


def read_printed(source: SourceText) -> Understood:
    """The end of a line joins clauses as ∧ does. A name such as “φ =” may begin the formula."""
    clauses: Clauses = []
    for number, line in source.lines:
        text = unicodedata.normalize("NFKC", line).removesuffix(".")
        parts = [x.strip() for x in _AND.split(text if clauses else re.sub(r"^\w+ ?=", "", text))]
        if not all(parts[1:-1]):
            raise source.misfit(number, "has no clause between two ∧.")
        for part in filter(None, parts):
            is_enclosed = part[0] == "(" and part[-1] == ")"
            inside = part[1:-1].strip() if is_enclosed else part
            words = [word.strip() for word in _OR.split(inside)] if inside else []
            clauses.append((number, [_printed_literal(number, word) for word in words]))
            if len(words) > 1 and len(parts) > 1 and not is_enclosed:
                raise source.misfit(number, "needs brackets around each clause.")
    return _formula(clauses)


def _printed_literal(line: int, word: str) -> int:
    if (found := _LITERAL.fullmatch(word)) is None:
        raise InputError(
            f"Line {line}: “{shortened(word)}” is not a literal. Number the variables, and write "
            "clauses such as (x1 ∨ ¬x2) ∧ (x2 ∨ x3)."
        )
    return -int(found[2]) if found[1] else int(found[2])


def may_be_clauses(source: SourceText) -> bool:
    """Whole numbers, of which some are negative or each line's last is 0."""
    if source.line_with(re.compile(r"(?![-+−–\d]|c\b)")):
        return False
    rows = [row.labels for row in source.dimacs_lines]
    is_closed = len(rows) > 1 and all(row[-1] == "0" for row in rows) and max(map(len, rows)) > 2
    return is_closed or any(word[0] in "-−–" for row in rows for word in row)


def read_clauses(source: SourceText) -> Understood:
    """Without a count, a line that lacks the 0 of the others may or may not go on in the next."""
    lines = [(row.line, _literals(row)) for row in _without_ending(source, source.dimacs_lines)]
    unclosed = [line for line, literals in lines[:-1] if literals[-1] != 0]
    if unclosed and any(0 in literals for _, literals in lines):
        raise InputError(f"Line {unclosed[0]} does not end with 0, as other clauses do.")
    return _formula(_line_by_line(lines))


def read_dimacs(source: SourceText) -> Understood:
    """The counts of the p line tell a whole file from a damaged one."""
    header, variables, count, rows = p_lines.parts(source, "variables, and of clauses")
    lines = [(row.line, _literals(row, variables)) for row in _without_ending(source, rows)]
    clauses, notes = _split_at_zeros(lines), []
    if len(clauses) != count and len(lines) == count and all(0 not in x[:-1] for _, x in lines):
        clauses = _line_by_line(lines)
        notes.append(
            ImportNote("Not every clause ends with 0, so each line was read as one clause.")
        )
    elif len(clauses) != count:
        unclosed = [line for line, literals in lines if literals[-1] != 0]
        raise InputError(
            f"Line {header.line} announces {counted(count, 'clause')}, but the file has "
            f"{len(clauses):,}. Correct the count, or see that the file is whole."
            + (f" Line {unclosed[0]} may lack a closing 0." if unclosed else "")
        )
    elif lines and lines[-1][1][-1] != 0:
        notes.append(ImportNote("The last clause does not end with 0. See that the file is whole."))
    return _formula(clauses, variables).with_notes(notes)


def _formula(clauses: Clauses, variables: int | None = None) -> Understood:
    if variables is None and not clauses:
        raise InputError("There is no clause here. Write one clause a line, such as: 1 -2 0")
    if variables is None:
        variables = max((abs(literal) for _, each in clauses for literal in each), default=0)
    if variables > _MOST_VARIABLES:
        raise InputError(f"There are {variables:,} variables; the limit is {_MOST_VARIABLES:,}.")
    limits.check_members(2 * variables + sum(len(clause) for _, clause in clauses))
    empty = [line for line, clause in clauses if not clause][:1]
    notes = (
        ImportNote(f"The clause in line {x} is empty, so the answer is always no.") for x in empty
    )
    formula = Cnf(variables, tuple(tuple(clause) for _, clause in clauses))
    return Understood.of_formula(formula).with_notes(notes)


def _without_ending(source: SourceText, rows: list[SetRow]) -> list[SetRow]:
    """SATLIB's files end with the lines “%” and “0”. That 0 is no empty clause."""
    if rows and rows[-1].labels == ["0"]:
        before = rows[-2].line if len(rows) > 1 else 0
        between = source.text.splitlines()[before : rows[-1].line - 1]
        if any(line.strip(" \t,;") == "%" for line in between):
            return rows[:-1]
    return rows


def _literals(row: SetRow, variables: int | None = None) -> list[int]:
    literals = []
    for word in row.labels:
        if not _NUMBER.fullmatch(word):
            raise InputError(
                f"Line {row.line}: “{shortened(word)}” is not a literal. Write 3 for x3, and -3 "
                "for its negation. Begin a comment with c."
            )
        literals.append(int(word.replace("−", "-").replace("–", "-")))
        if variables is not None and abs(literals[-1]) > variables:
            announced = counted(variables, "variable")
            raise InputError(f"Line {row.line} has {word}, but the p line announces {announced}.")
    return literals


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
