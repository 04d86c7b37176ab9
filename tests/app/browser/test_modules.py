"""How the scripts reach a browser: from the server, and inside a file."""

import re

from playwright.sync_api import expect

from tardyviz.app.components import MODULE
from tardyviz.scripts import address_of, import_map, modules_of, sources
from tests.browser.driving import sees_a_chart, settle, visit

FETCHED = """() => performance.getEntriesByType("resource")
  .filter(({ name }) => name.includes("/api/files-"))
  .map(({ name, transferSize }) => [name, transferSize])"""


def test_two_modules_in_a_file_may_use_the_same_name(page, monkeypatch, tmp_path):
    modules = {
        "a/browser/one.js": 'const name = "one";\nexport const first = () => name;\n',
        "b/browser/two.js": (
            'import {\n  first,\n} from "../../a/browser/one.js";\n'
            'const name = "twö </script>";\n'
            "export const show = (end) => (document.title = [first(), name, end].join());\n"
        ),
    }
    for name, source in modules.items():
        monkeypatch.setitem(sources(), name, source)
    start = '<script type="module">import { show } from "b/browser/two.js"; show(3);</script>'
    (file := tmp_path / "page.html").write_text(import_map("b/browser/two.js") + start, "utf-8")
    page.goto(file.as_uri())
    expect(page).to_have_title("one,twö </script>,3")


def test_two_modules_from_the_server_may_use_the_same_name(page, app):
    names = ["app/browser/streamlit.js", "slides/browser/deck_keys.js"]
    assert all(re.search(r"^(export )?const FIELD\b", sources()[name], re.M) for name in names)
    page.goto(f"{app}/join")
    exports = "async (address) => Object.keys(await import(`./${address}`))"
    first, second = (page.evaluate(exports, address_of(name)) for name in names)
    assert "FIELD" in first and "listenToKeys" in second


def test_no_module_waits_for_another_to_arrive(page, app):
    """The first is held back until all have been asked for."""

    def all_are_asked_for(module, begin):
        held, wanted = [], {f"{app}/{address_of(name)}" for name in modules_of(module)}
        page.route(f"**/{address_of(module)}", lambda route: held.append(route))
        begin()
        for _ in range(400):
            if held and wanted <= asked:
                break
            page.wait_for_timeout(50)
        assert wanted <= asked
        held[0].continue_()

    asked = set()
    page.on("request", lambda request: asked.add(request.url))
    all_are_asked_for(MODULE, lambda: page.goto(f"{app}/dp?stage=swap", wait_until="commit"))
    settle(page)
    present = page.get_by_role("button", name="Present")
    all_are_asked_for("slides/browser/presentations.js", present.click)
    expect(page.locator(".deck")).to_be_visible()
    asked.clear()
    phone = "room/browser/phone.js"
    all_are_asked_for(phone, lambda: page.goto(f"{app}/join", wait_until="commit"))


def test_a_browser_keeps_the_files(page, app):
    for route in ("dp", "milp"):
        visit(page, f"{app}/{route}")
    fetched = dict(page.evaluate(FETCHED))
    assert len(fetched) > len(modules_of(MODULE)) and set(fetched.values()) == {0}


def test_only_scripts_and_styles_are_served(page, app):
    assert page.request.get(f"{app}/{address_of('scripts.py')}").status == 404


def test_a_page_that_gets_the_scripts_of_another_version_reloads(page, app):
    visit(page, f"{app}/dp?stage=swap")
    upgrade = "(address) => void import(`./${address}?later`).then((it) => it.default.sync({}))"
    with page.expect_event("load"):
        page.evaluate(upgrade, address_of(MODULE))
    sees_a_chart(page)
