from itertools import product

import pytest

from tardyviz.document.blocks import on_paper
from tardyviz.lessons.lab import verdict
from tardyviz.lessons.lab.challenges import CHALLENGES
from tardyviz.lessons.lab.diagnosis import diagnose
from tardyviz.lessons.lab.figures.design import design_figure
from tardyviz.lessons.lab.proof import gap_in_the_proof
from tardyviz.model import broken_rules
from tardyviz.reduction import Gadget
from tardyviz.reduction.counterexamples import SearchResult, search
from tardyviz.reduction.families import QUESTION_COUNT
from tardyviz.solvers import Control
from tests.support import click, document_at, figures, open_page, page_text, validated


def searched(gadget, most):
    return search(gadget, most, control=Control())


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"rounds": "k(U-1)"}, "1 round cannot force that"),
        ({"rounds": "0"}, "There is no round"),
        ({"dummies": "k"}, "the dummies alone"),
        ({"offset": "0"}, "Both have the offset 0"),
        ({"element_slack": "1"}, "may wait until offset 1"),
        ({"length": "U"}, "runs two jobs of A"),
        ({"length": "0"}, "p = 0$ is"),
        ({"offset": "10*i"}, "runs a later period's job before"),
        ({"offset": "2i", "length": "U-1"}, "p = 1$ is"),
        ({"dummies": "0"}, "no dummy is left"),
        ({"dummy_slack": "0"}, "no later than at offset 0"),
    ],
)
def test_the_reason_names_the_fault(change, reason):
    assert reason in diagnose(searched(Gadget(**change), None).counterexample).reason


def test_every_counterexample_is_shown_by_a_feasible_schedule():
    kinds = []
    for formulas in product(
        ("2U", "U-1", "0"), ("i", "3i"), ("0", "U"), ("k-1", "0", "2"), ("U", "0"), ("U", "1")
    ):
        if (found := searched(Gadget(*formulas), 31).counterexample) is None:
            continue
        shown, reduction = diagnose(found), found.reduction
        assert not list(broken_rules(reduction.instance, shown.placements, complete=False))
        assert all(item.early for item in shown.placements)
        assert found.kind == "false no" or len(shown.placements) >= reduction.target
        assert bool(shown.holes) == (found.kind == "false no")
        slacks = reduction.gadget.values("element_slack", reduction.elements, found.k)
        latest = max(
            reduction.dummy_slack * (reduction.dummies > 0),
            *map(sum, zip(reduction.element_offsets, slacks, strict=True)),
        )
        assert {
            "rounds": reduction.rounds < reduction.fewest_rounds,
            "length": reduction.length <= latest,
            "element_slack": any(slacks),
            "dummies": reduction.dummies != found.k - 1,
            "dummy_slack": reduction.dummy_slack < max(reduction.element_offsets),
        }[shown.blames]
        assert gap_in_the_proof(reduction.gadget)
        if len(kinds) % 10 == 0:
            validated(design_figure(reduction, range(shown.rounds), shown.placements, shown.holes))
        kinds.append(found.kind)
    assert kinds.count("false yes") > 20 and kinds.count("false no") > 10


@pytest.mark.parametrize(
    ("name", "solution", "miss"),
    [
        ("repair", {"element_slack": "0", "dummy_slack": "U"}, {"element_slack": "0"}),
        ("fewest", {"rounds": "max(1, kU - k^2 + 1)"}, {"rounds": "k(U-1)+1"}),
        ("rounds", {"rounds": "kU - k"}, {"rounds": "1"}),
        ("dummies", {"dummies": "k"}, {"dummies": "max(0, k-1)"}),
        ("dummies", {"dummies": "0"}, {}),
        ("slack", {"dummy_slack": "U-1"}, {"dummy_slack": "U-2"}),
        ("short", {"length": "U", "dummy_slack": "U-1"}, {"length": "U-1", "dummy_slack": "U-1"}),
        ("spread", {"dummy_slack": "2U-2"}, {"dummy_slack": "2U-3"}),
    ],
)
def test_a_challenge_is_solved_by_its_solution_alone(name, solution, miss):
    challenge = CHALLENGES[name]

    def shortfall(change):
        """The smallest questions stand in for all of them, which would take seconds."""
        assert set(change) <= set(challenge.parts)
        gadget = Gadget(**{**challenge.start, **change})
        outcome = searched(gadget, 150)
        if outcome.counterexample is None:
            assert challenge.shortfall(gadget, outcome)
            outcome = SearchResult(None, QUESTION_COUNT)
        return challenge.shortfall(gadget, outcome)

    assert shortfall({}) and shortfall(miss)
    assert shortfall(solution) is None


