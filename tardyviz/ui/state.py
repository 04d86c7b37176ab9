"""What the user has set: kept in the session, and mirrored in the address."""

import json
from collections import Counter
from collections.abc import Container, Sequence
from contextlib import suppress
from typing import Any

import streamlit as st

from tardyviz.files import links
from tardyviz.model import InputError, Instance
from tardyviz.ui import address, keeper
from tardyviz.ui.text import plain


def _values() -> dict[str, Any]:
    """Streamlit forgets a widget's value when the widget is not drawn. This copy stays."""
    return st.session_state.setdefault("state.values", {})


def key_of(name: str) -> str:
    return f"{address.route()}.{name}"


def linked(
    name: str, default: Any, among: Container[Any] | None = None, *, packed: bool = False
) -> str:
    """Tie a value to the URL parameter `name`, and return its key in the session state.

    Give the key to a widget (and no default of its own), or read the value under it. The
    value outlives its widget. It is a bool, an int, text, or a list of ints or texts; if it,
    or an item of the list, is not `among` the allowed ones, it falls back. Long text should
    be `packed`, which also detects damage. A name with a leading underscore stays out of links.
    """
    key = key_of(name)
    if (place := keeper.reported_place(name)) is not None:
        follow_browser(name, place)
    value = st.session_state.get(key, _values().get(key, default))
    if (text := address.take(name)) is not None:
        _revise(key)
        try:
            value = _decode(links.unpack_text(text) if packed else text, default)
            if _allowed(value, default, among) != value:
                raise ValueError(name)
        except (ValueError, RecursionError):
            value = value if type(value) is type(default) else default
            st.warning(f"This link's “{name}” is damaged or out of range, so it was reset.")
    value = _allowed(value, default, among)
    st.session_state[key] = _values()[key] = value

    text = value if isinstance(value, str) else json.dumps(value, separators=(",", ":"))
    if packed:
        address.publish(name, links.pack_text(text) if text else None)
    else:
        address.publish(name, None if value == default else text)
    return key


def set_linked(name: str, value: Any) -> None:
    """Change a linked value from a callback, or before its widget is drawn."""
    address.take(name)
    _revise(key_of(name))
    st.session_state[key_of(name)] = _values()[key_of(name)] = value


def follow_browser(name: str, place: Any) -> bool:
    """Take a player's step from the browser, unless the server has set or heard a newer one."""
    key, serials = key_of(name), st.session_state.setdefault("state.serials", {})
    match place:
        case {"step": int(step), "serial": int(serial), "stamp": given} if given == stamp(name):
            if serial > serials.get(key, 0):
                serials[key] = serial
                st.session_state[key] = _values()[key] = step
            return True
    return False


def _revise(key: str) -> None:
    st.session_state.setdefault("state.revisions", Counter())[key] += 1


def stamp(name: str) -> list[str | int]:
    """Who has set `name`, and how often. The browser follows when the count changes."""
    return [
        f"{keeper.session_token()} {address.route()}",
        st.session_state.get("state.revisions", {}).get(key_of(name), 0),
    ]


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


def value(name: str, default: Any, among: Container[Any] | None = None) -> Any:
    """A linked value that has no widget of its own."""
    return st.session_state[linked(name, default, among)]


def current_instance(example: Instance) -> Instance:
    """The user's instance, or the page's `example` until they have chosen one."""
    if (packed := address.take(address.INSTANCE)) is not None:
        st.session_state["state.from_link"] = True
        try:
            given = links.unpack_instance(packed)
            if given != example or own_instance() is not None:
                set_instance(given)
        except InputError as error:
            st.error(f"{plain(str(error))} The link's instance was not opened.")
    instance = own_instance() or example
    address.publish(address.INSTANCE, _packed(instance))
    return instance


def own_instance() -> Instance | None:
    session = st.session_state
    kept = address.take_kept_instance()
    if kept and "state.instance" not in session and not session.get("state.from_link"):
        with suppress(InputError):
            session["state.instance"] = links.unpack_instance(kept)
    return session.get("state.instance")


def _packed(instance: Instance) -> str:
    last, packed = st.session_state.get("state.packed", (None, ""))
    if last is not instance:
        packed = links.pack_instance(instance)
        st.session_state["state.packed"] = (instance, packed)
    return packed


def set_instance(instance: Instance) -> None:
    """Make this the instance of every page. The one before can be had back."""
    earlier = st.session_state.get("state.instance")
    if earlier is not None and earlier != instance:
        st.session_state["state.earlier_instance"] = earlier
    st.session_state["state.instance"] = instance


def earlier_instance() -> Instance | None:
    return st.session_state.get("state.earlier_instance")


def back_up() -> None:
    instance = own_instance()
    address.back_up("" if instance is None else _packed(instance), _return_to)


def _return_to(stage: str) -> None:
    """The browser's Back changes only the stage, so that it loses no edit."""
    with suppress(ValueError):
        set_linked("stage", int(stage))
