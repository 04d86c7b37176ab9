from playwright.sync_api import expect

from tests.browser.driving import choose, fill, press, sees, settle, visit


def click(page, name):
    page.locator(".player").first.get_by_role("button", name=name, exact=True).click()


def stage(page, title):
    page.get_by_role("navigation", name="Stages").get_by_role("link", name=title).click()
    settle(page)


def test_a_reader_swaps_works_a_state_and_runs_the_program(page, app):
    visit(page, f"{app}/dp")
    press(page, "Next stage")
    sees(page, "A is on the wrong side")
    click(page, "Next")
    sees(page, "A and D have traded places")
    page.get_by_role("slider", name="D starts at").press("ArrowRight")
    sees(page, "a schedule in which D starts at 2")

    stage(page, "A profile")
    page.get_by_role("slider", name="x₂").press("ArrowLeft")
    sees(page, "hands the machines over at 4 and 6")
    stage(page, "What fits")
    sees(page, "then 1 machine from 4 to 6")
    page.get_by_role("slider", name="N starts at").press("End")
    sees(page, "the left room has 2 machines from 0 to 10.")

    stage(page, "Your turn")
    fill(page, "List all its candidates x", "(3, 4)")
    sees(page, "breaks rule 3")
    fill(page, "List all its candidates x", "(3, 6), (4, 6) and (6, 6).")
    sees(page, "passes all four rules, and nothing else does")

    stage(page, "The whole run")
    expect(page.get_by_role("button", name="Step over")).to_have_count(0)
    choose(page, "Debugger")
    click(page, "Step out")
    click(page, "Last")
    sees(page, "That is the optimum")
    page.reload()
    sees(page, "That is the optimum")
    choose(page, "The code of the plain recurrence")
    sees(page, "class StateTable")
    stage(page, "The split")
    sees(page, "The two sides are independent")
    bar = page.get_by_role("slider", name="D starts at")
    bar.hover()
    box = bar.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + 1.5 * box["width"], box["y"] + box["height"] / 2, steps=4)
    page.mouse.up()
    sees(page, "D runs from 10 to 13")
    expect(page.get_by_text("not your instance")).to_have_count(0)