@pytest.mark.parametrize(
    ("change", "gap"),
    [
        ({"dummy_slack": "min(U, 5000)"}, "cannot wait for the largest offset"),
        ({"length": "1000000"}, "can start after its period has ended"),
        ({"rounds": "500"}, "every round can have a drift"),
        ({"offset": "i % 50"}, "share an offset"),
        ({"element_slack": "i / 50"}, "an element job may wait"),
        ({"dummies": "min(k-1, 9)"}, "does not have $k - 1$ dummies"),
    ],
)
def test_a_design_that_fails_only_beyond_the_search_solves_no_challenge(change, gap):
    assert gap in CHALLENGES["repair"].shortfall(
        Gadget(**change), SearchResult(None, QUESTION_COUNT)
    )


def test_a_dummy_slack_of_3_does_not_repair_the_gadget():
    design = {"repair.element_slack": "0", "repair.dummy_slack": "3"}
    text = page_text(open_page("lab", stage="repair", **design))
    assert "Broken: a false no" in text and "$U = 5$" in text and "is not there yet" in text


def test_the_challenge_on_rounds_opens_on_the_cheat_that_outlasts_u_rounds():
    text = page_text(app := open_page("lab", stage="fewest"))
    assert "4 rounds cannot force that" in text and "k(U - k)" not in text
    drifts = next(trace for trace in figures(app)[0]["data"] if trace["name"] == "drift")
    assert len(drifts["x"]) == 4


def test_questions_on_which_a_formula_has_no_value_are_reported():
    text = page_text(open_page("lab", length="2U + 0/(U-40)"))
    assert "It skipped 10 questions" in text and "50 lists of" in text


def test_a_dummy_for_every_machine_is_shown_by_dummies_alone():
    found = searched(Gadget(dummies="k+1"), None).counterexample
    names = [item.job.name for item in diagnose(found).placements]
    assert len(names) == found.reduction.target and all(name[0] == "D" for name in names)


@pytest.mark.parametrize("design", [{"short.length": "U"}, {"spread.dummy_slack": "2U"}])
def test_a_dummy_that_slips_a_whole_slot_is_caught_at_once(design):
    (name,) = design
    text = page_text(open_page("lab", stage=name.split(".")[0], **design))
    assert "Broken: a false yes" in text and "Challenge solved" not in text


def test_a_right_design_is_not_marked_before_the_whole_search():
    text = page_text(open_page("lab", stage="slack", **{"slack.dummy_slack": "U-1"}))
    assert "Now try it on all the questions" in text and "Challenge solved" not in text


def test_the_papers_gadget_survives_which_is_no_proof():
    text = page_text(app := open_page("lab"))
    assert "**Not refuted** by 600 small questions, 60 lists of far-apart singletons" in text
    assert "14 complements along a chain and 8 complete graphs" in text
    assert "no proof" in text and "exhaustive only up to $U = 3$, $k = 2$ and 3 different" in text
    assert len(figures(app)) == 1


def test_a_link_opens_its_design_with_the_direction_that_fails():
    text = page_text(app := open_page("lab", dummy_slack="0"))
    assert (
        "A1 = {u0}, A2 = {u1}" in " ".join(text.split())
        and "from a hitting set to a schedule" in text
    )
    assert len(figures(app)) == 2
    assert "Not refuted" in page_text(click(app, "Start again"))


def test_each_challenge_keeps_its_own_design():
    app = open_page("lab", stage="rounds", **{"rounds.rounds": "k(U-1)", "dummies": "0"})
    assert "Challenge solved" in page_text(app)
    assert "from a schedule to a hitting set" in page_text(app)


def test_a_faulty_formula_gets_a_message_as_text_and_stays_in_its_field():
    app = open_page("lab", length="[x](y)", offset="U/i")
    assert "[x](y)" not in "".join(element.value for element in (*app.error, *app.markdown))
    assert "stray “[”" in page_text(app) and "divides by zero" in page_text(app)
    assert app.text_input[0].value == "[x](y)" and not figures(app)


def test_a_constant_length_does_not_solve_the_open_problem():
    text = page_text(open_page("lab", stage="table", **{"design.length": "16"}))
    assert "Broken: a false yes" in text and "$U = 17$" in text


@pytest.mark.parametrize(
    ("outcome", "words"),
    [
        (SearchResult(None, QUESTION_COUNT), "exhaustive only up to $U = 4$"),
        (SearchResult(None, 548), "exhaustive only up to $U = 2$"),
        (SearchResult(None, 549), "exhaustive only up to $U = 3$"),
        (SearchResult(None, 682, skipped=(0,)), "They are only samples"),
        (SearchResult(None, 682, beyond=(500,)), "past its number 500 were out of reach"),
    ],
)
def test_a_survivor_is_told_what_the_search_covered(outcome, words):
    assert words in verdict.notice(outcome).markdown


def test_a_kept_table_begins_with_its_design_and_offers_no_search():
    kept = str(list(on_paper(document_at("lab", stage="table").sections)))
    assert "Length p" in kept and "Not refuted" in kept
    assert not any(each in kept for each in ("Each row is", "can hold", "more than a moment"))
