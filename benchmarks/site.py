"""A published site beside the app, on a slow line: python -m benchmarks.site

The site lies on a file server that does not compress. First the two take turns at opening their
front page with an empty cache. Then each core stage of the site is opened in a new tab, with Python
in the browser's cache, and its jobs or its budget are edited.
"""

import argparse
import statistics
import tempfile
import time
from collections import Counter
from pathlib import Path

from playwright.sync_api import Browser, BrowserContext, Page, sync_playwright

from benchmarks.file_server import FileServer, serving
from benchmarks.server import QUIET_CHROMIUM, find_chromium, running_app
from tardyviz.lessons.course import COURSE
from tardyviz.publishing.folder import write_site
from tardyviz.publishing.pages import Stop
from tardyviz.publishing.site import site_files

_LINE = {
    "offline": False,
    "latency": 150,
    "downloadThroughput": 200_000,
    "uploadThroughput": 93_750,
}
_LIVE_FIGURE = ".js-plotly-plot .trace"
_ANY_FIGURE = f".drawn-ahead svg, {_LIVE_FIGURE}"
_FIELD = "[aria-label='weight, row 1' i], label:has-text('Budget k') input"
_EDITS = 3

# From the change to the frame after the last new word or finished figure.
_WATCH = """() => {
  window.watched = new Promise((resolve) => {
    addEventListener('change', resolve, { once: true, capture: true });
  }).then(async ({ timeStamp }) => {
    let last;
    const note = () => requestAnimationFrame(() => (last = performance.now()));
    const isOutsideFigures = ({ target }) => !target.parentElement?.closest('.js-plotly-plot');
    const observer = new MutationObserver((changes) => changes.some(isOutsideFigures) && note());
    const watched = { subtree: true, childList: true, characterData: true };
    observer.observe(document.querySelector('main'), watched);
    addEventListener('figuredrawn', note, { capture: true });
    await new Promise(setTimeout);
    await tardyviz.sync.caughtUp();
    await new Promise((resolve) => setTimeout(resolve, 700));
    observer.disconnect();
    removeEventListener('figuredrawn', note, { capture: true });
    return last && (last - timeStamp) / 1000;
  });
}"""


def slowed(page: Page) -> Counter[str]:
    """Gives the bytes that have come for each request, which it keeps up to date."""
    received, session = Counter[str](), page.context.new_cdp_session(page)

    def add(name: str, size: int) -> None:
        received[name] += size

    def finish(name: str, size: int) -> None:
        received[name] = size

    session.on("Network.dataReceived", lambda it: add(it["requestId"], it["encodedDataLength"]))
    session.on(
        "Network.loadingFinished", lambda it: finish(it["requestId"], it["encodedDataLength"])
    )
    session.on(
        "Network.webSocketFrameReceived",
        lambda it: add("socket", len(it["response"]["payloadData"]) * 3 // 4),
    )
    session.send("Network.enable")
    session.send("Network.emulateNetworkConditions", _LINE)
    return received


def first_figures(browser: Browser, address: str, server: FileServer | None) -> list[float]:
    """Megabytes and seconds until a figure shows, and the same until it can be used."""
    with browser.new_context(proxy=server.proxy if server else None) as context:
        received, figures = slowed(page := context.new_page()), list[float]()
        started = time.perf_counter()
        page.goto(address, wait_until="commit")
        for selector in (_ANY_FIGURE, _LIVE_FIGURE):
            shows = f"() => document.querySelector('{selector}')?.closest('svg').checkVisibility()"
            page.wait_for_function(shows, timeout=300_000)
            figures += [received.total() / 1e6, time.perf_counter() - started]
    return figures


def start_python(page: Page, address: str) -> float:
    """The seconds from the first click that needs Python, to the page that it has drawn."""
    page.goto(address)
    page.wait_for_load_state("networkidle")
    started = time.perf_counter()
    page.get_by_label("Edit or change").click()
    page.wait_for_function("() => document.querySelector('.grid input, textarea[data-action]')")
    return time.perf_counter() - started


def edit(page: Page, change: int) -> float | None:
    """None if the stage shows nothing new, which would be too easy."""
    field = page.locator(_FIELD).first
    field.fill(str(int(field.input_value()) + change))
    page.evaluate(_WATCH)
    field.blur()
    return page.evaluate("watched")


def measure_stages(context: BrowserContext, address: str, stops: list[Stop]) -> None:
    context.set_default_timeout(300_000)
    context.add_init_script("if (window === top) localStorage.clear()")
    received = slowed(page := context.new_page())
    seconds = start_python(page, address)
    print(f"\nPython's first start: {seconds:.0f} s, after {received.total() / 1e6:.1f} MB in all")
    starts, edits = [], {}
    for stop in stops:
        page.close()
        starts.append(start_python(page := context.new_page(), address + stop.file))
        if times := [each for _ in range(_EDITS) if (each := edit(page, 1))]:
            edits[f"{stop.route}/{stop.slug}"] = statistics.median(times)
    print(
        f"Python up from the browser's cache: {statistics.median(starts):.1f} s in the median, "
        f"{max(starts):.1f} s at most (target: 3 s)"
    )
    slowest, median = max(edits, key=edits.__getitem__), statistics.median(edits.values())
    print(
        f"An edit redraws one of {len(edits)} core stages: {median:.2f} s "
        f"in the median (target: 0.3 s), {edits[slowest]:.2f} s on {slowest}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3, help="of opening the front pages")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take each Nth stage")
    options = parser.parse_args()
    core = [
        Stop(it.route, stage.slug) for it in COURSE.values() for stage in it.core if stage.example
    ]
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        write_site(site_files(), site := Path(folder, "site"))
        chromium, program = playwright.chromium, find_chromium()
        with serving(site) as server:
            with (
                running_app() as app,
                chromium.launch(executable_path=program, args=QUIET_CHROMIUM) as browser,
            ):
                (warming := browser.new_page()).goto(app.address)
                warming.wait_for_selector(_LIVE_FIGURE, state="attached", timeout=300_000)
                warming.close()
                rounds = [
                    (
                        first_figures(browser, app.address, None),
                        first_figures(browser, server.address, server),
                    )
                    for _ in range(options.rounds)
                ]
            print_table(rounds)
            with chromium.launch_persistent_context(
                Path(folder, "profile"),
                executable_path=program,
                args=QUIET_CHROMIUM,
                proxy=server.proxy,
            ) as context:
                measure_stages(context, server.address, core[:: options.every])


def print_table(rounds: list[tuple[list[float], list[float]]]) -> None:
    print("| on 1.6 Mbit/s with 150 ms, empty cache | the app | the site | target |")
    print("|---|---|---|---|")
    rows = [
        ("bytes before the first figure", "{:.2f} MB", "under 0.6 MB"),
        ("time to it", "{:.1f} s", "under 4 s"),
        ("bytes before it can be used", "{:.2f} MB", ""),
        ("time to that", "{:.1f} s", ""),
    ]
    for index, (name, form, target) in enumerate(rows):
        medians = (statistics.median(each[side][index] for each in rounds) for side in (0, 1))
        print(f"| {name} | {' | '.join(map(form.format, medians))} | {target} |")


if __name__ == "__main__":
    main()
