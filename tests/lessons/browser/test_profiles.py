from tests.browser.driving import sees, visit


def test_an_entry_is_moved_by_keys_and_judged(page, app):
    visit(page, f"{app}/profiles?v=2&stage=3")
    page.get_by_role("slider", name="x₃").press("ArrowRight")
    sees(page, "its entries are 5 apart")
