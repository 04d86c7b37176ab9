from playwright.sync_api import expect

from tests.browser.driving import choose, fill, press, sees, visit


def click(page, name):
    page.locator(".player").first.get_by_role("button", name=name, exact=True).click()


def test_a_reader_swaps_works_a_state_and_runs_the_program(page, app):
    visit(page, f"{app}/dp")
    press(page, "Next stage")
    sees(page, "A is on the wrong side")
    click(page, "Next")
    sees(page, "A and D have traded places")
    page.get_by_role("slider", name="D starts at").press("ArrowRight")
    sees(page, "a schedule in which D starts at 2")

    choose(page, "4 More machines")
    page.get_by_role("slider", name="x₂").press("ArrowLeft")
    sees(page, "then 1 machine from 4 to 6, and then none")
    page.get_by_role("slider", name="E starts at").press("End")
    sees(page, "one machine at 10 and the other at 10")

    choose(page, "5 One state")
    fill(page, "List all its candidates x", "(3, 4)")
    sees(page, "breaks rule 3")
    fill(page, "List all its candidates x", "(3, 6), (4, 6), (6, 6)")
    sees(page, "pass all four rules, and no other does")

    choose(page, "6 The whole run")
    click(page, "Step over")
    sees(page, "the other jobs earn 7")
    click(page, "Step out")
    sees(page, "That is the optimum")
    page.reload()
    sees(page, "That is the optimum")
    choose(page, "The code of the plain recurrence")
    sees(page, "def plain_optimum")
    choose(page, "3 The split")
    sees(page, "The two sides are independent")
    bar = page.get_by_role("slider", name="D starts at")
    bar.hover()
    box = bar.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + 1.5 * box["width"], box["y"] + box["height"] / 2, steps=4)
    page.mouse.up()
    sees(page, "D runs from 10 to 13")
    expect(page.get_by_text("not your instance")).to_have_count(0)
