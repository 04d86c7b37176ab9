"""Ordinary and awkward input for every reader, in any size. `waits` times them."""

import io
from collections.abc import Callable
from functools import partial
from typing import Any

import openpyxl
import pandas as pd

from tardyviz import Instance, read_instance
from tardyviz.files import links
from tardyviz.files.choices import Choices
from tardyviz.files.hitting_sets import understand
from tardyviz.files.reader import import_bytes
from tardyviz.files.schedules import import_schedule
from tardyviz.migrations.stored_sets import text_from_version_1


def _lines(pattern: str, count: int) -> str:
    return "".join(pattern.format(number, number + 1) + "\n" for number in range(1, count + 1))


def _row(count: int) -> str:
    return " ".join(map(str, range(1, count + 1)))


def _instance(count: int) -> Instance:
    return Instance.from_triples(1, 1, [(0, due, 1) for due in range(count)])


def _workbook(count: int) -> bytes:
    book = openpyxl.Workbook()
    for row in [("due", "note"), *((due, "=1") for due in range(count))]:
        book.active.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def _sets(text: str) -> object:
    return understand(text, most_lines=None)


def _jobs(content: str | bytes) -> object:
    return import_bytes(
        content.encode() if isinstance(content, str) else content, Choices("1", "1")
    )


def _schedule(count: int) -> tuple[bytes, Instance]:
    return ("job,machine,start\n" + _lines("J{0},1,{0}", count)).encode(), _instance(count)


# Each case is a reader, and its input for a size.
READERS: dict[str, tuple[Callable[[Any], object], Callable[[int], Any]]] = {
    "sets": (_sets, lambda n: _lines("a{} a{}", n)),
    "sets with spaces in labels": (_sets, lambda n: _lines('a {}, "b, {}"', n)),
    "sets after blank lines": (_sets, lambda n: "\n" * 100 * n + "p hs 1 1\n1"),
    "sets of a version 1 link": (text_from_version_1, lambda n: _lines("a{} b, a{}", n // 2)),
    "one line of quotation marks": (_sets, lambda n: '""a' * 30 * n),
    "one line of spaces": (_sets, lambda n: "p" + " " * 100 * n + "b, c"),
    "one line of braces": (_sets, lambda n: "{a}" * n + "{" * n),
    "graph": (_sets, lambda n: f"p ds {n + 1} {n}\n" + _lines("{} {}", n)),
    "sets with both spaces and commas": (_sets, lambda n: _lines("a{0} a{1}\na{1}, b", n // 2)),
    "edges below a count line": (_sets, lambda n: f"{n + 1} {n}\n" + _lines("{} {}", n)),
    "edges marked with e": (_sets, lambda n: _lines("e {} {}", n)),
    "joined edges": (_sets, lambda n: _lines("a{}->a{}", n)),
    "adjacency lists": (_sets, lambda n: _lines("a{}: a{} b", n)),
    "METIS": (_sets, lambda n: f"{n + 1} {n}\n" + f"{n + 1}\n" * n + _row(n)),
    "graph in sections": (_sets, lambda n: "Vertices\n1\nEdges\n" + _lines("{} {}", n)),
    "many sections": (_sets, lambda n: _lines("Part {}:\na{} b", n // 2)),
    "words with a mark": (_sets, lambda n: _lines("set word{} word{}", n)),
    "one long label": (_sets, lambda n: "word" * 30 * n + " a\nb c\nc d\n"),
    "one line of dashes": (_sets, lambda n: "Nodes\na\nEdges\na b c " + "- " * 30 * n),
    "formula": (_sets, lambda n: f"p cnf {n + 1} {n}\n" + _lines("{} -{} 0", n)),
    "clauses without a p line": (_sets, lambda n: _lines("{} -{} 0", n)),
    "matrix": (_sets, lambda n: "0 1 0 1\n" * n),
    "CSV": (_jobs, lambda n: "job,due\n" + _lines("same,{}", n)),
    "calendar": (_jobs, lambda n: "Date,Start,End\n" + "2031-05-13,8:00,9:00 AM\n" * n),
    "words below a table": (_jobs, lambda n: "job,due\na,1\n" + _lines("Note {}: see {}.", n)),
    "comments among jobs": (_jobs, lambda n: "job,due\n" + _lines("# a\n#{},{}", n)),
    "jobs as columns": (_jobs, lambda n: f"r {_row(n)}\nd {_row(n)}\n"),
    "CSV of rules": (_jobs, lambda n: "job,due\n" + ("-" * 1900 + "x,1\n") * (n // 10)),
    "CSV of words": (_jobs, lambda n: "due,w\n" + _lines("{},x{}", n)),
    "CSV after blank lines": (_jobs, lambda n: "\n" * 10 * n + "due\n1\n"),
    "one wide row": (_jobs, lambda n: "due" + ",x" * 10 * n + "\n1\n"),
    "Markdown": (_jobs, lambda n: "|job|due|\n|---|---|\n" + _lines("|a{}|{}|", n)),
    "code fences": (_jobs, lambda n: "```\n1\n```\n" * 2 * n),
    "LEKIN": (_jobs, lambda n: _lines("Job: a{}\n Due: {}\n Oper: w;1;A", n)),
    "workbook": (_jobs, lambda n: _workbook(n // 3)),
    "JSON with a repeated key": (
        _jobs,
        lambda n: "{" + _lines('"k{}": {},', 5 * n) + '"z":1,"z":1}',
    ),
    "JSON with many fields": (_jobs, lambda n: "[" + _lines('{{"k{}": {}}},', 5 * n) + "{}]"),
    "link": (links.unpack_instance, lambda n: links.pack_instance(_instance(n))),
    "schedule": (lambda pair: import_schedule(*pair), _schedule),
    "DataFrame": (
        partial(read_instance, machines=1, processing_time=1),
        lambda n: pd.DataFrame({"r": 0, "d": range(1, n + 1), "w": 0.5}),
    ),
}
