import json
import re

from playwright.sync_api import expect

from benchmarks.server import running_app
from tardyviz import generate
from tardyviz.files.links import pack_instance
from tardyviz.files.writing import instance_csv
from tests.browser.driving import choose, download, fill, pick, press, sees, settle, upload, visit

SHIFT = (
    b"Order;Arrival;Deadline;Profit\n"
    b"**a** :red[b] :smile: www.c.de;08:00;08:45;1,5\n=B;08:15;09:00;1\n007;08:30;10:00;2\n"
)


def test_upload_solve_download_and_reopen_the_link_elsewhere(page, app, new_page):
    visit(page, f"{app}/solve")
    choose(page, "Upload")
    upload(page, "shift.csv", SHIFT)
    sees(page, "Your current instance is unchanged")
    sees(page, "Early weight 17")
    fill(page, "Machines", "1")
    fill(page, "Processing time", "45min")
    press(page, "Use these 3 jobs")
    sees(page, "Early weight 3.5")
    expect(page.locator("h1")).to_be_in_viewport()
    assert json.loads(download(page, "Schedule as JSON"))["schedule"][2] == {
        "job": "007",
        "machine": 1,
        "start": "08:45",
        "early": True,
    }
    choose(page, "Make a tardy job early")
    press(page, "Share")
    link = page.get_by_test_id("stCode").inner_text()

    other = new_page()
    with running_app() as fresh:
        visit(other, link.replace(app, fresh.address))
        sees(other, "Making =B early costs 0.5")
        answer = other.get_by_test_id("stAlert").last
        assert "**a** :red[b] :smile: www.c.de" in answer.inner_text().replace("\u2060", "")
        expect(answer.get_by_role("link")).to_have_count(0)
    visit(stranger := new_page(), f"{app}/solve")
    sees(stranger, "Too much work")


def test_a_table_has_no_download_of_its_own_that_would_skip_the_guard(page, app):
    visit(page, f"{app}/solve")
    page.get_by_test_id("stDataFrame").first.hover()
    expect(page.get_by_role("button", name="Search").first).to_be_visible()
    expect(page.get_by_role("button", name="Download as CSV")).to_have_count(0)


def test_a_table_without_a_header_gets_its_columns_and_weights_and_is_solved(page, app):
    visit(page, f"{app}/solve")
    choose(page, "Upload")
    upload(page, "bare.txt", b"3\nC 2 4 Low\nD 2 3 High\nE 2 6 Low\n")
    sees(page, "No header was found: the first row is “C”, “2”, “4”, “Low”")
    for number, role in enumerate(("name", "processing time", "due date", "weight"), start=1):
        pick(page, f"Column: {role}", f"column {number}")
    fill(page, "Weight of Low", "2")
    fill(page, "Weight of High", "9")
    fill(page, "Machines", "1")
    fill(page, "Release date, if missing", "1")
    press(page, "Use these 3 jobs")
    sees(page, "Early weight 11")


def test_a_question_shows_each_reading_and_is_answered_by_a_press(page, app):
    visit(page, f"{app}/solve")
    choose(page, "Upload")
    upload(page, "calls.csv", b"job,due,priority\nFire,2,1\nDusting,2,3\n")
    fill(page, "Machines", "1")
    fill(page, "Processing time", "2")
    expect(page.get_by_text("This gives 2 jobs.")).to_have_count(2)
    expect(page.get_by_role("button", name="Use these")).to_have_count(0)
    press(page, "1 is the most")
    press(page, "Use these 2 jobs")
    sees(page, "Early weight 3")


def open_cell(page, row, column):
    grid = page.get_by_test_id("stDataFrame").first.bounding_box()
    page.mouse.dblclick(
        grid["x"] + grid["width"] * (column + 0.6) / 4, grid["y"] + 35 + 28 * (row + 0.5)
    )
    return page.locator("#portal textarea, #portal input")


def type_in_cell(page, row, column, text):
    editor = open_cell(page, row, column)
    editor.fill(text)
    editor.press("Enter")
    page.wait_for_timeout(400)
    settle(page)


def test_a_bad_cell_is_named_and_edits_outlive_a_reload_and_a_change_of_page(page, app):
    visit(page, f"{app}/?stage=best-schedule")
    choose(page, "Edit or change")
    type_in_cell(page, 0, 3, "30")
    sees(page, "weigh 44 of 45")
    type_in_cell(page, 1, 2, "soon")
    sees(page, "the due date of job “B”, “soon”, is not a number")
    page.reload()
    sees(page, "the due date of job “B”, “soon”, is not a number")
    settle(page)
    type_in_cell(page, 1, 2, "60")
    sees(page, "Every job is early, so the whole weight of 45")
    page.get_by_role("link", name="Reduction").first.click()
    sees(page, "Why is the problem hard?")
    page.reload()
    sees(page, "Hitting Set")
    settle(page)
    page.get_by_role("link", name="MILP").first.click()
    sees(page, "Your instance")


def test_a_cell_takes_keys_that_come_with_no_delay(page, app):
    visit(page, f"{app}/?stage=best-schedule")
    choose(page, "Edit or change")
    for weight in (31, 32, 33):
        open_cell(page, 0, 3).select_text()
        page.keyboard.type(f"{weight}\n")
        sees(page, f"weigh {weight + 14} of {weight + 15}")
        settle(page)


def test_a_large_instance_survives_a_reload_and_travels_as_a_file(page, app, new_page):
    visit(page, f"{app}/solve")
    choose(page, "Upload")
    upload(page, "large.csv", instance_csv(generate(1000, 5, 17, seed=1)))
    press(page, "Use these 1,000 jobs")
    sees(page, "Early weight 44035")
    settle(page)
    page.reload()
    sees(page, "Early weight 44035")
    press(page, "Share")
    sees(page, "too large for a link")
    assert len(json.loads(download(page, "Download the instance"))["jobs"]) == 1000
    visit(other := new_page(), page.url)
    sees(other, "Ask for its file")


def test_a_link_never_starts_a_long_solve_which_can_be_cancelled(page):
    stubborn = generate(100, 3, 17, seed=1, longest_window=8)
    with running_app(TARDYVIZ_QUICK_SECONDS="0.2") as server:
        visit(page, f"{server.address}/solve?v=1&method=dp&seconds=120&i={pack_instance(stubborn)}")
        sees(page, "This takes more than a moment")
        page.get_by_role("button", name="Solve", exact=True).click()
        sees(page, re.compile(r"Running: \d+ s of at most 120"))
        page.get_by_role("button", name="Cancel").click()
        sees(page, "Feasible, not proven optimal")
