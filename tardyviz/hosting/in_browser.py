"""How a published site runs a page's computations: in the one thread that it has."""

from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from tardyviz.document.blocks import Blocks, Inline, Notice, Text, flat
from tardyviz.document.computing import Call, Computation, Request, attempt
from tardyviz.document.controls import Button
from tardyviz.document.text import plain
from tardyviz.solvers import Control

_MOST_KEPT = 200
_NEEDS_THE_APP = "Large solves need the tardyviz app, which is far faster than a browser."


class _Outcome(NamedTuple):
    answer: Any = None
    error: str | None = None
    unfinished: bool = True
    ran_long: bool = False


@dataclass
class BrowserHost:
    """Nothing can interrupt that thread, so even a run that the reader starts is short.

    A quick attempt gets more time than on a server, whose compiled loops are far faster.
    """

    longest_seconds: float = 30.0
    quick_seconds: float = 10.0
    _outcomes: dict[Call, _Outcome] = field(default_factory=dict)

    def compute(self, request: Request) -> Computation[Any]:
        outcome = self._outcomes.pop(request.call, None) or self._first(request)
        self._outcomes[request.call] = outcome
        if len(self._outcomes) > _MOST_KEPT:
            del self._outcomes[next(iter(self._outcomes))]
        offer = flat(self._offer(request, outcome)) if outcome.unfinished else []
        return Computation(request, outcome.answer, outcome.error, offer=offer)

    def _first(self, request: Request) -> _Outcome:
        if not request.quick:
            return _Outcome()
        answer, error = attempt(request.call, control := Control(self.quick_seconds))
        return _Outcome(None if control.interrupted else answer, error, control.interrupted)

    def run_long(self, request: Request) -> None:
        answer, error = attempt(request.call, control := Control(self._seconds(request)))
        self._outcomes[request.call] = _Outcome(answer, error, control.interrupted, ran_long=True)

    def _seconds(self, request: Request) -> float:
        return min(request.time_limit or self.longest_seconds, self.longest_seconds)

    def _offer(self, request: Request, outcome: _Outcome) -> Blocks:
        words = f"It gets up to {self._seconds(request):g} s, and the page waits for it."
        if outcome.ran_long:
            words = f"The last run was stopped before its end. {_NEEDS_THE_APP}"
        elif request.quick:
            words = f"This takes more than a moment. {words} {_NEEDS_THE_APP}"
        start = partial(self.run_long, request)
        yield Inline(
            Button(request.label, start, f"{request.key}.start", primary=True), Text(words)
        )
        if outcome.error is not None:
            yield Notice(plain(outcome.error), "warning")
