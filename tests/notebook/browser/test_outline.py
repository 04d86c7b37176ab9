"""Making a lecture: several cells at once, minutes, slides, one instance, and pictures."""

import io
import json
import random

import pytest
from PIL import Image
from playwright.sync_api import expect

from tardyviz import Instance, Job, generate
from tardyviz.files.links import pack_instance
from tardyviz.model.examples import WAITING_PAYS
from tardyviz.notebook.file import read_file
from tests.browser.driving import download, press, sees, upload, visit
from tests.notebook.browser.test_notebook import FILL_STORAGE, file_of, titles
from tests.search.browser.axe import faults
from tests.slides.browser.test_slides import STORED_WORK

TEXTS = [{"kind": "text", "title": name, "minutes": at} for at, name in enumerate("ABCDE", 1)]
SLIDE = ".slide:not([inert])"


def opened(page, app, *cells):
    visit(page, f"{app}/notebook")
    upload(page, "given.json", file_of(*cells))
    expect(page.locator(".cell")).to_have_count(len(cells))


def box(page, title):
    return page.get_by_role("article", name=title, exact=True).get_by_role("checkbox").first


def order(page):
    return "".join(titles(page))


def keys(page, *names):
    for name in names:
        page.keyboard.press(name)
    return order(page)


def test_the_mouse_moves_copies_and_deletes_several_cells(page, app):
    opened(page, app, *TEXTS)
    press(page, "Outline")
    box(page, "B").click()
    box(page, "D").click(modifiers=["Shift"])
    box(page, "C").click()
    sees(page, "5 cells, 15 minutes. Chosen: 2 cells, 6 minutes.")
    press(page, "Up", exact=True)
    assert order(page) == "BADCE"
    last = page.locator(".cell").last
    page.locator(".grip").first.drag_to(last, target_position={"x": 300, "y": 28})
    assert order(page) == "ACEBD"
    expect(last).to_contain_text("11–15 min")
    page.keyboard.down("Control")
    page.locator(".grip").first.drag_to(last, target_position={"x": 300, "y": 3})
    page.keyboard.up("Control")
    assert order(page) == "ACEBAD" and keys(page, "Control+z") == "ACEBD"
    page.get_by_label("Copy to").select_option("A new notebook")
    page.get_by_label("Move to").select_option("My notes")
    page.get_by_label("Choose all cells").click()
    press(page, "Delete", exact=True)
    assert order(page) == ""
    press(page, "New notebook", exact=True)
    assert order(page) == "BD"
    for before in ("ACE", "ACEBD", "ACEBD", "BADCE", "ABCDE"):
        press(page, "Undo")
        assert order(page) == before
    expect(page.get_by_label("Your notebooks").get_by_role("button")).to_have_count(2)
    expect(page.get_by_text("Deleted (")).to_have_count(0)


def test_the_keyboard_does_the_same_and_undo_keeps_what_was_typed(page, app):
    opened(page, app, *TEXTS)
    box(page, "A").focus()
    keys(page, "Shift+ArrowDown", "Shift+ArrowDown", "Shift+ArrowUp")
    assert keys(page, "Alt+ArrowUp", "Alt+ArrowDown") == "CABDE"
    assert keys(page, "Control+c", "End", "Control+v") == "CABDEAB"
    assert keys(page, "Control+x", "Home", "Control+v") == "CABABDE"
    page.get_by_label("Title", exact=True).nth(1).fill("X")
    box(page, "X").focus()
    assert keys(page, "Delete") == "CABDE"
    assert keys(page, "Control+z", "Control+z") == "CABDEXB"
    assert keys(page, "Control+z") == "CABDE"
    assert keys(page, "Control+Shift+z") == "CABDEXB"
    box(page, "C").focus()
    keys(page, "Control+a", "Control+x")
    press(page, "My notes", exact=True)
    assert keys(page, "Control+v") == "CABDEXB"
    for typed, kept in (("7", "7"), ("5000", "999"), ("-2", ""), ("10", "10")):
        (minutes := page.get_by_label("Minutes").first).fill(typed)
        minutes.press("Enter")
        expect(minutes).to_have_value(kept)
    page.reload()
    sees(page, "7 cells, 25 minutes.")
    (saved,) = read_file(download(page, "Notebook file")).notebooks
    assert [cell.minutes for cell in saved.cells] == [10, 1, 2, 4, 5, 1, 2]


