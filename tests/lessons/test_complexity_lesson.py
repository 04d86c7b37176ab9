import random

import pytest

from tardyviz import Instance
from tardyviz.lessons.complexity.proofs import has_overloaded_interval, named_jobs
from tardyviz.model.examples import HEAVIEST_LOSES, TOO_MUCH_WORK, WAITING_PAYS
from tardyviz.solvers.all_early import all_early
from tests.support import exhaustive_optimum, figures, open_page, page_text


def test_the_open_questions_come_with_the_reduction_s_growing_numbers():
    assert "Three questions are open" in page_text(open_page("complexity"))
    app = open_page("complexity", stage=2)
    lines = {trace["name"]: trace["y"] for trace in figures(app)[0]["data"]}
    assert set(lines.pop("machines m")) == {2}
    assert all(sizes == sorted(set(sizes)) for sizes in lines.values())
    assert "goes from 16 to 40" in page_text(app)


@pytest.mark.parametrize(
    ("instance", "words", "pictures"),
    [
        (None, "**2 + 1 = 3**, but the room adds up to only **1 + 1 = 2**", 1),
        (WAITING_PAYS, "**Yes.** Every job is early", 2),
        (HEAVIEST_LOSES, "At times 0 to 2, A and B must start", 2),
        (Instance.from_triples(1, 3, [(0, 2, 1)]), "no time at which J1 could start", 1),
    ],
)
def test_the_answer_is_shown_and_so_is_a_no_without_an_overload(instance, words, pictures):
    app = open_page("complexity", instance, stage=3)
    assert words in page_text(app) and len(figures(app)) == pictures
    assert page_text(app).count("No single interval is overloaded") == 1


def test_the_claims_about_proofs_hold():
    chance = random.Random(1)
    for _ in range(300):
        machines, length = chance.randint(1, 2), chance.randint(1, 4)
        releases = [chance.randint(0, 5) for _ in range(chance.randint(1, 5))]
        windows = [(release, release + chance.randint(0, 4)) for release in releases]
        triples = [(first, last + length, 1) for first, last in windows]
        instance = Instance.from_triples(machines, length, triples)
        assert has_overloaded_interval(instance) == any(
            sum(begin <= first and last < end for first, last in windows)
            > machines * len(range(begin, end, length))
            for end in range(11)
            for begin in range(end)
        )
        if (proof := all_early(instance).proof) is not None:
            named = named_jobs(proof)
            assert exhaustive_optimum(instance.with_jobs(named)) < len(named)


def test_dropping_the_lightest_loses_and_the_reader_can_do_better():
    text = page_text(open_page("complexity", stage=4, dropped="[1]"))
    assert "here are three others" in text and "loses weight **6**" in text
    assert "loses only **5**" in text and "You have lost weight 5" in text
    own = page_text(open_page("complexity", HEAVIEST_LOSES, stage=4, dropped="[0]"))
    assert "three others" not in own and "The proof names B and C" in own


def test_a_version_1_link_opens_the_whole_page_on_its_old_example():
    app = open_page("complexity", v=None, parameter="p", case="unit")
    assert app.session_state["state.instance"] == TOO_MUCH_WORK
    assert "**Length of a job, p:**" in page_text(app)
    assert "early weight 18, out of a total of 18" in page_text(app)
