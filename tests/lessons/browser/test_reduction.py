import re

import pytest
from playwright.sync_api import expect

from tardyviz.lessons.course import COURSE
from tests.browser.driving import choose, fill, press, sees, settle, upload, visit

TEXT = "The sets, or a graph's edges, one a line"


def read_as(page, form):
    page.get_by_role("combobox", name="Read the text as").click()
    page.get_by_role("option", name=form).click()
    settle(page)


@pytest.mark.parametrize(
    ("k", "cheat", "answer"),
    [
        (2, "and not your sets", "name {blue, red}, which hits every set"),
        (1, "gets the use of", "short of the target"),
    ],
)
def test_typed_sets_go_through_all_stages(page, app, k, cheat, answer):
    visit(page, f"{app}/reduction")
    choose(page, "Edit or change")
    fill(page, TEXT, "amber blue\nblue green\npink red\nred white", "Control+Enter")
    fill(page, "Budget k", str(k))
    choose(page, "Edit or change")
    sees(page, "4 sets still missed")
    page.get_by_role("button", name="blue").or_(
        page.get_by_role("checkbox", name="blue")
    ).first.click()
    sees(page, "2 sets still missed")
    findings = ["stands for", "gadget of A1", "misses A3 and A4", "no place can stay empty", cheat]
    findings += ["must fix a number", "the drifts run out", "are enough for all sets", answer]
    for stage, finding in zip(
        COURSE["reduction"].stages[1:], [*findings, "Theorem 3"], strict=True
    ):
        press(page, "Next stage")
        expect(page).to_have_url(re.compile(f"stage={stage.slug}"))
        sees(page, finding)


def test_an_uploaded_file_is_answered_and_sent_on(page, app):
    visit(page, f"{app}/reduction?v=2&stage=9")
    choose(page, "Edit or change")
    upload(page, "bad.hgr", b"p hs 3 1\n1 4\n")
    sees(page, "“4” is not an element")
    read_as(page, "a 0/1 matrix")
    upload(page, "path.txt", b"1 2\n2 3\n3 4\n4 5\n")
    sees(page, "path.txt: ")
    read_as(page, "a graph for Vertex Cover")
    sees(page, "The machines chose {2, 4}")
    press(page, "Send them to Solve")
    sees(page, "108 jobs, 2 machines")


def test_clicked_vertices_and_their_graph_travel_in_the_link(new_page, app):
    page = new_page()
    visit(page, f"{app}/reduction")
    press(page, "Start from a graph")
    sees(page, "6 sets still missed")
    page.locator(".js-plotly-plot").last.locator(".scatterlayer .point").nth(1).click(force=True)
    sees(page, "3 sets still missed")
    expect(page).to_have_url(re.compile("chosen"))
    other = new_page()
    visit(other, page.url)
    sees(other, "Vertex Cover of a house")
    sees(other, "3 sets still missed")


def test_clicking_a_job_highlights_it(page, app):
    visit(page, f"{app}/reduction?v=2&stage=3&set=2")
    page.locator(".js-plotly-plot .barlayer .point").nth(5).click(force=True)
    expect(page).to_have_url(re.compile("focus=1%3A3"))
    page.wait_for_function(
        "document.querySelector('.js-plotly-plot').data[0].marker.line.width[5] === 3"
    )


def drag(page, name, machine, start):
    """The puzzle's jobs take 10, so a bar's middle is 5 after its start."""

    def middle(locator):
        box = locator.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    board = page.locator(".drag-view")
    zero, ten = (middle(board.locator(".xtick").get_by_text(t, exact=True))[0] for t in ("0", "10"))
    _, row = middle(board.locator(".ytick", has_text=f"Machine {machine}"))
    page.mouse.move(*middle(page.get_by_role("slider", name=f"Job {name},")))
    page.mouse.down()
    page.mouse.move(zero + (start + 5) * (ten - zero) / 10, row, steps=4)
    page.mouse.up()
    settle(page)


def test_the_reader_drags_a_cheat_together(page, app):
    page.set_viewport_size({"width": 1366, "height": 1900})
    visit(page, f"{app}/reduction?v=2&stage=6")
    for name, machine, start in (("c in A1", 1, 2), ("a in A2", 1, 10)):
        drag(page, name, machine, start)
    sees(page, "runs until 12")
    for name, machine, start in (
        ("a in A2", 2, 10),
        ("dummy in A1", 2, 0),
        ("dummy in A2", 1, 12),
        ("e in A3", 1, 24),
        ("dummy in A3", 2, 20),
    ):
        drag(page, name, machine, start)
    sees(page, "You found a false yes")
