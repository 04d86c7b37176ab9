import pytest
from hypothesis import example, given, settings, strategies

from tardyviz import HittingSet, InputError
from tardyviz.cli import main
from tardyviz.files import limits
from tardyviz.files.hitting_sets import hitting_set_text, understand


def parse_hitting_set(text):
    return understand(text).question


def notes_of(understood):
    return list(map(str, understood.notes))


def named(question):
    return [question.names(members) for members in question.sets]


@pytest.mark.parametrize(
    ("text", "labels", "sets"),
    [
        ("c hello\r\np hs 4 2\r\n1 2 2\r\nc again\r\n\r\n3\r\n", (1, 2, 3, 4), ((0, 1), (2,))),
        ("p hs 2 2\n\n1\n", (1, 2), ((), (0,))),
        ("u10, u2\n{}\n# note\nA3 = {u2; c}", ("c", "u2", "u10"), ((1, 2), (), (0, 1))),
        ('elements: z "New York" a\na z', ("z", "New York", "a"), ((0, 2),)),
    ],
)
def test_hitting_set_forms(text, labels, sets):
    assert parse_hitting_set(text) == HittingSet(labels, sets)
    assert parse_hitting_set(hitting_set_text(HittingSet(labels, sets))) == HittingSet(
        tuple(map(str, labels)), sets
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("p hs 1000000000 1\n1", "limit is 100,000"),
        ("p hs 3 2\n1 2", "announces 2 sets, but 1 follow"),
        ("p hs 3 1\n1 4", "Line 2: “4” is not an element"),
        ("p hs three 1\n1", "Line 1 must read"),
        ("elements: a\na b", "“b”, which is not an element"),
        ("", "no set"),
    ],
)
def test_hitting_set_errors(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_hitting_set(text)


@pytest.mark.parametrize("separator", [",", ", ", ";", " ; ", "\t", ",\t"])
def test_a_label_may_hold_spaces_where_a_mark_separates_labels(separator):
    understood = understand(f"East Pier{separator}Mill\nWest Pier\n")
    assert named(understood.question) == [["East Pier", "Mill"], ["West Pier"]]
    assert "{East Pier, Mill}" in understood.summary


@pytest.mark.parametrize(
    ("text", "sets"),
    [
        ("Lee, Ann;Ray, Bo\nLee, Cy\n", [["Lee, Ann", "Ray, Bo"], ["Lee, Cy"]]),
        ('"a,b" c\nc d\n', [["a,b", "c"], ["c", "d"]]),
        ("a b;\nb c;\n", [["a", "b"], ["b", "c"]]),
        ("# one, two\na b\t\n", [["a", "b"]]),
        ("a,b,\n,,\nc,,\n", [["a", "b"], ["c"]]),
        (";a;b\n;c;\n", [["a", "b"], ["c"]]),
        ("Route 1:\ta b\nRoute 2: c\n", [["a", "b"], ["c"]]),
        ("1\t2 3\n4\n", [["1", "2", "3"], ["4"]]),
        ("F = {{a, b}, {c}}\n", [["a", "b"], ["c"]]),
        ('[\n["a", "b]"],\n["c"]\n]\n', [["a", "b]"], ["c"]]),
        ("a b # first, of two\nRoom #1\n", [["a", "b"], ["#1", "Room"]]),
        ("c two sets\n1 2\n7\n", [["1", "2"], ["7"]]),
        ("c d\np q\n0 1\n", [["c", "d"], ["p", "q"], ["0", "1"]]),
        ("sep=;\nOld\xa0Mill;e\u0301\nOld  Mill;é\n", [["Old Mill", "é"]] * 2),
        ("10\n11\n", [["10"], ["11"]]),
        ("1 2 # the first\n2 3\n4\n", [["1", "2"], ["2", "3"], ["4"]]),
        ("a = 1 2\nk = 2\n", [["1", "2"], ["2"]]),
        ("North: a\nSouth:\n", [["a"], []]),
        ("Ann Bob\n{Ann}\nBob\n", [["Ann", "Bob"], ["Ann"], ["Bob"]]),
        ("1,2,3\n4,1,\n", [["1", "2", "3"], ["1", "4"]]),
    ],
)
def test_spellings_of_sets(text, sets):
    assert named(parse_hitting_set(text)) == sets


@pytest.mark.parametrize(
    "text",
    [
        "- {5, 2}\n- {2, 3}\n",
        "1. 5 2\n2. 2 3\n",
        "Sets:\n* 5, 2\n* 2, 3\n",
        "**A** = {5, 2}, **B** = {2, 3}.",
        "U = {2, 3, 5}, A = {5, 2}, B = {2, 3}",
        "S_1 = \\{5, 2\\}\nS_2 = \\{2, 3\\}\n",
        "5 -- 2\n2 -- 3\n",
        "5-2\n2-3\n",
        "5，2\n2，3\n",
        '{"k": 1, "universe": [2, 3, 5], "sets": [[5, 2], [2, 3]]}',
        '{\n "A": [5, 2],\n "B": [2, 3]\n}\n',
        "Try these.\n```text\n5 2\n2 3\n```\nGood luck\n",
        "Try these.\n\n| Set | Members |\n|--|--|\n| A | {5, 2} |\n| B | 2, 3 |\n",
        'set,elements\nA,"5, 2"\nB,2 3\n',
        "set;element\nA;5\nB;2\nA;2\nB;3\n",
    ],
)
def test_layout_is_not_taken_for_labels(text):
    assert named(parse_hitting_set(text)) == [["2", "5"], ["2", "3"]]


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("Sheet 4, question 1\n=====\n5 2\n2 3\nEOF\n", "1, 5"),
        ("source,target\n5,2\n2,3\n", "1"),
        ("Exercise 3:\nA = {5, 2}\nB = {2, 3}\nk = 1\n", "1, 4"),
    ],
)
def test_text_around_the_sets_is_left_out_with_a_note(text, lines):
    understood = understand(text)
    assert named(understood.question) == [["2", "5"], ["2", "3"]]
    assert any(f"left out: {lines}." in note for note in notes_of(understood))


