"""Clicks through slides at 1280×720, and lists their faults.

`python -m tests.slides.browser.every_slide` takes every step of every stage, and `… dp milp`
those of some lessons. The tests take the shipped lectures.
"""

import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.server import QUIET_CHROMIUM, find_chromium, running_app
from tardyviz.lessons.course import COURSE
from tardyviz.scripts import address_of
from tardyviz.state.link import Link

FAULTS = Path(__file__).with_name("slide_faults.js").read_text(encoding="utf-8").strip("; \n")
_WALK = """async ([module, cells]) => {
  const faultsOf = FAULTS;
  const deck = (await import(module)).startLecture({ title: "", cells });
  // Measured, but not painted, which is quicker.
  deck.root.style.clipPath = "inset(100%)";
  const [faults, seen] = [[], []];
  for (await deck.moves; !deck.message.textContent; ) {
    await new Promise((done) => setTimeout(done));
    const { slide, step } = deck.current() ?? {};
    const where = `${deck.at.group.origin.address ?? "a text"}, ${slide}, step ${step}`;
    const { failed, origin, slides } = deck.at.group;
    const named = new URLSearchParams(origin.address).get("show");
    const found = faultsOf();
    const shown = slides.map(({ name, first, last }) =>
      named?.includes(`${name}:`) ? `${name}:${first + 1}-${last + 1}` : name);
    if (failed || (named && named !== shown.join())) found.push("missing");
    faults.push(...found.map((fault) => `${where}: ${fault}`));
    seen.push(where);
    await deck.step(1);
  }
  const ending = deck.message.textContent;
  await deck.close();
  return { faults, seen, ending };
}""".replace("FAULTS", f"(\n{FAULTS})")


def page_with_a_deck(browser, app):
    page = browser.new_context(viewport={"width": 1280, "height": 720}).new_page()
    page.goto(f"{app}/dp?v=3&stage=swap&present=true")
    page.wait_for_selector(".slide:not([inert]) .trace", timeout=60_000)
    page.keyboard.press("Escape")
    return page


def walk(page, cells):
    """The faults, and how many slides, steps and questions were looked at."""
    module = "./" + address_of("slides/browser/presentations.js")
    walked = page.evaluate(_WALK, [module, cells])
    assert walked["ending"] == "That was the last slide."
    return walked["faults"], len(walked["seen"])


def main(routes):
    cells = [
        {"kind": "view", "link": Link(route, {"stage": stage.slug}).address}
        for route in routes or COURSE
        for stage in COURSE[route].stages
        if not COURSE[route].personal
    ]
    with running_app(TARDYVIZ_QUICK_SECONDS="40") as server, sync_playwright() as playwright:
        chromium = find_chromium("chromium-headless-shell")
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)
        faults, count = walk(page_with_a_deck(browser, server.address), cells)
    print(*faults, f"{len(faults)} faults in {count} views of {len(cells)} stages", sep="\n")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
