import inspect
import random
import re
from itertools import combinations, pairwise
from math import dist

import pytest

from tardyviz.document.blocks import on_paper, walk
from tardyviz.document.computing import DirectHost
from tardyviz.document.controls import Options
from tardyviz.document.engine import document
from tardyviz.document.markdown import blocks_markdown
from tardyviz.document.saved import Saved
from tardyviz.figures.picture import Picture
from tardyviz.files import links
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.lessons.reduction import question
from tardyviz.lessons.reduction.figures.graph_layout import places_of
from tardyviz.lessons.reduction.figures.spreading import spreading
from tardyviz.reduction.drift import spread
from tardyviz.reduction.families import complements_along_a_chain
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.plain import plain_reduction
from tests.support import blocks_of, click, figures, follow, open_page, page_text, tab_of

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
        ("\n".join(f"{i} {i + 1} {i + 2}" for i in range(40)), 11, "the limit is 200,000"),
    ],
)
def test_the_reduction_lesson_answers_odd_questions(sets, k, answer):
    app = reduction_page(sets, k=k, stage="all", own="true")
    assert answer in page_text(app)
    assert not any("<b>x" in element.value for element in app.markdown)
    printed = Saved().html(blocks_of(app))
    assert "\\" not in "".join(re.findall("<math.*?</math>", printed))


def test_the_first_schedule_shows_an_empty_slot_beside_a_hitting_set():
    app = open_page("reduction", stage="schedule")
    empty = [any(t.get("text") == "✗ empty" for t in figure["data"]) for figure in figures(app)]
    assert empty == [True, False]
    assert "Early jobs: 5, for a target of 6" in page_text(app)


def test_with_nothing_chosen_no_schedule_is_drawn_or_judged():
    text = page_text(app := open_page("reduction", stage="schedule", chosen="[]"))
    assert "Nothing is chosen" in text and "misses" not in text and "spare" not in text
    assert [trace["text"] for trace in figures(app)[0]["data"] if trace["x"]] == ["✗ empty"]


def test_the_cheat_asks_before_it_tells():
    app = open_page("reduction", stage="cheat")
    blocks = list(on_paper(blocks_of(app)))
    asked, told = (
        next(place for place, block in enumerate(blocks) if words in getattr(block, "markdown", ""))
        for words in ("is the proof finished?", "false yes")
    )
    assert any(isinstance(block, Picture) for block in blocks[asked:told])


@pytest.mark.parametrize(
    ("query", "argument", "prompt"),
    [
        ({"stage": "repair"}, "How long can it last on", "to add a round"),
        ({"sets": HOUSE, "read_as": "vertex-cover"}, "the set of its two ends", "Click a vertex"),
    ],
)
def test_paper_has_the_argument_without_the_prompt_beside_it(query, argument, prompt):
    app = open_page("reduction", **query)
    printed = blocks_markdown(blocks_of(app))
    assert argument in printed and prompt not in printed and prompt in page_text(app)


def test_each_long_schedule_has_a_slider_of_its_own():
    sets = "\n".join(f"b c{number}" for number in range(14))
    app = reduction_page(f"elements: a b {' '.join(f'c{n}' for n in range(14))}\n{sets}", k=1)
    before = figures(follow(app, "reduction", stage="schedule"))
    after = figures(app.slider[1].set_value(3).run())
    assert [old == new for old, new in zip(before, after, strict=True)] == [True, False]


def test_the_cheat_opens_on_a_false_yes_with_its_sets():
    text = " ".join(page_text(open_page("reduction", stage="cheat")).split())
    assert "A1 = {a, c}, A2 = {b, d}, A3 = {e, f}" in text and "**false yes**" in text


@pytest.mark.parametrize(
    ("stage", "name"), [("length", "overlapping"), ("cheat", "separate"), ("repair", "separate")]
)
def test_the_headline_names_the_sets_of_the_stage(stage, name):
    text = page_text(open_page("reduction", stage=stage))
    assert re.findall(r"hree (\w+) sets\*\*", text) == [name]


@pytest.mark.parametrize(
    ("sets", "k", "words"),
    [
        ("x\ny", 1, "2 here, where the paper takes 2"),
        ("y\nx z\nx", 1, "not your sets: they allow no cheat of 2 rounds"),
        ("x\ny", 2, "5 here, where the paper takes 7"),
    ],
)
def test_the_fewest_rounds_are_shown_on_the_readers_sets_if_they_need_them(sets, k, words):
    assert words in page_text(reduction_page(sets, k=k, stage="fewest-rounds"))


def test_the_answer_names_a_long_hitting_set_whole_and_shows_the_plain_code():
    names = "abcdefghijklm"
    text = page_text(reduction_page("\n".join(names), k=13, stage="schedule"))
    assert f"{{{', '.join(names)}}} hits every set" in text
    assert inspect.getsource(plain_reduction) in page_text(open_page("reduction", stage="answer"))


def test_an_example_is_taken_from_one_menu():
    app = open_page("reduction", _editing="true")
    text = page_text(app.selectbox[0].set_value("Dominating Set of a net").run())
    assert "**Dominating Set of a net**" in text and app.selectbox[0].value == ""


