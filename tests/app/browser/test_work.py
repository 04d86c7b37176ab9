"""What the random walk does not try."""

import re

from playwright.sync_api import expect

from tardyviz.questions.sets import make_question
from tardyviz.questions.worksheet import worksheet_html
from tests.app.browser.test_own_jobs import open_cell
from tests.browser.driving import choose, download, fill, press, sees, settle, upload, visit

SETS = "The sets, or a graph's edges, one a line"


def test_own_jobs_and_sets_are_carried_through_the_lessons(page, app):
    visit(page, f"{app}/solve")
    choose(page, "Upload")
    upload(page, "mine.csv", b"job,r,d,w,p,m\nOak,0,4,3,3,2\nElm,1,4,5,3,2\nAsh,1,7,4,3,2\n")
    press(page, "Use these 3 jobs")
    press(page, "Reduction", exact=True)
    choose(page, "Edit or change")
    page.get_by_label(SETS, exact=True).fill("red blue\nblue green\npink")
    for lesson, stage, finding in (
        ("Profiles", "Start times", "Elm"),
        ("Dynamic program", "Back to a schedule", re.compile("Oak|Elm|Ash")),
        ("MILP", "Choose types", "Your types earn"),
        ("Solve", None, "Early weight 12"),
        ("Reduction", "Answer", "name {blue, pink}"),
    ):
        press(page, re.compile(f"^{lesson} ?(, read)?$"))
        if stage:
            press(page, re.compile(rf"^\d+ {stage}"))
        expect(page.locator(".st-key-headline")).to_contain_text(re.compile("Your (instance|sets)"))
        expect(page.get_by_text("and not your")).to_have_count(0)
        sees(page, finding)


def test_a_cell_that_is_still_open_counts_for_a_download_and_for_another_page(page, app):
    visit(page, f"{app}/solve")
    choose(page, "Edit or change")
    open_cell(page, 0, 3).fill("41")
    assert b"A,0,4,41," in download(page, "Schedule as CSV")
    page.evaluate("document.querySelector('h1').scrollIntoView({block: 'center'})")
    open_cell(page, 0, 3).fill("52")
    press(page, "The problem", exact=True)
    expect(page.get_by_role("slider", name=re.compile("Job A,.* weight 52"))).to_be_visible()


def test_a_text_that_was_typed_just_before_a_reload_is_in_its_field(page, app):
    visit(page, f"{app}/lab")
    page.get_by_label("Dummies", exact=True).fill("k + 0")
    page.reload()
    sees(page, "Broken: a false yes")
    expect(page.get_by_label("Dummies", exact=True)).to_have_value("k + 0")


def test_an_edit_of_the_example_outlives_a_reload_even_if_it_makes_the_waiting_jobs(page, app):
    visit(page, app)
    choose(page, "Edit or change")
    fill(page, "Machines m", "3")
    press(page, "Show the example")
    page.get_by_label("Machines m", exact=True).fill("3")
    page.reload()
    settle(page)
    expect(page.locator(".st-key-headline")).to_contain_text("3 machines", timeout=5000)


def test_a_worksheet_has_the_number_that_was_just_typed(page, app):
    visit(page, f"{app}/practice?v=2&topic=slots")
    choose(page, "For teachers: a worksheet, homework or an exam")
    page.get_by_label("Questions", exact=True).fill("2")
    printed = download(page, "Worksheet").decode()
    assert printed.count("<h2") == worksheet_html("slots", 1, 2, 2).count("<h2") > 0


def test_practice_keeps_each_answer_and_begins_a_new_set_at_its_first_question(page, app):
    visit(page, f"{app}/practice?v=2&topic=slots&question=3")
    ((label, right),) = make_question("slots", 1, 3, 2).key.texts.items()
    fill(page, label, right)
    sees(page, "Right.")
    press(page, "Next question")
    page.reload()
    settle(page)
    fill(page, "Question", "3")
    sees(page, "Right.")
    fill(page, "Set", "2")
    expect(page.get_by_label("Question", exact=True)).to_have_value("1")


def test_the_dark_theme_outlives_a_link_to_another_lesson(page, app):
    def is_dark():
        return page.get_by_test_id("stApp").evaluate("app => getComputedStyle(app).colorScheme")

    visit(page, f"{app}/lab")
    page.get_by_test_id("stMainMenu").get_by_role("button").click()
    page.get_by_role("menuitemradio", name="Dark").click()
    page.wait_for_timeout(300)
    visit(page, f"{app}/solve")
    assert is_dark() == "dark"


def test_a_browser_that_cannot_keep_the_work_says_so(page, app):
    page.add_init_script("Storage.prototype.setItem = () => { throw new Error('full'); }")
    visit(page, f"{app}/solve")
    sees(page, "cannot keep all your work")
    sees(page, "storage is full")
    sees(page, "Early weight 17")
