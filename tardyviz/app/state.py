"""The server's copy of a browser's tab. The truth is never read from a widget."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from tardyviz.document.computing import DirectHost
from tardyviz.document.conversation import Conversation
from tardyviz.document.engine import Document
from tardyviz.document.page import Page
from tardyviz.state.tab import Tab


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
    """What one run of the page has drawn. `forms` draws or gives each `AppForm`, by its name."""

    document: Document
    forms: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
    stage: str = ""
    finished: bool = False
    views: set[str] = field(default_factory=set)

    @classmethod
    def empty(cls, tab: Tab) -> "Run":
        return cls(Document(Page(tab, DirectHost()), []))


@dataclass
class Session(Conversation):
    """The server's copy of a tab, and the controls that it has drawn.

    The page is `behind` from a change until it has been drawn again. Its buttons would act on what
    was there before, so those that are `pressed` meanwhile wait.
    """

    views: dict[str, View] = field(default_factory=dict)
    has_drawn: bool = False
    behind: bool = False
    pressed: list[str] = field(default_factory=list)
    run: Run = field(init=False)
    works: dict[tuple[str, str], Any] = field(default_factory=dict)
    """What `computing` has asked the workers for, by route and key."""
    attempts: dict[Any, Any] = field(default_factory=dict)
    """The quick attempts for which the page has been drawn again, by their calls."""

    def __post_init__(self) -> None:
        self.run = Run.empty(self.tab)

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
        with super().acting(), self.in_use():
            yield


_in_use: ContextVar[Session | None] = ContextVar("in_use", default=None)


def session() -> Session:
    """Streamlit may end a run wherever it is asked for its state, so a change does not ask it."""
    return _in_use.get() or st.session_state["session"]


def tab() -> Tab:
    return session().tab


def page() -> Page:
    return session().run.document.page


def key_of(name: str) -> str:
    """Differs between the stages, which can all be on one page."""
    now = session()
    return f"{now.tab.route}.{now.run.stage}.{name}"