@pytest.mark.parametrize(
    "edges",
    [
        [*combinations(range(8), 2), *((end, end + 1) for end in range(7, 16))],
        [(end, end + 1) for end in range(0, 24, 2)],
        [(0, end) for end in range(1, 20)],
    ],
    ids=["a clique with a tail", "separate edges", "a star"],
)
def test_no_two_vertices_are_drawn_on_top_of_each_other(edges):
    places = places_of(Graph.of(edges))
    assert min(dist(*pair) for pair in combinations(places, 2)) > 0.07


def test_only_one_of_two_machines_at_an_offset_runs_its_element_job():
    stairs = figures(open_page("reduction", stage="cheat"))[2]
    slots = {trace["name"]: list(trace["x"]) for trace in stairs["data"]}
    assert slots["element job"] == slots["dummy"] == [0.5, 1.5, 2.5]


def test_the_puzzles_own_answer_is_marked_as_a_false_yes():
    app = open_page("reduction", stage="cheat")
    assert "You found" not in page_text(app)
    assert "This is a false yes" in page_text(click(app, "Show me a cheat"))


@pytest.mark.parametrize(
    ("step", "finding"),
    [(1, "is a false yes"), (3, "still a false yes"), (4, "above all of its elements {a, c}")],
)
def test_the_false_yes_vanishes_as_rounds_are_added(step, finding):
    text = page_text(open_page("reduction", stage="repair", step=step))
    assert finding in text and "need **4 rounds**" in text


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
    rings = next(trace for trace in figures(app)[1]["data"] if trace["name"] == "not dominated")
    assert len(rings["x"]) == 2 and "still missed: A4 and A5" in page_text(app)


def test_starting_from_a_graph_offers_the_readers_own_sets_back():
    assert "Vertex Cover of a house" in page_text(click(open_page("reduction"), "Start from"))
    app = click(reduction_page("x y"), "Start from")
    assert "Vertex Cover of a house" in page_text(app)
    tab_of(app).take_back()
    assert "{x, y}" in page_text(app.run())


def test_a_refusal_offers_its_way_on_as_a_button():
    app = open_page("reduction", _editing="true")
    app.text_area[0].set_value("p tw 3 1\n1 2").run()
    assert "announces an unknown format" in page_text(app)
    assert "Vertex Cover of your graph" in page_text(click(app, "Read as a graph for Vertex Cover"))


def test_the_text_is_read_once_and_not_at_each_rerun(monkeypatch):
    texts, understand = [], question.understand
    monkeypatch.setattr(
        question, "understand", lambda text, form: texts.append(text) or understand(text, form)
    )
    for text in ("a b", '"a'):
        follow(reduction_page(text, form="sets"), "reduction", stage="dummies")
    assert texts == ["a b", '"a']


def test_a_choice_past_the_budget_replaces_the_oldest_in_the_schedule():
    tab, seen = tab_at("reduction?v=3&stage=schedule"), []
    for clicked in (2, 0, 0, None):
        blocks = walk(document(tab, DirectHost()).sections)
        (cell,) = (block.cell for block in blocks if isinstance(block, Options))
        seen.append(cell.value)
        if clicked is not None:
            cell.set(sorted({*cell.value} ^ {clicked}))
    assert seen == [[0, 1], [1, 2], [2, 0], [2]]


def test_spreading_keeps_each_machine_in_its_drawn_range_and_every_old_offset_in_use():
    chance = random.Random(3)
    for _ in range(500):
        elements = chance.randint(1, 8)
        old = sorted(chance.choices(range(elements), k=chance.randint(1, elements)))
        new = spread(old, elements)
        ranges = spreading(old, new, elements)["data"][0]
        for at, (before, after) in enumerate(zip(old, new, strict=True)):
            assert 0 < after - ranges["base"][at] < ranges["x"][at] < elements - len(old) + 1
            assert set(range(before, after)) <= set(new[:at])
            assert after >= before or set(range(after + 1, elements)) <= set(new[at + 1 :])
        higher = [chance.randint(offset, elements - 1) for offset in old]
        assert all(a <= b for a, b in zip(new, spread(higher, elements), strict=True))


@pytest.mark.parametrize(("elements", "k"), [(4, 2), (5, 1), (5, 3), (6, 3)])
def test_stepping_just_before_the_complement_hits_every_set_in_every_round(elements, k):
    sets = list(map(set, complements_along_a_chain(elements, k).sets))
    chain = [set(range(elements)) - each for each in sets[k * (elements - k) :: -1]]
    assert chain[0] == set(range(k)) and len(chain) == k * (elements - k) + 1
    for old, new in pairwise(chain):
        step = sets.index(set(range(elements)) - old)
        assert sum(new) == sum(old) + 1
        assert all(each & (old if at < step else new) for at, each in enumerate(sets))


def test_the_theorem_does_not_wait_for_the_fewest_rounds():
    assert "fewest-rounds" not in [stage.slug for stage in COURSE["reduction"].core]
