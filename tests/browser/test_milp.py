from playwright.sync_api import expect

from tests.browser.driving import (
    download,
    press,
    sees,
    sees_a_chart,
    visit,
)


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
