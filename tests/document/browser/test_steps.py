"""The player, on the pruned run of the dynamic program, which a released link opens."""

import re

from playwright.sync_api import expect

from benchmarks.server import running_app
from tests.browser.connection import Connection
from tests.browser.driving import download, note_field, press, sees, sees_a_chart, settle, visit

RUN = "/dp?v=1&step=2"
STEPS = 70
STREAM = re.compile("_stcore/stream")


def player(page):
    return page.locator(".player").first


def click(page, name):
    player(page).get_by_role("button", name=name, exact=True).click()


def shows(page, step):
    expect(player(page)).to_have_attribute("data-step", str(step))


def words(page):
    return player(page).locator(".scene .words").first.inner_text()


def pictures(page):
    shown = player(page).locator(".js-plotly-plot:not([inert])")
    return shown.evaluate_all(
        "charts => charts.map(chart => chart.querySelector('svg').textContent)"
    )


def test_twenty_steps_cost_few_requests_and_no_history_and_outlive_a_reload(page, app):
    connection = Connection(page, STREAM)
    visit(page, app + RUN)
    shows(page, 2)
    connection.requests, entries = 0, page.evaluate("history.length")
    for step in range(3, 23):
        click(page, "Next") if step % 2 else page.keyboard.press("ArrowRight")
        shows(page, step)
    assert 1 <= connection.requests <= 4
    expect(page).to_have_url(re.compile(r"step=22\b"))
    assert page.evaluate("history.length") == entries
    before = words(page)
    page.reload()
    shows(page, 22)
    assert words(page) == before


def test_the_shared_link_has_the_step_that_only_the_browser_knew(page, app, new_page):
    visit(page, app + RUN)
    expect(player(page).locator(".js-plotly-plot[inert] .trace").first).to_be_attached()
    click(page, "Next")
    before = pictures(page)
    click(page, "Next")
    shows(page, 4)
    press(page, "Share")
    expect(page.locator("code", has_text="http")).to_contain_text("step=4")
    other = new_page()
    visit(other, page.locator("code", has_text="http").inner_text())
    shows(other, 4)
    assert words(other) == words(page)
    assert pictures(other) == pictures(page) != before


def test_a_label_that_was_empty_at_an_earlier_step_is_drawn(page, app):
    visit(page, app + "/dp?v=2&stage=6")
    shown, seen = player(page).locator(".js-plotly-plot:not([inert])").first, set()
    for step in range(2, 10):
        click(page, "Next")
        shows(page, step)
        wanted = shown.evaluate("chart => chart.data.flatMap(trace => trace.text ?? [])")
        drawn = shown.locator("svg").first.text_content()
        for label in ("due last", "already decided"):
            count = sum(label in text for text in wanted)
            assert drawn.count(label) == count
            seen.add((label, count))
    assert len(seen) > 2


def test_a_drag_across_the_edge_of_a_batch_shows_what_a_link_to_that_step_does(page, app, new_page):
    visit(page, app + RUN)
    shows(page, 2)
    scrubber = player(page).get_by_role("slider")
    scrubber.scroll_into_view_if_needed()
    box = scrubber.bounding_box()
    page.mouse.move(box["x"] + 10, box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] + 0.7 * box["width"], box["y"] + box["height"] / 2, steps=12)
    step = int(scrubber.input_value())
    assert step > 40
    shows(page, step)
    page.mouse.up()
    other = new_page()
    visit(other, f"{app}/dp?step={step}")
    shows(other, step)
    assert words(other) == words(page)


def test_an_open_table_follows_the_step_and_play_pauses(page, app):
    visit(page, app + RUN)
    player(page).get_by_text("As a table").first.click()
    table = player(page).locator("details[open] table")
    expect(table).to_be_visible()
    first = table.inner_text()
    click(page, "Last")
    shows(page, STEPS)
    expect(table).not_to_have_text(first, use_inner_text=True)
    click(page, "Play")
    player(page).get_by_label("Speed").select_option("fast")
    expect(player(page)).to_have_attribute("data-step", re.compile("^[3-9]$"))
    click(page, "Pause")
    paused = player(page).get_attribute("data-step")
    page.wait_for_timeout(1200)
    shows(page, paused)


def test_a_prediction_hides_the_outcome_until_it_is_made(page, app):
    visit(page, f"{app}{RUN}&decisions=true&predict=true")
    shows(page, 2)
    before = words(page)
    click(page, "No")
    sees(page, "Not quite")
    assert len(words(page)) > len(before)
    click(page, "Last")
    field = player(page).get_by_role("textbox")
    for typed, verdict in (("ten", "not a number"), ("10.0", "✓ Right.")):
        field.fill(typed)
        field.press("Enter")
        sees(page, verdict)


def test_steps_go_on_without_a_connection_and_the_rest_come_when_it_is_back(page, app):
    connection = Connection(page, STREAM)
    visit(page, app + RUN)
    shows(page, 2)
    connection.cut()
    click(page, "Next")
    shows(page, 3)
    click(page, "Last")
    shows(page, STEPS)
    click(page, "Back")
    sees(page, "Fetching this step")
    shows(page, STEPS)
    connection.mend()
    shows(page, STEPS - 1)
    expect(page).to_have_url(re.compile(rf"step={STEPS - 1}\b"))


def test_back_returns_to_the_previous_stage_at_its_step(page, app):
    visit(page, app + RUN)
    click(page, "Next")
    shows(page, 3)
    before = words(page)
    press(page, "Next stage")
    expect(page).not_to_have_url(re.compile("stage=run&"))
    onward = page.get_by_role("link", name="Next stage").inner_text()
    page.go_back()
    expect(page.get_by_role("link", name=onward)).to_have_count(0)
    settle(page)
    shows(page, 3)
    assert words(page) == before and "stage=run&" in page.url
    page.go_forward()
    expect(page.get_by_role("link", name=onward)).to_be_visible()


def test_a_saved_notebook_plays_every_step_offline(page, app, new_page, tmp_path):
    visit(page, app + RUN)
    click(page, "Last")
    shows(page, STEPS)
    last = words(page)
    click(page, "First")
    press(page, "Keep this")
    press(page, "Notebook", exact=True)
    (tmp_path / "handout.html").write_bytes(download(page, "Web page"))
    reader = new_page()
    reader.context.set_offline(True)
    reader.goto((tmp_path / "handout.html").as_uri())
    shows(reader, 1)
    sees_a_chart(reader)
    seen = {words(reader)}
    for step in range(2, STEPS + 1):
        reader.keyboard.press("ArrowRight")
        shows(reader, step)
        seen.add(words(reader))
    assert words(reader).split() == last.split() and len(seen) > STEPS / 2


def test_plotly_is_fetched_once_also_under_a_base_path(page):
    sizes = []
    with running_app(base_path="/course/one") as server:
        for _ in range(2):
            visit(page, server.address + RUN)
            sees_a_chart(page)
            sizes += page.evaluate(
                "performance.getEntriesByType('resource')"
                ".filter(each => each.name.includes('plotly')).map(each => each.transferSize)"
            )
        note_field(page).fill("$x$")
        expect(page.locator(".note math")).to_be_visible()
    assert len(sizes) == 2 and sizes[0] > 10**6 and sizes[1] == 0
