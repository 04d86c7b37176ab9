"""A lecturer and three phones, on plain HTTP under names that make it no secure context.

Each phone has a name of its own for the server, and so its own storage.
"""

import csv
from contextlib import closing
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from benchmarks import room_clients
from benchmarks.server import QUIET_CHROMIUM, find_chromium
from tests.browser.connection import Connection
from tests.browser.driving import download, sees, sees_a_chart
from tests.document.browser.test_drag import BEST, aim, bar, drag, middle, swipe
from tests.room.loop import run_apart

NAMES = ["--host-resolver-rules=MAP *.test 127.0.0.1", "--no-proxy-server"]


def click(page, name):
    page.get_by_role("button", name=name).first.click()


def headline(lecturer):
    return lecturer.locator(".room h2")


def counts(lecturer):
    return lecturer.locator(".room-counts")


def status(phone):
    return phone.locator(".status")


@pytest.mark.long
def test_a_lecturer_and_three_phones(browser, app):
    port, errors = urlsplit(app).port, []
    chromium = browser.browser_type.launch(
        executable_path=find_chromium("chromium-headless-shell"), args=QUIET_CHROMIUM + NAMES
    )
    with closing(chromium):
        context = chromium.new_context(viewport={"width": 390, "height": 760}, has_touch=True)
        context.on("weberror", lambda error: errors.append(error.error))
        lecturer, *phones = (context.new_page() for _ in range(4))
        lecturer.set_viewport_size({"width": 1280, "height": 720})
        code = open_a_room(lecturer, port)
        radio = join_early(lecturer, phones, port, code)
        play_the_puzzle(lecturer, phones, radio, port, code)
        ask_twice(lecturer, phones)
        key = reload_and_download(lecturer, code)
        lose_the_room(lecturer, app, key)
        sees(phones[0], "This room has ended")
    assert errors == []


def open_a_room(lecturer, port):
    lecturer.goto(f"http://hall.test:{port}/?v=3&stage=puzzle&show=puzzle&present=true")
    expect(lecturer.locator(".slide:not([inert]) .drag-job").first).to_be_visible()
    assert not lecturer.evaluate("isSecureContext")
    click(lecturer, "Open a room")
    expect(lecturer.locator(".room-address")).to_have_text(f"hall.test:{port}/join")
    return lecturer.locator(".room-code").inner_text()


def join_early(lecturer, phones, port, code):
    typing, scanning, _ = phones
    typing.goto(f"http://one.test:{port}/join")
    for typed in ("AAAAAA", code.lower()):
        typing.get_by_label("The code").fill(typed)
        click(typing, "Join")
        sees(typing, "No room has this code" if typed == "AAAAAA" else "Open this myself")
    radio = Connection(scanning, "**/join/phone*")
    link = lecturer.locator(".room-welcome img").get_attribute("alt").split()[-1]
    scanning.goto(link.replace("hall.test", "two.test"))
    sees_a_chart(scanning)
    assert "stage=puzzle" in scanning.get_by_role("link").get_attribute("href")
    expect(headline(lecturer)).to_have_text("2 phones in the room")
    lecturer.keyboard.press("PageDown")
    expect(lecturer.locator(".room-corner img")).to_be_visible()
    return radio


