"""A Hitting Set text is recognised, refused with a way on, or read with a doubt."""

import json
from itertools import combinations

import pytest

from tardyviz import InputError
from tardyviz.cli import main
from tardyviz.files import limits
from tardyviz.files.hitting_sets import understand


def read(text, read_as=None):
    """A slash is a line break."""
    return understand(text.replace("/", "\n") + "\n", read_as)


def sets(understood):
    question = understood.question
    return {" ".join(question.names(members)) for members in question.sets}


def smallest(understood):
    question = understood.question
    elements = range(len(question.labels))
    choices = (chosen for size in range(9) for chosen in combinations(elements, size))
    return len(next(chosen for chosen in choices if not question.missed_by(chosen)))


@pytest.mark.parametrize(
    ("text", "form", "size"),
    [
        (";;; parts/1 1 0 0 0 -/0 0 1 1 0 -/0 0 0 0 1 -/0 1 1 0 0 -", "matrix", 3),
        ("1 0 0 ./0 1 1 -.", "matrix", 2),
        (r"1 & 0 & 0 \\/0 & 1 & 1 \\", "matrix", 2),
        ("8 10/e 1 2/e 2 3/e 3 4/e 4 5/e 5 6/e 6 1/e 1 3/e 4 6/e 2 5/e 7 8", "vertex-cover", 5),
        ("c with weights/e 1 2 7/e 3 4 7", "vertex-cover", 2),
        ("elements: a b c d/a, b/b, c/d", "sets", 2),
        ("elements: a, b, c/a b/b c", "sets", 1),
        ("elements: a b, c/a b/c", "sets", 2),
    ],
)
def test_what_is_recognised_has_no_doubt(text, form, size):
    understood = read(text)
    assert (understood.form, smallest(understood), understood.doubts) == (form, size, [])


PATH = {"1 2", "2 3", "3 4"}


@pytest.mark.parametrize(
    ("text", "likely", "meant"),
    [
        ("4 3 2 2/1 2/2 3/3 4", "counted", PATH),
        ("4/3/1 2/2 3/3 4", "counted", PATH),
        ("4/3/2/1 2/2 3/3 4", "counted", PATH),
        ("4 3 0/2/1 3/2 4/3", "vertex-cover", PATH),
        ("5 3/2/1 3/2 4/3/", "vertex-cover", PATH),
        ("4 3 1/2 9/1 9 3 8/2 8 4 7/3 7", "vertex-cover", PATH),
        ("5 3//3/2 4/3 5/4", "vertex-cover", {"2 3", "3 4", "4 5"}),
        ("1 2/2 1 3/3 2 4/4 3", "vertex-cover", PATH),
        ("a: b e/b: a c/c: b d/d: c e/e: d a", "vertex-cover", {"a b", "b c", "c d", "d e", "a e"}),
        ("1:2/2:3,1/3:4", "vertex-cover", PATH),
        ("a -> b, c/b -> c", "vertex-cover", {"a b", "a c", "b c"}),
        ('{"1": [2], "2": [1, 3], "4": [3]}', "vertex-cover", PATH),
        ("0 1 0 0/1 0 1 0/0 1 0 1/0 0 1 0", "vertex-cover", PATH),
        ("a-b/b-c/c-a", "vertex-cover", {"a b", "b c", "a c"}),
        ("1--2/2--3--4", "vertex-cover", PATH),
        ("1->2/2->3/3->4", "vertex-cover", PATH),
        ("1-2, 2-3, 3-4", "vertex-cover", PATH),
        ("E 1 2/E 2 3/E 3 4", "vertex-cover", PATH),
        ("e a b/e b c/e c d", "vertex-cover", {"a b", "b c", "c d"}),
        ("Number of vertices/4/Vertices/1/2/3/4/Edges/1 2/2 3/3 4", "vertex-cover", PATH),
        ("Nodes:/- 1/- 2/Edges:/- [1, 2]/- [2, 3]/- [3, 4]", "vertex-cover", PATH),
        ("V = {1, 2, 3, 4}/E = {(1,2), (2,3), (3,4)}", "vertex-cover", PATH),
        ("a b/b, c", "words", {"a b", "b c"}),
    ],
)
def test_a_doubt_names_line_1_and_the_form_that_reads_the_text(text, likely, meant):
    [doubt] = read(text).doubts
    assert "line 1" in doubt.text and doubt.ways_on[0].values[0] == likely
    assert sets(read(text, likely)) == meant
    for way_on in doubt.ways_on:
        assert all(doubt not in read(text, form).doubts for form in way_on.values)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("1 2 -1/2 3 4 -1/5 -1", 1),
        ("1 2 0.5/2 3 1.5", 1),
        ("0 1 {}/1 2 {}", 1),
        ("edge(1,2)./edge(2,3).", 1),
        ("v 1/v 2/v 3/e 1 2/e 2 3", 1),
        ("# mine/n 5/1 2/2 3/4 5", 2),
        ("Dimension: 4/a b/b c", 1),
        ("source,target/Ann,Bob/Bob,Cy", 1),
        ("Knoten/1/2/3/Kanten/1 2/2 3", 1),
        ("1 0 1 2/0 1 0 3/1 1 0 1", 1),
        ("Nothing here is a set. Sorry about that.", 1),
    ],
)
def test_a_form_that_has_no_reader_is_doubted_until_the_user_vouches_for_it(text, line):
    [doubt] = read(text).doubts
    assert f"line {line}," in doubt.text
    assert read(text, "sets").doubts == []


