"""A text in named sections, such as “Vertices” and “Edges”."""

import re
from typing import NamedTuple

from tardyviz.files.hitting_sets.prose import BULLET, Line, headings
from tardyviz.files.hitting_sets.rows import in_natural_order
from tardyviz.files.hitting_sets.source import Evidence, Source
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.model import InputError
from tardyviz.model.display import shortened
from tardyviz.reduction.graphs import Graph

_HEADING = re.compile(
    r"\W{0,3}(?P<count>(?:number|no\.?|count) of )?"
    r"(?:(?P<vertices>vertices|nodes|(?-i:V(?= ?[:=])))"
    r"|(?P<edges>edges|arcs|links|(?-i:E(?= ?[:=])))"
    r"|(?:sub)?sets|elements(?! ?[:=]))(?:\W{0,3}$| \d+$| ?[:=]\s*+(?P<rest>.*))",
    re.I,
)
_LABEL = re.compile(r'"([^"]+)"|(\w+(?:\.\d+)?)')
_GROUP = re.compile(r"[(\[{][^(\[{}\])]*+[)\]}]")
_JOINT = re.compile(r"\s*+(?:<?-+>?|[–—→])\s*+")


class Section(NamedTuple):
    """`holds` is "vertices", "edges", "count" or "other"."""

    line: int
    holds: str
    content: list[Line]


def _sections(source: Source) -> list[Section]:
    sections: list[Section] = []
    with_colon = headings(source.lines)
    # Among sets named A, B, C and so on, E and V are two more.
    are_names = sum(len(name) == 1 for name in set(source.rows.names) - {"V", "E", "G"}) > 0
    for number, line in source.lines:
        found = _HEADING.match(line)
        if found and not (are_names and line[1:2] in " :="):
            kinds = (kind for kind in ("count", "vertices", "edges") if found[kind])
            rest = [(number, found["rest"])] if found["rest"] else []
            sections.append(Section(number, next(kinds, "other"), rest))
        elif number in with_colon:
            sections.append(Section(number, "other", []))
        elif sections:
            sections[-1].content.append((number, line))
    return sections


def evidence(source: Source) -> Evidence | None:
    """One heading above all the sets is only a title."""
    sections, set_lines = _sections(source), {row.line for row in source.rows.sets}
    used = [each for each in sections if any(number in set_lines for number, _ in each.content)]
    lists_inline = any(each.holds == "edges" and each.line in set_lines for each in used)
    if len(used) < 2 and not (lists_inline and len(set_lines) == 1 and source.is_graph):
        return None
    return Evidence(used[0].line, "it begins a section, whose lines may be no sets")


def _labels(text: str) -> list[str]:
    return [quoted or bare for quoted, bare in _LABEL.findall(text)]


def _edges(number: int, line: str) -> list[list[str]]:
    """“a b”, “(a, b), (b, c)” or “a-b, b-c”."""
    parts = [line]
    if len(_labels(line)) > 2:
        parts = re.split(r"[\s,;]+", _JOINT.sub("-", line)) if _JOINT.search(line) else []
        parts = parts or _GROUP.findall(line)
    edges = list(filter(None, map(_labels, parts)))
    if any(len(ends) != 2 for ends in edges) or 2 * len(edges) != len(_labels(line)):
        raise InputError(
            f"Line {number}, “{shortened(line)}”, is not an edge with two ends. "
            "Write one edge a line, with no weight."
        )
    return edges


def read(source: Source, form: str) -> Understood:
    vertices, edges = set(), []
    sections = _sections(source)
    for line, holds, content in sections:
        lines = [(number, BULLET.sub("", text)) for number, text in content]
        if holds == "edges":
            lists = [(number, text) for number, text in lines if not text.isdigit()]
            edges += [edge for number, text in lists for edge in _edges(number, text)]
        elif holds == "vertices":
            vertices.update(_vertices(lines))
        elif holds == "other" and content:
            raise InputError(
                f"The section in line {line} is neither “Vertices” nor “Edges”. Remove it."
            )
    if not edges:
        raise InputError(f"No section “Edges” follows line {sections[0].line}. Add that heading.")
    ends = {end for edge in edges for end in edge}
    return Understood.of_graph(Graph.of(edges, in_natural_order(vertices | ends)), form)


def _vertices(lines: list[Line]) -> list[str]:
    """One number alone counts the vertices. On several lines, each may have a name or a place."""
    rows = [labels for _, text in lines if (labels := _labels(text))]
    if len(rows) != 1:
        return [labels[0] for labels in rows]
    return [] if len(rows[0]) == 1 and rows[0][0].isdigit() else rows[0]
