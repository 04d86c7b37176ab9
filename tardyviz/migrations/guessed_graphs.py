"""How links 2 and 3 read a graph that has no p line."""

import re
from collections import Counter
from itertools import pairwise, takewhile

from tardyviz.migrations.first_sets import in_order
from tardyviz.migrations.guessed_counts import find_counts, labels_of, numbers_of, size_of, without
from tardyviz.migrations.guessed_rows import (
    BULLET,
    COMMENT,
    Line,
    Row,
    Rows,
    headings,
    is_count,
    shape,
    split_rows,
)
from tardyviz.model import InputError
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import MOST_ELEMENTS

_HEADING = re.compile(
    r"\W{0,3}(?P<count>(?:number|no\.?|count) of )?"
    r"(?:(?P<vertices>vertices|nodes|(?-i:V(?= ?[:=])))"
    r"|(?P<edges>edges|arcs|links|(?-i:E(?= ?[:=])))"
    r"|(?:sub)?sets|elements(?! ?[:=]))(?:\W{0,3}$| \d+$| ?[:=]\s*+(?P<rest>.*))",
    re.I,
)
_POINTS_AT = re.compile(r"^[ \t]*+(\w++)[ \t]*+(?:->|→|:)(?![^\n]*(?::|->|→))", re.M)
_ARROW = r"<?-{1,2}>|<-|--|[–—→↔]"
_JOINT = re.compile(r"\s*+(?:<?-+>?|[–—→])\s*+")

Lists = list[tuple[str, Row]]


def in_sections(lines: list[Line], rows: Rows) -> Graph | None:
    sections: list[tuple[int, str, list[Line]]] = []
    with_colon, set_lines = headings(lines), set(rows.lines)
    are_names = any(len(name) == 1 for name in set(rows.names) - {"V", "E", "G"})
    for number, line in lines:
        if (found := _HEADING.match(line)) and not (are_names and line[1:2] in " :="):
            kind = next((kind for kind in ("count", "vertices", "edges") if found[kind]), "other")
            sections.append((number, kind, [(number, found["rest"])] if found["rest"] else []))
        elif number in with_colon:
            sections.append((number, "other", []))
        elif sections:
            sections[-1][2].append((number, line))
    used = [each for each in sections if any(number in set_lines for number, _ in each[2])]
    if len(used) < 2 and not any(kind == "edges" and {at} == set_lines for at, kind, _ in used):
        return None
    vertices, edges = [], []
    for _, kind, content in sections:
        texts = [BULLET.sub("", text) for _, text in content]
        if kind == "edges":
            edges += [edge for text in texts if not text.isdigit() for edge in _edges_in(text)]
        elif kind == "vertices" and len(listed := list(filter(None, map(_words, texts)))) != 1:
            vertices += [labels[0] for labels in listed]
        elif kind == "vertices" and (listed[0][1:] or not listed[0][0].isdigit()):
            vertices += listed[0]
    if not edges or any(kind == "other" and content for _, kind, content in sections):
        raise InputError
    return Graph.of(edges, in_order([*vertices, *labels_of(edges)]))


def _words(text: str) -> Row:
    return [quoted or bare for quoted, bare in re.findall(r'"([^"]+)"|(\w+(?:\.\d+)?)', text)]


def _edges_in(line: str) -> list[Row]:
    parts = [line]
    if len(_words(line)) > 2:
        parts = re.split(r"[\s,;]+", _JOINT.sub("-", line)) if _JOINT.search(line) else []
        parts = parts or re.findall(r"[(\[{][^(\[{}\])]*+[)\]}]", line)
    edges = list(filter(None, map(_words, parts)))
    if any(len(ends) != 2 for ends in edges) or 2 * len(edges) != len(_words(line)):
        raise InputError
    return edges


def of_neighbours(text: str, lines: list[Line], rows: Rows) -> Graph | None:
    if not (lists := _named(text, lines, rows) or _metis(text, rows) or _led(rows.bare)):
        return None
    edges = [[vertex, other] for vertex, row in lists for other in row]
    vertices = in_order([*labels_of(edges), *(vertex for vertex, _ in lists)])
    return Graph.of(edges, [*(rows.elements or ()), *vertices])


def _named(text: str, lines: list[Line], rows: Rows) -> Lists:
    if not any(rows.names) and all(_POINTS_AT.match(line) for _, line in lines):
        pointed = split_rows(_POINTS_AT.sub(r"\1: ", text))
        if ":" in text or any(len(row) > 1 for row in pointed.sets):
            rows = pointed
    lists = list(zip(rows.names, rows.sets, strict=False))
    while lists and not lists[0][0] and numbers_of(lists[0][1]) and len(rows.sets) - len(lists) < 2:
        lists.pop(0)
    labels = labels_of([row for _, row in lists])
    are_numbered_sets = all(is_count(x) for x, _ in lists) and any(x in row for x, row in lists)
    recurs = any(name in labels for name, _ in lists) and not are_numbered_sets
    are_lists = recurs or any(len(row) != 2 for _, row in lists)
    return lists if are_lists and all(name for name, _ in lists) else []


