import re

from tests.browser.driving import (
    fill,
    sees,
    sees_a_chart,
    visit,
)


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
