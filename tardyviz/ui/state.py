"""What the user has set, kept in the session and mirrored in the URL.

The address bar is always a share link. It is read on arrival at a page only: during fast
clicking the browser sends addresses that are a step behind.
"""

import json
from collections.abc import Container, Sequence
from typing import Any

import streamlit as st

from tardyviz.files import links
from tardyviz.model import InputError, Instance
from tardyviz.ui.text import plain

_VERSION = "v"
_INSTANCE = "i"


def route() -> str:
    return st.session_state["state.route"]


def _store(name: str) -> dict[str, Any]:
    return st.session_state.setdefault(f"state.{name}.{route()}", {})


def arrive(new_route: str) -> None:
    """Take in the URL's values if the user has just come to this page."""
    if st.session_state.get("state.route") == new_route:
        return
    st.session_state["state.route"] = new_route
    given = st.query_params.to_dict()
    if given.pop(_VERSION, str(links.LINK_VERSION)) != str(links.LINK_VERSION):
        st.error("This link is damaged or comes from a newer tardyviz. The example is shown.")
        given = {}
    _store("unread").update(given)
    _store("address").update(given)
    st.query_params.from_dict({_VERSION: links.LINK_VERSION, **_store("address")})


def _publish(name: str, text: str | None) -> None:
    if text is None:
        _store("address").pop(name, None)
        if name in st.query_params:
            del st.query_params[name]
    else:
        _store("address")[name] = text
        if st.query_params.get(name) != text:
            st.query_params[name] = text


def key_of(name: str) -> str:
    return f"{route()}.{name}"


def linked(
    name: str, default: Any, among: Container[Any] | None = None, *, packed: bool = False
) -> str:
    """Tie a value to the URL parameter `name`, and return its key in the session state.

    Give the key to a widget (and no default of its own), or read the value under it. The
    value outlives its widget. It is a bool, an int, text, or a list of ints or texts; if it,
    or an item of the list, is not `among` the allowed ones, it falls back. Long text should
    be `packed`, which also detects damage.
    """
    key = key_of(name)
    value = st.session_state.get(key, _store("values").get(name, default))
    if (text := _store("unread").pop(name, None)) is not None:
        try:
            value = _decode(links.unpack_text(text) if packed else text, default)
            if _allowed(value, default, among) != value:
                raise ValueError(name)
        except (ValueError, RecursionError):
            st.warning(f"This link's “{name}” is damaged or out of range, so it was reset.")
    value = _allowed(value, default, among)
    st.session_state[key] = _store("values")[name] = value

    text = value if isinstance(value, str) else json.dumps(value, separators=(",", ":"))
    if packed:
        _publish(name, links.pack_text(text))
    else:
        _publish(name, None if value == default else text)
    return key


def set_linked(name: str, value: Any) -> None:
    """Change a linked value from a callback, or before its widget is drawn."""
    _store("unread").pop(name, None)
    st.session_state[key_of(name)] = _store("values")[name] = value


def _decode(text: str, default: Any) -> Any:
    value = text if isinstance(default, str) else json.loads(text)
    if type(value) is not type(default):
        raise ValueError(text)
    if isinstance(value, list) and not all(type(item) in (int, str) for item in value):
        raise ValueError(text)
    return value


def _allowed(value: Any, default: Any, among: Container[Any] | None) -> Any:
    if value is None:
        return default
    if among is None:
        return value
    if isinstance(value, list):
        return [item for item in value if item in among]
    if value in among:
        return value
    if isinstance(among, range) and among and isinstance(value, int):
        return min(max(value, among[0]), among[-1])
    return default


def linked_choice(name: str, options: Sequence[Any]) -> str:
    """`linked` for one of `options`, the first by default."""
    return linked(name, options[0], options)


def current_instance(example: Instance) -> Instance:
    """The user's instance, or the page's `example` until they have chosen one."""
    if (packed := _store("unread").pop(_INSTANCE, None)) is not None:
        try:
            given = links.unpack_instance(packed)
            if given != example or "state.instance" in st.session_state:
                set_instance(given)
        except InputError as error:
            st.error(plain(str(error)))
    instance = st.session_state.get("state.instance", example)
    last, packed = st.session_state.get("state.packed", (None, ""))
    if last is not instance:
        packed = links.pack_instance(instance)
        st.session_state["state.packed"] = (instance, packed)
    _publish(_INSTANCE, packed if len(packed) < 6000 else None)
    return instance


def set_instance(instance: Instance) -> None:
    """Make this the instance of every page."""
    st.session_state["state.instance"] = instance