@pytest.mark.parametrize(
    "text",
    [
        "fig oak/oak yew",
        "North Gate,Old Mill/South Gate,Town Hall/River Walk,Elm Park",
        "1 2/1 3/1 4/1 5/1 6/1 7",
        "1 2 4/2 3 5/3 4 6/4 5 7/5 6 1/6 7 2/7 1 3",
        "0 1/1 2/0 2",
        "1: 1 2/2: 3 4/3: 1 4",
        "A = {1}/E = {2}/V = {3}",
        "Jean-Luc Ann/Ann Bob",
        "x-1 x-2/x-2 x-3",
        "Edges:/1 2/2 3",
    ],
)
def test_ordinary_sets_get_no_doubt(text):
    assert read(text).doubts == []


def test_spaces_separate_or_not_as_the_user_says():
    assert smallest(read("a b/b, c")) == 1 and smallest(read("a b/b, c", "phrases")) == 2
    assert smallest(read("Ann Bob/Bob, Cy")) == 1 and read("Ann Bob/Cy, Di").doubts


def test_a_graph_keeps_hyphens_in_names_and_its_counted_vertices():
    assert sets(read('Jean-Luc Ann/"a-b"/Ann-Bob', "vertex-cover")) == {"Ann Jean-Luc", "Ann Bob"}
    assert sets(read("e1: a b/e2: b c", "vertex-cover")) == {"a b", "b c"}
    assert smallest(read("4 1/e 1 2", "dominating-set")) == 3
    assert sets(read("4 4/1 2/2 3/3 4/4 1", "vertex-cover")) == PATH | {"1 4"}
    assert read("4 3/1 2/2 3/1 3", "vertex-cover").doubts


def test_a_refusal_offers_only_the_forms_that_read_the_text():
    for text, offered in (("p tw 3 1/1 2", 3), ("p htd 3 1/1 2 3", 1)):
        with pytest.raises(InputError, match="Line 1") as refusal:
            read(text)
        forms = [form for way_on in refusal.value.ways_on for form in way_on.values]
        assert [read(text, form).form for form in forms] == forms and len(forms) == offered


def test_the_limit_counts_members_and_not_words(monkeypatch):
    monkeypatch.setattr(limits, "MOST_MEMBERS", 6)
    edges = "p edge 5 {}\ne 1 2\ne 2 3\ne 3 4\n"
    assert sets(understand(edges.format(3), most_lines=None)) == PATH
    with pytest.raises(InputError, match="6 members"):
        understand(edges.format(4) + "e 4 5\n", most_lines=None)


def test_the_doubt_stands_beside_the_answer(tmp_path, capsys):
    (file := tmp_path / "sets.txt").write_text("9 2\n1 5\n5 8\n", encoding="utf-8")

    def printed(*flags):
        assert main(["reduce", str(file), "-k", "1", "--solve", *flags]) == 0
        return capsys.readouterr().out

    *_, answer, doubt = printed().splitlines()
    assert answer.startswith("answer: no") and doubt.startswith("doubt: ")
    assert "line 1" in doubt and "--read-as counted" in doubt
    assert json.loads(printed("--json"))["doubts"] == [doubt.removeprefix("doubt: ")]
    assert printed("--read-as", "counted").endswith("hitting set: 5\n")
    file.write_text("Old Mill, b\nOld Mill, c\n", encoding="utf-8")
    assert printed().endswith('hitting set: "Old Mill"\n')
