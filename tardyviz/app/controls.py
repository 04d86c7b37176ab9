"""Streamlit's widgets as views of the tab's values.

They have no callbacks, which a quick second click would cut short: `take_changes` compares what
they report at the start of a run. And no value is ever written into one, because a click on its
way would bring the old value back. A widget whose value was changed elsewhere is made anew.
"""

import secrets
from collections.abc import Callable, MutableMapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

import streamlit as st

from tardyviz.app import state
from tardyviz.app.state import View
from tardyviz.document.controls import Cell
from tardyviz.state.work import fingerprint

File = tuple[str, Callable[[], str | bytes]]
"""A file's name, and how to make it."""

_BUTTON = "button"
_TYPED = ("text_input", "text_area", "number_input")
_BY_INDEX = ("selectbox", "radio")
_BY_DEFAULT = ("pills", "segmented_control", "multiselect")


def _register(name: str, view: View) -> View:
    session = state.session()
    session.run.views.add(name)
    session.views[name] = view
    return view


def _name(kind: str, where: str) -> str:
    """The same in every session. As a key it is also a class, which streamlit.js looks for."""
    return f"{kind}-{fingerprint(state.key_of(where))}"


def listen(where: str, commit: Callable[[Any], None]) -> str:
    """The name under which a component's messages reach `commit`."""
    _register(name := _name("component", where), View(commit))
    return name


def view_of(kind: str, cell: Cell, opening: Any, meaning: Callable[[Any, Any], Any]) -> View:
    """For a widget that first reports `opening`.

    `meaning` gives the value for a report, and for the value that the widget was opened with.
    """
    name = _name(kind, cell.key)
    view = state.session().views.get(name)
    if not view or view.stands_for != (cell.value, cell.among) or view.key not in st.session_state:
        key = f"{name}-{secrets.token_hex(3)}"
        view = View(cell.set, key, cell.value, (cell.value, cell.among), opening)

    def commit(report: Any) -> None:
        new = meaning(report, view.opened)
        if new != view.stands_for[0]:
            view.stands_for = new, cell.among
            cell.set(new)

    view.commit = commit
    return _register(name, view)


def control(widget: Callable[..., Any], label: str, cell: Cell, **options: Any) -> Any:
    """Show the cell in a widget such as `st.toggle`, and give its value.

    The widget's options or limits are those that the value must be `among`.
    """
    kind = widget.__name__
    if kind in _BY_INDEX + _BY_DEFAULT:
        cell = replace(cell, among=options.setdefault("options", list(cell.among)))
    elif cell.among is not None:
        options |= {"min_value": cell.among[0], "max_value": cell.among[-1]}
    view = view_of("typed" if kind in _TYPED else "chosen", cell, cell.value, lambda new, _: new)
    if kind in _BY_INDEX:
        options["index"] = None if view.opened is None else cell.among.index(view.opened)
    else:
        options["default" if kind in _BY_DEFAULT else "value"] = view.opened

    def typed(text: str) -> None:
        with suppress(ValueError):
            new = type(cell.value)(text)
            if options.get("min_value", new) <= new <= options.get("max_value", new):
                view.commit(new)

    view.typed = typed if kind in _TYPED else None
    widget(label, key=view.key, **options)
    return cell.value


def button(label: str, action: Callable[[], None], key: str = "", **options: Any) -> None:
    """One whose label follows what is typed needs a `key`, so that a click still finds it."""
    _register(name := _name(_BUTTON, key or label), View(lambda _: action(), name, reported=False))
    st.button(label, key=name, **options)


def download(label: str, file: File) -> None:
    name, make = file
    st.download_button(
        label, make, name, key=_name(f"{_BUTTON}-download", label), on_click="ignore"
    )


def upload(label: str, take: Callable[[str, bytes], None]) -> None:
    """`take` gets the name and the content of each file, once."""

    def commit(file: Any) -> None:
        if file is not None:
            take(file.name, file.getvalue())

    view = view_of("upload", Cell(label, None, commit), None, lambda new, _: new)
    st.file_uploader(label, key=view.key)


def take_changes(session: state.Session, reports: MutableMapping[str, Any]) -> bool:
    """Commit what the widgets report anew, and only then act on the buttons."""
    changed = False
    for view in sorted(session.views.values(), key=lambda view: view.key.startswith(_BUTTON)):
        if (report := reports.pop(view.key, view.reported)) == view.reported:
            continue
        changed = True
        if not view.key.startswith(_BUTTON):
            view.reported = report
            session.edit(view.commit, report)
        elif session.behind:
            session.pressed.append(view.key)
        else:
            session.edit(view.commit, report)
    return changed
