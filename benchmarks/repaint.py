"""From a click in a player to the repaint, against a bare page: python -m benchmarks.repaint

The controls are clicked with the mouse in Chromium, in turns with a Streamlit page that has one
button and one chart. A step is timed as the first on its page, after a rest, and hard on the heels
of another. With --against FOLDER, the players of another checkout take turns with these.
"""

import argparse
import math
import statistics
import time
from collections import defaultdict
from contextlib import ExitStack
from itertools import product

from playwright.sync_api import Page, ViewportSize, sync_playwright

from benchmarks.server import (
    QUIET_CHROMIUM,
    STREAMLIT,
    add_against,
    checkouts,
    find_chromium,
    running_app,
)
from tardyviz import generate
from tardyviz.files.links import pack_instance

PLAYERS = {
    "dynamic program": "dp?v=2&stage=6",
    "dynamic program, pruned, 12 jobs": (
        "dp?v=1&step=2&i=" + pack_instance(generate(12, 2, 4, seed=1, longest_window=3))
    ),
    "one state by hand": "dp?v=2&stage=5",
    "pushing ε": "milp?v=2&stage=6",
    "gadget": "reduction?v=1&stage=2",
    "left shift": "milp?v=1&stage=1",
    "profiles along a schedule": "profiles?v=1&stage=4",
}
_KINDS = ("first", "rested", "hurried", "jump")
_HURRY = 0.2
_ALL = "all of them"

# From the release of the mouse to the frame after the last change of a chart or of the words.
_WATCH = """() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const figures = () => `${all('.js-plotly-plot:not([inert])')
    .map((chart) => chart.querySelector('.main-svg .trace') && JSON.stringify(chart.data))}`;
  const look = () => `${figures()} ${all('.words, .place').map((each) => each.textContent)}`;
  window.watched = new Promise((resolve) => {
    addEventListener('pointerup', resolve, { once: true, capture: true });
  }).then(async ({ timeStamp }) => {
    const [before, views] = [figures(), []];
    while (performance.now() - timeStamp < 600) {
      await new Promise(requestAnimationFrame);
      views.push([performance.now() - timeStamp, look()]);
    }
    const unfinished = views.findLastIndex(([, view]) => view !== views.at(-1)[1]);
    return figures() === before ? null : views[unfinished + 2]?.[0] ?? 600;
  });
}"""


def timed_click(page: Page, name: str, hurried: bool = False) -> float | None:
    """Milliseconds, or None if no chart changes, which would be too easy."""
    page.get_by_role("button", name=name, exact=True).first.hover(force=True)
    if hurried:
        page.mouse.down()
        page.mouse.up()
    release = time.monotonic() + _HURRY
    page.evaluate(_WATCH)
    page.mouse.down()
    time.sleep(max(0, release - time.monotonic()))
    page.mouse.up()
    return page.evaluate("window.watched")


def load(page: Page, address: str) -> None:
    page.goto(address)
    page.wait_for_selector(".js-plotly-plot .trace", state="attached")
    page.wait_for_timeout(1500)


def measure(page: Page, bare: Page, address: str) -> list[tuple[str, float | None]]:
    """The two pages take turns, so that a slow minute falls on both alike."""
    load(page, address)
    return [
        ("first", timed_click(page, "Next")),
        ("bare", timed_click(bare, "Next")),
        ("hurried", timed_click(page, "Next", hurried=True)),
        ("rested", timed_click(page, "Back")),
        ("rested", timed_click(page, "Next")),
        ("jump", timed_click(page, "First")),
        ("jump", timed_click(page, "Last")),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    add_against(parser)
    options = parser.parse_args()
    with ExitStack() as stack:
        folders = checkouts(options).items()
        servers = {which: stack.enter_context(running_app(folder=at)) for which, at in folders}
        bare = stack.enter_context(running_app((*STREAMLIT, "benchmarks/bare_page.py")))
        chromium = stack.enter_context(sync_playwright()).chromium
        browser = chromium.launch(executable_path=find_chromium(), args=QUIET_CHROMIUM)
        size: ViewportSize = {"width": 1366, "height": 768}
        bare_page = browser.new_page(viewport=size)
        load(bare_page, bare.address)
        times: dict[object, list[float]] = defaultdict(list)
        for _, name, which in product(range(options.rounds), PLAYERS, servers):
            address = f"{servers[which].address}/{PLAYERS[name]}"
            with browser.new_page(viewport=size) as page:
                for kind, milliseconds in measure(page, bare_page, address):
                    if milliseconds is not None:
                        for key in (kind, (name, which, kind), (_ALL, which, kind)):
                            times[key].append(milliseconds)
    yardstick = statistics.median(times["bare"])
    print(f"The bare page takes {yardstick:.0f} ms. Medians, as a share of that:")
    print(f"{'':48}", *(f"{kind:>8}" for kind in _KINDS))
    for name, which in product([*PLAYERS, _ALL], servers):
        medians = (statistics.median(times[name, which, kind] or [math.nan]) for kind in _KINDS)
        print(f"{name:34}{which:14}", *(f"{median / yardstick:8.2f}" for median in medians))


if __name__ == "__main__":
    main()