def test_sets_in_a_code_page(tmp_path, capsys):
    (file := tmp_path / "sets.txt").write_bytes("я\n".encode("cp1251"))
    assert main(["reduce", str(file), "-k", "1", "--encoding", "cp1251"]) == 0
    assert "{я}" in capsys.readouterr().err


@pytest.mark.parametrize("mark", ["#", "%", "//", ";", ";;;", "--", "/*"])
def test_comment_marks(mark):
    assert named(parse_hitting_set(f"{mark} sets, two\n{mark}\na b\nb\n")) == [["a", "b"], ["b"]]
    assert named(parse_hitting_set(f"{mark} a graph\np td 2 1\n{mark}\n1 2\n")) == [["1", "2"]]


@pytest.mark.parametrize(
    "text",
    [
        "p edge 4 2\ne 1 2\ne 2 3\n",
        "c a path\nP COL 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
        "p edge 4 2\nn 1 7\ne 1 2 5\ne 3 2 5\n",
        "p\ttd\t4\t2\r\n1\t2\r\n2\t3",
    ],
)
def test_graphs_are_vertex_cover_unless_the_user_or_the_file_says_otherwise(text):
    understood = understand(text)
    assert (understood.form, understood.graph.edges) == ("vertex-cover", ((0, 1), (1, 2)))
    assert understood.question == HittingSet((1, 2, 3, 4), ((0, 1), (1, 2)))
    near = HittingSet((1, 2, 3, 4), ((0, 1), (0, 1, 2), (1, 2), (3,)))
    assert understand(text, "dominating-set").question == near
    assert understand("p ds 4 2\n1 2\n2 3\n").question == near


