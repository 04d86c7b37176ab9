"""Known jobs, written in many ways, are read as exactly those jobs or refused."""

import io
import random

import pytest

from tardyviz import InputError, read_instance

PLAIN_NAMES = (
    list("abcdefgh"),
    list("ABCDEFGH"),
    list("pqrstuvw"),
    [f"J{number}" for number in range(1, 9)],
    [str(number) for number in range(1, 9)],
    ["Unit North", "Bay 7", "Due diligence", "End of term", "Ward A", "Old Mill", "Lab 2 East"],
)
ODD_NAMES = ["#101", "#102", "# 7", "Start", "End", "Due", "d", "r", "w", "D", "M", "Sum", "Total"]
ODD_NAMES += ["Release", "2nd try", "May 3", "Re: offer", "Call Ann.", "007", "job", "NA", "a|b"]
HEADERS = (
    ["job", "release", "due", "weight"],
    ["j", "r", "d", "w"],
    ["Task", "Start", "End", "Revenue"],
    ["Job name", "Release date", "Due date", "Weight"],
)
OWN_HEADERS = (
    ["Patient", "Earliest start time", "Must finish by", "Urgency"],
    ["Name of order", "Can begin at", "Needs to end by", "How much"],
    ["Tarefa", "De", "Prazo", "Peso"],
    ["What", "Not before", "Deadline for delivery", "Value to us"],
)
ODD_HEADERS = (["Who", "due", "start", "p"], ["Nr", "1st", "2nd", "3rd"], ["#", "From", "To", "€"])
UNRELATED = {
    "Sex": ["M", "F", "D"],
    "Ward": ["A", "D", "P", "W"],
    "Date of birth": ["1950-01-10", "1984-05-06", "2001-12-24"],
    "Registered": ["2031-03-10", "2031-03-11"],
    "Lunch": ["12:00", "12:30"],
    "Room": ["101", "7", "1.200"],
    "Status": ["due", "ready", "end", ""],
    "Remark": ["", "2nd try", "Call first.", "see: desk", "total", "late, as ever"],
}
TITLES = ("Deadlines", "Jobs with deadline and profit", "Week 12", "Deadline list, second try")
CLOSINGS = ("Answer: take the first", "Maximum profit: 92", "That is all.", "Output:")
ROLES = ("name", "release", "due", "weight")


def some_jobs(chance, names):
    releases = [chance.randint(0, 9) for _ in names]
    return [
        (name, release, release + chance.randint(1, 9), chance.randint(1, 20))
        for name, release in zip(names, releases, strict=True)
    ]


def plain_jobs(chance):
    names = chance.choice(PLAIN_NAMES)[: chance.randint(3, 7)]
    return some_jobs(chance, chance.sample(names, len(names)))


def written(chance, rows):
    cells = [str(cell) for row in rows for cell in row]
    spaces = [] if "" in cells else ["   " if " " in "".join(cells) else " "]
    gap = chance.choice([",", ", ", ";", "\t", *spaces])

    def quoted(cell):
        return f'"{cell}"' if "," in gap and "," in str(cell) else str(cell)

    return "".join(gap.join(map(quoted, row)) + "\n" for row in rows)


def read(text, length=2, **arguments):
    jobs = read_instance(io.StringIO(text), 1, length, **arguments).jobs
    return [(job.name, job.release, job.due, job.weight) for job in jobs]


def in_either_direction(chance):
    jobs = plain_jobs(chance)
    rows = [chance.choice(HEADERS), *jobs]
    if chance.random() < 0.5:
        rows = list(zip(*rows, strict=True))
    return written(chance, rows), None, jobs


def among_words(chance):
    jobs = plain_jobs(chance)
    title, closing = chance.choice([*TITLES, ""]), chance.choice([*CLOSINGS, ""])
    return f"{title}\n{written(chance, [chance.choice(HEADERS), *jobs])}{closing}\n", None, jobs


def with_own_headers(chance):
    jobs, header = plain_jobs(chance), chance.choice([*OWN_HEADERS, None])
    text = written(chance, [header, *jobs] if header else jobs)
    columns = {role: number for number, role in enumerate(ROLES, start=1)}
    return f"{chance.choice([*TITLES[:2], '', ''])}\n{text}", columns, jobs


@pytest.mark.parametrize("write", [in_either_direction, among_words, with_own_headers])
def test_ordinary_tables_are_read_with_no_question(write):
    chance = random.Random(write.__name__)
    for _ in range(300):
        text, columns, jobs = write(chance)
        assert read(text, columns=columns) == jobs, text


def odd_table(chance):
    """The text, the arguments that its author would give, and the jobs."""
    pool = chance.choice([ODD_NAMES, ODD_NAMES + chance.choice(PLAIN_NAMES) * 3])
    jobs = some_jobs(chance, [*dict.fromkeys(chance.sample(pool, chance.randint(2, 7)))])
    header = chance.choice([*HEADERS, *OWN_HEADERS, *ODD_HEADERS, None])
    columns = [[job[at] for job in jobs] for at in range(4)]
    length = 2
    if chance.random() < 0.5:
        length = "30min"
        for at in (1, 2):
            columns[at] = [f"{hour}:00" for hour in columns[at]]
        jobs = [(name, 60 * release, 60 * due, weight) for name, release, due, weight in jobs]
    others = chance.sample(list(UNRELATED), chance.randint(0, 3))
    columns += [chance.choices(UNRELATED[label], k=len(jobs)) for label in others]
    order = list(range(len(columns)))
    if chance.random() < 0.5:
        chance.shuffle(order)
    rows = [*([[*header, *others]] if header else []), *zip(*columns, strict=True)]
    text = written(chance, [[row[at] for at in order] for row in rows])
    arguments = {"length": length}
    if header not in HEADERS or chance.random() < 0.2:
        arguments["columns"] = {role: order.index(at) + 1 for at, role in enumerate(ROLES)}
    return f"{chance.choice([*TITLES, '', '', '', ''])}\n{text}", arguments, jobs


def test_known_jobs_among_odd_things_are_read_exactly_or_refused():
    chance, read_count = random.Random(1), 0
    for _ in range(2000):
        text, arguments, jobs = odd_table(chance)
        try:
            found = read(text, **arguments)
        except InputError:
            continue
        assert found == jobs, (text, arguments)
        read_count += 1
    assert read_count > 1000
