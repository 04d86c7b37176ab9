from playwright.sync_api import expect

from tardyviz.notebook.single_file import handout
from tests.browser.driving import sees_a_chart
from tests.slides.browser.test_slides import on_slide
from tests.support import document_at

PAPER = """[...new Set([...document.querySelectorAll('.js-plotly-plot')]
  .map((box) => box.layout.template.layout.paper_bgcolor))]"""


def test_a_handout_reads_in_the_dark_prints_in_the_light_and_presents_offline(page, tmp_path):
    (file := tmp_path / "a.html").write_text(handout(document_at("home", stage="all")), "utf-8")
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.emulate_media(color_scheme="dark")
    page.goto(file.as_uri())
    sees_a_chart(page)
    assert page.evaluate(PAPER) == ["#0e1117"]
    page.get_by_role("navigation").get_by_role("link", name="Why not greedy?").click()
    expect(page.get_by_role("heading", name="Why not greedy?")).to_be_in_viewport()
    page.get_by_role("button", name="Next").first.click()
    expect(page.locator(".player").first).to_have_attribute("data-step", "2")

    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.evaluate(PAPER) == ["#fff"] and not page.locator(".fold:not([open])").count()
    page.evaluate("dispatchEvent(new Event('afterprint'))")

    page.get_by_role("button", name="Present").click()
    expect(page.locator(".deck[data-dark]")).to_be_visible()
    page.get_by_label("Go to").select_option("2. The best schedule")
    expect(on_slide(page)).to_contain_text("The early jobs weigh 17 of 18")
    assert [url for url in asked if not url.startswith("data:")] == [file.as_uri()]