def test_edges_without_a_p_line():
    assert named(understand("a b\nz\n", "dominating-set").question) == [["a", "b"]] * 2 + [["z"]]
    assert named(parse_hitting_set("e 1 2\ne 3 4\n")) == [["1", "2"], ["3", "4"]]


@pytest.mark.parametrize(
    "text",
    [
        "1 0 0\n0 1 1\n",
        "1,0,0\n0,1,1",
        "2 3\n1 0 0\n0 1 1\n",
        "100\n011\n",
        "[[1, 0, 0],\n [0, 1, 1]]\n",
        "1.0\t0.0\t0.0\n0.0\t1.0\t1.0\n",
        "a b c\n1 0 0\n0 1 1\n",
        ",a,b,c\nS1,1,0,0\nS2,0,1,1\n",
        "set;a;b;c\nS1;1;0;0\nS2;0;1;1\n",
        "set,a,b,c,\nS1,1,0,0,\n,,,,\nS2,0,1,1,\n",
        "S1 1 0 0\nS2 0 1 1\n",
        "1,,\n,1,1\n",
        "2,3,\n1,0,0\n0,1,1\n",
        ",a,b,c\nS1,1,,\nS2,,1,1\n",
        "Set\ta\tb\tc\nS1\tX\t\t\nS2\t\tX\tX\n",
        ",a,b,c\n0,True,False,False\n1,False,True,True\n",
        "| | a | b | c |\n|-|-|-|-|\n| S1 | ✓ | | |\n| S2 | | ✓ | ✓ |\n",
    ],
)
def test_matrices(text):
    understood = understand(text)
    assert (understood.form, understood.question.sets) == ("matrix", ((0,), (1, 2)))
    assert understood.question.labels == (("a", "b", "c") if "b" in text else (1, 2, 3))


@pytest.mark.parametrize(
    ("text", "read_as", "cause"),
    [
        ("p wcnf 3 1\n5 1 -2 0\n", None, "Line 1, “p wcnf 3 1”, announces an unknown format"),
        ("p edge 3 3\ne 1 2\n", None, "announces 3 edges, but 1 follow"),
        ("p td 3 1\n0 1\n", None, "Line 2: “0” is not a vertex"),
        ("p hs 3 1\n1 2 3\n", "vertex-cover", "Line 2.*not an edge"),
        ("p cnf 1 1\n1 0\n", "sets", "Line 1.*announces a formula"),
        ("1 2 0\n-2 1 0\n", "dominating-set", "Line 1.*not an edge.*--read-as cnf"),
        ("1 2\n-2 1\n", "vertex-cover", "Line 2.*not an edge"),
        ("(x1 ∨ x2)\n", "sets", "Line 1.*is a formula.*--read-as cnf"),
        ("1 0 0\n0 1\n", None, "Line 2.*must have 3 entries"),
        ("1 0 0\n2 1 1\n0 0 1\n", None, "Line 2.*not 0 or 1"),
        ("0 1 1\n0 0 1\n1 1 0\n", "vertex-cover", "Line 1.*no adjacency matrix"),
        ("set,a,,c\nS1,1,1,\nS2,,1,1\n", None, "Line 1.*a name for each column"),
        ("Week 3\nset,a,b\nS1,1,1\nS2,0,0\n", None, "Line 1.*above the matrix's header"),
        ("a b\nc\n", "counted", "Line 1.*not a count"),
        ("9 5\n1 2\n", "counted", "Line 1.*does not count what follows: 1 set"),
        ("2 2\n1 7\n2\n", "counted", "Line 1.*2 sets on 7 elements"),
        ("3\n5\n1\n2 3\n2\n1 3\n", "counted", "Line 1.*does not count"),
        ("4\n3\n1 2\n2 3\n3 4\n", "counted", "Line 2.*may be a second count"),
        ("5 9\ne 1 2\n", None, "Line 1.*does not count what follows: 1 edge"),
        ("3 2\n2\n1 3\n1\n", "vertex-cover,metis", "Line 3.*does not name this vertex"),
        ("{1, 2,\n3}\n", None, "Line 1 has “{1, 2,” outside a pair of braces"),
        ("{1, 2} 7\n{3}\n", "sets", "Line 1 has “7” outside a pair of braces"),
        ("0 1 {}\n1 2 {}\n", None, "Line 1 has “0 1” outside"),
        ("a b\nedge(1,2).\n", "sets", "Line 2 holds “edge.1”.*quotation marks"),
        ("a -> b -> c\n", "sets", "Line 1 holds “->”"),
        ("elements: a\nelements: b\n", None, "Line 2 lists the elements again"),
        ('{"A": [1], "A": [2]}', None, "“A” stands twice"),
        ('{"A": [1],\n"B": 2,}', None, "Line 2 is not valid JSON"),
        ("| u | v |\n|--|--|\n| a | b |\n", None, "“Set” and “Elements”"),
        ("Nodes\n1\n2\nEdges\n1 2\n", "vertex-cover", "Line 1.*in sections.*only its edges"),
        ("V = {1, 2}\nE = {{1, 2}}\n", None, "Line 1.*in sections"),
        ("%%MatrixMarket matrix\n3 3 2\n2 1\n", None, "Line 1.*Matrix Market.*only its edges"),
        ("a b", "graph", "only as sets, counted"),
        ("a b", "sets,matrix", "only as sets, counted"),
        ("a b", "metis", "a graph may take"),
    ],
)
def test_a_form_names_the_line_that_it_cannot_take(text, read_as, cause):
    with pytest.raises(InputError, match=cause):
        understand(text, read_as)


