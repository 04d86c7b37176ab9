from playwright.sync_api import expect

from tests.browser.driving import fill, press, sees, sees_a_chart, visit


def test_a_gadget_is_broken_repaired_and_reopened_from_its_links(new_page, app):
    visit(page := new_page(), f"{app}/lab")
    sees_a_chart(page)
    fill(page, "Dummy slack", "U/(k-1)")
    sees(page, "divides by zero")
    fill(page, "Dummy slack", "U - 2")
    sees(page, "The counterexample: a false no")
    broken = page.url

    fill(page, "Dummy slack", "U - 1")
    sees(page, "No counterexample in the 600 smallest questions")
    press(page, "Try all")
    sees(page, "of 8,139 questions tried")
    press(page, "Cancel")
    sees(page, "stopped before its end")

    for link, formula, verdict in (
        (broken, "U - 2", "Broken: a false no"),
        (page.url, "U - 1", "No counterexample"),
    ):
        visit(other := new_page(), link)
        expect(other.get_by_label("Dummy slack", exact=True)).to_have_value(formula)
        sees(other, verdict)
