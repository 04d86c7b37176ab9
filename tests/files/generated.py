"""Seeded texts, each with what its author meant. Only the standard library is used here.

A change to a generator changes its texts, and needs `python -m tests.files.recording` again.
"""

import random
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
NAMES = (
    list("abcdefgh"),
    list("ABCDEFGH"),
    list("pqrstuvw"),
    [f"J{number}" for number in range(1, 9)],
    [str(number) for number in range(1, 9)],
    ["Start", "End", "Wash", "Dry", "Fold", "Finish", "Begin", "Pack"],
    ["Unit North", "Bay 7", "Due diligence", "End of term", "Ward A", "Old Mill", "Lab 2 East"],
)
HEADERS = (
    ["job", "release", "due", "weight"],
    ["j", "r", "d", "w"],
    ["", "r", "d", "w"],
    ["", "release", "deadline", "profit"],
    ["Task", "Start", "End", "Revenue"],
    ["Job name", "Release date", "Due date", "Weight"],
)
OWN_HEADERS = (
    ["Patient", "Earliest start time", "Must finish by", "Urgency"],
    ["Name of order", "Can begin at", "Needs to end by", "How much"],
    ["Tarefa", "De", "Prazo", "Peso"],
    ["What", "Not before", "Deadline for delivery", "Value to us"],
)
TITLES = ("Deadlines", "Jobs with deadline and profit", "Week 12", "Deadline list, second try")
CLOSINGS = ("Answer: take the first", "Maximum profit: 92", "That is all.", "Output:")


class Case(NamedTuple):
    """`meant` is a list of sets of labels, or of (name, release, due, weight)."""

    kind: str
    text: str
    meant: list
    columns: dict | None = None


def _family(chance, alphabet):
    elements = alphabet[: chance.randint(4, len(alphabet))]
    sizes = chance.choice([(1, 4), (2, 4), (2, 2), (3, 3)])
    sets = [chance.sample(elements, chance.randint(*sizes)) for _ in range(chance.randint(1, 13))]
    sets.append(chance.sample(elements, sizes[1]))
    if chance.random() < 0.5:
        sets = [sorted(members, key=elements.index) for members in sets]
    return elements, sets


def ordinary_sets(chance):
    alphabet = chance.choice([*ALPHABETS, [*ALPHABETS[4][:2], *PHRASES]])
    elements, sets = _family(chance, alphabet)
    gap = chance.choice([",", ", ", ";", "\t"] + [" "] * 4 * (alphabet in ALPHABETS))
    line = chance.choice(["{1}"] * 4 + ["{{{1}}}", "S{0}: {1}", "A{0} = {{{1}}}"])
    lines = [line.format(number, gap.join(members)) for number, members in enumerate(sets, 1)]
    if chance.random() < 0.15:
        lines.insert(0, f"elements: {gap.join(elements)}")
    if chance.random() < 0.15:
        lines.insert(0, "# my sets")
    return Case("sets", "\n".join(lines) + chance.choice(["", "\n"]), sets)


def sets_with_mixed_separators(chance):
    elements, sets = _family(chance, chance.choice(ALPHABETS))
    lines = [chance.choice([" ", ", ", ",", "; "]).join(members) for members in sets]
    if chance.random() < 0.5:
        lines.insert(0, f"elements: {chance.choice([' ', ', ']).join(elements)}")
    return Case("sets", "\n".join(lines) + "\n", sets)


def _jobs(chance):
    names = chance.choice(NAMES)[: chance.randint(3, 7)]
    if chance.random() < 0.3:
        chance.shuffle(names)
    releases = [chance.randint(0, 9) for _ in names]
    return [
        (name, release, release + chance.randint(1, 9), chance.randint(1, 20))
        for name, release in zip(names, releases, strict=True)
    ]


def _text(chance, grid):
    has_spaces = any(" " in str(cell) for row in grid for cell in row)
    gap = chance.choice([",", ", ", ";", "\t", "   " if has_spaces else " "])
    return "".join(gap.join(map(str, row)) + "\n" for row in grid)


def table(chance):
    jobs, header = _jobs(chance), chance.choice(HEADERS)
    grid = [header, *jobs]
    if chance.random() < 0.4:
        return Case("jobs", _text(chance, list(zip(*grid, strict=True))), jobs)
    return Case("jobs", _text(chance, [[header[0] or "id", *header[1:]], *jobs]), jobs)


def table_among_words(chance):
    jobs = _jobs(chance)
    title, closing = chance.choice([*TITLES, ""]), chance.choice([*CLOSINGS, ""])
    text = _text(chance, [chance.choice(HEADERS[:2]), *jobs])
    return Case("jobs", f"{title}\n{text}{closing}\n", jobs)


def table_with_own_headers(chance):
    jobs, header = _jobs(chance), chance.choice([*OWN_HEADERS, None])
    text = _text(chance, [header, *jobs] if header else jobs)
    title = chance.choice([*TITLES[:2], "", ""])
    return Case("jobs", f"{title}\n{text}", jobs, {"name": 1, "release": 2, "due": 3, "weight": 4})


GENERATORS = (
    ordinary_sets,
    sets_with_mixed_separators,
    table,
    table_among_words,
    table_with_own_headers,
)


def cases(generator, count):
    chance = random.Random(generator.__name__)
    return [generator(chance) for _ in range(count)]