def _if_symmetric(lists: Lists) -> Lists:
    arcs = {(vertex, other) for vertex, row in lists for other in row}
    return lists if arcs and all(x != y and (y, x) in arcs for x, y in arcs) else []


def _led(rows: list[Row]) -> Lists:
    lists = [(row[0], row[1:]) for row in rows if row]
    is_each_once = len(dict(lists)) == len(rows) > 2
    return _if_symmetric(lists) if is_each_once and any(len(row) > 2 for row in rows) else []


def _metis(text: str, rows: Rows) -> Lists:
    if len(rows.bare) < 3 or not 2 <= len(header := numbers_of(rows.sets[0])) <= 4:
        return []
    size, count, weights, per_vertex = [*header, *(0, 1)[len(header) - 2 :]]
    if not len(rows.sets) - 1 <= size <= len(text) or weights not in (0, 1, 10, 11):
        return []
    ends = slice(per_vertex if weights >= 10 else 0, None, 1 + weights % 10)
    filled = {line: row[ends] for line, row in zip(rows.lines[1:], rows.sets[1:], strict=True)}
    below = enumerate(text.splitlines()[rows.lines[0] :], start=rows.lines[0] + 1)
    numbers = [number for number, line in below if not COMMENT.match(line.strip())]
    numbers = list(filled) if len(filled) == size else [*numbers, *[0] * size][:size]
    if sum(map(len, filled.values())) not in (count, 2 * count) or filled.keys() - set(numbers):
        return []
    return _if_symmetric([(str(at), filled.get(x, [])) for at, x in enumerate(numbers, start=1)])


def marked_edges(rows: list[Row]) -> tuple[list[Row], list[Row]] | None:
    top = list(takewhile(numbers_of, rows[:3]))
    edges = rows[len(top) :]
    fit = all(x[:1] == ["e"] and len(x) in (3, 4) and all(map(is_count, x[1:])) for x in edges)
    return (top, [row[1:3] for row in edges]) if edges and fit else None


def _shared_mark(rows: list[Row]) -> str | None:
    for end in (0, -1):
        for mark, count in Counter(row[end] for row in rows if len(row) > 1).most_common(1):
            if count < 2 or len(rows) - count > min(count // 2, 3 + count // 10):
                continue
            marked = [row for row in rows if mark in row]
            others = labels_of(marked) - {mark}
            is_unlike = shape(mark) not in map(shape, others) and " " not in "".join(
                {mark, *others}
            )
            if is_unlike and (count > 2 or all(map(is_count, others))):
                return mark
            is_telling = mark in (("0",) if end else ("e", "E", "edge", "arc", "set", "Set"))
            is_pinned = len(marked) == count > 2 and all(len(row) > 2 for row in marked)
            if is_telling and is_pinned and (count > 4 or count == len(rows)):
                return mark
    return None


def _counts_and_edges(rows: Rows) -> tuple[list[Row], list[Row]]:
    if marked := marked_edges(rows.bare):
        return marked
    if mark := _shared_mark(rows.bare):
        top = list(takewhile(lambda row: mark not in row and numbers_of(row), rows.sets[:3]))
        if all(len(row) == 3 and mark in row for row in rows.sets[len(top) :]):
            return top, [[x for x in row if x != mark] for row in rows.sets[len(top) :]]
    lines, numbers = find_counts(rows.bare) or (0, [])
    if len(rows.sets) - lines not in numbers or len(set(numbers)) == len(numbers) <= 2:
        lines = 0
    return rows.sets[:lines], rows.sets[lines:]


def _ends(label: str) -> Row:
    for joint in (_ARROW, " - ", "-"):
        if len(ends := [end.strip() for end in re.split(joint, label)]) > 1:
            return ends if all(ends) else []
    return []


def _joined(rows: Rows) -> dict[str, Row]:
    labels = labels_of(rows.sets)
    joined = {label: ends for label in labels - rows.quoted if (ends := _ends(label))}
    pairs = [ends for ends in joined.values() if len(ends) == 2]
    is_path = not {ends[0] for ends in pairs}.isdisjoint(ends[1] for ends in pairs)
    in_company = labels_of([row for row in rows.sets if len(row) > 1])
    if not in_company or (len(joined) == len(labels) and is_path):
        return joined
    return {
        label: ends
        for label, ends in joined.items()
        if re.search(_ARROW, label) or (label not in in_company and not labels.isdisjoint(ends))
    }


def of_edges(rows: Rows) -> Graph:
    (top, given), joined, lines = _counts_and_edges(rows), _joined(rows), []
    for row in given:
        if joined.keys().isdisjoint(row) and 1 <= len(row) <= 2:
            lines.append(row)
        elif row and joined.keys() >= set(row):
            lines += [list(pair) for label in row for pair in pairwise(joined[label])]
        else:
            raise InputError
    labels = labels_of(lines)
    vertices = rows.elements or in_order(labels)
    numbers = without([number for row in top for number in numbers_of(row)], len(lines))
    if numbers and size_of(lines) <= numbers[0] <= MOST_ELEMENTS:
        numbered = [str(number + ("0" not in labels)) for number in range(numbers[0])]
        vertices = numbered if labels <= set(numbered) else vertices
    return Graph.of((row for row in lines if len(row) == 2), vertices)
