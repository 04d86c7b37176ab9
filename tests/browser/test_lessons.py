import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    choose,
    download,
    fill,
    press,
    sees,
    sees_a_chart,
    settle,
    upload,
    visit,
)


@pytest.mark.parametrize(
    ("k", "findings"),
    [
        (
            2,
            [
                "stands for",
                "matter only where the answer is no",
                "name {blue, red}, which hits every set",
            ],
        ),
        (1, ["false yes", "the fewest that give the right answer", "short of the target"]),
    ],
)
def test_typed_sets_go_through_all_seven_stages(page, app, k, findings):
    visit(page, f"{app}/reduction")
    choose(page, "Edit or change")
    fill(
        page, "The sets, one a line", "amber blue\nblue green\npink red\nred white", "Control+Enter"
    )
    fill(page, "Budget k", str(k))
    choose(page, "Edit or change")
    sees(page, "4 sets still missed")
    page.get_by_role("button", name="blue").or_(
        page.get_by_role("checkbox", name="blue")
    ).first.click()
    sees(page, "2 sets still missed")
    for stage, finding in enumerate(
        ["The slot of A1", "misses A3 and A4", *findings, "Theorem 3"], start=2
    ):
        press(page, "Next stage")
        sees(page, finding)
        expect(page).to_have_url(re.compile(f"stage={stage}"))


def test_an_uploaded_file_is_answered_and_sent_on(page, app):
    visit(page, f"{app}/reduction?stage=6")
    choose(page, "Edit or change")
    upload(page, "bad.hgr", b"p hs 3 1\n1 4\n")
    sees(page, "“4” is not an element")
    upload(page, "path.hgr", b"c a path\np hs 5 4\n1 2\n2 3\n3 4\n4 5\n")
    sees(page, "name {2, 4}")
    press(page, "Send them to Solve")
    sees(page, "108 jobs, 2 machines")


def test_clicking_a_job_highlights_its_origin(page, app):
    visit(page, f"{app}/reduction?stage=2&set=2")
    page.locator(".js-plotly-plot .barlayer .point").nth(5).click(force=True)
    expect(page).to_have_url(re.compile("focus=1%3A3"))
    settle(page)
    assert (
        page.evaluate("document.querySelector('.js-plotly-plot').data[0].marker.symbol").count(
            "square"
        )
        == 1
    )


def test_the_dp_steps_by_keyboard_plays_pauses_and_ends_in_a_schedule(page, app):
    visit(page, f"{app}/dp")
    for key, step in (("ArrowRight", 2), ("ArrowRight", 3), ("ArrowLeft", 2)):
        page.keyboard.press(key)
        expect(page).to_have_url(re.compile(rf"step={step}\b"))
        settle(page)
    press(page, "Play")
    expect(page).to_have_url(re.compile(r"step=([4-9]|\d\d)"))
    press(page, "Pause")
    expect(page.get_by_role("button", name="Pause")).to_have_count(0)
    paused = page.url
    page.wait_for_timeout(1500)
    assert page.url == paused
    choose(page, "W(4, (0, 0), (8, 8))")
    sees(page, "It decides on job 4")
    press(page, "Last")
    sees(page, "The final schedule")
    sees(page, "The best option is worth 10")
    choose(page, "The code, without the prunings")
    sees(page, "def plain_optimum")


def test_the_milp_stages_and_their_handout(page, app, new_page, tmp_path):
    visit(page, f"{app}/milp")
    press(page, "Last")
    sees(page, "machine 1 has type")
    for finding in (
        "can start jobs at 0, 3, 7",
        "8 integer",
        "Status: optimal",
        "assign jobs to slots",
        "Hand out the types",
        "Its mirror",
        "Measure it",
    ):
        press(page, "Next stage")
        sees(page, finding)
    press(page, "Share or save")
    press(page, "Show all stages")
    expect(page.get_by_role("button", name="Save all stages")).to_be_in_viewport()
    (tmp_path / "handout.html").write_bytes(download(page, "Save all stages"))

    reader = new_page()
    reader.context.set_offline(True)
    reader.goto((tmp_path / "handout.html").as_uri())
    sees_a_chart(reader)
    expect(reader.locator(".js-plotly-plot")).to_have_count(page.locator(".js-plotly-plot").count())
    sees(reader, "8 What FPT buys")


def test_a_lesson_leads_to_its_questions_which_are_marked(page, app):
    visit(page, f"{app}/dp")
    page.get_by_role("link", name="Practise this lesson").click()
    sees(page, "these are all the candidates")
    fill(page, "the value", "999")
    sees(page, "Not yet")
    sees_a_chart(page)
    right = re.search(
        r"largest of all these is (\d+)", page.get_by_test_id("stAlert").inner_text()
    )[1]
    fill(page, "the value", right)
    sees(page, "Right.")
