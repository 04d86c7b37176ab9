"""How long a step takes, on the server and until the repaint: python -m benchmarks.stepping"""

import asyncio
import random
import statistics

from playwright.sync_api import Browser, sync_playwright

from benchmarks.server import QUIET_CHROMIUM, STREAMLIT, find_chromium, running_app
from benchmarks.session import visit
from tardyviz.model.generators import Family, generate

_PAGES = {
    "dp": "dp",
    "gadget": "reduction?stage=2",
    "left shift": "milp",
    "profiles": "profiles?stage=4",
}
_ROUNDS, _CLICKS = 5, 10

# From the click until the frame after the first chart shows new data. Null if it never does.
_REPAINT = """async () => {
  const drawn = () => {
    const chart = document.querySelector('.js-plotly-plot');
    return chart?.querySelector('.main-svg .trace') ? JSON.stringify(chart.data) : null;
  };
  const buttons = [...document.querySelectorAll('button')];
  const named = (text) => buttons.find((b) => b.innerText.startsWith(text));
  const frame = () => new Promise(requestAnimationFrame);
  const before = drawn(), button = named('Next').disabled ? named('First') : named('Next');
  const started = performance.now();
  button.click();
  while (performance.now() - started < 1500) {
    await frame();
    if (![null, before].includes(drawn())) return await frame(), performance.now() - started;
  }
  return null;
}"""


async def server_times(port: int) -> list[float]:
    """Jumps to random places in the runs of ten instances, each followed by one step."""
    chance, times = random.Random(1), []
    for seed in range(10):
        async with visit(port, "dp", generate(Family("", 2, 4, 3), 12, seed)) as session:
            last = int(session.widgets["dp.step"][0].max)
            for place in (*chance.sample(range(1, last), 14), last - 1):
                times += [
                    await session.slide("dp.step", place),
                    await session.click("dp.step.Right"),
                ]
    return times


def repaint_times(browser: Browser, addresses: dict[str, str]) -> dict[str, float]:
    """The median for each page. They take turns, so that a slow minute falls on all alike."""
    pages = {name: browser.new_page(viewport={"width": 1366, "height": 768}) for name in addresses}
    times: dict[str, list[float]] = {name: [] for name in addresses}
    for name, page in pages.items():
        page.goto(addresses[name])
        page.wait_for_selector(".js-plotly-plot .trace")
        page.wait_for_timeout(3000)
    for _ in range(_ROUNDS):
        for name, page in pages.items():
            for _ in range(_CLICKS):
                times[name].append(page.evaluate(_REPAINT))
                page.wait_for_timeout(300)
    return {name: statistics.median(filter(None, own)) for name, own in times.items()}


def main() -> None:
    with running_app() as server, running_app((*STREAMLIT, "benchmarks/bare_page.py")) as bare:
        times = [1000 * seconds for seconds in asyncio.run(server_times(server.port))]
        print(
            "a step of /dp at n = 12, m = 2, p = 4, request to last byte: median "
            f"{statistics.median(times):.0f} ms, 95% within "
            f"{statistics.quantiles(times, n=20)[-1]:.0f} ms, slowest {max(times):.0f} ms of "
            f"{len(times)}"
        )
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(
                executable_path=find_chromium(), args=QUIET_CHROMIUM
            )
            addresses = {name: f"{server.address}/{path}" for name, path in _PAGES.items()}
            medians = repaint_times(browser, {"bare": bare.address, **addresses})
            yardstick = medians.pop("bare")
            print(f"click to repaint, bare page: {yardstick:.0f} ms")
            for name, time in medians.items():
                print(f"click to repaint, {name}: {time:.0f} ms, {time / yardstick:.2f} times that")


if __name__ == "__main__":
    main()
