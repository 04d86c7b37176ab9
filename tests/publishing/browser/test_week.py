"""A student's whole week, from a plain file server that is all the browser can reach."""

import json
import re

import pytest
from playwright.sync_api import expect

from tardyviz.questions.sets import LATEST, make_question
from tests.browser.driving import note_field, sees, sees_a_chart
from tests.document.browser.test_drag import BEST, REACHED, drag, score
from tests.publishing.browser.reading import (
    awaits,
    click,
    download,
    has_pieces,
    is_at_step,
    is_drawn_by_python,
    python_requests,
    turn_to,
)


@pytest.mark.long
def test_a_students_whole_week(site, serve, either_browser):
    page, server = serve(site, either_browser)
    errors = []
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.goto(server.address)
    reads(page)
    assert python_requests(server) == []
    works_while_python_loads(page, server)
    changes_the_jobs(page)
    breaks_a_gadget_and_solves_the_milp(page)
    practises(page)
    presents(page)
    comes_back_in_a_new_tab(page.context.new_page(), server)
    assert errors == []
    assert [it for it in server.asked if "campus.test" in it and server.address not in it] == []


def reads(page):
    turn_to(page, "Dynamic program", "The swap")
    is_at_step(page, 1)
    click(page, "Next")
    is_at_step(page, 2)
    note_field(page).fill("Ask about the trade")
    page.reload()
    is_at_step(page, 2)
    expect(note_field(page)).to_have_value("Ask about the trade")
    click(page, "Search")
    page.get_by_role("combobox", name="Search").fill("Lemma 6")
    page.keyboard.press("Enter")
    expect(page.locator("[data-found]")).to_contain_text("Lemma 6")
    page.go_back()
    is_at_step(page, 2)
    turn_to(page, "Summary")
    click(page, "Definition: Hitting Set")
    expect(page.locator("[data-found]")).to_contain_text("Hitting Set")


def works_while_python_loads(page, server):
    server.released.clear()
    turn_to(page, "The problem", "The puzzle")
    has_pieces(page)
    for name in "ABCDF":
        drag(page, name, *BEST[name])
    expect(score(page)).to_contain_text("17")
    sees(page, "Fetching Python")
    turn_to(page, "Why not greedy?")
    page.get_by_role("slider", name="Length").press("ArrowRight")
    page.reload()
    turn_to(page, "The notation")
    page.go_back()
    server.released.set()
    expect(page).to_have_url(re.compile(r"home-greedy\.html\?\w+=\d"), timeout=120_000)
    turn_to(page, "The puzzle")
    sees(page, REACHED)


def changes_the_jobs(page):
    page.get_by_label("Edit or change").check()
    page.get_by_label("Machines m").fill("3")
    page.keyboard.press("Enter")
    sees(page, "6 jobs, 3 machines")
    expect(page.get_by_label("Machines m")).to_be_focused()
    turn_to(page, "Solve")
    sees(page, "6 jobs, 3 machines")
    assert json.loads(download(page, "Instance as JSON", ".json"))["machines"] == 3
    click(page, "Keep this")
    click(page, "Done")
    page.reload()
    awaits(page, "6 jobs, 3 machines")
    click(page, "Undo")
    sees(page, "6 jobs, 2 machines")
    page.go_back()
    sees(page, REACHED)


def breaks_a_gadget_and_solves_the_milp(page):
    turn_to(page, "Gadget lab")
    page.get_by_label("Dummy slack", exact=True).first.fill("U - 2")
    page.keyboard.press("Enter")
    sees(page, "Broken: a false no")
    turn_to(page, "MILP", "Whole types")
    is_drawn_by_python(page)
    sees(page, "With fractions allowed, the value is 5.5")


def practises(page):
    turn_to(page, "Practice")
    page.get_by_label("Topic").select_option('"dp-step"')
    (right,) = make_question("dp-step", 1, 1, LATEST).key.texts.values()
    for answer, verdict in (("999", "No option earns 999"), (right, "Right.")):
        page.get_by_role("textbox", name="the value").fill(answer)
        page.keyboard.press("Enter")
        sees(page, verdict)
    sees(page, "Your standing: 1 tried")


def presents(page):
    turn_to(page, "Dynamic program")
    click(page, "Present")
    expect(page.locator(".deck .js-plotly-plot").first).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator(".deck")).to_have_count(0)


def comes_back_in_a_new_tab(page, server):
    page.goto(server.address)
    sees(page, "Continue where you stopped: Dynamic program")
    awaits(page, REACHED)
    assert page.get_by_role("link", name="The puzzle").evaluate(MARK).startswith('"★"')
    turn_to(page, "Notebook")
    sees(page, "Ask about the trade")
    sees(page, "You have 3.")
    sees_a_chart(page)
    saved = json.loads(download(page, "Save everything to a file", ".json"))
    assert [cell["kind"] for cell in saved["notebooks"][0]["cells"]] == ["text", "view"]


MARK = "(link) => getComputedStyle(link, '::after').content"
