import re

import pytest

from tardyviz.files import links
from tardyviz.files.blocks import blocks_html
from tardyviz.lessons.reduction import question, too_short
from tardyviz.reduction.solutions import complete
from tests.support import click, figures, follow, open_page, page_text

HOUSE = links.pack_text("a b\na c\nb c\nb d\nc e\nd e")


def reduction_page(sets, **query):
    return open_page("reduction", sets=links.pack_text(sets), **query)


@pytest.mark.parametrize(
    ("sets", "k", "answer"),
    [
        ("a b\nc d", 2, "**Yes.**"),
        ("a b\nc d", 1, "**No.**"),
        ("a a\n{}", 2, "**No.**"),
        ("elements: a b c\nb", 7, "**Yes.**"),
        ("<b>x</b> $y$|\n[a](b)", 1, "**No.**"),
        ("a", 0, "the answer is **no**"),
        ("elements: a", 1, "the answer is **yes**"),
        ("\n".join(f"{i} {i + 1} {i + 2}" for i in range(40)), 9, "the limit is 50,000"),
    ],
)
def test_the_reduction_lesson_answers_odd_questions(sets, k, answer):
    app = reduction_page(sets, k=k, stage="all", own="true")
    assert answer in page_text(app)
    assert not any("<b>x" in element.value for element in app.markdown)
    words = [block for block in app.session_state["lesson.blocks"] if block.kind != "figure"]
    assert "\\" not in "".join(re.findall("<math.*?</math>", blocks_html(words)))


def test_the_first_schedule_shows_an_empty_slot_beside_a_hitting_set():
    app = open_page("reduction", stage="schedule")
    empty = [any(t.get("text") == "✗ empty" for t in figure["data"]) for figure in figures(app)]
    assert empty == [True, False]
    assert "Of the 12 jobs, 5 can be early" in page_text(app)


def test_the_cheat_opens_on_a_false_yes_with_its_sets():
    text = " ".join(page_text(open_page("reduction", stage="cheat")).split())
    assert "A1 = {a, c}, A2 = {b, d}, A3 = {e, f}" in text and "**false yes**" in text


@pytest.mark.parametrize(
    ("stage", "name"), [("length", "overlapping"), ("cheat", "separate"), ("repair", "separate")]
)
def test_the_headline_names_the_sets_of_the_stage(stage, name):
    text = page_text(open_page("reduction", stage=stage))
    assert re.findall(r"hree (\w+) sets\*\*", text) == [name]


def test_too_short_jobs_give_a_false_yes_through_all_rounds():
    reduction = too_short.TOO_SHORT
    early = [item for number in range(reduction.rounds) for item in too_short.placements(number)]
    assert len(complete(reduction, early).early) == reduction.target == 40
    assert all(reduction.question.missed_by(pair) for pair in [(0, 1), (0, 2), (1, 2)])


def test_only_one_of_two_machines_at_an_offset_runs_its_element_job():
    stairs = figures(open_page("reduction", stage="cheat"))[2]
    slots = {trace["name"]: list(trace["x"]) for trace in stairs["data"]}
    assert slots["element job"] == slots["dummy"] == [0.5, 1.5, 2.5]


def test_the_puzzles_own_answer_is_marked_as_a_false_yes():
    app = open_page("reduction", stage="cheat")
    assert "You found" not in page_text(app)
    assert "You found a false yes" in page_text(click(app, "Show me a cheat"))


@pytest.mark.parametrize(
    ("step", "finding"),
    [(1, "is a false yes"), (3, "still a false yes"), (4, "above all of its elements {a, c}")],
)
def test_the_false_yes_vanishes_as_rounds_are_added(step, finding):
    text = page_text(open_page("reduction", stage="repair", step=step))
    assert finding in text and "need **4 rounds**" in text and "takes **11**" in text


@pytest.mark.parametrize(
    ("sets", "own", "words"),
    [
        ("x\ny", "false", "{x, y}"),
        ("y\nx", "false", "not your sets: they allow no cheat"),
        ("y\nx", "true", "There is no cheat here"),
    ],
)
def test_the_cheat_keeps_the_readers_sets_if_they_show_it(sets, own, words):
    assert words in page_text(reduction_page(sets, k=1, stage="cheat", own=own))


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ({"stage": 1, "chosen": "[0,2]"}, "Every set is hit with 2 elements"),
        ({"stage": 2, "set": 2, "focus": "1:3"}, "gadget of A2 = {u3, u4, u5}"),
        ({"stage": 3}, "{u1} misses A2"),
        ({"stage": 4}, "a hitting set exists anyway"),
        ({"stage": 5, "k": 1, "rounds": 2}, "With 2 rounds the target is 6. At most 5"),
        ({"stage": 6}, "name {u1, u3}"),
        ({"stage": 7}, "Theorem 3."),
        ({"sets": links.pack_text("a b, c\nd")}, "4 elements, 2 sets, budget k = 2"),
        ({"sets": "eJw"}, "damaged"),
    ],
)
def test_a_version_1_link_opens_the_same_sets_on_the_same_content(query, words):
    assert words in page_text(open_page("reduction", v=None, **query))


@pytest.mark.parametrize(
    ("form", "k", "words"),
    [
        ("vertex-cover", 3, "they are a vertex cover"),
        ("vertex-cover", 2, "**No.**"),
        ("dominating-set", 2, "they are a dominating set"),
        ("dominating-set", 1, "**No.**"),
    ],
)
def test_a_graph_travels_in_the_link_and_gets_its_vertices_back(form, k, words):
    text = page_text(open_page("reduction", sets=HOUSE, read_as=form, k=k, stage="answer"))
    assert "of a house" in text and words in text


def test_the_graph_shows_what_the_chosen_vertices_miss():
    app = open_page("reduction", sets=HOUSE, read_as="dominating-set", chosen="[0]")
    rings = next(trace for trace in figures(app)[0]["data"] if trace["name"] == "not dominated")
    assert len(rings["x"]) == 2 and "still missed: A4 and A5" in page_text(app)


def test_starting_from_a_graph_does_not_replace_the_readers_own_sets():
    assert "Vertex Cover of a house" in page_text(click(open_page("reduction"), "Start from"))
    assert "**Your sets**" in page_text(click(reduction_page("x y"), "Start from"))


def test_a_guess_is_reported_beside_the_control_that_corrects_it():
    app = reduction_page("3\n1 2\n2 3\n1 3")
    assert "Read as one set a line" in page_text(app) and "may be a count" in page_text(app)
    text = page_text(app.selectbox[0].set_value("counted").run())
    assert "3 elements and 3 sets" in text and "may be a count" not in text


def test_the_text_is_read_once_and_not_at_each_rerun(monkeypatch):
    texts, understand = [], question.understand
    monkeypatch.setattr(
        question, "understand", lambda text, form: texts.append(text) or understand(text, form)
    )
    for text in ("a b", '"a'):
        follow(reduction_page(text), "reduction", stage="dummies")
    assert texts == ["a b", '"a']
