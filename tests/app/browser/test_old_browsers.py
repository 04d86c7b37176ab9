"""Chromium, less what older browsers lack."""

import pytest
from playwright.sync_api import expect

from tardyviz.app.server.index_page import NEEDED
from tests.browser.driving import press, sees, sees_a_chart, visit
from tests.support import ROOT

WITHOUT_LATER_FEATURES = """
for (const name of Object.getOwnPropertyNames(Iterator.prototype)) delete Iterator.prototype[name];
for (const name of Object.getOwnPropertyNames(Set.prototype)) {
  if (/^is|union|intersection|ifference/.test(name)) delete Set.prototype[name];
}
delete window.Iterator, delete window.requestIdleCallback, delete Element.prototype.checkVisibility;
delete Promise.withResolvers, delete Promise.try, delete Object.groupBy, delete Map.groupBy;
delete AbortSignal.any, delete Array.fromAsync, delete URL.parse, delete URL.canParse;
delete RegExp.escape;
"""
WITHOUT_THE_FLAG_V = """
const refusing = (call) => (target, given) => {
  if (String(given[1] ?? "").includes("v")) throw new SyntaxError("Invalid flags");
  return call(target, given);
};
const make = refusing(Reflect.construct);
window.RegExp = new Proxy(RegExp, { construct: make, apply: (to, _, given) => make(to, given) });
"""


def test_a_lesson_works_without_what_came_after_the_browsers_that_are_needed(page, app):
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.add_init_script(WITHOUT_LATER_FEATURES)
    visit(page, f"{app}/?v=3&stage=greedy")
    press(page, "Last", exact=True)
    sees(page, "loses nothing")
    visit(page, f"{app}/dp?v=3&stage=run")
    sees_a_chart(page)
    assert page.evaluate("typeof [].keys().map") == "undefined" and not errors


@pytest.mark.parametrize("path", ["/", "/dp"])
def test_a_still_older_browser_is_told_what_it_needs(path, page, app):
    page.add_init_script(WITHOUT_THE_FLAG_V)
    page.goto(app + path)
    expect(page.get_by_role("alert")).to_contain_text(NEEDED)
    assert NEEDED in (ROOT / "README.md").read_text(encoding="utf-8")


def test_a_stored_copy_without_the_script_is_not_confirmed(page, app):
    plain = page.request.get(app, headers={"Accept": "*/*"})
    again = page.request.get(
        app, headers={"Accept": "text/html", "If-None-Match": plain.headers["etag"]}
    )
    assert again.status == 200 and NEEDED in again.text()
