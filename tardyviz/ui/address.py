"""The address bar as a share link, and the browser tab as a backup.

The address is read on arrival at a page only: during fast clicking the browser sends addresses
that are a step behind. A value too long for it stays in the tab, and the address holds only its
fingerprint. Names that begin with an underscore stay in the tab altogether.
"""

import hashlib
import json
from collections.abc import Callable
from typing import Any

import streamlit as st

from tardyviz.files import links
from tardyviz.ui import keeper

VERSION, INSTANCE = "v", "i"
_FINGERPRINT = "~"

Migration = Callable[[str, dict[str, str]], dict[str, str]]
"""From a route and the parameters of a version 1 link to today's parameters."""


def route() -> str:
    return st.session_state["address.route"]


def _pages(kind: str) -> dict[str, dict[str, str]]:
    return st.session_state.setdefault(f"address.{kind}", {})


def _own(kind: str) -> dict[str, str]:
    return _pages(kind).setdefault(route(), {})


def _shown(text: str) -> str:
    if len(text) <= links.LONGEST_PACKED_VALUE:
        return text
    return _FINGERPRINT + hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]


def arrive(new_route: str, migrate: Migration) -> bool:
    """Take in the address if the user has just come here. False while the tab has to answer."""
    session = st.session_state
    arriving = session.get("address.route") != new_route
    given = st.query_params.to_dict() if arriving else {}
    wanted = [name for name, text in given.items() if text.startswith(_FINGERPRINT)]
    kept = None
    if not session.get("address.recalled"):
        kept = keeper.recall(needed=bool(wanted))
        if kept is None and wanted:
            return False
    session["address.route"] = new_route
    texts = [] if kept is None else _take_backup(kept)
    if not arriving:
        return True

    # A bare route is the lesson as it opens today. Any other address without a version is old.
    version = given.pop(VERSION, "1" if given else str(links.LINK_VERSION))
    if version not in ("1", str(links.LINK_VERSION)):
        st.error("This link is damaged or comes from a newer tardyviz. The example is shown.")
        given, wanted = {}, []
    by_fingerprint = {_shown(text): text for text in texts}
    for name in wanted:
        if (text := by_fingerprint.get(given.pop(name))) is None:
            st.error("This instance was too large to travel in a link. Ask for its file instead.")
        else:
            given[name] = text
    if version == "1":
        given = migrate(new_route, given)
    _own("unread").update(given)
    _own("published").update({name: text for name, text in given.items() if name != INSTANCE})
    public = {name: _shown(text) for name, text in _own("published").items() if name[:1] != "_"}
    _send({VERSION: str(links.LINK_VERSION), **public})
    return True


def _send(parameters: dict[str, str]) -> None:
    st.session_state["address.sent"] = parameters
    st.query_params.from_dict(parameters)


def _take_backup(kept: dict[str, str]) -> list[str]:
    """Restore the other pages and this page's private values. Gives every text that was kept."""
    session = st.session_state
    session["address.recalled"] = True
    texts = [session.setdefault("address.kept_instance", kept.get("instance", ""))]
    try:
        pages: Any = json.loads(kept.get("pages", "{}"))
        for page, values in pages.items():
            texts += map(str, values.values())
            restored = {
                n: str(text) for n, text in values.items() if page != route() or n[:1] == "_"
            }
            for kind in ("unread", "published"):
                _pages(kind).setdefault(page, {}).update(restored)
    except (ValueError, AttributeError, RecursionError):
        pass
    return texts


def take(name: str) -> str | None:
    """The text that a link gave for `name`, once."""
    return _own("unread").pop(name, None)


def take_kept_instance() -> str | None:
    return st.session_state.pop("address.kept_instance", None)


def publish(name: str, text: str | None) -> None:
    if text is None:
        _own("published").pop(name, None)
    elif name != INSTANCE:
        _own("published")[name] = text
    if name[:1] == "_":
        return
    sent, shown = st.session_state["address.sent"], None if text is None else _shown(text)
    # The browser's copy may be right only because our last change has yet to reach it.
    if sent.get(name) != shown or st.query_params.get(name) != shown:
        _send({key: value for key, value in {**sent, name: shown}.items() if value is not None})


def back_up(packed_instance: str, on_return: Callable[[str], None]) -> None:
    """`on_return` gets the stage that the browser's Back or Forward leads to."""
    keeper.keep(json.dumps(_pages("published")), packed_instance, on_return)


def is_complete() -> bool:
    """Whether the address holds everything, so that it works in another browser."""
    return not any(text.startswith(_FINGERPRINT) for text in st.query_params.to_dict().values())
