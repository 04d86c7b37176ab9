"""Draws every step of every stage at 390 and 1280 pixels and as a slide, and lists bad labels.

`python -m tests.document.browser.every_label` takes all lessons, and `… dp milp` some. Equal
figures are drawn once, and all in one page without a server. The tests take a sample.
"""

import argparse
import json
import sys
from collections import Counter
from functools import partial
from pathlib import Path

from playwright.sync_api import sync_playwright
from plotly.io.json import to_json_plotly
from plotly.offline import get_plotlyjs

from benchmarks.server import QUIET_CHROMIUM, find_chromium
from tardyviz import Instance, Job, scripts
from tardyviz.document.blocks import Columns, Element
from tardyviz.document.computing import DirectHost
from tardyviz.document.drag import Draggable
from tardyviz.document.engine import document
from tardyviz.document.html import scene_data
from tardyviz.document.steps import Player
from tardyviz.figures.picture import Picture
from tardyviz.files.links import pack_instance, pack_text
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.slides.presenting import slides_of
from tardyviz.state.link import Link

_SCRIPT = Path(__file__).with_name("label_faults.js").read_text(encoding="utf-8").strip("; \n")
_PHONE, _DESKTOP, _GAP = 358, 960, 24
"""What the page leaves of a window of 390 and of 1280 pixels."""

_NAMED_JOBS = Instance(
    2,
    3,
    [
        Job("Chemistry exam", 0, 5, 3),
        Job("Lab report", 1, 4, 5),
        Job("Biology", 2, 6, 2),
        Job("Quarterly report for Hamburg office", 4, 9, 4),
        Job("Quarterly report for Munich office", 5, 12, 6),
    ],
)
_NAMED_SETS = "Chemistry exam, Lab report\nBiology, Lab report\nBiology, World history\n"
NAMED = {
    "instance": {"i": pack_instance(_NAMED_JOBS)},
    "sets": {"sets": pack_text(_NAMED_SETS), "k": "2"},
}


def addresses(routes=()):
    """Each stage on its example, and on long names."""
    for route in routes or COURSE:
        for stage in () if COURSE[route].personal else COURSE[route].stages:
            yield Link(route, {"stage": stage.slug}).address
            if stage.example:
                given = NAMED[stage.example.subject.noun]
                yield Link(route, {"stage": stage.slug, **given}).address


def _share(width, shares, column):
    return (width - _GAP * (len(shares) - 1)) * shares[column] / sum(shares)


def _in_grid(player, key, width):
    for row in player.settings["grid"] or ():
        if key in row:
            shares = player.settings["widths"] or [1] * len(row)
            own = [_share(width, shares, at) for at, each in enumerate(row) if each == key]
            return sum(own) + _GAP * (len(own) - 1)
    return width


def _on_the_page(blocks, width, steps):
    """Each figure, with its step and its width on a desktop."""
    for block in blocks:
        if isinstance(block, Picture):
            yield block.key, {"figure": block.figure}, width
        elif isinstance(block, Draggable):
            yield block.name, {"pieces": block.as_data()}, width
        elif isinstance(block, Player):
            for step in steps(block.count):
                scene = block.scene(step)
                before = scene.prediction.before.pictures if scene.prediction else ()
                for each in (*scene.pictures, *before):
                    own = _in_grid(block, each.key, width)
                    yield f"{each.key} {step + 1}", {"figure": each.figure}, own
        elif isinstance(block, Columns):
            for at, column in enumerate(block.columns):
                yield from _on_the_page(column, _share(width, block.widths, at), steps)
        elif isinstance(block, Element):
            yield from _on_the_page(block.inner(), width, steps)


def spread(most, count):
    """So many of a player's steps, from its first to its last."""
    return sorted({(count - 1) * at // (most - 1) for at in range(most)})


def views(links, steps=range):
    """What label_faults.js draws, by where it is from. `steps` picks from a player's count."""
    found, host = {}, DirectHost(40)
    for link in links:
        stage = document(tab_at(link), host)
        where = link.split("&i=")[0].split("&sets=")[0]
        where += "" if where == link else " named"
        for name, view, width in _on_the_page(stage.sections, _DESKTOP, steps):
            for window, own in ((390, _PHONE), (1280, round(width))):
                text = to_json_plotly(view | {"width": own})
                found.setdefault(text, f"{window} {where} {name}")
        for slide in slides_of(stage):
            pieces = slide.shown.as_data() if isinstance(slide.shown, Draggable) else None
            for step in steps(slide.count):
                scene = scene_data(slide.scene(step), None)
                for revealed in (True, False) if scene["prediction"] else (True,):
                    view = {"scene": scene, "widths": slide.widths, "pieces": pieces}
                    if scene["pictures"] or "<table" in scene["words"]:
                        text = to_json_plotly(view | {"revealed": revealed})
                        found.setdefault(text, f"slide {where} {slide.name} {step + 1}")
    return {f"{where} #{at}": text for at, (text, where) in enumerate(found.items())}


def drawing_page(browser):
    page = browser.new_context(viewport={"width": 1280, "height": 720}).new_page()
    page.set_content(
        scripts.import_map("slides/browser/slide.js")
        + f"<style>{scripts.style('slides/browser/deck.css')}</style>"
    )
    page.add_script_tag(content=get_plotlyjs())
    page.evaluate(f"() => {{ window.inspect = (\n{_SCRIPT}) }}")
    return page


def inspect(page, view):
    """The view's `faults`, its `labels`, and those that are `hidden` for want of room."""
    return page.evaluate("(view) => inspect(JSON.parse(view))", view)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("routes", nargs="*")
    parser.add_argument("--steps", type=int, help="take only so many steps of each player")
    parser.add_argument("--hidden", action="store_true", help="list labels that have no room")
    given = parser.parse_args()
    steps = partial(spread, given.steps) if given.steps else range
    found, counts = views(addresses(given.routes), steps), Counter()
    shown = hidden = 0
    with sync_playwright() as playwright:
        chromium = find_chromium("chromium-headless-shell")
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)
        page = drawing_page(browser)
        for where, view in found.items():
            seen = inspect(page, view)
            faults, shown, hidden = (
                seen["faults"],
                shown + len(seen["labels"]),
                hidden + len(seen["hidden"]),
            )
            if given.hidden and seen["hidden"]:
                print(f"{where}: hidden: {seen['hidden']}")
            counts.update(kind for kind, _ in faults)
            for kind, text in faults:
                print(f"{where}: {kind}: {text}", flush=True)
    print(f"{counts.total()} faults in {len(found)} views: {json.dumps(counts)}")
    print(f"{shown} labels are shown, and {hidden} are only in the hover")
    return bool(counts)


if __name__ == "__main__":
    sys.exit(main())