def test_chosen_slides_and_steps_are_presented_and_jobs_are_used_throughout(page, app):
    swap = {"kind": "view", "title": "Swap", "link": "dp?v=3&stage=swap&trade=1", "minutes": 4}
    opened(page, app, swap, {"kind": "view", "title": "Run", "link": "dp?v=3&stage=run"})
    press(page, "Choose slides and steps")
    choice = page.get_by_label("Slides and steps")
    choice.get_by_role("checkbox").first.click()
    sees(page, "A view needs at least one slide.")
    choice.get_by_label("Why the trade always works").check()
    choice.get_by_label("First step").first.fill("2")
    choice.get_by_label("Last step").first.fill("99")
    page.keyboard.press("Enter")
    sees(page, "This holds steps 2 to 3 of 3.")
    press(page, "Present")
    expect(page.locator(SLIDE)).to_have_attribute("data-step", "2")
    with page.expect_popup() as remarks:
        page.keyboard.press("n")
    sees(remarks.value, "minutes 0 to 4")
    page.keyboard.press("PageDown")
    expect(page.locator(SLIDE)).to_have_attribute("data-step", "3")
    page.keyboard.press("PageDown")
    expect(page.locator(SLIDE)).to_have_attribute("data-slide", "why")
    page.keyboard.press("Escape")

    def links():
        return [cell.link for cell in read_file(download(page, "Notebook file")).notebooks[0].cells]

    assert (before := links())[0] == "dp?v=3&stage=swap&show=trades:2-3,why"
    page.get_by_role("button", name="Use these jobs").first.click()
    sees(page, "Changed 1 view. 1 other had these already")
    sees(page, "check those that you show: “Run” from 21 to")
    assert links()[1].startswith(f"{before[1]}&i=")
    press(page, "Undo")
    press(page, "Show the whole stage")
    assert links() == ["dp?v=3&stage=swap", before[1]]
    expect(choice.get_by_role("checkbox", checked=True)).to_have_count(3)


def add_picture(page, name, kind, data):
    file = {"name": name, "mimeType": kind, "buffer": data}
    page.locator(".cell input[type=file]").first.set_input_files(file)


def photograph():
    noise = Image.frombytes("RGB", (2000, 1000), random.Random(1).randbytes(6_000_000))
    noise.save(data := io.BytesIO(), "jpeg", quality=95)
    return data.getvalue()


