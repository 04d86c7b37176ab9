"""The live renderer's script, in a page of its own."""

import pytest
from playwright.sync_api import expect

from tardyviz.document.blocks import Fold, Inline, Notice, Stack, Text
from tardyviz.document.controls import Button, Cell, Menu, NumberField, Options, TextField, Toggle
from tardyviz.document.fields import FileField, TextArea, TextGrid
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


def grid(*rows):
    return TextGrid("Jobs", cell("rows", list(rows)), ["name", "due"])


def test_a_grid_loses_no_edit_to_a_late_drawing(page, show):
    show(grid(["A", "1"], ["B", "2"]))
    page.get_by_label("due, row 1").fill("")
    for key in ("1", "0", "Tab", "Tab", "C", "Tab"):
        page.keyboard.press(key)
    late = Live().html(grid(["A", "10"], ["B", "2"]))
    page.evaluate("(html) => view.show(html, 1)", late)
    page.get_by_label("name, row 3").press_sequentially("D")
    page.get_by_label("Remove row 1").click()
    assert page.evaluate("heard.at(-1)") == ["rows", [["C", "2"], ["D", ""]]]
    show(grid(["E", "5"]))
    assert page.locator("input").evaluate_all("all => all.map(it => it.value)") == [*"E5", "", ""]


def test_a_long_text_and_a_file_arrive_whole(page, show):
    taken = []
    field = FileField("File", "file", lambda *file: taken.append(file))
    show(TextArea("Sets", cell("sets", "\n</textarea>")), field)
    expect(page.get_by_label("Sets")).to_have_value("\n</textarea>")
    for data in (b"", bytes(range(256))):
        page.get_by_label("File").set_input_files({"name": "a", "mimeType": "a/b", "buffer": data})
        page.wait_for_function("heard.length")
        field.actions()["file"](page.evaluate("heard.pop()[1]"))
        assert taken.pop() == ("a", data)
