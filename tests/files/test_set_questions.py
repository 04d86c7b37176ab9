"""A text with several readings is refused, and every way on leads to the reading that it shows."""

import json
import re
import shlex

import pytest

from tardyviz import InputError
from tardyviz.cli import main
from tardyviz.files.hitting_sets import understand

PATH, PATH_NEAR = "1 2/2 3/3 4", "1 2/1 2 3/2 3 4/3 4"


def read(text, read_as=None):
    """A slash is a line break."""
    return understand(text.replace("/", "\n") + "\n", read_as)


def sets(understood):
    question = understood.question
    return "/".join(sorted(" ".join(question.names(members)) for members in question.sets))


def as_graph(form):
    return {f"vertex-cover,{form}": PATH, f"dominating-set,{form}": PATH_NEAR}


QUESTIONS = [
    ("4 3/1 2/2 3/3 4", None, 1, {"sets": f"{PATH}/3 4", "counted": PATH}),
    ("3 5/1 2/2 3/3 4", None, 1, {"sets": f"{PATH}/3 5", "counted": PATH}),
    ("5/3/1 2/2 3/3 4", None, 1, {"sets": "1 2/2 3/3/3 4/5", "counted": PATH}),
    ("2/oak, fig/yew", None, 1, {"sets": "2/fig oak/yew", "counted": "fig oak/yew"}),
    ("0 1/0 1", None, 1, {"sets": "0 1/0 1", "matrix": "2/2"}),
    ("1 -2 0/2 0", None, 1, {"sets": "-2 0 1/0 2", "cnf": "x1 ¬x1/x1 ¬x2/x2/x2 ¬x2"}),
    ("4 3/2/1 3/2 4/3", None, 1, {"sets": "1 3/2/2 4/3/3 4", **as_graph("metis")}),
    ("1: 2/2: 3/3: 4", None, 1, {"sets": "2/3/4", **as_graph("neighbours")}),
    ("1 2/2 1 3/3 2 4/4 3", None, 1, {"sets": PATH_NEAR, **as_graph("neighbours")}),
    ("1--2--3/3--4", None, 1, as_graph("joined")),
    (
        "0 1 0 0/1 0 1 0/0 1 0 1/0 0 1 0",
        None,
        1,
        {"matrix": "1 3/2/2 4/3", **as_graph("matrix")},
    ),
    (
        "a-b, c-d",
        "vertex-cover",
        1,
        {"vertex-cover,edges": "a-b c-d", "vertex-cover,joined": "a b/c d"},
    ),
    (
        "5 3/1 2/2 3/3 4",
        "vertex-cover",
        1,
        {"vertex-cover,edges": f"{PATH}/3 5", "vertex-cover,counted": PATH},
    ),
    ("oak, fig/a b", None, 2, {"sets,words": "a b/fig oak", "sets,phrases": "a b/fig oak"}),
    ("b, c/a b", None, 2, {"sets,words": "a b/b c", "sets,phrases": "a b/b c"}),
    (
        "oak, Fig/fig, yew",
        None,
        2,
        {"sets,keep-case": "Fig oak/fig yew", "sets,ignore-case": "Fig oak/Fig yew"},
    ),
    (
        "A b/a c",
        "dominating-set",
        2,
        {
            "dominating-set,edges,keep-case": "A b/A b/a c/a c",
            "dominating-set,edges,ignore-case": "A b/A b c/A c",
        },
    ),
    ("Committees/a b/b c", None, 1, {"sets": "Committees/a b/b c"}),
    ("from,to/Ann,Bob/Bob,Cy", "vertex-cover", 1, {"vertex-cover,edges": "Ann Bob/Bob Cy/from to"}),
    ("a b/#1 #2", None, 2, {"sets": "#1 #2/a b"}),
]


