"""The stage beside its slide, with its editor and all its controls: see browser/what_if.js.

It has a tab of its own, so that nothing touches the lecturer's work. Between requests the browser
holds that tab, with its drafts, its uploads and what Undo can take back.
"""

import base64
from functools import partial
from typing import Any

from tardyviz.document.blocks import Inline, Stack
from tardyviz.document.computing import Host
from tardyviz.document.controls import Button
from tardyviz.document.engine import Document, document
from tardyviz.document.live import Live, packed_steps
from tardyviz.lessons.course import COURSE, MIGRATIONS, tab_at
from tardyviz.lessons.editors.editor import editor_of
from tardyviz.lessons.editors.parts import EDITING
from tardyviz.lessons.named import named
from tardyviz.slides.deck import to_one_stage
from tardyviz.state import storage
from tardyviz.state.link import Link
from tardyviz.state.tab import Tab

_MOST_STEPS = 32


def panel(request: dict[str, Any], host: Host) -> dict[str, Any]:
    """The panel after the request's action, if it has one. Or else a file, or a player's steps."""
    tab = _tab(request)
    stage, live, html = _drawn(tab, host)
    match request:
        case {"download": name}:
            content = live.downloads[name].make()
            data = content.encode() if isinstance(content, str) else content
            return {"name": live.downloads[name].file_name, "base64": _text(data)}
        case {"player": name, "wanted": wanted}:
            return {"scenes": packed_steps(live.players[name], wanted[:_MOST_STEPS])}
        case {"action": name, "value": value} if name in live.actions:
            live.actions[name](value)
            tab.acted()
            stage, live, html = _drawn(tab, host)
    address = tab.link(stage.page.place).address
    return {"html": html, "held": _held(tab, address)}


def _tab(request: dict[str, Any]) -> Tab:
    """If the slide has changed since the tab was `held`, that is one more step for Undo."""
    address, texts, held = request["address"], request["longTexts"], request.get("held")
    if held is None:
        to_one_stage(tab := tab_at(address, texts))
        tab.work.earlier = []
    else:
        storage.restore(tab := Tab(COURSE, MIGRATIONS), held["document"], held["longTexts"])
        files = held["files"].items()
        tab.files = {key: (name, base64.b64decode(data)) for key, (name, data) in files}
        if address == held["address"]:
            tab.go(Link(tab.route, request.get("steps", {})))
            return tab
        tab.open(address, texts)
    tab.go(Link(tab.route, {EDITING: "true"}))
    return tab


def _held(tab: Tab, address: str) -> dict[str, Any]:
    return {
        "address": address,
        "longTexts": tab.work.long_texts,
        "document": storage.document_of(tab) | {"values": tab.work.values | tab.work.answers},
        "files": {key: (name, _text(data)) for key, (name, data) in tab.files.items()},
    }


def _text(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _drawn(tab: Tab, host: Host) -> tuple[Document, Live, str]:
    stage, live = document(tab, host), Live({"named": partial(named, tab)})
    editor, work = editor_of(stage), tab.work
    undo = Button("Undo", tab.undo, disabled=not work.earlier, quiet=True)
    redo = Button("Redo", lambda: tab.undo(again=True), disabled=not work.later, quiet=True)
    headline = Inline(editor and editor.headline, Inline(undo, redo), align="center")
    content = Stack(headline, editor and editor.body, stage.sections[0].blocks)
    return stage, live, live.html(content)
