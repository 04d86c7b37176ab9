"""What streamlit.js, streamlit.css, plot.js and plot.css assume, and neither library promises."""

import re
from pathlib import Path

import pytest
import streamlit
from playwright.sync_api import expect

from tardyviz.scripts import address_of, sources
from tests.browser.driving import choose, sees_a_chart, visit

DETAILS = {
    "app/browser/streamlit": r"st-key|data-testid|data-stale|react-aria|#portal|\bst[A-Z]|katex",
    "document/browser/plot": r"nsewdrag|modebar|js-plotly|main-svg|_fullLayout",
}


def call(page, module, code):
    """`code` has the module as `it`."""
    function = f"async (address) => {{ const it = await import(`./${{address}}`); return {code}; }}"
    return page.evaluate(function, address_of(module))


@pytest.mark.parametrize("home", DETAILS)
def test_a_librarys_elements_are_named_in_one_module_and_one_sheet(home):
    users = {name for name, source in sources().items() if re.search(DETAILS[home], source)}
    assert users == {f"{home}.js", f"{home}.css"}


def test_streamlit_still_has_the_names_that_show_only_at_times():
    files = (Path(streamlit.__file__).parent / "static").rglob("*.js")
    bundle = "".join(file.read_text(encoding="utf-8") for file in files)
    names = ["data-stale", "stStatusWidget", "stElementToolbarButton", "Download as CSV"]
    assert [name for name in names if name not in bundle] == []
    assert "data-react-aria-top-layer" in bundle or "reactAriaTopLayer" in bundle


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_theme_is_known(scheme, page, app):
    page.emulate_media(color_scheme=scheme)
    visit(page, f"{app}/dp")
    assert call(page, "app/browser/streamlit.js", "it.isDark()") == (scheme == "dark")


def test_widgets_are_found_by_their_keys(page, app):
    visit(page, f"{app}/solve")
    module = "app/browser/streamlit.js"
    assert call(page, module, "document.querySelectorAll(it.CELL_EDITOR).length") == 1
    assert call(page, module, "it.liveButton('button-share').textContent").startswith("Share")
    key = call(page, module, "it.keyOf(document.querySelector(it.FIELD))")
    assert key.startswith("typed-")
    expect(page.locator(".st-key-tools")).to_have_css("position", "fixed")
    expect(page.locator(".st-key-unseen")).to_be_hidden()


def test_a_table_offers_no_csv_of_its_own(page, app):
    visit(page, f"{app}/solve")
    choose(page, "Edit or change")
    expect(page.get_by_role("button", name="Fullscreen").first).to_be_attached()
    assert page.get_by_role("button", name="Download as CSV", include_hidden=True).count()
    expect(page.get_by_role("button", name="Download as CSV")).to_have_count(0)


def test_the_axes_span_what_the_margins_leave(page, app):
    visit(page, f"{app}/dp?stage=swap")
    sees_a_chart(page)
    page.evaluate("""async () => {
      window.box = document.body.appendChild(document.createElement("div"));
      const margin = { l: 30, r: 20, t: 10, b: 40 };
      const [xaxis, yaxis] = [{ range: [0, 5] }, { range: [2, 0] }];
      await Plotly.react(box, [], { width: 400, height: 300, margin, xaxis, yaxis });
    }""")
    axes = call(page, "document/browser/plot.js", "JSON.parse(JSON.stringify(it.axesOf(box)))")
    assert (axes["area"]["width"], axes["area"]["height"]) == (350, 250)
    assert (axes["x"], axes["y"]) == ([0, 5], [2, 0])
    expect(page.locator(".modebar-container").last).to_have_css("bottom", "28px")
