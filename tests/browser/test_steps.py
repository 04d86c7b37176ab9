"""A step shows before the rerun answers, and the answer has the last word."""

import re

from playwright.sync_api import expect

from benchmarks.repaint import SCRUBBERS_AS_SEEN
from benchmarks.server import running_app
from tests.browser.driving import press, sees, sees_a_chart, settle, visit

SHOWN = """() => JSON.stringify([
  [...document.querySelectorAll('.js-plotly-plot')].map((chart) => chart.data),
  [...document.querySelectorAll('.words, .jumps')].map((part) => part.textContent),
])"""


class Relay:
    """Stands between the page and the server, and can hold back the page's reruns."""

    def __init__(self, page):
        self.page, self.held = page, None
        page.route_web_socket("**/_stcore/stream", self.connect)

    def connect(self, socket):
        self.server = socket.connect_to_server()
        socket.on_message(
            lambda sent: self.server.send(sent) if self.held is None else self.held.append(sent)
        )

    def check(self, move, address):
        page, before, self.held = self.page, self.page.evaluate(SHOWN), []
        move()
        page.wait_for_function(f"(before) => ({SHOWN})() !== before", arg=before)
        early = page.evaluate(SHOWN), page.evaluate(SCRUBBERS_AS_SEEN)
        assert not address(page.url)
        held, self.held = self.held, None
        for sent in held:
            self.server.send(sent)
        page.wait_for_url(address)
        settle(page)
        expect(page.locator("[data-early]")).to_have_count(0)
        assert (page.evaluate(SHOWN), page.evaluate(SCRUBBERS_AS_SEEN)) == early


def at(name, number):
    return lambda url: int((re.findall(rf"\b{name}=(\d+)", url) or [1])[0]) == number


def button(page, name):
    return page.get_by_role("button", name=name).first.click


def test_every_move_of_the_debugger_shows_early_what_the_rerun_then_shows(page, app):
    relay = Relay(page)
    visit(page, f"{app}/dp?step=20")
    sees_a_chart(page)
    for move, step in (
        (button(page, "Next"), 21),
        (lambda: page.keyboard.press("ArrowLeft"), 20),
        (button(page, "W(3, (0, 0), (8, 8))"), 2),
        (button(page, "Step over"), 3),
        (button(page, "Step into"), 4),
        (button(page, "Step out"), 20),
        (button(page, "Last"), 70),
        (lambda: page.get_by_role("slider").first.press("ArrowLeft"), 69),
        (button(page, "First"), 1),
    ):
        relay.check(move, at("step", step))


def test_both_pictures_follow_a_drag_and_keep_the_highlight(page, app):
    visit(page, f"{app}/reduction?stage=2&focus=A0")
    sees_a_chart(page)
    track = page.locator(".stSlider [role=group]").first.bounding_box()
    middle = track["y"] + track["height"] / 2
    page.mouse.move(track["x"] + 8, middle)
    page.mouse.down()
    page.mouse.move(track["x"] + track["width"] / 2, middle, steps=3)
    sees(page, "The slot of A2")
    early = page.evaluate(SHOWN)
    expect(page.locator(".st-key-reduction-focus")).to_have_css("opacity", "0.33")
    assert "set=" not in page.url
    page.mouse.up()
    page.wait_for_url(at("set", 2))
    settle(page)
    assert page.evaluate(SHOWN) == early
    expect(page.locator(".st-key-reduction-focus")).to_have_css("opacity", "1")


def test_the_rerun_wins_over_a_missing_a_late_and_a_wrong_scene(page, app):
    wrong, waiting = {"words": "stale words"}, []
    page.route("**/_scenes/*/69", lambda route: route.abort())
    page.route("**/_scenes/*/0", lambda route: waiting.append(route))
    page.route("**/_scenes/*/48", lambda route: route.fulfill(json=wrong))
    visit(page, f"{app}/dp?step=20")
    for move, words in (
        ("Last", "the optimum."),
        ("First", "A new call"),
        ("Step over", "Skipped"),
    ):
        press(page, move)
        sees(page, words)
        if move == "First":
            waiting.pop().fulfill(json=wrong)
            settle(page)
        expect(page.get_by_text("stale words")).to_have_count(0)


def test_a_click_that_overtakes_an_answer_counts_and_reaches_the_address(page, app):
    answers = None

    def connect(socket):
        socket.connect_to_server().on_message(
            lambda sent: socket.send(sent) if answers is None else answers.append((socket, sent))
        )

    page.route_web_socket("**/_stcore/stream", connect)
    visit(page, f"{app}/dp?step=20")
    sees_a_chart(page)
    answers = []
    for move, awaited in (("Back", b"step=19"), ("Next", b"Skipped")):
        answers_before = len(answers)
        button(page, move)()
        for _ in range(100):
            page.wait_for_timeout(100)
            if any(awaited in sent for _, sent in answers[answers_before:]):
                break
    held, answers = answers, None
    for socket, sent in held:
        socket.send(sent)
    settle(page)
    expect(page.get_by_role("slider").first).to_have_value("20")
    assert at("step", 20)(page.url)


def test_scenes_are_served_under_a_base_path(page):
    with running_app(base_path="/class") as server:
        with page.expect_response("**/class/_scenes/*/1") as response:
            page.goto(f"{server.address}/reduction?stage=2")
        assert "The slot of A2" in response.value.json()["words"]
