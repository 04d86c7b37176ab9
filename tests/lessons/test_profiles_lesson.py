import pytest

from tardyviz import Instance
from tardyviz.files.links import pack_instance
from tardyviz.lessons.jobs import JOBS
from tests.support import figures, open_page, page_text, tab_of


def entries(**profiles):
    return {
        f"{name}{entry}": time
        for name, times in profiles.items()
        for entry, time in enumerate(times, start=1)
    }


@pytest.mark.parametrize(
    ("x", "verdict"),
    [
        ((0, 2, 4), "(0, 2, 4) is a **profile**"),
        ((2, 0, 4), "not in ascending"),
        ((0, 2, 7), "7 apart"),
        ((0, 1, 2), "does not contain 1."),
        ((40, 42, 43), "(40, 42, 43) is a **profile**"),
    ],
)
def test_a_dragged_profile_is_judged(x, verdict):
    assert verdict in page_text(open_page("profiles", stage="rules", **entries(x=x)))


def test_the_new_job_is_one_bar_on_the_machine_that_is_free_first():
    app = open_page("profiles", stage="start-a-job", job=2, **entries(x=(4, 6, 7)))
    assert "(6, 7, 8)" in page_text(app) and "(7, 8, 10)" in page_text(app)
    (job,) = (each for each in figures(app)[0]["data"] if each.get("text") == ["the new job"])
    assert (job["y"], job["base"], job["x"]) == ([2], [6], [4])


@pytest.mark.parametrize(
    ("a", "b", "verdict"),
    [
        ((0, 2, 4), (2, 2, 6), "0 < 2, 2 = 2, 4 < 6. No entry"),
        ((4, 6, 7), (2, 2, 6), "4 > 2, 6 > 2, 7 > 6. So **b ≤ a**"),
        ((4, 8, 8), (6, 7, 10), "4 < 6, 8 > 7, 8 < 10. The rows disagree"),
    ],
)
def test_profiles_are_compared_row_by_row(a, b, verdict):
    assert verdict in page_text(open_page("profiles", stage="compare", **entries(a=a, b=b)))


def test_the_three_forms_describe_the_reader_s_profile():
    text = page_text(open_page("profiles", stage="count", **entries(x=(4, 7, 7))))
    for words in ("4, 7, 7 |", "4, with distances 3, 3 |", "4, with counts 1, 0, 0, 2, 0 |"):
        assert words in text
    for bound in ("33^{3} = 35{,}937", "33 cdot 5^{2} = 825", "33 cdot 4^{5} = 33{,}792"):
        assert bound in text


@pytest.mark.parametrize("stage", ["start-a-job", "count"])
def test_a_vector_that_breaks_a_rule_is_explained_and_not_replaced(stage):
    text = page_text(open_page("profiles", stage=stage, **entries(x=(0, 2, 7))))
    assert "(0, 2, 7) is **not a profile**: its entries are 7 apart" in text
    assert "(2, 4, 6)" not in text


def test_waiting_is_explained_with_two_cuts_of_the_second_stage():
    text = page_text(open_page("profiles", stage="start-a-job"))
    assert "the cut (0, 0, 0) gives" in text and "so the next cut is (2, 2, 4)" in text


def test_another_instance_starts_from_a_profile_of_its_own():
    app = open_page("profiles", stage="rules", **entries(x=(4, 6, 7)))
    other = Instance.from_triples(2, 5, [(100, 200, 1)] * 2)
    tab_of(app).set_own(JOBS, {"i": pack_instance(other)})
    assert "(105, 110) is a **profile**" in page_text(app.run())


@pytest.mark.parametrize(
    ("machines", "length", "task"),
    [(2, 4, "break each rule"), (2, 1, "break rule 2 and rule 3."), (1, 4, "break rule 1.")],
)
def test_the_reader_is_asked_to_break_only_rules_that_can_be_broken(machines, length, task):
    instance = Instance.from_triples(machines, length, [(0, 9, 1)] * 6)
    assert task in page_text(open_page("profiles", instance, stage="rules"))
