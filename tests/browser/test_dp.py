import re

from playwright.sync_api import expect

from tests.browser.driving import (
    choose,
    press,
    sees,
    settle,
    visit,
)


def test_the_dp_steps_by_keyboard_plays_pauses_and_ends_in_a_schedule(page, app):
    visit(page, f"{app}/dp")
    for key, step in (("ArrowRight", 2), ("ArrowRight", 3), ("ArrowLeft", 2)):
        page.keyboard.press(key)
        expect(page).to_have_url(re.compile(rf"step={step}\b"))
        settle(page)
    press(page, "Play")
    expect(page).to_have_url(re.compile(r"step=([4-9]|\d\d)"))
    press(page, "Pause")
    expect(page.get_by_role("button", name="Pause")).to_have_count(0)
    paused = page.url
    page.wait_for_timeout(1500)
    assert page.url == paused
    choose(page, "W(4, (0, 0), (8, 8))")
    sees(page, "It decides on job 4")
    press(page, "Last")
    sees(page, "The final schedule")
    sees(page, "The best option is worth 10")
    choose(page, "The code, without the prunings")
    sees(page, "def plain_optimum")
