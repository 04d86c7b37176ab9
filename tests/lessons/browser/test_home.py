from playwright.sync_api import expect

from tests.browser.driving import press, sees, settle, visit


def test_the_puzzle_s_verdict_is_on_the_first_screen_of_a_phone(page, app):
    page.set_viewport_size({"width": 390, "height": 664})
    visit(page, app)
    expect(page.get_by_text("First goal")).to_be_in_viewport(ratio=1)


def test_sliding_the_length_keeps_the_step_and_breaks_the_rule(page, app):
    visit(page, f"{app}/?v=3&stage=greedy")
    press(page, "Last", exact=True)
    sees(page, "loses nothing")
    page.get_by_role("slider", name="Length").press("ArrowRight")
    settle(page)
    sees(page, "By keeping H, it shuts out G and K")
