"""A long walk over a lecturer and phones: python -m tests.room.browser.hall --moves 200 SEED…"""

import argparse
import os
import traceback

from playwright.sync_api import expect, sync_playwright

from benchmarks.server import QUIET_CHROMIUM, find_chromium
from tests.browser.network import SlowNetwork
from tests.room.browser.hall.walker import Walker

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("seeds", type=int, nargs="+")
parser.add_argument("--moves", type=int, default=200, help="for each seed")
parser.add_argument("--delay", type=float, default=0, help="seconds, in each direction")
parser.add_argument("--patience", type=int, default=40, help="seconds, for each check")
options, failures = parser.parse_args(), 0
expect.set_options(timeout=1000 * options.patience)
os.environ |= {"TARDYVIZ_QUICK_SECONDS": "40", "TARDYVIZ_QUICK_WORKERS": "1"}

with sync_playwright() as playwright, SlowNetwork(options.delay).opened() as network:
    chromium = find_chromium("chromium-headless-shell")
    browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)
    for seed in options.seeds:
        walker = Walker(browser, network, seed, options.patience)
        try:
            walker.begin()
            walker.walk(options.moves)
            walker.make("download")
        except Exception:
            failures += 1
            print(*walker.log[-8:], traceback.format_exc(), sep="\n")
            walker.lecturer.screenshot(path=f"walk-hall-{seed}.png")
        print(f"seed {seed}: {dict(walker.made.most_common())}", flush=True)
        walker.end()
raise SystemExit(failures > 0)
