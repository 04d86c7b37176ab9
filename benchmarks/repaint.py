"""From a click in a player to the repaint, against a bare page: python -m benchmarks.repaint

The controls are clicked with the mouse in Chromium, in turns with a Streamlit page that has one
button and one chart.
"""

import argparse
import statistics
from collections import defaultdict

from playwright.sync_api import Page, sync_playwright

from benchmarks.server import QUIET_CHROMIUM, STREAMLIT, find_chromium, running_app
from tardyviz.files.links import pack_instance
from tardyviz.model.generators import Family, generate

PLAYERS = {
    "dynamic program": "dp?v=2&stage=6",
    "dynamic program, pruned, 12 jobs": (
        f"dp?v=1&step=20&i={pack_instance(generate(Family('', 2, 4, 3), 12, 1))}"
    ),
    "one state by hand": "dp?v=2&stage=5",
    "pushing ε": "milp?v=2&stage=6",
    "gadget": "reduction?v=1&stage=2",
    "left shift": "milp?v=1&stage=1",
    "profiles along a schedule": "profiles?v=1&stage=4",
}
_MOVES = ("Next", "Next", "Back")

# From the release of the mouse to the frame after the last change of a chart or of the words.
_WATCH = """() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const figures = () => `${all('.js-plotly-plot:not([inert])')
    .map((chart) => chart.querySelector('.main-svg .trace') && JSON.stringify(chart.data))}`;
  const look = () => `${figures()} ${all('.words, .place').map((each) => each.textContent)}`;
  const before = figures();
  window.watched = new Promise((resolve) => {
    addEventListener('pointerup', resolve, { once: true, capture: true });
  }).then(async ({ timeStamp }) => {
    const views = [];
    while (performance.now() - timeStamp < 600) {
      await new Promise(requestAnimationFrame);
      views.push([performance.now() - timeStamp, look()]);
    }
    const unfinished = views.findLastIndex(([, view]) => view !== views.at(-1)[1]);
    return figures() === before ? null : views[unfinished + 2]?.[0] ?? 600;
  });
}"""


def timed_click(page: Page, name: str) -> float | None:
    """Milliseconds, or None if no chart changes, which would be too easy."""
    button = page.get_by_role("button", name=name, exact=True).first
    if not button.is_enabled():
        page.get_by_role("button", name="First").first.click(force=True)
        page.wait_for_timeout(600)
        return None
    button.hover()
    page.evaluate(_WATCH)
    page.mouse.down()
    page.wait_for_timeout(80)
    page.mouse.up()
    return page.evaluate("window.watched")


def measure(pages: dict[str, Page], bare: Page, rounds: int) -> dict[str, list[float]]:
    """The pages take turns, so that a slow minute falls on all alike."""
    times = defaultdict(list)
    for _ in range(rounds):
        for name, page in pages.items():
            for owner, where, move in (*((name, page, m) for m in _MOVES), ("bare", bare, "Next")):
                if (milliseconds := timed_click(where, move)) is not None:
                    times[owner].append(milliseconds)
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    options = parser.parse_args()
    with (
        running_app() as server,
        running_app((*STREAMLIT, "benchmarks/bare_page.py")) as bare,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET_CHROMIUM)

        def opened(address: str) -> Page:
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.goto(address)
            page.wait_for_selector(".js-plotly-plot .trace", state="attached")
            page.wait_for_timeout(1500)
            return page

        pages = {name: opened(f"{server.address}/{path}") for name, path in PLAYERS.items()}
        times = measure(pages, opened(bare.address), options.rounds)
    yardstick = statistics.median(times.pop("bare"))
    print(f"The bare page takes {yardstick:.0f} ms. Clicks, their median, and its ratio to that:")
    for name, clicks in times.items():
        median = statistics.median(clicks)
        print(f"{name:36}{len(clicks):4}{median:6.0f} ms{median / yardstick:6.2f}")


if __name__ == "__main__":
    main()
