"""Sets in a spreadsheet's or Markdown's table, or in a JSON object."""

import csv
import json
import re
from collections import Counter
from contextlib import suppress
from dataclasses import replace

from tardyviz.files.hitting_sets.lines import COMMENT, ELEMENTS, filled_lines
from tardyviz.files.hitting_sets.rows import SetRow, SetRows, split_rows, tidied
from tardyviz.model import InputError
from tardyviz.model.display import shortened

_LISTED = re.compile(r"(elements|members|items|contents|contains|covers)|element|member|item", re.I)
_BAR_RULE = re.compile(r"(?=.*\|)(?=.*-)[-|:\s]++")
_UNIVERSE = {"elements", "universe", "u"}


def bar_table(text: str) -> list[SetRow]:
    """The cells of a Markdown table. Words may stand around it, but no second table."""
    lines = filled_lines(text) if "|" in text else []
    rules = [at for at, (_, line) in enumerate(lines) if at and _BAR_RULE.fullmatch(line)]
    if not rules:
        return []
    if len(rules) > 1:
        raise InputError(f"Line {lines[rules[1] - 1][0]} begins a second table. Keep only one.")
    table = []
    for number, line in (lines[rules[0] - 1], *lines[rules[0] + 1 :]):
        if "|" in line:
            cells = line.removeprefix("|").removesuffix("|").split("|")
            table.append(SetRow(number, [tidied(cell).strip("*`") for cell in cells]))
    return table


def spreadsheet(text: str) -> list[SetRow]:
    """The cells of a text whose rows are all equally long. Unlike labels, they may be blank."""
    lines = enumerate(text.splitlines(), start=1)
    rows = [(n, x) for n, x in lines if x.strip(",;\t ") and (x[0] == ";" or not COMMENT.match(x))]
    if len(rows) < 2 or ELEMENTS.match(rows[0][1]):
        return []
    separator = max("\t;,", key=rows[0][1].count)
    if separator not in rows[0][1]:
        return []
    with suppress(csv.Error, ValueError):
        cells = csv.reader((line for _, line in rows), delimiter=separator, skipinitialspace=True)
        table = [SetRow(n, list(map(tidied, row))) for (n, _), row in zip(rows, cells, strict=True)]
        if len({len(row.labels) for row in table}) == 1:
            filled = (at + 1 for row in table for at, cell in enumerate(row.labels) if cell)
            width = max(filled, default=0)
            return [SetRow(row.line, row.labels[:width]) for row in table] if width > 1 else []
    return []


def listed_rows(table: list[SetRow], spaces_separate: bool) -> SetRows | None:
    """Below “Set” and “Elements”, a row names a set, and gives it some or all of its elements."""
    if len(table) < 2 or len(table[0].labels) != 2:
        return None
    if (header := _LISTED.fullmatch(table[0].labels[1])) is None:
        return None
    names = {row.line: row.labels[0] for row in table[1:]}
    cells = {row.line: " ".join(row.labels[1:]).strip("{}[]") for row in table[1:]}
    rows = split_rows([(line, f"{{{cell}}}") for line, cell in cells.items()], spaces_separate)
    sets: dict[str | int, SetRow] = {}
    for row in rows.sets:
        members = row.labels if header[1] or not row.labels else [cells[row.line]]
        sets.setdefault(names[row.line] or row.line, row._replace(labels=[])).labels.extend(members)
    return replace(rows, sets=list(sets.values()))


def json_rows(text: str) -> SetRows | None:
    """An object of named lists, or one that holds the sets under a key of its own."""
    if not re.match(r'\s*+\{\s*+"[^"]*+"\s*+:', text):
        return None
    line = filled_lines(text)[0][0]
    try:
        found = json.loads(text, parse_int=str, parse_float=str, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        raise InputError(f"Line {error.lineno} is not valid JSON: {error.msg}.") from None
    except RecursionError:
        raise InputError(f"The JSON in line {line} is nested too deeply.") from None
    families = [each for each in found.values() if _is_family(each)]
    family = families[0] if families else {k: found[k] for k in found if k.lower() not in _UNIVERSE}
    if len(families) > 1 or not _is_family(family):
        raise InputError(f"The JSON in line {line} must hold one list or object of sets.")
    named = family.items() if isinstance(family, dict) else (("", each) for each in family)
    sets = [SetRow(line, labels, name, enclosed=True) for name, labels in named]
    return SetRows(sets, are_sets=True, quoted={label for row in sets for label in row.labels})


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    for name, count in Counter(name for name, _ in pairs).most_common(1):
        if count > 1:
            raise InputError(f"“{shortened(name)}” stands twice in the JSON. Rename one of them.")
    return dict(pairs)


def _is_family(value: object) -> bool:
    sets = list(value.values()) if isinstance(value, dict) else value
    if not sets or not isinstance(sets, list) or not all(isinstance(x, list) for x in sets):
        return False
    return all(isinstance(label, str) and label for labels in sets for label in labels)
