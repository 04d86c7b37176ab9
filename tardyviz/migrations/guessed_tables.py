"""How links 2 and 3 read tables, JSON and 0/1 matrices."""

import csv
import json
import re
from contextlib import suppress

from tardyviz.migrations.first_sets import ELEMENTS
from tardyviz.migrations.guessed_rows import Row, Rows, is_count, split_rows, tidied
from tardyviz.model import InputError
from tardyviz.reduction.hitting_set import HittingSet

_LISTED = re.compile(r"(elements|members|items|contents|contains|covers)|element|member|item", re.I)
_ENTRY = re.compile(r"[01](?:\.0*(?:e\+00)?)?")
_RULING = re.compile(r"[^\w\s]+")
_RUN = re.compile(r"[01]{2,}")
_MARKS = dict.fromkeys(["", "0", "0.0", "false", "no", "-"], "0") | dict.fromkeys(
    ["1", "1.0", "true", "yes", "x", "✓", "✔"], "1"
)


def _is_rule(text: str) -> bool:
    return not re.search(r"[^-=:+|\s]", text) and bool(re.search(r"[-=]{3}|\|[ :]?-", text))


def bar_table(text: str) -> list[Row]:
    lines = re.split(r"\r\n?|\n", text)
    table: list[str] = []
    after_gap = False
    for line, below in zip(map(str.strip, lines), [*lines[1:], ""], strict=True):
        if not line or _is_rule(line) or (line[0] == "#" and "|" not in line):
            after_gap = after_gap or not _is_rule(line)
            continue
        header = table[0][:2000] if table else ""
        alike = line.count("|") == header.count("|") and (line[0] == "|") == (header[:1] == "|")
        begins = "|" in line and _is_rule(below) and (after_gap or not table)
        if table and "|" in line and not begins and (alike or not after_gap):
            table.append(line)
        elif len(table) > 1:
            break
        else:
            table = [line] if begins else []
        after_gap = False
    return list(map(_cells, table)) if len(table) > 1 else []


def _cells(line: str) -> Row:
    cells = re.split(r"(?<!\\)\|", line.removeprefix("|").removesuffix("|"))
    texts = (cell.strip().replace("\\|", "|") for cell in cells)
    return [tidied(re.sub(r"^(\*\*|__|`)(.+)\1$", r"\2", text)) for text in texts]


def even_table(text: str) -> list[Row]:
    lines = [line for line in text.splitlines() if line.strip() and line[0] != "#"]
    with suppress(csv.Error, IndexError):
        cells = csv.reader(lines, delimiter=max("\t;,", key=lines[0].count), skipinitialspace=True)
        table = [list(map(tidied, row)) for row in cells]
        if len(set(map(len, table))) == 1 < len(table[0]) and len(table) == len(lines) > 1:
            return table
    return []


def table_rows(text: str, table: list[Row], has_bars: bool, version: int) -> Rows | None:
    if table and not has_bars and ELEMENTS.match(table[0][0]):
        return None
    if not (table and len(table[0]) == 2 and (header := _LISTED.fullmatch(table[0][1]))):
        if has_bars:
            raise InputError
        return _json_rows(text)
    cells = [" ".join(row[1:]).strip("{}[]") for row in table[1:]]
    rows = split_rows("\n".join(f"{{{cell}}}" for cell in cells), version=version)
    sets: dict[str | int, Row] = {}
    for line, labels in zip(rows.lines, rows.sets, strict=True):
        members = [cells[line - 1]] if labels and not header[1] else labels
        sets.setdefault(table[line][0] or line, []).extend(members)
    return Rows(list(sets.values()), marked=True, quoted=rows.quoted)


