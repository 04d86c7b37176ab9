"""A long walk: python -m tests.app.browser.walk --moves 500 --delay 0.1 SEED…"""

import argparse
import os
import traceback

from playwright.sync_api import expect, sync_playwright

from benchmarks.server import QUIET_CHROMIUM, find_chromium
from tests.app.browser.walk.tabs import TwoTabs
from tests.browser.network import SlowNetwork

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("seeds", type=int, nargs="+")
parser.add_argument("--moves", type=int, default=500, help="for each seed")
parser.add_argument("--delay", type=float, default=0, help="seconds, in each direction")
parser.add_argument("--patience", type=int, default=40, help="seconds, for each check")
options, failures = parser.parse_args(), 0
expect.set_options(timeout=1000 * options.patience)
os.environ |= {"TARDYVIZ_QUICK_SECONDS": "40", "TARDYVIZ_QUICK_WORKERS": "1"}


def _where(error):
    frames = traceback.extract_tb(error.__traceback__)
    own = (f"{frame.name}: {frame.line}" for frame in frames if "walk" in frame.filename)
    return "\n".join([*own, repr(error)[:500], ""])


with sync_playwright() as playwright, SlowNetwork(options.delay).opened() as network:
    chromium = find_chromium("chromium-headless-shell")
    browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)
    for seed in options.seeds:
        walker = TwoTabs(lambda: browser.new_context().new_page(), network, seed)
        while walker.made.total() < options.moves:
            try:
                walker.walk(options.moves)
            except Exception as error:
                failures += 1
                walker.made["failed"] += 1
                print(*walker.log[-5:], _where(error), sep="\n", flush=True)
                walker.page.screenshot(path=f"walk-{seed}-{walker.made.total()}.png")
                walker.new_tab()
        print(f"seed {seed}: {dict(walker.made.most_common())}", flush=True)
raise SystemExit(failures > 0)
