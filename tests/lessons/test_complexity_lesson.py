import random

import pytest

from tardyviz import Instance
from tardyviz.lessons.complexity.inequalities import negative_cycle, shortest_paths, starts_before
from tardyviz.lessons.complexity.proofs import has_overloaded_interval, named_jobs
from tardyviz.model.examples import HEAVIEST_LOSES, TOO_MUCH_WORK, WAITING_PAYS
from tardyviz.solvers.all_early import all_early
from tardyviz.ui.editor import JOBS
from tests.support import exhaustive_optimum, figures, open_page, page_text, tab_of


def test_the_open_questions_come_with_the_reduction_s_growing_numbers():
    assert "Three questions are open" in page_text(open_page("complexity"))
    app = open_page("complexity", stage="open")
    lines = {trace["name"]: trace["y"] for figure in figures(app) for trace in figure["data"]}
    assert set(lines.pop("machines m")) == {2}
    assert all(sizes == sorted(set(sizes)) for sizes in lines.values())
    assert "goes from 16 to 40" in page_text(app)


@pytest.mark.parametrize(
    ("instance", "words", "pictures"),
    [
        (None, "**2 + 1 = 3**, but the room adds up to only **1 + 1 = 2**", 1),
        (WAITING_PAYS, "**Yes.** Every job is early", 2),
        (HEAVIEST_LOSES, "A and B must start at time 0, 1 or 2", 2),
        (Instance.from_triples(1, 3, [(0, 2, 1)]), "no time at which J1 could start", 1),
    ],
)
def test_the_answer_is_shown_and_so_is_a_no_without_an_overload(instance, words, pictures):
    app = open_page("complexity", instance, stage="all-early")
    assert words in page_text(app) and len(figures(app)) == pictures
    assert page_text(app).count("No single interval is overloaded") == 1


def test_the_graph_gives_the_proof_of_a_no_and_the_starts_of_a_yes():
    no = page_text(open_page("complexity", stage="finding-a-no"))
    assert "cycle 0 → 2 → 1 → 3 → 0" in no and "rooms 1 and 1, against the needs 1 and 2" in no
    yes = page_text(open_page("complexity", stage="finding-a-yes"))
    assert "Two jobs that just fit" in yes and "here at the times 1 and 3" in yes


def assert_the_starts_serve_every_job(instance, counts):
    length, left = instance.processing_time, sorted(instance.jobs, key=lambda job: job.due)
    starts = [time for time in list(counts)[:-1] for _ in range(counts[time + 1] - counts[time])]
    assert all(b - a >= length for a, b in zip(starts, starts[instance.machines :], strict=False))
    for start in starts:
        if job := next((job for job in left if job.release <= start), None):
            assert start + length <= job.due
            left.remove(job)
    assert not left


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
        paths = shortest_paths(instance)
        assert (paths is not None) == all_early(instance).possible
        if paths is not None:
            assert_the_starts_serve_every_job(instance, starts_before(instance, paths))
        if (proof := all_early(instance).proof) is not None:
            assert sum(negative_cycle(instance).values()) < 0
            named = named_jobs(proof)
            assert exhaustive_optimum(instance.with_jobs(named)) < len(named)


def test_dropping_the_lightest_loses_and_the_reader_can_do_better():
    assert "not your instance: on it, this stage's rule does no harm" in page_text(
        open_page("complexity", WAITING_PAYS, stage="which-to-drop")
    )
    text = page_text(open_page("complexity", stage="which-to-drop", dropped="[1]"))
    assert "3 jobs, 1 machine, p = 4" in text and "loses weight **6**" in text
    assert "loses only **5**" in text and "You have lost weight 5" in text
    own = page_text(open_page("complexity", HEAVIEST_LOSES, stage="which-to-drop", dropped="[0]"))
    assert "three others" not in own and "The proof names B and C" in own


def test_a_version_1_link_opens_the_whole_page_on_its_old_example():
    app = open_page("complexity", v=None, parameter="p", case="unit")
    assert tab_of(app).own(JOBS) == TOO_MUCH_WORK
    assert "**Length of a job, p:**" in page_text(app)
    assert "early weight 18, out of a total of 18" in page_text(app)