@pytest.mark.parametrize(("text", "read_as", "line", "answers"), QUESTIONS)
def test_every_way_on_gives_the_reading_that_it_shows(text, read_as, line, answers):
    with pytest.raises(InputError, match=f"Say how to read line {line},") as question:
        read(text, read_as)
    found = {way.values[0]: read(text, way.values[0]) for way in question.value.ways_on}
    assert {form: sets(each).split("/") for form, each in found.items()} == {
        form: sorted(each.split("/")) for form, each in answers.items()
    }
    previews = [way.advice.partition(": ")[2] for way in question.value.ways_on]
    assert previews == [each.preview for each in found.values()]
    assert len(set(previews)) == len(previews) or read_as is None


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("1 2 -1/2 3 4 -1/5 -1", 1),
        ("1 -2 0/2 3-1 0", 1),
        ("9 7 2/1 2 3/2 4 9/3 5 6/1 7 8", 1),
        ("1 2 0.5/2 3 1.5", 1),
        ("9 3/2 5 6/1 7/2 8 9", 2),
        ("v 1/v 2/v 3/e 1 2/e 2 3", 2),
        ("edge a b/edge b c/edge c d", 2),
        ("# mine/n 5/1 2/2 3/4 5", 2),
        ("4/3/2/1 2/2 3/3 4", 1),
        ("7 7 7/1 2/2 3/3 4/4 7", 1),
        ("Dimension: 4/a b/b c", 1),
        ("Knoten/1/2/3/Kanten/1 2/2 3", 1),
        ("a:b,c/b:c", 1),
        ("Sets of red and blue/{red}/{blue}", 1),
        ("Nothing here is a set. Sorry about that.", 1),
    ],
)
def test_a_line_that_may_be_no_set_is_asked_about(text, line):
    with pytest.raises(InputError, match=f"Say how to read line {line},.*--read-as sets"):
        read(text)
    assert len(read(text, "sets").question.sets) == text.count("/") + (text[0] != "#")


@pytest.mark.parametrize(
    ("text", "read_as", "meant"),
    [
        ("fig oak/oak yew", None, "fig oak/oak yew"),
        ("1 2/1 3/1 4/1 5", None, "1 2/1 3/1 4/1 5"),
        ("ash/elm/fir/oak", None, "ash/elm/fir/oak"),
        ("0 1/1 2/0 2", None, "0 1/0 2/1 2"),
        ("1: 1 2/2: 3 4/3: 1 4", None, "1 2/1 4/3 4"),
        ("A = {1}/E = {2}/V = {3}", None, "1/2/3"),
        ("Jean-Luc Ann/Ann Bob", None, "Ann Bob/Ann Jean-Luc"),
        ("x-1 x-2/x-2 x-3", None, "x-1 x-2/x-2 x-3"),
        ("9:30 10:00/10:00 11:15", None, "10:00 11:15/9:30 10:00"),
        ("Edges:/1 2/2 3/3 4", None, PATH),
        ("[[2, 3], [1, 2], [1, 3]]", None, "1 2/1 3/2 3"),
        ("elements: a A/a/A", None, "A/a"),
        ("elements: a b c/a, b/b, c", None, "a b/b c"),
        (";;; parts/1 1 0 -/0 0 1 -", None, "1 2/3"),
        (r"1 & 0 & 0 \\/0 & 1 & 1 \\", None, "1/2 3"),
        ("c with weights/e 1 2 7/e 3 4 7", None, "1 2/3 4"),
        ("3 1/e 1 2", "dominating-set", "1 2/1 2/3"),
        ("a-b/b-c", "vertex-cover", "a b/b c"),
        ("Jean-Luc Ann/Ann Bob", "vertex-cover", "Ann Bob/Ann Jean-Luc"),
        ("e1: a b/e2: b c", "vertex-cover", "a b/b c"),
        ("a: b c/b: a c/c: a b", "vertex-cover", "a b/a c/b c"),
        ("4 4/1 2/2 3/3 4/4 1", "vertex-cover", "1 2/1 4/2 3/3 4"),
        ("4 3 1/2 9/1 9 3 8/2 8 4 7/3 7", "vertex-cover", PATH),
        ("a b/b, c", "words", "a b/b c"),
    ],
)
def test_a_text_with_one_reading_is_not_asked_about(text, read_as, meant):
    assert sets(read(text, read_as)) == meant


def test_the_command_asks_before_any_answer_and_its_flags_work(tmp_path, capsys):
    (file := tmp_path / "sets.txt").write_text("8 2\n1 4\n4 6\n", encoding="utf-8")
    command = ["reduce", str(file), "-k", "1", "--solve", "--json"]
    assert main(command) == 2
    printed, question = capsys.readouterr()
    assert printed == ""
    answers = {}
    for flag in re.findall(r"\((--read-as [^)]*)\)", question):
        assert main([*command, *shlex.split(flag)]) == 0
        result = json.loads(capsys.readouterr().out)
        answers[flag.split()[1]] = result["answer"], "doubts" in result
    assert answers == {"sets": ("no", False), "counted": ("yes", False)}
