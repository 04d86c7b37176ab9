import pytest
from playwright.sync_api import expect

from tests.browser.driving import choose, press, sees, settle, visit

# The example's releases, and a best schedule of it as (machine, start).
RELEASES = {"A": 0, "B": 0, "C": 1, "D": 2, "F": 5}
BEST = {"A": (1, 0), "B": (1, 3), "C": (2, 1), "D": (2, 4), "F": (1, 6)}
REACHED = "You have reached the optimum, 17."


def bar(page, name):
    return page.get_by_role("slider", name=f"Job {name},")


def score(page):
    return page.locator(".drag-score").first


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def aim(page, name, machine, start):
    """Where the middle of the bar must go, read off the figure's labels. Machine 0 is none."""
    figure = page.locator(".drag-view").first
    row = figure.locator(".ytick", has_text=f"Machine {machine}" if machine else f"{name} (")
    zero, ten = (
        middle(figure.locator(".xtick").get_by_text(t, exact=True))[0] for t in ("0", "10")
    )
    return zero + (start + 1.5) * (ten - zero) / 10, middle(row)[1]


def hold(page, name, machine, start):
    page.mouse.move(*middle(bar(page, name)))
    page.mouse.down()
    page.mouse.move(*aim(page, name, machine, start), steps=4)


def drag(page, name, machine, start):
    hold(page, name, machine, start)
    page.mouse.up()


def swipe(page, start, end):
    session = page.context.new_cdp_session(page)
    for step in range(9):
        x, y = (first + (last - first) * step / 8 for first, last in zip(start, end, strict=True))
        kind = "touchMove" if step else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def open_puzzle(page, app):
    visit(page, app)
    expect(bar(page, "A")).to_be_visible()


@pytest.fixture
def phone(browser):
    context = browser.new_context(
        viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True
    )
    yield context.new_page()
    context.close()


def test_the_mouse_reaches_the_optimum_and_the_link_keeps_it(page, app, new_page):
    open_puzzle(page, app)
    for name in "ACDF":
        drag(page, name, *BEST[name])
    sees(page, "You have beaten the rule.")
    drag(page, "B", *BEST["B"])
    sees(page, REACHED)
    settle(page)
    visit(other := new_page(), page.url)
    sees(other, REACHED)
    expect(score(other)).to_have_text("Early weight: 17")


def test_a_finger_reaches_the_optimum_and_still_scrolls_the_page(phone, app):
    open_puzzle(phone, app)
    phone.locator(".drag-view").evaluate("board => board.scrollIntoView({block: 'center'})")
    for name, spot in BEST.items():
        swipe(phone, middle(bar(phone, name)), aim(phone, name, *spot))
    sees(phone, REACHED)
    x, y = aim(phone, "E", 0, 7)
    swipe(phone, (x, y), (x, y - 150))
    assert aim(phone, "E", 0, 7)[1] < y - 50

    press(phone, "Contents")
    choose(phone, "4 The notation")
    handle = phone.get_by_role("slider", name="A starts at")
    handle.evaluate("handle => handle.scrollIntoView({block: 'center'})")
    x, y = middle(handle)
    swipe(phone, (x, y), (x + handle.bounding_box()["width"], y))
    sees(phone, "Now A ends at 6, after its due date.")


def test_keys_alone_reach_the_optimum_and_the_focus_outlives_each_rerun(page, app):
    open_puzzle(page, app)
    for name, (machine, start) in BEST.items():
        for _ in range(40):
            if bar(page, name).evaluate("bar => bar === document.activeElement"):
                break
            page.keyboard.press("Tab")
        for key in ["ArrowDown"] * machine + ["ArrowRight"] * (start - RELEASES[name]):
            page.keyboard.press(key)
        if name == "A":
            sees(page, "Your early jobs weigh 3.")
            expect(bar(page, name)).to_be_focused()
    sees(page, REACHED)
    page.keyboard.press("Control+z")
    sees(page, "Your early jobs weigh 14.")


def test_a_drag_is_judged_at_once_and_sends_nothing_before_its_release(page, app):
    sent = []
    page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    page.on("request", lambda request: sent.append(request))
    open_puzzle(page, app)
    drag(page, "A", 1, 0)
    sees(page, "Your early jobs weigh 3.")
    page.wait_for_load_state("networkidle")
    settle(page)
    sent.clear()

    hold(page, "D", 2, 3)
    expect(score(page)).to_have_text("Early weight: 7")
    for machine, start, words in ((2, 1, "not released"), (2, 5, "tardy"), (1, 2, "overlaps A")):
        page.mouse.move(*aim(page, "D", machine, start))
        expect(bar(page, "D")).to_contain_text(words)
    page.wait_for_timeout(600)
    assert sent == []
    page.mouse.up()
    sees(page, "“D” starts at 2 on machine 1, where “A” runs until 3.")
    assert sent

    drag(page, "D", 0, 2)
    sees(page, "Your early jobs weigh 3.")
    press(page, "Show me the best schedule")
    expect(score(page)).to_have_text("Early weight: 17")
    press(page, "Undo")
    sees(page, "Your early jobs weigh 3.")


def test_a_dragged_date_moves_the_optimum_and_the_table_agrees(page, app):
    page.goto(f"{app}/?v=3&stage=notation")
    choose(page, "Edit or change")
    sees(page, "weigh 17 of 18")
    due = page.get_by_role("slider", name="Due date of E")
    due.scroll_into_view_if_needed()
    due.hover()
    page.mouse.down()
    page.mouse.move(middle(page.get_by_role("slider", name="Due date of F"))[0], 300, steps=4)
    page.mouse.up()
    sees(page, "Every job is early, so the whole weight of 18")
    cell = page.get_by_test_id("stDataFrame").locator("tbody tr").nth(4).locator("td").nth(2)
    expect(cell).to_have_text("10")
    page.keyboard.press("ArrowLeft")
    expect(cell).to_have_text("9")
    expect(due).to_be_focused()
