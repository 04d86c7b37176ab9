"""From a click in a stepper to the repaint, against a bare page: python -m benchmarks.repaint

Every control of every stepper is clicked with the mouse in Chromium, in turns with a Streamlit
page that has one button and one chart.
"""

import argparse
import random
import statistics
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from playwright.sync_api import Locator, Page, sync_playwright

from benchmarks.server import QUIET_CHROMIUM, STREAMLIT, find_chromium, running_app
from tardyviz.files.links import LINK_VERSION, pack_instance
from tardyviz.model.generators import Family, generate

# The scrubber comes in between, so that the other moves start from random places.
_MOVES = ("scrubber", "Next", "Back", "First", "scrubber", "Last")
_DEBUGGER = (*_MOVES, "scrubber", "Step into", "Step over", "Step out", "scrubber", "call stack")
_PRESS_MILLISECONDS = 80
_TWELVE_JOBS = f"v={LINK_VERSION}&i={pack_instance(generate(Family('', 2, 4, 3), 12, 1))}"


@dataclass(frozen=True)
class Stepper:
    path: str
    moves: tuple[str, ...] = _MOVES
    number: int = 0
    """Among the steppers of its page."""


STEPPERS = {
    "dynamic program": Stepper("dp", _DEBUGGER),
    "dynamic program, 12 jobs": Stepper(f"dp?{_TWELVE_JOBS}", _DEBUGGER),
    "traceback": Stepper("dp", number=1),
    "gadget": Stepper("reduction?stage=2"),
    "left shift": Stepper("milp"),
    "solution to machines": Stepper("milp?stage=6"),
    "profiles along a schedule": Stepper("profiles?stage=4"),
}

SCRUBBERS_AS_SEEN = """() => [...document.querySelectorAll('[data-testid=stSliderThumbValue]')]
  .map((label) => [
    label.innerText || getComputedStyle(label, '::after').content.slice(1, -1),
    Math.round(parseFloat(getComputedStyle(label.parentElement).left)),
  ])"""

# Two times from the event that acts, each to the frame after a last change. The first watches
# the charts, the words, the call stack and the scrubber's look. The second also waits for the
# scrubber's value, which after a button comes with the rerun.
_WATCH = """(acting) => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent);
  const figures = () => all('.js-plotly-plot')
    .map((chart) => chart.querySelector('.main-svg .trace') && JSON.stringify(chart.data));
  const look = () => [
    `${figures()} ${texts('.words, .jumps')} ${(SCRUBBERS)()}`,
    `${texts('[data-testid=stSlider]')}`,
  ];
  const before = `${figures()}`;
  window.watched = new Promise((resolve) => {
    addEventListener(acting, resolve, { once: true, capture: true });
  }).then(async ({ timeStamp }) => {
    const views = [];
    while (performance.now() - timeStamp < 700) {
      await new Promise(requestAnimationFrame);
      views.push([performance.now() - timeStamp, ...look()]);
    }
    const [, shown, controls] = views.at(-1);
    const after = (unfinished) => views[views.findLastIndex(unfinished) + 2]?.[0] ?? 700;
    return `${figures()}` === before ? null : [
      after((view) => view[1] !== shown),
      after((view) => view[1] !== shown || view[2] !== controls),
    ];
  });
}""".replace("SCRUBBERS", SCRUBBERS_AS_SEEN)


def timed_click(page: Page, control: Locator, across: float, acting: str) -> list[float] | None:
    """None if the control is disabled, or if no chart changes, which would be too easy."""
    control.scroll_into_view_if_needed()
    box = control.bounding_box()
    if box is None or not control.is_enabled():
        return None
    page.mouse.move(box["x"] + across * box["width"], box["y"] + box["height"] / 2)
    page.evaluate(_WATCH, acting)
    page.mouse.down()
    page.wait_for_timeout(_PRESS_MILLISECONDS)
    page.mouse.up()
    return page.evaluate("window.watched")


def try_moves(
    page: Page, stepper: Stepper, chance: random.Random
) -> Iterator[tuple[str, list[float]]]:
    for move in stepper.moves:
        across, acting = 0.5, "pointerup"
        if move == "scrubber":
            control = page.locator("[data-testid=stSlider] [role=group]").nth(stepper.number)
            across, acting = chance.uniform(0.02, 0.98), "pointerdown"
        elif move == "call stack":
            calls = page.locator(".jumps button")
            control = calls.nth(chance.randrange(calls.count()))
        else:
            control = page.locator("button:visible", has_text=move).nth(stepper.number)
        if times := timed_click(page, control, across, acting):
            yield move, times


def measure(
    pages: dict[str, Page], bare: Page, rounds: int
) -> dict[tuple[str, str], list[list[float]]]:
    """The pages take turns, so that a slow minute falls on all alike."""
    chance, times = random.Random(1), defaultdict(list)
    for _ in range(rounds):
        for name, page in pages.items():
            for move, pair in try_moves(page, STEPPERS[name], chance):
                times[name, move].append(pair)
            for _, pair in try_moves(bare, Stepper("", ("Next", "Next")), chance):
                times["bare", "Next"].append(pair)
    return times


def report(times: dict[tuple[str, str], list[list[float]]]) -> None:
    yardstick = statistics.median(shown for shown, _ in times.pop(("bare", "Next")))
    print(f"The bare page takes {yardstick:.0f} ms. Medians, and their ratio to that:")
    print(f"{'':40}clicks           the step     with the rerun")
    for name, move in sorted(times, key=lambda pair: (list(STEPPERS).index(pair[0]), pair[1])):
        pairs = times[name, move]
        medians = map(statistics.median, zip(*pairs, strict=True))
        cells = "".join(f"{median:10.0f} ms {median / yardstick:5.2f}" for median in medians)
        print(f"{name:28}{move:12}{len(pairs):6}{cells}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=11)
    parser.add_argument("--only", nargs="+", choices=STEPPERS, default=list(STEPPERS))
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
            page.wait_for_selector(".js-plotly-plot .trace")
            page.wait_for_timeout(3000)
            return page

        pages = {name: opened(f"{server.address}/{STEPPERS[name].path}") for name in options.only}
        report(measure(pages, opened(bare.address), options.rounds))


if __name__ == "__main__":
    main()
