"""What a stage asks for: the reader's values, and computations. It notes what was read."""

import json
from collections.abc import Callable, Container, Hashable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from tardyviz.document.blocks import Block, Content, flat
from tardyviz.document.computing import Answer, Computation, Host, Request
from tardyviz.document.controls import Cell
from tardyviz.model import Instance, Result, Units
from tardyviz.solvers import solve_with
from tardyviz.state.tab import Tab, is_private


@dataclass
class Page:
    """A stage may set `about` and `title`.

    `about` is the jobs or the reduction on show, if the stage makes its own. `title` is for a kept
    view, where the stage's own would not tell it from others.

    `read` has the values of the place, which are None where they have their default. `work` has
    the keys of the work that is on show. `damaged` has what a link gave and could not be used.
    `progress` has what the reader has achieved, for the browser to keep.
    """

    tab: Tab
    host: Host
    stage: str = ""
    about: Any = None
    title: str = ""
    read: dict[str, str | None] = field(default_factory=dict)
    work: set[str] = field(default_factory=set)
    damaged: dict[str, str] = field(default_factory=dict)
    progress: dict[str, Any] = field(default_factory=dict)
    computations: list[Computation[Any]] = field(default_factory=list)
    offers: list[Block] = field(default_factory=list)

    # Values

    def cell(self, name: str, default: Any, among: Container[Any] | None = None) -> Cell:
        """The value `name`, which belongs to the instance on show: with another, it is the default.

        It is a bool, a number, a text, or a list of whole numbers or texts. If it, or an item of
        the list, is not `among` the allowed ones, it falls back. It is work if its `Stage` says
        so, and otherwise part of the place. A name with a leading underscore stays out of links.
        """
        return self._cell(name, default, among, lasting=False)

    def switch(self, name: str, default: Any, among: Container[Any] | None = None) -> Cell:
        """A `cell` for a way to look at things, which outlasts a change of the instance."""
        return self._cell(name, default, among, lasting=True)

    def value(self, name: str, default: Any, among: Container[Any] | None = None) -> Any:
        return self.cell(name, default, among).value

    def setter(self, name: str) -> Callable[[Any], None]:
        """Sets the value of the lesson and the instance that are on show now. None removes it."""
        tab = self.tab
        route, scope, key = tab.route, tab.scope, tab.work_key(name)

        def set_value(new: Any) -> None:
            text = None if new is None else _encode(new)
            if key is not None:
                tab.work.put(key, text)
            else:
                tab.mark(route, name, None if text is None else (text, scope))

        return set_value

    def _cell(self, name: str, default: Any, among: Container[Any] | None, lasting: bool) -> Cell:
        tab, key, stage = self.tab, self.tab.work_key(name), self.tab.stage
        if name in stage.given and (lasting or not any(map(tab.texts_of, tab.lesson.subjects))):
            default = _allowed(_decode(stage.given[name], default), default, among)
        if key is not None:
            text = tab.work.get(key)
            self.work.add(key)
        else:
            text, scope = tab.place.get(name, (None, ""))
            holds = scope.endswith(stage.scope) if lasting else scope == tab.scope
            text = text if holds else None
        given = default if text is None else _decode(text, default)
        found = _allowed(given, default, among)
        if text is not None and found != given and name in tab.linked:
            self.damaged[name] = text
        if key is None and not is_private(name):
            self.read[name] = None if found == default else _encode(found)
        put = self.setter(name)
        key = key or f"{tab.route}/{stage.scope if lasting else tab.scope}/{name}"
        return Cell(key, found, lambda new: put(None if new == default else new), among)

    @property
    def place(self) -> dict[str, str]:
        """The values that a link to this page must name."""
        return {name: text for name, text in self.read.items() if text is not None}

    # Computations

    def compute(
        self,
        function: Callable[..., Answer],
        *arguments: Hashable,
        key: str,
        label: str = "Solve",
        time_limit: float | None = None,
        quick: bool = True,
        progress: Callable[[int, int], str] | None = None,
    ) -> Computation[Answer]:
        """`function(*arguments, control=…)`. Yield the block where the reader should wait for it.

        With `quick` it first gets a few seconds. If that is not enough, or without `quick`, the
        reader gets the button `label`, so that opening a page never starts a long solve. An answer
        that the time limit or a cancel cut short is given too: look at what it proves.
        `progress` makes a sentence of the two numbers of `Control.report`.
        """
        request = Request((function, arguments), key, label, time_limit, quick, progress)
        self.computations.append(computation := self.host.compute(request))
        return computation

    def solve(
        self,
        instance: Instance,
        method: str = "auto",
        *,
        key: str,
        label: str = "Solve",
        time_limit: float | None = None,
    ) -> Computation[Result]:
        return self.compute(
            solve_with,
            instance,
            method,
            key=key,
            label=label,
            time_limit=time_limit,
            progress=partial(weight_so_far, instance.units),
        )

    # The rest

    def address(self, route: str, stage: str | None = None, **place: object) -> str:
        """For an `Anchor`."""
        return self.tab.link_to(route, stage, **place).address

    def offer(self, *content: Content) -> None:
        """For a stage's obstacle: a way round it, which stands below the reason."""
        self.offers += flat(content)

    def mark_solved(self) -> None:
        """The reader has solved the stage's puzzle, unless it stands as a teacher gave it."""
        if self.tab.stage.given and self.stage in self.tab.untried:
            return
        self.progress[f"solved.{self.tab.route}/{self.stage}"] = True


def weight_so_far(units: Units, weight: int, bound: int) -> str:
    text = units.weight_text
    return f"Early weight so far {text(weight)}; no schedule beats {text(bound)}."


def _encode(given: Any) -> str:
    return given if isinstance(given, str) else json.dumps(given, separators=(",", ":"))


def _decode(text: str, default: Any) -> Any:
    """None unless it is of the default's kind."""
    try:
        found = text if isinstance(default, str) else json.loads(text)
    except (ValueError, RecursionError):
        return None
    if isinstance(found, list) and not all(type(item) in (int, str) for item in found):
        return None
    return found if type(found) is type(default) else None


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
