import json
import re
from dataclasses import replace

import pytest

from tardyviz import InputError
from tardyviz.files.notes import LONGEST_NOTE, note_html
from tardyviz.notebook.file import NotebookCell, read_file
from tardyviz.notebook.limits import MOST_ITEMS
from tests.support import DATA

SAVED = (DATA / "format-1" / "notebook.json").read_bytes()
GOOD = {"kind": "text", "text": "Kept"}


def file_with(*cells, **more):
    notebooks = [{"title": "Mine", "cells": cells}]
    return json.dumps({"tardyviz": "notebook", "format": 1, "notebooks": notebooks} | more).encode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_a_file_of_format_1_opens_whole(encoding):
    contents, raw = read_file(SAVED.decode().encode(encoding)), json.loads(SAVED)
    assert contents.remarks == [] and contents.progress == raw["progress"]
    assert [vars(each) for each in contents.named] == raw["named"]
    for notebook, given in zip(contents.notebooks, raw["notebooks"], strict=True):
        assert (notebook.id, notebook.title) == (given["id"], given["title"])
        assert notebook.cells == [NotebookCell(**cell) for cell in given["cells"]]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "not a notebook"),
        (b"\x89PNG\0\0", "not text"),
        (SAVED.decode().encode("utf-16"), "not text in UTF-8"),
        (SAVED[:400], "cut short"),
        (b'{"a":' + b"[" * 10**5, "damaged"),
        (b'{"jobs": []}', "Solve"),
        (file_with(GOOD, format=2), "newer"),
        (file_with(GOOD, notebooks=3), "list of notebooks"),
        (file_with(*[GOOD] * MOST_ITEMS), "more than 20,000"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        read_file(data)


@pytest.mark.parametrize(
    "bad",
    [
        None,
        {"kind": "video"},
        {"kind": "text", "text": 5},
        {"kind": "view"},
        {"kind": "view", "link": "javascript:alert(1)"},
        {"kind": "view", "link": "//example.invalid/dp"},
        {"kind": "view", "link": "dp", "long_texts": []},
    ],
)
def test_one_bad_cell_is_named_and_costs_no_other(bad):
    contents = read_file(file_with(GOOD, bad, GOOD))
    assert contents.notebooks[0].cells == [NotebookCell(**GOOD)] * 2
    assert len(contents.remarks) == 1 and "Cell 2 of “Mine”" in contents.remarks[0]


@pytest.mark.parametrize("cell", [b"0", b"{}", b'""', b'{"kind":"text","text":"\\"a\\\\"}'])
def test_a_file_with_far_too_many_cells_is_not_parsed(cell, monkeypatch):
    data = file_with(None).replace(b"null", b",".join([cell] * 300_000))
    monkeypatch.setattr(json, "loads", pytest.fail)
    with pytest.raises(InputError, match="more than 20,000"):
        read_file(data)


def test_a_file_at_the_limit_opens_whatever_its_notes_hold():
    text = '\\"{[,\\' * 300_000
    record = next(each for each in json.loads(SAVED)["progress"].items() if each[1] is not True)[1]
    link = "practice?v=3&topic=slots&seed=1&question={}&edition=3"
    numbers = range(MOST_ITEMS - 2)
    progress = {f"practice.slots.1.{at}.3": record | {"link": link.format(at)} for at in numbers}
    contents = read_file(file_with(GOOD | {"text": text}, progress=progress))
    assert contents.notebooks[0].cells[0].text == text and len(contents.progress) == len(progress)


def test_a_misspelt_field_is_told_and_loses_nothing():
    whole = read_file(SAVED)
    for key in ("text", "title", "link", "kind", "cells", "long_texts", "named", "progress"):
        contents = read_file(SAVED.replace(f'"{key}":'.encode(), f'"{key[:-1]}_":'.encode(), 1))
        (remark,) = contents.remarks
        assert f"read as “{key}”" in remark and replace(contents, remarks=[]) == whole


def test_a_note_past_the_limit_stays_text():
    assert "<em>" in note_html("*a* ".ljust(LONGEST_NOTE, "b"))
    assert "*a* &lt;b&gt;" in note_html("*a* <b>".ljust(LONGEST_NOTE + 1, "b"))


def test_a_notebook_without_a_title_keeps_its_cells():
    (notebook,) = read_file(file_with(notebooks=[{"title": None, "cells": [GOOD]}])).notebooks
    assert (notebook.title, notebook.cells) == ("Untitled", [NotebookCell(**GOOD)])


def test_the_remark_of_a_bad_view_is_rescued_and_bad_progress_is_named():
    bad = {"kind": "view", "link": "https://example.invalid", "text": "Kept"}
    contents = read_file(file_with(bad, progress={"work.i": "x", "read.dp/run": True}, named=[3]))
    assert [each.cells for each in contents.notebooks] == [[], [NotebookCell(**GOOD)]]
    assert len(contents.remarks) == 3
    assert (contents.progress, contents.named) == ({"read.dp/run": True}, [])


@pytest.mark.parametrize(
    "text",
    [
        "<img src=x onerror=alert(1)>",
        "![a](https://example.invalid/a.png)",
        "![a][b]\n\n[b]: https://example.invalid/a.png",
        "[a](javascript:alert(1)) [a](data:text/html,x) <javascript:alert(1)>",
        r"$\text{<img src=x onerror=alert(1)>}$",
        r"$\href{javascript:alert(1)}{a}$",
        r"$\style{background:url(https://example.invalid/a.png)}{a}$",
        r"$\color{red;background:url(x)}{a}$ $\class{floating}{a}$",
    ],
)
def test_nothing_in_a_note_runs_or_is_fetched(text):
    tags = "".join(re.findall("<[^>]*>", note_html(text)))
    assert not re.search(r"<img|onerror|javascript:|data:|url\(|class=", tags)


def test_a_note_has_formulas_and_keeps_what_is_none():
    shown = note_html(r"$a<b$ and $\text{x<y}$ cost $5 or $6. $\left( x$")
    assert shown.count("<math") == 2 and "x&lt;y" in shown and "$5 or $6" in shown
    assert r"<code>\left( x</code>" in shown
