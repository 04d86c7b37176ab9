"""Seeded texts of sets, graphs and formulas, each with what its author meant.

A change to a generator changes its texts, and needs `python -m tests.migrations.recording` again.
"""

import json
import random
from itertools import combinations
from typing import NamedTuple

ALPHABETS = (
    [str(number) for number in range(1, 31)],
    [str(number) for number in range(30)],
    list("abcdefghijklmnopqrstuvwxyz"),
    [f"u{number}" for number in range(1, 31)],
    ["Ann", "Bob", "Cy", "Dora", "Emil", "Finn", "Gus", "Hana", "Ivo", "Jo", "Kai", "Lena"],
    ["oak", "fig", "yew", "elm", "ash", "fir", "pine", "lime", "birch", "alder", "maple", "beech"],
)
PHRASES = [f"{a} {b}" for a in ("Old", "North", "East", "Long") for b in ("Mill", "Gate", "Pier")]


class Case(NamedTuple):
    """`meant` is a list of sets of labels. `read_as` is what the author would say if asked."""

    text: str
    meant: list
    read_as: str = "sets"


def _family(chance, alphabet):
    elements = alphabet[: chance.randint(4, len(alphabet))]
    sizes = chance.choice([(1, 4), (2, 4), (2, 2), (3, 3)])
    sets = [chance.sample(elements, chance.randint(*sizes)) for _ in range(chance.randint(1, 13))]
    sets.append(chance.sample(elements, sizes[1]))
    if chance.random() < 0.5:
        sets = [sorted(members, key=elements.index) for members in sets]
    return elements, sets


def _text(chance, rows, gap=" "):
    lines = [row if isinstance(row, str) else gap.join(map(str, row)) for row in rows]
    return chance.choice(["\n", "\n", "\r\n"]).join([*lines, ""])


def ordinary_sets(chance):
    alphabet = chance.choice([*ALPHABETS, [*ALPHABETS[4][:2], *PHRASES]])
    elements, sets = _family(chance, alphabet)
    gap = chance.choice([",", ", ", ";", "\t"] + [" "] * 4 * (alphabet in ALPHABETS))
    line = chance.choice(["{1}"] * 4 + ["{{{1}}}", "S{0}: {1}", "A{0} = {{{1}}}", "- {1}"])
    lines = [line.format(number, gap.join(members)) for number, members in enumerate(sets, 1)]
    if chance.random() < 0.15:
        lines.insert(0, f"elements: {gap.join(elements)}")
    if chance.random() < 0.15:
        lines.insert(0, "# my sets")
    return Case("\n".join(lines) + chance.choice(["", "\n"]), sets)


def sets_with_mixed_separators(chance):
    elements, sets = _family(chance, chance.choice(ALPHABETS))
    lines = [chance.choice([" ", ", ", ",", "; "]).join(members) for members in sets]
    if chance.random() < 0.5:
        lines.insert(0, f"elements: {chance.choice([' ', ', ']).join(elements)}")
    return Case(_text(chance, lines), sets, "words")


def sets_in_a_document(chance):
    _, sets = _family(chance, chance.choice(ALPHABETS))
    named = {f"S{number}": members for number, members in enumerate(sets, 1)}
    cells = [[name, ", ".join(members)] for name, members in named.items()]
    texts = [
        json.dumps(named),
        json.dumps({"k": 2, "sets": sets}, indent=1),
        _text(chance, [["Set", "Elements"], *cells], ";"),
        _text(chance, ["Take these.", "", ["Set", "Elements"], "---|---", *cells], " | "),
        _text(chance, ["Take these.", "```", *(f"{{{text}}}" for _, text in cells), "```"]),
    ]
    return Case(chance.choice(texts), sets)


def counted_sets(chance):
    elements, sets = _family(chance, ALPHABETS[0])
    size, count = len(elements), len(sets)
    tops = [[[size, count]], [[count, size]], [[count]], [[size], [count]], [[size, count, 2]]]
    top = chance.choice([*tops, [["p", "hs", size, count]]])
    return Case(_text(chance, top + sets), sets, "sets" if top[0][0] == "p" else "counted")


def matrix(chance):
    has_names = chance.random() < 0.5
    elements, sets = _family(chance, ALPHABETS[5 if has_names else 0][:9])
    gap, (no, yes) = chance.choice([(" ", "01"), (",", "01"), (";", ("", "x")), ("", "01")])
    rows = [[yes if element in members else no for element in elements] for members in sets]
    if has_names:
        gap = gap or "\t"
        rows = [["set", *elements], *([f"S{at}", *row] for at, row in enumerate(rows))]
    return Case(_text(chance, rows, gap), sets, "matrix")


def graph(chance):
    size = chance.randint(3, 8)
    pairs = list(combinations(ALPHABETS[0][:size], 2))
    edges = chance.sample(pairs, chance.randint(2, len(pairs)))
    vertices, counts = ALPHABETS[0][:size], [size, len(edges)]
    near = {x: [y for y in vertices if (x, y) in edges or (y, x) in edges] for x in vertices}
    form, rows = chance.choice(
        [
            (",edges", edges),
            (",edges", [f"{x} -- {y}" for x, y in edges]),
            (",counted", [counts, *edges]),
            (",joined", [", ".join(f"{x}-{y}" for x, y in edges)]),
            (",neighbours", [[f"{x}:", *near[x]] for x in vertices]),
            (",metis", [counts, *near.values()]),
            (",matrix", [[int(y in near[x]) for y in vertices] for x in vertices]),
            ("", [counts, *(["e", *edge] for edge in edges)]),
            ("", [["p", "edge", *counts], *(["e", *edge] for edge in edges)]),
        ]
    )
    return Case(_text(chance, rows), edges, f"vertex-cover{form}")


def formula(chance):
    size = chance.randint(2, 4)
    literals = [x for x in range(-size, size + 1) if x]
    clauses = [chance.sample(literals, chance.randint(1, 3)) for _ in range(chance.randint(1, 6))]
    clauses.append([-size, 1])
    named = [[f"x{x}" if x > 0 else f"¬x{-x}" for x in clause] for clause in clauses]
    closed = [[*clause, 0] for clause in clauses]
    printed = [f"({' ∨ '.join(clause)})" for clause in named]
    rows = [clauses, closed, [["p", "cnf", size, len(clauses)], *closed], [" ∧ ".join(printed)]]
    pairs = [[f"x{x}", f"¬x{x}"] for x in range(1, size + 1)]
    return Case(_text(chance, chance.choice(rows)), pairs + named, "cnf")


GENERATORS = (
    ordinary_sets,
    sets_with_mixed_separators,
    sets_in_a_document,
    counted_sets,
    matrix,
    graph,
    formula,
)


def cases(generator, count):
    chance = random.Random(generator.__name__)
    return [generator(chance) for _ in range(count)]