def _json_rows(text: str) -> Rows | None:
    if not re.match(r'\s*+\{\s*+"', text):
        return None
    try:
        found = json.loads(text, parse_int=str, parse_float=str)
    except (ValueError, RecursionError):
        return None
    for family in (*found.values(), found):
        sets = list(family.values()) if isinstance(family, dict) else family
        if isinstance(sets, list) and sets and all(isinstance(each, list) for each in sets):
            labels = [label for each in sets for label in each]
            if all(isinstance(label, str) and label for label in labels):
                names = list(family) if isinstance(family, dict) else []
                return Rows(sets, [1] * len(sets), names, marked=True, quoted=set(labels))
    return None


def _are_entries(words: Row) -> bool:
    return all(map(_ENTRY.fullmatch, set(words)))


def _are_marks(cells: Row) -> bool:
    return all(cell.casefold() in _MARKS for cell in cells)


def _without_ruling(given: Rows) -> list[Row]:
    rows, below = given.sets, given.sets[1:] or given.sets
    if given.version == 2:
        return rows
    if all(row and _RULING.fullmatch(row[-1]) for row in below):
        rows = [row[:-1] if _RULING.fullmatch("".join(row[-1:])) else row for row in rows]
    if all("&" in row for row in below):
        rows = [[word for word in row if word not in ("&", "\\\\")] for row in rows]
    return rows


def matrix_parts(rows: Rows) -> tuple[Row | None, list[Row]]:
    lines, top = _without_ruling(rows), None
    body = [list(row[0]) if len(row) == 1 and _RUN.fullmatch(row[0]) else row for row in lines]
    if len(body) > 1 and not _are_entries(body[0]):
        top = None if len(body[0]) == len(body[1]) and _are_entries(body[0][1:]) else body.pop(0)
    return top, body if all(_are_entries(row[:1]) for row in body) else [row[1:] for row in body]


def is_matrix(rows: Rows) -> bool:
    top, body = matrix_parts(rows)
    if rows.elements is not None or not body or not all(x[1:] and _are_entries(x) for x in body):
        return False
    if all(len(row) == 1 for row in rows.sets[1:]) and len(rows.sets[-1]) == 1:
        runs = [row[0] for row in rows.sets if row and _RUN.fullmatch(row[0])]
        even = len(set(map(len, runs))) == 1 and len(runs) > 1 and len(runs[0]) > 2
        return not rows.marked and even and any(run[0] == "0" for run in runs)
    if any(len(set(row)) < len(row) for row in _without_ruling(rows)[top is not None :]):
        return True
    plain = top is None and not rows.marked and len(rows.sets[0]) == 2
    return plain and len(set(map(tuple, body))) > 1


def ticked_parts(table: list[Row], has_bars: bool) -> tuple[Row | None, list[Row]] | None:
    if not table or not all(_are_marks(row[1:]) for row in table[1:]):
        return None
    top = table[0]
    has_top = not _are_marks(top[1:] if any(top[1:]) else top)
    has_corner = has_top and not top[0]
    has_names = has_corner or not _are_marks([row[0] for row in table[has_top:]])
    body = [row[has_names:] for row in table[has_top:]]
    if not has_bars and not has_corner and all(map(_could_be_set, body)):
        return None
    entries = [[_MARKS[cell.casefold()] for cell in row] for row in body]
    return list(filter(None, top[has_names:])) if has_top else None, entries


def _could_be_set(cells: Row) -> bool:
    labels = list(dict.fromkeys(filter(None, cells)))
    return labels == cells[: len(labels)] and not any(cells[len(labels) :])


def matrix(top: Row | None, body: list[Row]) -> HittingSet:
    height, width = len(body), len(body[0]) if body else 0
    if not all(len(row) == width and _are_entries(row) for row in body):
        raise InputError
    labels = [str(number) for number in range(1, width + 1)]
    sizes = ([height, width], [width, height], [height], [width])
    if top is not None and not (all(map(is_count, top)) and list(map(int, top)) in sizes):
        labels = top[-width:]
        if len(top) > width + 1 or len(set(labels)) != width:
            raise InputError
    sets = ([labels[at] for at, word in enumerate(row) if word[0] == "1"] for row in body)
    return HittingSet.of(sets, labels)
