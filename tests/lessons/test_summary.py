import re

from tardyviz.lessons.summary.excerpts import excerpts, paper_index
from tardyviz.state.link import route_of
from tests.support import ROOT, new_tab


def test_the_table_in_the_docs_agrees_with_the_index_of_the_paper():
    index = paper_index(list(excerpts(new_tab())))
    assert list(index) == list(range(1, 18))
    text = (ROOT / "docs" / "paper.md").read_text(encoding="utf-8")
    listed = set()
    for head, address in re.findall(r"^\| ([^|:]*):.*:8501/([^)]*)\)", text, re.M):
        for kind, numbers in re.findall(r"(Lemma|Theorem|Observation)s? ([\d and]+)", head):
            for number in re.findall(r"\d+", numbers):
                listed.add((kind.lower(), int(number), route_of(address), address.split("=")[-1]))
    stated = {
        (statement.kind, number, excerpt.lesson.route, excerpt.stage.slug)
        for number, (statement, excerpt) in index.items()
    }
    assert listed == stated


def test_lemma_5_is_shown_with_a_schedule_that_fills_every_place():
    _, excerpt = paper_index(list(excerpts(new_tab())))[5]
    (picture,) = excerpt.pictures
    assert "empty" not in picture.json
