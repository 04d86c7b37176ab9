from playwright.sync_api import expect

from tests.browser.driving import press, sees, visit


def test_a_reader_goes_through_the_milp_lesson(page, app):
    visit(page, f"{app}/milp")
    sees(page, "Describe a machine without naming its jobs")
    for finding, button, outcome in (
        ("Take any schedule, and tidy it", "Last", "machine 1 has the type"),
        ("can start jobs at 0, 3, 7", None, None),
        ("Can you find them?", None, None),
        ("8 whole variables", "(4) Once", "must not earn its weight twice"),
        ("split jobs can be made whole", "Last", "Every job is whole."),
        ("With fractions allowed, the value is 5.5", None, None),
        ("Hand out the types", "Last", "The schedule is complete"),
        ("Its mirror", None, None),
        ("Theorem 10.", None, None),
    ):
        press(page, "Next stage")
        sees(page, finding)
        if button:
            press(page, button)
            sees(page, outcome)
    expect(page.get_by_role("button", name="Next stage")).to_have_count(0)
