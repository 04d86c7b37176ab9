"""The jobs, sets and gadgets that the reader has named. Only the browser knows them."""

from collections.abc import Callable, Mapping
from typing import Any

from tardyviz.document.blocks import Mounted
from tardyviz.state.link import Link, Parameters, read_link
from tardyviz.state.tab import Tab


def named(tab: Tab, kind: str, own: Parameters, take: Callable[[Parameters], None]) -> Mounted:
    """Offers those of one kind, and a name for `own`. Both are a link's parameters."""

    def chosen(item: Mapping[str, Any]) -> None:
        given = read_link(item["link"], tab.migrations, item["long_texts"]).parameters
        take({name: item["long_texts"].get(text, text) for name, text in given.items()})

    link = Link(tab.route, own).address if own else None
    return Mounted("named", {"kind": kind, "link": link}, chosen)
