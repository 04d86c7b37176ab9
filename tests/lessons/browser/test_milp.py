from playwright.sync_api import expect

from tests.browser.driving import press, sees, settle, visit


def test_a_reader_goes_through_the_milp_lesson(page, app):
    visit(page, f"{app}/milp")
    sees(page, "Describe a machine without naming its jobs")
    for finding, button, outcome in (
        ("Take any schedule, and tidy it", "Last", "machine 1 has the type"),
        ("can start jobs at 0, 3, 7", None, None),
        ("Can you find them?", None, None),
        ("8 whole variables", "(4) Once", "must not earn its weight twice"),
        ("Can split jobs then be made whole", "Last", "Every job is whole."),
        ("Now the shares are yours", None, None),
        ("With fractions allowed, the value is 5.5", None, None),
        ("Hand out the types", "Last", "The schedule is complete"),
        ("Its mirror", None, None),
        ("FPT in the number of dates", None, None),
    ):
        press(page, "Next stage")
        sees(page, finding)
        if button:
            press(page, button)
            sees(page, outcome)
    expect(page.get_by_role("link", name="Next stage")).to_have_count(0)


def test_a_reader_pushes_shares_and_keeps_them(page, app):
    visit(page, f"{app}/milp?v=3&stage=whole-jobs")
    press(page, "Next stage")
    page.get_by_role("slider", name="ε").press("ArrowLeft")
    settle(page)
    sees(page, "the value rises from 12.2 to 12.4")
    press(page, "Keep this push")
    page.reload()
    sees(page, "nothing has moved yet. The value is 12.4")
    page.get_by_text("total unimodularity").first.click()
    sees(page, "the share of this job at this time")
