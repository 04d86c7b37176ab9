"""A long walk: python -m tests.browser.walk --moves 500 --delay 0.1 SEED…"""

import argparse
import os
import traceback

from playwright.sync_api import sync_playwright

from benchmarks.server import QUIET_CHROMIUM, find_chromium
from tests.browser.walk.line import Line
from tests.browser.walk.walker import Walker

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("seeds", type=int, nargs="+")
parser.add_argument("--moves", type=int, default=500, help="for each seed")
parser.add_argument("--delay", type=float, default=0, help="seconds, in each direction")
options, failures = parser.parse_args(), 0
os.environ |= {"TARDYVIZ_QUICK_SECONDS": "40", "TARDYVIZ_QUICK_WORKERS": "1"}

with sync_playwright() as playwright, Line(options.delay).opened() as line:
    chromium = find_chromium("chromium-headless-shell")
    browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)
    for seed in options.seeds:
        walker = Walker(browser, line, seed)
        while walker.made.total() < options.moves:
            try:
                walker.walk(options.moves)
            except Exception:
                failures += 1
                walker.made["failed"] += 1
                print(*walker.log[-5:], traceback.format_exc(-3)[:1500], sep="\n", flush=True)
                walker.page.screenshot(path=f"walk-{seed}-{walker.made.total()}.png")
                walker.new_tab()
        print(f"seed {seed}: {dict(walker.made.most_common())}", flush=True)
raise SystemExit(failures > 0)
