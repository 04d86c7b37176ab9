"""How long a step takes, on the server and until the repaint: python -m benchmarks.stepping"""

import asyncio
import random
import statistics
from collections import defaultdict

from playwright.sync_api import Browser, sync_playwright

from benchmarks.server import QUIET_CHROMIUM, STREAMLIT, find_chromium, running_app
from benchmarks.session import visit
from tardyviz.model.generators import Family, generate

_PAGES = {
    "dp": "dp",
    "gadget": "reduction?stage=2",
    "left shift": "milp",
    "to machines": "milp?stage=6",
    "profiles": "profiles?stage=4",
}
_ROUNDS, _CLICKS = 5, 10

# Two times from a click on Next. The first is until the frame after the last change to a chart
# or to the step's words. The second also waits for the scrubber, which the server's answer moves.
_REPAINT = """async () => {
  const figures = () => [...document.querySelectorAll('.js-plotly-plot')]
    .map((chart) => chart.querySelector('.main-svg .trace') && JSON.stringify(chart.data));
  const shown = () => `${figures()} ${document.querySelector('.words')?.textContent}`;
  const scrubber = () => document.querySelector('[data-testid=stSlider]')?.textContent;
  const buttons = [...document.querySelectorAll('button')];
  const named = (text) => buttons.find((b) => b.innerText.startsWith(text));
  const frame = () => new Promise(requestAnimationFrame);
  if (named('Next').disabled) return named('First').click(), null;
  const views = [], started = performance.now();
  named('Next').click();
  while (performance.now() - started < 700) {
    await frame();
    views.push([performance.now() - started, shown(), scrubber()]);
  }
  const [, lastShown, lastScrubber] = views.at(-1);
  const after = (unfinished) => views[views.findLastIndex(unfinished) + 2]?.[0] ?? 700;
  return [
    after((view) => view[1] !== lastShown),
    after((view) => view[1] !== lastShown || view[2] !== lastScrubber),
  ];
}"""


async def server_times(port: int) -> list[list[float]]:
    """Jumps to random places in the runs of ten instances, each followed by one step.

    Each is timed three times, which tells a slow place from a slow moment of the machine.
    """
    chance, times = random.Random(1), defaultdict(list)
    for seed in range(10):
        async with visit(port, "dp", generate(Family("", 2, 4, 3), 12, seed)) as session:
            last = int(session.widgets["dp.step"][0].max)
            for place in 3 * (*chance.sample(range(1, last - 1), 14), last - 1):
                times[seed, place, "jump"].append(await session.slide("dp.step", place))
                times[seed, place, "step"].append(await session.click("dp.step.Right"))
    return list(times.values())


def repaint_times(browser: Browser, addresses: dict[str, str]) -> dict[str, list[float]]:
    """Both medians for each page. They take turns, so that a slow minute falls on all alike."""
    pages = {name: browser.new_page(viewport={"width": 1366, "height": 768}) for name in addresses}
    times: dict[str, list[list[float]]] = {name: [] for name in addresses}
    for name, page in pages.items():
        page.goto(addresses[name])
        page.wait_for_selector(".js-plotly-plot .trace")
        page.wait_for_timeout(3000)
    for _ in range(_ROUNDS):
        for name, page in pages.items():
            for _ in range(_CLICKS):
                if pair := page.evaluate(_REPAINT):
                    times[name].append(pair)
                else:
                    page.wait_for_timeout(700)
    return {
        name: [statistics.median(column) for column in zip(*pairs, strict=True)]
        for name, pairs in times.items()
    }


def main() -> None:
    with running_app() as server, running_app((*STREAMLIT, "benchmarks/bare_page.py")) as bare:
        places = asyncio.run(server_times(server.port))
        times = [1000 * seconds for place in places for seconds in place]
        print(
            "a step of /dp at n = 12, m = 2, p = 4, request to last byte: median "
            f"{statistics.median(times):.0f} ms, 95% within "
            f"{statistics.quantiles(times, n=20)[-1]:.0f} ms, slowest {max(times):.0f} ms of "
            f"{len(times)}; slowest place by its median "
            f"{1000 * max(map(statistics.median, places)):.0f} ms"
        )
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(
                executable_path=find_chromium(), args=QUIET_CHROMIUM
            )
            addresses = {name: f"{server.address}/{path}" for name, path in _PAGES.items()}
            medians = repaint_times(browser, {"bare": bare.address, **addresses})
            yardstick, _ = medians.pop("bare")
            print(f"click to repaint, bare page: {yardstick:.0f} ms")
            for name, (step, controls) in medians.items():
                print(
                    f"click to repaint, {name}: {step:.0f} ms, {step / yardstick:.2f} times that; "
                    f"with the controls {controls:.0f} ms, {controls / yardstick:.2f} times"
                )


if __name__ == "__main__":
    main()
