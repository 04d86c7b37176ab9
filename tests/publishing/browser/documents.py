"""Runs on the server and in the browser alike: a stage as HTML, before and after edits."""

import base64
import re
import zlib

from tardyviz.document.blocks import walk
from tardyviz.document.controls import Menu, Options, Slider, Toggle
from tardyviz.document.engine import document, edit
from tardyviz.document.live import Live
from tardyviz.hosting.in_browser import BrowserHost
from tardyviz.lessons.course import tab_at

_PACKED = re.compile(r"(?<=scenes&quot;:&quot;)[\w+/=]+")
_SECONDS = re.compile(r"\d+\.\d\d s\b")
# Logarithms and the like differ in their last bit between C libraries.
_FLOAT = re.compile(r"-?\d+\.\d+(e-\d+)?")


def main(stages):
    host = BrowserHost(quick_seconds=120)
    return {name: _drawings(addresses, host) for name, addresses in stages.items()}


def _drawings(addresses, host):
    """Each address as it opens, and the first also once a control has been changed."""
    tabs = [tab_at(address) for address in addresses]
    drawn = [_html(tab, host) for tab in tabs]
    for block in walk(document(tabs[0], host).sections):
        if (value := _other_value(block)) is not None:
            edit(tabs[0], host, next(iter(block.actions())), value)
            return [*drawn, _html(tabs[0], host)]
    return drawn


def _other_value(block):
    if isinstance(block, Toggle):
        return not block.cell.value
    if isinstance(block, Menu | Options | Slider) and isinstance(block.cell.value, int | str):
        return next((each for each in block.cell.among if each != block.cell.value), None)
    return None


def _html(tab, host):
    html = Live().html(document(tab, host).sections)
    html = _PACKED.sub(lambda it: zlib.decompress(base64.b64decode(it[0])).decode(), html)
    return _FLOAT.sub(_rounded, _SECONDS.sub("… s", html))


def _rounded(number):
    return f"{round(float(number[0]), 9) + 0.0}"