def test_counts_may_have_a_line_each_and_keep_a_first_set_of_one():
    question = understand("5\n3\n1\n2 3\n4\n", "counted").question
    assert (named(question), len(question.labels)) == ([["1"], ["2", "3"], ["4"]], 5)


def test_the_limit_counts_members_and_not_words(monkeypatch):
    monkeypatch.setattr(limits, "MOST_MEMBERS", 6)
    edges = "p edge 5 {}\ne 1 2\ne 2 3\ne 3 4\n"
    assert len(understand(edges.format(3), most_lines=None).question.sets) == 3
    with pytest.raises(InputError, match="6 members"):
        understand(edges.format(4) + "e 4 5\n", most_lines=None)


@pytest.mark.parametrize("text", ["a\n\n{}\n", "p hs 1 2\n1\n\n", "1 0 1\n\n0 0 0\n"])
def test_an_empty_set_is_named_by_its_line(text):
    assert "line 3 is empty" in notes_of(understand(text))[0]


@pytest.mark.parametrize("text", ["a\n" * 11, "{a}" * 11])
def test_a_page_can_refuse_many_sets_before_they_are_read(text):
    with pytest.raises(InputError, match="limit of 10 lines or sets"):
        understand(text, most_lines=10)
    assert len(understand("\n" * 99 + text, most_lines=11).question.sets) == 11


LABELS = strategies.one_of(
    strategies.sampled_from(["p", "e", "c", "0", "1", "01", "hs", "td", "edge", "U", "elements"]),
    strategies.sampled_from(["a", "A", "u", "Vertices", "Edges", "x1", "∨"]),
    strategies.text(' ,;\t"#%/:={}[]∅-a1', min_size=1, max_size=4),
)


@settings(max_examples=400)
@given(strategies.lists(strategies.lists(LABELS, max_size=4), max_size=4), strategies.booleans())
@example([["p", "elements"]], False)
def test_what_is_written_reads_back_with_no_question(sets, in_order):
    question = HittingSet.of(sets, sorted({x for s in sets for x in s}) if in_order else None)
    for ending in ("", "\r\n"):
        understood = understand(hitting_set_text(question) + ending)
        assert (understood.question, understood.form) == (question, "sets")
        assert all("is empty" in note for note in notes_of(understood))
