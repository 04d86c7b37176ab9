import re

from playwright.sync_api import expect

from tests.browser.driving import visit
from tests.search.browser.axe import faults


def test_it_prints_on_two_pages_and_leads_to_the_stages(page, app):
    visit(page, f"{app}/summary")
    sheet = page.locator("#root .summary")
    for words in ("Table 1", "Lemma 9", "The model", "Theorem 10", "Idea.", "Lemma 17"):
        expect(sheet).to_contain_text(words)
    assert sheet.get_by_role("img").count() > 15
    assert faults(page, "#root .summary") == []
    printed = page.pdf(prefer_css_page_size=True)
    sizes = re.findall(rb"/MediaBox \[0 0 (\d+)\.?\d* (\d+)", printed)
    assert sizes == [(b"594", b"841")] * 2
    (link := sheet.get_by_role("link", name="Lemma 17")).click()
    expect(page.locator("[data-found]")).to_contain_text("Lemma 17")
    page.go_back()
    expect(link).to_be_in_viewport()
