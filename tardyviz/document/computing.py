"""Whatever may take long is a request. Whoever hosts the stage decides where it runs."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, Protocol, TypeVar

from tardyviz.document.blocks import Block, Element, Notice
from tardyviz.document.text import plain
from tardyviz.model import InputError
from tardyviz.solvers import Control, OutOfTime, SolverError

Answer = TypeVar("Answer")

Call = tuple[Callable[..., Any], tuple[Hashable, ...]]
"""`function(*arguments, control=…)`. Equal calls share one answer."""


@dataclass(frozen=True)
class Request:
    """`Page.compute` explains the fields."""

    call: Call
    key: str
    label: str
    time_limit: float | None
    quick: bool
    progress: Callable[[int, int], str] | None


@dataclass(frozen=True)
class Computation(Element, Generic[Answer]):
    """The `answer`, or None while there is none. As a block it says why, and offers a longer run.

    While it is `waiting`, a quick attempt is under way, and the host will ask for the stage again.
    A host without controls of its own makes its `offer` as blocks.
    """

    request: Request
    answer: Answer | None = None
    error: str | None = None
    waiting: bool = False
    offer: Sequence[Block] = ()

    def inner(self) -> Iterable[Block]:
        return self.offer

    def on_paper(self) -> Iterable[Block]:
        if self.error is not None:
            return [Notice(plain(self.error), "warning")]
        if self.answer is None:
            words = "This takes more than a moment to compute. Open its lesson to start that."
            return [Notice(words)]
        return ()


class Host(Protocol):
    @property
    def longest_seconds(self) -> float:
        """The most that a reader can ask for."""

    def compute(self, request: Request) -> Computation[Any]: ...


def attempt(call: Call, control: Control) -> tuple[Any, str | None]:
    """The answer and the error. `control.interrupted` tells whether another try may do better."""
    function, arguments = call
    try:
        return function(*arguments, control=control), None
    except OutOfTime:
        return None, None
    except InputError as refusal:
        return None, str(refusal)
    except SolverError as failure:
        control.interrupted = True
        return None, str(failure)
    except MemoryError:
        control.interrupted = True
        return None, "This needs more memory than the server has."


@dataclass
class DirectHost:
    """Makes the quick attempts itself, in this thread, and starts no long one."""

    longest_seconds: float = 3.0
    _known: dict[Call, tuple[Any, str | None]] = field(default_factory=dict)

    def compute(self, request: Request) -> Computation[Any]:
        if request.quick and request.call not in self._known:
            control = Control(self.longest_seconds)
            answer, error = attempt(request.call, control)
            self._known[request.call] = None if control.interrupted else answer, error
        return Computation(request, *self._known.get(request.call, ()))
