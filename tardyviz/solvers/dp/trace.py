"""A finished run of the dynamic program, as numbered steps.

A run may have millions of steps, so none is stored. For each state the trace keeps where its
steps begin and end; a step is found by replaying the calls that lead to it from the memo.

Positions count either all steps or decisions only, and `Position` holds both counts.
"""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from tardyviz.model import InputError, Instance
from tardyviz.solvers.control import Control, OutOfTime
from tardyviz.solvers.dp.profiles import Profile, after_start
from tardyviz.solvers.dp.recurrence import Call, Event, Recurrence

MOST_STEPPED_STATES = 60_000
VERDICTS = ("pruned", "abandoned", "tried", "improved")
"""What can become of a candidate."""
Kind = Literal[
    "entered", "outside", "trimmed", "known", "skipped", "pruned", "split", "abandoned", "tried",
    "improved", "stopped", "returned",
]  # fmt: skip


class Position(NamedTuple):
    steps: int
    decisions: int


@dataclass(frozen=True, slots=True)
class Step:
    """Something that happens in `call`. `before` is its best value until then, if it has one.

    For `outside`, `trimmed` and `known`, `asked` is the smaller call that is meant.
    """

    kind: Kind
    call: Call
    position: Position
    before: int | None
    event: Event | None = None
    asked: Call | None = None
    is_decision: bool = False


class Descent(NamedTuple):
    """The place where a smaller call is worked out for the first time."""

    call: Call
    position: Position


class Trace:
    def __init__(self, instance: Instance, control: Control) -> None:
        self.recurrence = Recurrence(instance, control, MOST_STEPPED_STATES)
        self.optimum = self.recurrence.value(self.recurrence.root)
        self.root = self.recurrence.resolve(self.recurrence.root)
        self.begins: dict[Call, Position] = {}
        self.ends: dict[Call, Position] = {}
        """In the order in which the states become known."""
        self._measure(self.root, Position(0, 0))
        self.recurrence.control = Control()

    def _measure(self, call: Call, position: Position) -> None:
        self.recurrence.control.check()
        self.begins[call] = position
        for item in self._walk(call):
            if isinstance(item, Descent):
                self._measure(*item)
        assert isinstance(item, Step)
        self.ends[call] = _past(item)

    def _walk(self, call: Call) -> Iterator[Step | Descent]:
        """The steps of one call. A state is worked out at the first place that asks for it."""
        recurrence, position, best = self.recurrence, self.begins[call], None
        k, a, b = call

        def step(kind: Kind, event: Event | None = None, asked: Call | None = None) -> Step:
            nonlocal position
            decision = kind in ("skipped", *VERDICTS) or (kind == "returned" and call == self.root)
            made = Step(kind, call, position, best, event, asked, decision)
            position = _past(made)
            return made

        def ask(asked: Call) -> Iterator[Step | Descent]:
            nonlocal position
            resolved = recurrence.resolve(asked)
            if resolved.k < asked.k:
                yield step("outside", asked=asked)
            elif resolved != asked:
                yield step("trimmed", asked=asked)
            if resolved.k and self.begins.get(resolved, position) == position:
                yield Descent(resolved, position)
                position = self.ends[resolved]
            elif resolved.k:
                yield step("known", asked=resolved)

        yield step("entered")
        for event in recurrence.replay(call):
            if event.kind == "skipped":
                yield from ask(Call(k - 1, a, b))
            elif event.kind in ("abandoned", "tried", "improved"):
                yield step("split", event)
                yield from ask(Call(k - 1, after_start(event.x, recurrence.length), b))
                if event.kind != "abandoned":
                    yield from ask(Call(k - 1, a, event.x))
            yield step(event.kind, event)
            best = event.best
        yield step("returned")

    def count(self, decisions_only: bool) -> int:
        return self.ends[self.root][decisions_only]

    def steps_of(self, call: Call) -> list[Step]:
        return [item for item in self._walk(call) if isinstance(item, Step)]

    def locate(self, index: int, decisions_only: bool) -> tuple[Step, list[Call]]:
        """The step with this number, and the calls that are open at it, outermost first."""
        if not 0 <= index < self.count(decisions_only):
            raise IndexError(index)
        stack = [self.root]
        while True:
            for item in self._walk(stack[-1]):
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

    def known_at(self, step: Step) -> list[Call]:
        """The states that have returned by this step, earliest first."""
        states = list(self.ends)
        return states[
            : bisect_right(states, step.position.steps + 1, key=lambda s: self.ends[s][0])
        ]


def _past(step: Step) -> Position:
    return Position(step.position.steps + 1, step.position.decisions + step.is_decision)


def record(instance: Instance, *, control: Control) -> Trace:
    """Raises `OutOfTime`, or `InputError` past `MOST_STEPPED_STATES` states."""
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
    recurrence, (k, a, b) = Recurrence(instance, control), call
    return [
        (
            x,
            recurrence.value(Call(k - 1, a, x)),
            recurrence.value(Call(k - 1, after_start(x, recurrence.length), b)),
        )
        for x in recurrence.candidates(k, a, b)
    ]
