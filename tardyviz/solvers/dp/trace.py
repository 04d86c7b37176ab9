"""A finished run of the dynamic program, as numbered steps.

A run may have millions of steps, so none is stored. For each state the trace keeps where its
steps begin and end; a step is found by replaying the calls that lead to it from the memo.

Positions count either all steps or decisions only, and `Position` holds both counts.
Share links hold these numbers, so the steps of a run must stay as they are.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from tardyviz.model import InputError, Instance
from tardyviz.solvers.control import Control, OutOfTime
from tardyviz.solvers.dp.plain_run import PlainRun, TooManyOptions
from tardyviz.solvers.dp.profiles import Profile
from tardyviz.solvers.dp.recurrence import Call, Event, Recurrence

MOST_STEPPED_STATES = 60_000
VERDICTS = ("pruned", "abandoned", "tried", "improved")
"""What can become of a candidate."""
Kind = Literal[
    "entered", "outside", "trimmed", "known", "skipped", "pruned", "split", "abandoned", "tried",
    "improved", "stopped", "returned",
]  # fmt: skip
Side = Literal["rest", "left", "right"]
"""Which smaller call an option needs. `rest` is W(k−1,a,b), for when job k is tardy."""


class Position(NamedTuple):
    steps: int
    decisions: int


@dataclass(frozen=True, slots=True)
class Step:
    """Something that happens in `call`. `before` is its best value until then, if it has one.

    `option` counts the call's events that were finished before. For `outside`, `trimmed` and
    `known`, `asked` is the smaller call that is meant, and `side` says what it is needed for.
    """

    kind: Kind
    call: Call
    position: Position
    before: int | None
    event: Event | None = None
    asked: Call | None = None
    is_decision: bool = False
    option: int = 0
    side: Side | None = None


class Descent(NamedTuple):
    """The place where a smaller call is worked out for the first time."""

    call: Call
    position: Position
    side: Side


class Trace:
    def __init__(self, instance: Instance, control: Control, pruned: bool = True) -> None:
        self.pruned = pruned
        self.recurrence = (
            Recurrence(instance, control, MOST_STEPPED_STATES)
            if pruned
            else PlainRun(instance, control)
        )
        self.optimum = self.recurrence.value(self.recurrence.root)
        self.root = self.recurrence.resolve(self.recurrence.root)
        self.begins: dict[Call, Position] = {}
        self.ends: dict[Call, Position] = {}
        """In the order in which the states become known."""
        self.rows: list[list[Call]] = [[] for _ in self.recurrence.jobs]
        """For each job, the states that decide on it, in that order too."""
        self._measure(self.root, Position(0, 0))
        self.recurrence.control = Control()

    def _measure(self, call: Call, position: Position) -> None:
        self.recurrence.control.check()
        self.begins[call] = position
        for item in self._walk(call):
            if isinstance(item, Descent):
                self._measure(item.call, item.position)
        assert isinstance(item, Step)
        self.ends[call] = _past(item)
        self.rows[call.k - 1].append(call)

    def _walk(self, call: Call) -> Iterator[Step | Descent]:
        """The steps of one call. A state is worked out at the first place that asks for it."""
        recurrence, position, best, option = self.recurrence, self.begins[call], None, 0

        def step(
            kind: Kind,
            event: Event | None = None,
            asked: Call | None = None,
            side: Side | None = None,
        ) -> Step:
            nonlocal position
            decision = kind in ("skipped", *VERDICTS) or (kind == "returned" and call == self.root)
            made = Step(kind, call, position, best, event, asked, decision, option, side)
            position = _past(made)
            return made

        def ask(side: Side, asked: Call) -> Iterator[Step | Descent]:
            nonlocal position
            resolved = recurrence.resolve(asked)
            if self.pruned and resolved != asked:
                yield step("outside" if resolved.k < asked.k else "trimmed", None, asked, side)
            if resolved.k and self.begins.get(resolved, position) == position:
                yield Descent(resolved, position, side)
                position = self.ends[resolved]
            elif resolved.k:
                yield step("known", None, resolved, side)

        yield step("entered")
        has_others = recurrence.members(*call).bit_count() > 1
        for event in recurrence.replay(call):
            if event.kind == "skipped":
                yield from ask("rest", call._replace(k=call.k - 1))
            elif self.pruned and event.kind in ("abandoned", "tried", "improved"):
                left, right = call.sides(event.x, recurrence.length)
                yield step("split", event)
                yield from ask("right", right)
                if event.kind != "abandoned":
                    yield from ask("left", left)
            elif not self.pruned and has_others:
                left, right = call.sides(event.x, recurrence.length)
                yield step("split", event)
                yield from ask("left", left)
                yield from ask("right", right)
            yield step(event.kind, event)
            best, option = event.best, option + 1
        yield step("returned")

    @cached_property
    def _walked(self) -> Callable[[Call], list[Step | Descent]]:
        """Neighbouring steps have the same open calls, so the latest walks are kept."""
        return lru_cache(len(self.rows) + 4)(lambda call: list(self._walk(call)))

    def count(self, decisions_only: bool) -> int:
        return self.ends[self.root][decisions_only]

    def steps_of(self, call: Call) -> list[Step]:
        return [item for item in self._walked(call) if isinstance(item, Step)]

    def events_of(self, call: Call) -> list[Event]:
        """The same as a replay of the call, but cheap while it is open."""
        return [step.event for step in self.steps_of(call) if step.event and step.kind != "split"]

    def side_of(self, call: Call, caller: Call) -> Side:
        """What `caller`, the first to ask for `call`, needed it for."""
        descents = (item for item in self._walked(caller) if isinstance(item, Descent))
        return next(descent.side for descent in descents if descent.call == call)

    def locate(self, index: int, decisions_only: bool) -> tuple[Step, list[Call]]:
        """The step with this number, and the calls that are open at it, outermost first."""
        if not 0 <= index < self.count(decisions_only):
            raise IndexError(index)
        stack = [self.root]
        while True:
            for item in self._walked(stack[-1]):
                if isinstance(item, Descent):
                    if index < self.ends[item.call][decisions_only]:
                        stack.append(item.call)
                        break
                elif index < _past(item)[decisions_only]:
                    return item, stack

    def next_in(self, call: Call, index: int, decisions_only: bool) -> int:
        """The number of the next step of `call` itself, or of the first one after its end."""
        for step in self.steps_of(call):
            if step.position[decisions_only] > index and (step.is_decision or not decisions_only):
                return step.position[decisions_only]
        return min(self.ends[call][decisions_only], self.count(decisions_only) - 1)

    def known_counts(self, step: Step) -> list[int]:
        """How many states of each of the `rows` have returned by this step."""
        now = step.position.steps + 1
        return [bisect_right(row, now, key=lambda call: self.ends[call].steps) for row in self.rows]


def _past(step: Step) -> Position:
    return Position(step.position.steps + 1, step.position.decisions + step.is_decision)


def record(instance: Instance, pruned: bool = True, *, control: Control) -> Trace:
    """A plain run that is too long to keep gives way to the pruned one.

    Raises `OutOfTime`, or `InputError` past `MOST_STEPPED_STATES` states.
    """
    if not pruned:
        with suppress(TooManyOptions):
            return Trace(instance, control, pruned=False)
    try:
        return Trace(instance, control)
    except OutOfTime:
        if control.interrupted:
            raise
        raise InputError(
            f"This run has more than {MOST_STEPPED_STATES:,} states, too many to step through."
        ) from None


def all_candidates(
    instance: Instance, call: Call, *, control: Control
) -> list[tuple[Profile, int, int]]:
    """(x, left value, right value) for every candidate of a resolved call, pruned or not."""
    recurrence = Recurrence(instance, control)
    sides = ((x, *call.sides(x, recurrence.length)) for x in recurrence.candidates(*call))
    return [(x, recurrence.value(left), recurrence.value(right)) for x, left, right in sides]
