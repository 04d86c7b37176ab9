"""A solution that the app shows is not the reader's, and its price is known beforehand."""

import pytest

from tardyviz import solve
from tardyviz.document.board import board_text
from tardyviz.model.examples import HEAVIEST_LOSES, TOO_MUCH_WORK
from tests.slides.test_deck import slides_at, words
from tests.support import address_of, click, open_page, page_text, tab_of

PUZZLES = [
    ("home", "puzzle", None, "Show me the best schedule"),
    ("home", "puzzle", HEAVIEST_LOSES, "Show me the rule's schedule"),
    ("reduction", "cheat", None, "Show me a cheat"),
]


def has_star(app):
    return any(
        name.startswith("solved.")
        for name in app.session_state["session"].run.document.page.progress
    )


def warnings(app):
    return sum("gives up the ★" in each.value for each in app.markdown)


def drag_the_optimum(app):
    tab = tab_of(app)
    tab.work.put(
        tab.work_key("schedule"), board_text(TOO_MUCH_WORK, solve(TOO_MUCH_WORK).schedule.early)
    )
    return app.run()


@pytest.mark.parametrize(("route", "stage", "instance", "label"), PUZZLES)
def test_a_shown_solution_earns_nothing_here_or_by_its_link(route, stage, instance, label):
    app = open_page(route, instance, stage=stage)
    assert warnings(app) == (2 if instance else 1)
    click(app, label)
    for page in (app, open_page(route, **address_of(app))):
        assert "**This " in page_text(page) and "**You " not in page_text(page)
        assert not has_star(page)


def test_a_look_at_the_rule_costs_nothing():
    app = drag_the_optimum(click(open_page("home"), "Show me the rule"))
    assert has_star(app) and "You have reached" in page_text(app)


def test_a_look_that_an_earlier_release_stored_still_counts():
    app = drag_the_optimum(open_page("home", **{"_schedule.shown": "true"}))
    assert not has_star(app) and "This schedule reaches" in page_text(app)


@pytest.mark.parametrize("address", ["./?v=3&stage=puzzle", "reduction?v=3&stage=cheat"])
def test_a_slide_credits_nobody_with_the_solution_that_it_shows(address):
    (slide,) = (each for each in slides_at(address)["slides"] if each["name"] == "puzzle")
    shown = slides_at(address, view=slide["buttons"][0]["buttons"][-1]["view"], value=None)
    for given in (shown, slides_at(shown["address"])):
        assert "<strong>This " in words(given, "puzzle")
