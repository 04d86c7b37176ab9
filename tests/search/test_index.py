import json

import pytest

from tardyviz.document.blocks import Markup, walk
from tardyviz.document.computing import DirectHost
from tardyviz.exercises import EXERCISES
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.lessons.exercises import code_cells
from tardyviz.search.index import course_index
from tardyviz.search.plain_text import plain_text


@pytest.fixture(scope="module")
def index():
    return course_index(DirectHost(60))


def words_at(index, stage):
    return " ".join(f"{it['title']} {it['text']}" for it in index if it["link"].endswith(stage))


def test_formulas_are_written_as_they_are_typed():
    assert (
        plain_text(r"**So** $x_{j,t} \le 2^{r_\#}$, if $a < b$.") == "So x_j,t ≤ 2^r_#, if a < b."
    )


def test_every_stage_can_be_found_and_every_link_opens(index):
    tabs = [tab_at(link) for link in {entry["link"] for entry in index}]
    assert not any(tab.refused for tab in tabs)
    stages = {(route, stage.slug) for route, lesson in COURSE.items() for stage in lesson.stages}
    assert {(tab.route, tab.slug) for tab in tabs} == stages


def test_it_gives_no_answer_away(index):
    assert words_at(index, "=best-schedule").strip() == "The best schedule"
    assert "13" not in words_at(index, "=puzzle") and "window" in words_at(index, "=puzzle")
    assert "drops S" not in words_at(index, "=which-to-drop")
    assert "Your task" in words_at(index, "=rounds") and "hint" not in words_at(index, "=rounds")
    assert [it["kind"] for it in index if it["link"].startswith("practice")] == ["lesson"]


def test_each_exercise_is_found_once_where_it_stands(index):
    found = {it["block"]: it for it in index if it["kind"] == "exercise"}
    assert list(found.values()) == [it for it in index if it["kind"] == "exercise"]
    assert found.keys() == {f"exercise-{name}" for name in EXERCISES}
    for block, entry in found.items():
        parts = walk(code_cells(tab_at(entry["link"])))
        assert any(f'id="{block}"' in it.html for it in parts if isinstance(it, Markup))
    assert found["exercise-greedy"]["place"] == "The problem: Why not greedy?"
    assert not list(code_cells(tab_at("./?v=3&stage=notation")))


def test_replicas_make_the_same_index(index):
    assert json.dumps(course_index(DirectHost(60))) == json.dumps(index)