def play_the_puzzle(lecturer, phones, radio, port, code):
    steady, flaky, late = phones
    lecturer.keyboard.press("a")
    for name, spot in BEST.items():
        drag(steady, name, *spot)
    expect(status(steady)).to_have_text("Checked and handed in. Your early weight: 17.")
    drag(steady, "A", 1, 2)
    expect(status(steady)).to_contain_text("A rule is broken")

    radio.cut()
    sees(flaky, "No connection")
    drag(flaky, "B", 1, 0)
    expect(status(flaky)).to_have_text("Sending…")
    radio.mend()
    expect(status(flaky)).to_contain_text("Checked and handed in")

    late.goto(f"http://three.test:{port}/join#{code.replace(' ', '')}")
    expect(bar(late, "B")).to_be_visible()
    swipe(late, middle(bar(late, "B")), aim(late, "B", 2, 0))
    expect(headline(lecturer)).to_have_text("3 of 3 have handed in a schedule")
    expect(counts(lecturer)).to_have_count(0)

    lecturer.keyboard.press("PageDown")
    expect(counts(lecturer)).to_have_text(["2", "1"])
    score = lecturer.locator(".slide:not([inert]) .drag-score")
    lecturer.keyboard.press("e")
    sees(lecturer, "The slide stays while the room has its question")
    expect(lecturer.locator(".deck-what-if")).to_be_hidden()
    click(lecturer, "Open the best")
    expect(score).to_have_text("Early weight: 17")
    click(lecturer, "To the results")
    click(lecturer, "Open the commonest")
    expect(headline(lecturer)).to_contain_text("2 of 3 chose these jobs")
    expect(score).not_to_have_text("Early weight: 17")
    click(lecturer, "To the results")
    lecturer.keyboard.press("PageDown")
    expect(status(steady)).to_contain_text("You reached the optimum")
    expect(status(late)).to_contain_text("1 of 3 did better")
    click(lecturer, "Done")


def ask_twice(lecturer, phones):
    lecturer.locator(".room-corner").click()
    click(lecturer, "Type a question")
    lecturer.keyboard.press("Escape")
    expect(headline(lecturer)).to_have_text("Your own question")
    lecturer.keyboard.press("Escape")
    lecturer.locator(".room-corner").click()
    click(lecturer, "Type a question")
    lecturer.keyboard.type("Is <b>this</b> bold?\nYes\nNo")
    lecturer.get_by_role("button", name="Ask", exact=True).dblclick()
    for phone in phones:
        sees(phone, "Is <b>this</b> bold?")
        phone.get_by_label("Yes").check()
    phones[0].get_by_label("No").check()
    expect(status(phones[0])).to_contain_text("Your answer is in")
    phones[0].reload()
    expect(phones[0].get_by_label("No")).to_be_checked()
    expect(headline(lecturer)).to_have_text("3 of 3 have answered")
    click(lecturer, "Close voting")
    expect(phones[1].get_by_label("No")).to_be_disabled()
    click(lecturer, "Ask again")
    for phone in phones[:2]:
        sees(phone, "round 2")
        phone.get_by_label("No").check()
    expect(headline(lecturer)).to_have_text("Round 2: 2 of 3 have answered")
    click(lecturer, "Close voting")
    expect(counts(lecturer)).to_have_count(2)
    lecturer.keyboard.press("PageDown")
    lecturer.get_by_role("button", name="B", exact=True).click()
    expect(status(phones[1])).to_have_text("✓ You were right.")


def reload_and_download(lecturer, code):
    lecturer.reload()
    expect(counts(lecturer)).to_have_text(["2 (67%)0 (0%)", "1 (33%)2 (100%)"])
    key = lecturer.evaluate("JSON.parse(sessionStorage['tardyviz.room']).key")
    assert key not in lecturer.url + lecturer.content()
    lecturer.get_by_role("button", name=f"Room {code.replace(' ', '')}").click()
    lines = list(csv.reader(download(lecturer, "Download the counts").decode().splitlines()))
    assert lines[2][3:] == ["17", "1", "yes"]
    assert lines[-1] == ["2", "Is <b>this</b> bold?", "2", "No", "2", "yes"]
    return key


def lose_the_room(lecturer, app, key):
    """While the page is away, as a restart or the room's expiry would."""

    async def end():
        other, _ = await room_clients.lecturer(app, key)
        await other.send(kind="end")
        await other.until("refused")

    address = lecturer.url
    lecturer.goto("about:blank")
    run_apart(end())
    lecturer.goto(address)
    sees(lecturer, "The server has lost the room")
    assert download(lecturer, "Download the counts").decode().splitlines()[-1].endswith("No,2,yes")
