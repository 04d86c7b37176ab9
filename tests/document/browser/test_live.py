"""The live renderer's script, in a page of its own."""

import pytest
from playwright.sync_api import expect

from tardyviz.document.blocks import Fold, Inline, Notice, Stack, Text
from tardyviz.document.controls import Button, Cell, Menu, NumberField, Options, TextField, Toggle
from tardyviz.document.live import Live
from tardyviz.scripts import import_map

MODULE = "document/browser/live.js"
START = f"""async () => {{
  const {{ LiveView }} = await import("{MODULE}");
  window.heard = [];
  const act = (...given) => heard.push(given);
  window.view = new LiveView(document.querySelector("main"), {{ act }});
}}"""


def cell(name, value, among=None):
    return Cell(f"home//{name}", value, print, among)


@pytest.fixture
def show(page):
    page.set_content(f"{import_map(MODULE)}<main></main>")
    page.evaluate(START)
    return lambda *blocks: page.evaluate("(html) => view.show(html)", Live().html(blocks))


def test_each_control_reports_its_value_with_its_type(page, show):
    show(
        Toggle("On", cell("on", False)),
        Menu("Menu", cell("menu", 1, [1, 2]), lambda at: f"<b>{at}"),
        Options("Some", cell("some", ["a"], ["a", "b"])),
        Options("One", cell("one", None, [3, 4]), look="radio"),
        NumberField("Number", cell("number", 1, range(1, 10))),
        Stack(TextField("Text", cell("text", "")), Button("Check", print), key="form"),
    )
    page.get_by_label("On", exact=True).check()
    page.get_by_label("Menu").select_option(label="<b>2")
    page.get_by_label("b", exact=True).check()
    page.get_by_label("4").check()
    for typed in ("10", "1.5", "", "7"):
        page.get_by_label("Number").fill(typed)
        page.get_by_label("Number").blur()
    page.get_by_label("Text").fill("12")
    page.keyboard.press("Enter")
    assert page.evaluate("heard") == [
        ["on", True],
        ["menu", 2],
        ["some", ["a", "b"]],
        ["one", 4],
        ["number", 7],
        ["text", "12"],
        ["Check", True],
    ]


def test_a_drawing_keeps_the_focus_the_typing_and_open_folds(page, show):
    def fields(other):
        return Inline(TextField("Mine", cell("mine", "")), TextField("Other", cell("other", other)))

    show(Text("One"), fields(""), Fold("More", Text("Inside")))
    page.get_by_text("More").click()
    page.get_by_label("Mine").press_sequentially("hal")
    show(Notice("New"), Text("Two"), Text("Three"), fields("set"), Fold("More", Text("Changed")))
    page.keyboard.type("f")
    expect(page.get_by_label("Mine")).to_have_value("half")
    expect(page.get_by_label("Other")).to_have_value("set")
    expect(page.get_by_text("Changed")).to_be_visible()
    assert page.locator("main p").all_inner_texts() == ["New", "Two", "Three", "Changed"]
