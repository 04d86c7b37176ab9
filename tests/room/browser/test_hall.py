"""A lecture with a room. tests/room/browser/hall/walker.py checks its rules after every move."""

import pytest
from playwright.sync_api import expect

from tests.browser.network import SlowNetwork
from tests.room.browser.hall.walker import Walker

pytestmark = pytest.mark.long


@pytest.fixture(scope="module")
def network():
    with SlowNetwork(delay=0.01).opened() as network:
        yield network


@pytest.fixture
def walker(browser, network):
    walker = Walker(browser, network, seed=1)
    walker.begin()
    yield walker
    walker.end()


def make(walker, *moves):
    for move in moves:
        walker.make(*[move] if isinstance(move, str) else move)


def test_a_short_walk_keeps_the_rules(walker):
    walker.walk(30)
    make(walker, "download")


def test_a_puzzle_is_asked_again_and_its_counts_outlast_the_server(walker):
    make(walker, ("go_to", "The puzzle"), "ask", ("vote", 0), ("vote", 1), "close")
    make(walker, ("look", "Open the best"), "ask_again", ("vote", 1), "close", "restart")
    make(walker, "download")
    assert walker.closed == [2, 2]


def test_a_changed_gadget_is_asked_whatever_is_pressed_and_after_a_reload(walker):
    make(walker, ("go_to", "Your design"), ("what_if", ("Dummy slack", "0")))
    make(walker, ("any_key", "PageDown"), "ask", "vote", ("any_key", "End"), "reload")
    assert "dummy slack = 0" in walker.projector()["question"]
    make(walker, ("any_key", "Escape"), "show_the_code", ("go_to", "Dummies"), "what_if")
    make(walker, "close", "reveal", "finish", "reload")
    assert not walker.projector()["slide"]["asking"]


def test_a_vote_keeps_its_answer_back_without_a_connection(walker):
    make(walker, ("go_to", "Dummies"), "ask", "vote", ("cut_off", "PageDown"))
    make(walker, ("cut_off", "Cancel"), "download")
    assert walker.closed == [1]


def test_new_jobs_carry_on_until_they_are_dropped(walker):
    lecturer, slide = walker.lecturer, walker.lecturer.locator(".slide:not([inert])")
    make(walker, ("go_to", "The puzzle"))
    lecturer.keyboard.press("e")
    lecturer.locator(".deck-what-if").get_by_role("button", name="Waiting pays").click()
    expect(slide.locator(".drag-job")).to_have_count(3)
    lecturer.locator(".deck").press("Escape")
    make(walker, ("any_key", "PageDown"), "reload", "leave")
    expect(slide).to_contain_text("With your changes")
    windows = slide.locator(".picture > :not([inert]) .ytick", has_text="(")
    expect(windows).to_have_count(3)
    walker.press("Drop the changes")
    expect(windows).to_have_count(6)
    expect(slide).not_to_contain_text("With your changes")
    walker.press("Restore the changes")
    expect(windows).to_have_count(3)
