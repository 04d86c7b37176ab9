import pytest
from playwright.sync_api import expect

from tardyviz.reduction.job_family import COLUMNS
from tests.browser.driving import fill, pick, press, sees, sees_a_chart, settle, visit
from tests.reduction.two_slots import FAMILIES, LIGHT_DUMMIES, RIGHT


def test_a_gadget_is_broken_repaired_and_reopened_from_its_links(new_page, app):
    visit(page := new_page(), f"{app}/lab")
    sees_a_chart(page)
    fill(page, "Dummy slack", "U/(k-1)")
    sees(page, "divides by zero")
    fill(page, "Dummy slack", "U - 2")
    sees(page, "Broken: a false no")
    broken = page.url

    fill(page, "Dummy slack", "U - 1")
    sees(page, "Not refuted by 600 small questions")
    press(page, "Try all")
    sees(page, "of 8,421 questions tried")
    press(page, "Cancel")
    sees(page, "stopped before its end")

    for link, formula, verdict in (
        (broken, "U - 2", "Broken: a false no"),
        (page.url, "U - 1", "Not refuted"),
    ):
        visit(other := new_page(), link)
        expect(other.get_by_label("Dummy slack", exact=True)).to_have_value(formula)
        sees(other, verdict)


@pytest.mark.long
def test_a_weighted_gadget_with_two_slots_is_built_and_its_variant_refuted(new_page, app):
    visit(page := new_page(), f"{app}/lab")
    press(page, "Copy into a table")

    def put(row, label, text):
        field = page.get_by_label(label, exact=True).nth(row)
        if field.input_value() != text:
            field.fill(text)
            field.press("Enter")
            settle(page)

    # Without a target no search runs, while the table is half done.
    fill(page, "Target", "")
    for row, (name, (over, *formulas)) in enumerate(FAMILIES.items()):
        if row >= 2:
            press(page, "Add a family")
        put(row, "Family", name)
        pick(page, "Ranges over", over, row)
        for label, text in zip(COLUMNS.values(), formulas, strict=True):
            put(row, label.capitalize(), text)
    fill(page, "Target", RIGHT.target)
    searched(page, "Not refuted by 600 small questions")
    sees(page, "m stayed at k")
    right = page.url

    put(1, "Weight", "1")
    fill(page, "Target", LIGHT_DUMMIES.target)
    searched(page, "Broken: a false yes")
    sees(page, "no choice of 2 elements hits the sets")

    visit(other := new_page(), right)
    expect(other.get_by_label("Weight", exact=True).nth(1)).to_have_value("3")
    searched(other, "Not refuted by 600 small questions")


def searched(page, verdict):
    """A busy machine does not end the first look in its few seconds."""
    button = page.get_by_role("button", name="Try 682 questions")
    expect(page.get_by_text(verdict).or_(button).first).to_be_visible()
    if button.count():
        button.click()
    sees(page, verdict)
