import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    choose,
    fill,
    press,
    sees,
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
