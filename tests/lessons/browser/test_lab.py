from playwright.sync_api import expect

from tests.browser.driving import fill, press, sees, sees_a_chart, visit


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
