"""How a stage reads and writes the tab's values. The truth is never read from a widget."""

import json
import logging
import secrets
from collections.abc import Callable, Container, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from tardyviz.files.blocks import Block
from tardyviz.model import InputError
from tardyviz.practice.question import Board, Question
from tardyviz.state.tab import REMARK, Tab, is_private


@dataclass
class View:
    """A control on the page. `commit` takes what the reader gives it.

    A widget also has a `key`, and the value that it `opened` with. It `stands_for` a value of the
    tab, and has last `reported` one of its own. `typed` takes a text that it has yet to report.
    """

    commit: Callable[[Any], None]
    key: str = ""
    opened: Any = None
    stands_for: Any = None
    reported: Any = None
    typed: Callable[[str], None] | None = None


@dataclass
class Run:
    """What one run of the page has drawn, and what it has read of the work and the place.

    `shown` is the jobs or sets that the stage was given. One that makes its own says what it is
    `about`. `progress` has what the reader has achieved on the page, for the browser to keep.
    """

    stage: str = ""
    headline: Any = None
    """The row of the title, in which a header names what is on show."""
    shown: Any = None
    about: Any = None
    title: str = ""
    """For a kept view, where the stage's own would not tell it from others."""
    progress: dict[str, Any] = field(default_factory=dict)
    blocks: list[Block] = field(default_factory=list)
    slides: list[Any] = field(default_factory=list)
    """What the stage has declared through `slides.py`."""
    boards: dict[str, Board] = field(default_factory=dict)
    """By the identity of their pieces. A room can play these, and answer the `question`."""
    question: Question | None = None
    finished: bool = False
    views: set[str] = field(default_factory=set)
    work: set[str] = field(default_factory=set)
    read: dict[str, str | None] = field(default_factory=dict)
    damaged: dict[str, str] = field(default_factory=dict)


@dataclass
class Session:
    """The server's copy of a tab. `seen` is the number of the browser's last message.

    The page is `behind` from a change until it has been drawn again. Its buttons would act on what
    was there before, so those that are `pressed` meanwhile wait.

    One that is `rehearsing` has no browser: see `rehearsal.py`.
    """

    tab: Tab
    rehearsing: bool = False
    token: str = field(default_factory=lambda: secrets.token_hex(8))
    greeting: str | None = None
    seen: int = 0
    views: dict[str, View] = field(default_factory=dict)
    has_drawn: bool = False
    behind: bool = False
    pressed: list[str] = field(default_factory=list)
    run: Run = field(default_factory=Run)
    report: dict[str, Any] = field(default_factory=dict)
    """What the browser's keeper has last sent."""
    file: tuple[str, bytes] | None = None
    """An upload can be large, so it waits here until it is used."""
    works: dict[tuple[str, str], Any] = field(default_factory=dict)
    """What `computing` has asked the workers for, by route and key."""

    def edit(self, commit: Callable[[Any], None], given: Any) -> None:
        self.behind = True
        with self.acting():
            commit(given)
            self.tab.acted()

    @contextmanager
    def in_use(self) -> Iterator[None]:
        token = _in_use.set(self)
        try:
            yield
        finally:
            _in_use.reset(token)

    @contextmanager
    def acting(self) -> Iterator[None]:
        """A change is made to its end, or its failure is told: the browser would send it again."""
        try:
            with self.in_use():
                yield
        except InputError as error:
            self.tab.notice = REMARK, str(error)
        except Exception:
            logging.getLogger("tardyviz").exception("A change failed.")
            self.tab.notice = REMARK, "That did not work. The server's log has the details."


_in_use: ContextVar[Session | None] = ContextVar("in_use", default=None)


def session() -> Session:
    """Streamlit may end a run wherever it is asked for its state, so a change does not ask it."""
    return _in_use.get() or st.session_state["session"]


def tab() -> Tab:
    return session().tab


def key_of(name: str) -> str:
    """Differs between the stages, which can all be on one page."""
    now = session()
    return f"{now.tab.route}.{now.run.stage}.{name}"


@dataclass(frozen=True)
class Cell:
    """A value for a control to show, and how to change it. The `key` says where it is kept."""

    key: str
    value: Any
    set: Callable[[Any], None]
    among: Any = None


def setter(name: str) -> Callable[[Any], None]:
    """Sets the value of the lesson and the instance that are on show now. None removes it."""
    own = tab()
    route, scope, key = own.route, own.scope, own.work_key(name)

    def set_value(new: Any) -> None:
        text = None if new is None else _encode(new)
        if key is not None:
            own.work.put(key, text)
        else:
            own.mark(route, name, None if text is None else (text, scope))

    return set_value


def cell(name: str, default: Any, among: Container[Any] | None = None) -> Cell:
    """The value `name`, which belongs to the instance on show: with another, it is the default.

    It is a bool, a number, a text, or a list of whole numbers or texts. If it, or an item of the
    list, is not `among` the allowed ones, it falls back. It is work if its `Stage` says so, and
    otherwise part of the place. A name with a leading underscore stays out of links.
    """
    return _cell(name, default, among, lasting=False)


def switch(name: str, default: Any, among: Container[Any] | None = None) -> Cell:
    """A `cell` for a way to look at things, which outlasts a change of the instance."""
    return _cell(name, default, among, lasting=True)


def value(name: str, default: Any, among: Container[Any] | None = None) -> Any:
    return cell(name, default, among).value


def _cell(name: str, default: Any, among: Container[Any] | None, lasting: bool) -> Cell:
    own, run, key = tab(), session().run, tab().work_key(name)
    if key is not None:
        text = own.work.get(key)
        run.work.add(key)
    else:
        text, scope = own.place.get(name, (None, ""))
        text = text if lasting or scope == own.scope else None
    try:
        given = default if text is None else _decode(text, default)
    except (ValueError, RecursionError):
        given = None
    found = _allowed(given, default, among)
    if text is not None and found != given and name in own.linked:
        run.damaged[name] = text
    if key is None and not is_private(name):
        run.read[name] = None if found == default else _encode(found)
    put = setter(name)
    key = key or f"{own.route}/{'' if lasting else own.scope}/{name}"
    return Cell(key, found, lambda new: put(None if new == default else new), among)


def _encode(given: Any) -> str:
    return given if isinstance(given, str) else json.dumps(given, separators=(",", ":"))


def _decode(text: str, default: Any) -> Any:
    found = text if isinstance(default, str) else json.loads(text)
    if type(found) is not type(default):
        raise ValueError(text)
    if isinstance(found, list) and not all(type(item) in (int, str) for item in found):
        raise ValueError(text)
    return found


def _allowed(given: Any, default: Any, among: Container[Any] | None) -> Any:
    if given is None:
        return default
    if among is None:
        return given
    if isinstance(given, list):
        return [item for item in dict.fromkeys(given) if item in among]
    if given in among:
        return given
    if isinstance(among, range) and among and isinstance(given, int):
        return min(max(given, among[0]), among[-1])
    return default
