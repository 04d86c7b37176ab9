"""A site's files: its pages drawn ahead, and all that they need."""

import base64
import hashlib
import json
import re
from dataclasses import asdict
from html import escape
from pathlib import Path
from typing import Any

from tardyviz.document.computing import Host
from tardyviz.document.conversation import outline_of, place_on
from tardyviz.document.engine import document
from tardyviz.document.live import Live
from tardyviz.document.page import Page
from tardyviz.document.tags import as_attribute, tag
from tardyviz.hosting.in_browser import BrowserHost
from tardyviz.lessons.course import tab_at, using
from tardyviz.lessons.practice.choose import choose
from tardyviz.notebook.file import Notebook
from tardyviz.publishing import packages
from tardyviz.publishing.pages import LIBRARIES, Site, Stop
from tardyviz.publishing.selection import selection_of
from tardyviz.scripts import modules_of, sources, style
from tardyviz.search.index import Entry, course_index
from tardyviz.search.plain_text import text_of
from tardyviz.state.outline import ALL

FRONT = "index.html"
_SCRIPT, _STYLE = "publishing/browser/site.js", "publishing/browser/site.css"
_FIRST_SCRIPT = "publishing/browser/first.js"
_FRAME_SCRIPT = "publishing/browser/sandbox_frame.js"
_ICON = Path(__file__).parents[1] / "app" / "icon.svg"
_MOST_STEPS = 200
_QUICK_SECONDS = 20.0
"""So that a busy machine publishes the same pages as an idle one."""
_POLICY = (
    "default-src 'self'; script-src 'self' blob: 'wasm-unsafe-eval' {}; worker-src blob: data:; "
    "style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; connect-src 'self' blob: data:; "
    "object-src 'none'; base-uri 'none'; form-action 'none'"
)


def site_files(notebook: Notebook | None = None) -> dict[str, bytes]:
    """By their paths. Without a notebook it is the whole course. Raises `InputError`.

    All but the pages lie in folders or have names that change with their content. So a page that
    is open or cached finds its own version of them, or none.
    """
    host = BrowserHost(quick_seconds=_QUICK_SECONDS)
    site = Site(selection_of(notebook, host) if notebook else None)
    fetched = packages.fetch()
    with using(site.course):
        pages = {stop.file: _page(site, stop, host) for stop in site.stops}
        own = _own_files(site, fetched, host)
    digest = hashlib.sha256(json.dumps([pages, own]).encode()).hexdigest()[:12]
    folder = f"tardyviz-{digest}"
    texts = {file: _whole(folder, *page) for file, page in pages.items()}
    texts[FRONT] = texts[site.stops[0].file]
    texts |= {f"{folder}/{name}": text for name, text in own.items()}
    libraries = {f"{LIBRARIES}/{name}": file.read_bytes() for name, file in fetched.files.items()}
    return libraries | {path: text.encode() for path, text in texts.items()}


def _page(site: Site, stop: Stop, host: Host) -> tuple[str, str]:
    """Its title and its body, with the `Ahead` of browser/ahead.js."""
    stage, live = document(tab := tab_at(stop.address), host), Live({}, _MOST_STEPS, ahead=True)
    html, page = site.body(stage, live), stage.page
    subjects = [name for subject in tab.lesson.subjects for name in subject.names]
    data = place_on(page) | {
        "file": stop.file,
        "scope": tab.scope,
        "work": sorted([*page.work, *subjects]),
        "players": {player.name: player.start for player in live.players.values()},
    }
    root = tag("div", html, id="site", class_="live", data_ahead=as_attribute(data))
    return page.title or tab.title, root


def _own_files(site: Site, fetched: packages.Fetched, host: Host) -> dict[str, str]:
    outline = outline_of(site.course) | {"site": True}
    outline["pages"] = [_listed(site, stop, host) for stop in site.stops]
    settings = {
        "outline": outline,
        "plotly": f"{LIBRARIES}/{fetched.plotly}",
        "python": {**fetched.python, "address": f"{LIBRARIES}/{fetched.python['file']}"},
    }
    start = f'import {{ startSite }} from "./{_SCRIPT}";\nstartSite({as_attribute(settings)});\n'
    scripts = {name: style(name) if name.endswith(".css") else it for name, it in sources().items()}
    return scripts | {
        "start.js": start,
        "icon.svg": _ICON.read_text(encoding="utf-8"),
        "search.json": as_attribute(_index(site, host)),
        "selection.json": as_attribute(site.selection and asdict(site.selection)),
    }


def _listed(site: Site, stop: Stop, host: Host) -> dict[str, Any]:
    """The `Listed` of browser/addresses.js."""
    is_read = not site.course[stop.route].personal and stop.slug != ALL
    practice = None
    if stop.route == "practice" and stop in site.chapters:
        question, _ = choose(Page(tab_at(stop.address), host))
        practice = ".".join(map(str, ("practice", *question)))
    read = f"read.{stop.route}/{stop.slug}" if is_read else None
    return asdict(stop) | {
        "file": stop.file,
        "address": stop.address,
        "read": read,
        "practice": practice,
    }


def _index(site: Site, host: Host) -> list[dict[str, Any]]:
    entries, addresses = course_index(host), {stop.address for stop in site.stops}
    for stop, chapter in site.chapters.items():
        for _, html in re.findall(r"<(p|li|h\d)>(.*?)</\1>", chapter.before + chapter.after, re.S):
            text = text_of(html)
            entry = Entry("prose", "", text, quote=text, link=stop.address, place=chapter.title)
            entries.append(vars(entry))
    return [entry for entry in entries if entry["link"] in addresses]


def _whole(folder: str, title: str, body: str) -> str:
    first = sources()[_FIRST_SCRIPT]
    # The sandbox's frame inherits this policy, and adds its own.
    digests = (hashlib.sha256(it.encode()).digest() for it in (first, sources()[_FRAME_SCRIPT]))
    policy = _POLICY.format(" ".join(f"'sha256-{base64.b64encode(it).decode()}'" for it in digests))
    head = [
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=policy),
        tag("meta", name="viewport", content="width=device-width"),
        tag("title", escape(title)),
        tag("script", first),
        tag("link", rel="icon", href=f"{folder}/icon.svg"),
        tag("link", rel="stylesheet", href=f"{folder}/{_STYLE}"),
    ]
    modules = [
        tag("link", rel="modulepreload", href=f"{folder}/{it}") for it in modules_of(_SCRIPT)
    ]
    start = tag("script", type="module", src=f"{folder}/start.js")
    html = tag("head", *head) + tag("body", body, *modules, start)
    return f"<!doctype html>{tag('html', html, lang='en', data_folder=folder)}"
