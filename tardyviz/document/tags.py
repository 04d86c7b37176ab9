"""Small pieces of HTML."""

import json
from html import escape
from typing import Any

from tardyviz.document.blocks import Anchor

_VOID = ("input", "link", "meta")


def tag(element: str, /, *html: str, **attributes: Any) -> str:
    """`data_key` is written “data-key”, and `class_` “class”. None and False are left out."""
    written = ""
    for key, value in attributes.items():
        if value is not None and value is not False:
            written += f" {key.rstrip('_').replace('_', '-')}"
            written += "" if value is True else f'="{escape(str(value))}"'
    end = "" if element in _VOID else f"{''.join(html)}</{element}>"
    return f"<{element}{written}>{end}"


def as_attribute(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False)


def place_html(address: str, html: str, look: str | None = None, current: bool = False) -> str:
    """A link within the course, which document/browser/history.js follows in place."""
    marked = "page" if current else None
    return tag("a", html, href=address, data_place=address, class_=look, aria_current=marked)


def anchor_html(anchor: Anchor) -> str:
    html = escape(anchor.text)
    if anchor.lead:
        html = f"<b>{escape(anchor.lead)}</b> · {html}"
    return place_html(anchor.address, html, "onward primary" if anchor.primary else "onward")
