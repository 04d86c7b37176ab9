"""PACE and DIMACS files, in which a line such as “p hs 4 3” says what follows."""

import re

from tardyviz.files.hitting_sets.prose import Line
from tardyviz.files.hitting_sets.rows import Row, filled_lines, is_count
from tardyviz.files.hitting_sets.source import Evidence, Source
from tardyviz.files.hitting_sets.understood import GRAPHS, NO_WEIGHTS, Understood
from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError, WayOn
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import MOST_ELEMENTS, HittingSet

_FORMS = {
    "hs": "sets",
    "edge": "vertex-cover",
    "edges": "vertex-cover",
    "col": "vertex-cover",
    "td": "vertex-cover",
    "ds": "dominating-set",
}
_P_LINE = re.compile(r"p[\s,;]++(?:hs\b|[a-z][\w-]*+[\s,;]++\d++(?:[\s,;]|$))", re.I)


def evidence_of_market(source: Source) -> Evidence | None:
    if not source.text.lstrip()[:14].lower().startswith("%%matrixmarket"):
        return None
    return Evidence(filled_lines(source.text)[0][0], "it names the format", is_certain=True)


def refuse_market(source: Source, form: str) -> Understood:
    raise InputError(
        f"Line {filled_lines(source.text)[0][0]} announces a Matrix Market file, which is not "
        "read. If it holds a graph, keep only the two ends of each edge, one edge a line."
    )


def content(source: Source) -> list[Line]:
    return [(number, line) for number, line in source.lines if not _is_comment(line)]


def evidence(source: Source) -> Evidence | None:
    found = next((line for line in source.lines if _P_LINE.match(line[1])), None)
    if found is None:
        return None
    first, kind = content(source)[0], words_of(found[1])[1].lower()
    if (source.read_as == "sets" and kind != "hs") or first[1].lower().startswith("elements"):
        return None
    if first != found and kind not in _FORMS:
        return None
    if first != found:
        raise InputError(
            f"Line {first[0]} stands above the line “p {kind}”. Begin a comment with c."
        )
    return Evidence(found[0], "it announces a format", is_certain=True)


def read(source: Source, _: str) -> Understood:
    """Unless the user chose a form, the p line does."""
    header, *rows = (Row(number, words_of(line)) for number, line in content(source))
    kind, text = header.labels[1].lower(), source.text
    if (form := source.read_as or _FORMS.get(kind)) is None:
        raise InputError(
            f"Line {header.line} announces the format “p {shortened(kind)}”, and only p hs, "
            "p edge, p col, p td, p ds and p cnf are known. If plain sets follow, remove that "
            "line.",
            WayOn("If edges follow, say so", "read_as", GRAPHS),
            WayOn(f"If line {header.line} is itself a set, say so", "read_as", ("sets",)),
        )
    size, count = _sizes(header, form)
    if form in GRAPHS:
        return _graph(header, rows, size, count, form)
    if len(rows) < count:
        # A blank line is an empty set only where the count of sets leaves no other reading.
        last, filled = len(text.splitlines()), {number for number, _ in filled_lines(text)}
        if len(rows) + last - header.line - sum(n > header.line for n in filled) == count:
            blank = (Row(n, []) for n in range(header.line + 1, last + 1) if n not in filled)
            rows = sorted([*rows, *blank])
    if len(rows) != count:
        raise InputError(f"Line {header.line} announces {count:,} sets, but {len(rows):,} follow.")
    question = HittingSet.of(
        [_numbers(row, size, "an element") for row in rows], range(1, size + 1)
    )
    return Understood.of_sets(question, form, [row.line for row in rows])


def _is_comment(line: str) -> bool:
    return line[0] in "cC" or not words_of(line)


def words_of(line: str) -> list[str]:
    return re.split(r"#|%|//", line, maxsplit=1)[0].replace(",", " ").replace(";", " ").split()


def _sizes(header: Row, form: str) -> tuple[int, int]:
    line, words = header
    things = "vertices, and of edges" if form in GRAPHS else "elements, and of sets"
    if len(words) != 4 or not all(map(is_count, words[2:])):
        raise InputError(
            f"Line {line} must read “p {shortened(words[1])}”, the number of {things}."
        )
    if (size := int(words[2])) > MOST_ELEMENTS:
        raise InputError(f"There are {size:,} elements, and the limit is {MOST_ELEMENTS:,}.")
    return size, int(words[3])


def _numbers(row: Row, size: int, what: str) -> list[int]:
    for word in row.labels:
        if not (is_count(word) and 1 <= int(word) <= size):
            raise InputError(
                f"Line {row.line}: “{shortened(word)}” is not {what} from 1 to {size}."
            )
    return list(map(int, row.labels))


def _graph(header: Row, rows: list[Row], size: int, count: int, form: str) -> Understood:
    edges, weighted = [], False
    for line, words in rows:
        mark = words[0].lower()
        ends = words[1:3] if mark == "e" else words
        weighted |= mark == "n" or (mark == "e" and len(words) > 3)
        if mark == "n":
            continue
        if len(ends) != 2:
            raise InputError(
                f"Line {line}, “{shortened(' '.join(words))}”, is not an edge with two ends."
            )
        edges.append(_numbers(Row(line, ends), size, "a vertex"))
    graph = Graph.of(edges, range(1, size + 1))
    # Files disagree on whether an edge is listed, and counted, in both directions.
    if count not in (len(edges), len(graph.edges), 2 * len(graph.edges)):
        raise InputError(
            f"Line {header.line} announces {count:,} edges, but {len(edges):,} follow."
        )
    return Understood.of_graph(graph, form).with_notes([NO_WEIGHTS] if weighted else [])