def test_a_picture_is_shrunk_shown_on_its_slide_and_calls_nobody(page, app):
    opened(page, app, {"kind": "text", "text": "# Our lab"})
    asked = []
    page.on("request", lambda request: "elsewhere" in request.url and asked.append(request))
    press(page, "Edit", exact=True)
    svg = f"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2" onload="top.ran = true">
      <image href="{app}/elsewhere.png" width="1" height="1"/><circle r="1"/></svg>"""
    add_picture(page, "drawing.svg", "image/svg+xml", svg.encode())
    expect(picture := page.locator(".own-picture")).to_have_js_property("naturalWidth", 1600)
    drawing = picture.get_attribute("src")
    assert drawing.startswith("data:image/") and "svg" not in drawing[:20]
    add_picture(page, "paper.png", "image/png", b"%PDF-1.7")
    sees(page, "“paper.png” was not added. This browser cannot read it.")
    assert picture.get_attribute("src") == drawing
    add_picture(page, "photo.jpg", "image/jpeg", photograph())
    expect(picture).not_to_have_attribute("src", drawing)
    page.get_by_label("What it shows").fill("Noise [grey]")
    contents = read_file(download(page, "Notebook file"))
    (cell,) = contents.notebooks[0].cells
    assert not contents.remarks and cell.picture == picture.get_attribute("src")

    press(page, "Present")
    shown = page.locator(SLIDE).get_by_alt_text("Noise (grey)")
    expect(shown).to_be_in_viewport(ratio=1)
    assert shown.bounding_box()["height"] > page.viewport_size["height"] / 3
    expect(page.locator(f"{SLIDE} .slide-label")).not_to_contain_text("Page")
    assert not asked and not page.evaluate("window.ran")


def test_a_picture_without_room_is_refused_and_loses_nothing(page, app):
    picture = "data:image/jpeg;base64,/9j/" + "A" * 249_000
    opened(page, app, TEXTS[0], *[TEXTS[1] | {"picture": picture}] * 12)
    press(page, "Edit", exact=True)
    add_picture(page, "photo.jpg", "image/jpeg", photo := photograph())
    sees(page, "All your pictures together may take 3 MB")
    page.get_by_role("button", name="Edit", exact=True).first.click()
    press(page, "Remove the picture")
    page.evaluate(FILL_STORAGE)
    add_picture(page, "photo.jpg", "image/jpeg", photo)
    sees(page, "storage is too full for it")
    expect(page.locator(".alarm")).to_be_hidden()
    cells = json.loads(download(page, "Notebook file"))["notebooks"][0]["cells"]
    assert ["picture" in cell for cell in cells] == [False] * 2 + [True] * 11


@pytest.mark.long
def test_own_jobs_and_a_pasted_picture_reach_the_web_page(page, app, tmp_path):
    visit(page, f"{app}/?v=3&i={(jobs := pack_instance(WAITING_PAYS))}")
    links = ("./?v=3&stage=puzzle&show=puzzle", "./?v=3&stage=best-schedule&show=best")
    views = (
        {"kind": "view", "title": at, "link": link} for at, link in zip("PQ", links, strict=True)
    )
    opened(page, app, TEXTS[0], *views)
    press(page, "Outline")
    box(page, "Q").check()
    page.get_by_label("Use throughout").select_option(index=1)
    sees(page, "Changed 1 view.")
    box(page, "Q").press("Enter")
    sees(page, "the whole weight of 10 counts")
    press(page, "Choose slides and steps")
    sees(page, "Show the whole stage")
    box(page, "A").press("Enter")
    press(page, "Edit", exact=True)
    page.get_by_label("Your text").evaluate("""async (field) => {
      const canvas = new OffscreenCanvas(30, 20), clipboardData = new DataTransfer();
      canvas.getContext("2d");
      clipboardData.items.add(new File([await canvas.convertToBlob()], "image.png"));
      field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }""")
    page.get_by_label("What it shows").fill("Nothing")
    assert faults(page, ".notebook") == []
    (notebook,) = read_file(download(page, "Notebook file")).notebooks
    assert [jobs in cell.link for cell in notebook.cells] == [False, False, True]
    (tmp_path / "saved.html").write_bytes(download(page, "Web page"))
    page.context.set_offline(True)
    page.goto((tmp_path / "saved.html").as_uri())
    expect(page.get_by_alt_text("Nothing")).to_have_js_property("naturalWidth", 30)
    page.get_by_role("button", name="Present").click()
    expect(page.locator(SLIDE).get_by_alt_text("Nothing")).to_be_in_viewport(ratio=1)
    page.context.set_offline(False)


def test_a_view_that_cannot_use_the_jobs_says_why(page, app):
    source = {"kind": "view", "title": "Two", "link": "dp?v=3&stage=profile"}
    opened(page, app, source, {"kind": "view", "title": "Swap", "link": "dp?v=3&stage=swap"})
    page.get_by_role("button", name="Use these jobs").first.click()
    sees(page, "“Swap” cannot use them: it ")


def test_what_if_leaves_the_notebook_and_the_own_jobs_alone(page, app):
    visit(page, f"{app}/?v=3&stage=best-schedule&i={pack_instance(generate(3, 1, 7, seed=1))}")
    name = "Exam marking group 2"
    jobs = pack_instance(Instance(1, 3, [Job(name, 0, 5, 2)]))
    opened(page, app, {"kind": "view", "link": f"./?v=3&stage=best-schedule&i={jobs}"})
    before = page.evaluate(STORED_WORK), download(page, "Notebook file")
    assert "i" in before[0][1]
    press(page, "Present")
    expect(page.locator(SLIDE)).to_contain_text(name[:4])
    page.keyboard.press("e")
    field = page.get_by_label("name, row 1")
    expect(field).to_have_value(name)
    assert field.evaluate("it => it.scrollWidth <= it.clientWidth")
    page.get_by_label("weight, row 1").fill("731")
    page.keyboard.press("Tab")
    expect(page.locator(SLIDE)).to_contain_text("731")
    page.get_by_role("button", name="Leave").click()
    expect(page.locator(".deck")).to_have_count(0)
    assert (page.evaluate(STORED_WORK), download(page, "Notebook file")) == before
