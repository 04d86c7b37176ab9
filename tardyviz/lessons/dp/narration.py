"""What happens in a step of a run: a few sentences, and the table of options so far."""

from collections.abc import Sequence

from tardyviz.lessons.dp.states import Candidate, States
from tardyviz.solvers.dp.recurrence import Call, Event
from tardyviz.solvers.dp.trace import VERDICTS, Side, Step, Trace

_MOST_ROWS = 7


class Narrator:
    def __init__(self, states: States, trace: Trace) -> None:
        self._states, self._trace = states, trace

    def sentence(self, step: Step, stack: Sequence[Call], events: Sequence[Event]) -> str:
        """`events` are those of the step's state."""
        if step.kind == "entered":
            return self._entered(stack)
        if step.asked is not None and step.side is not None:
            return self._asked(step.kind, step.asked, self._purpose(step.call, step.side))
        if step.event is None:
            return self._returned(step.call, events)
        if step.kind == "split":
            return self._split(step.call, step.event)
        return self._verdict(step, step.event)

    def setting(self, stack: Sequence[Call]) -> str:
        """Where a decision is made, for a reader who has not seen its state being entered."""
        states, call = self._states, stack[-1]
        return (
            f"**{states.name(call)}** is {self.place(stack)}. It has {states.job_names(call)}, and "
            f"decides on {states.last_name(call)}."
        )

    def place(self, stack: Sequence[Call]) -> str:
        if len(stack) == 1:
            return "the whole problem"
        return f"needed for {self._purpose(stack[-2], self._trace.side_of(stack[-1], stack[-2]))}"

    def _purpose(self, caller: Call, side: Side) -> str:
        last = self._states.last_name(caller)
        return (
            f"the option that {last} is tardy" if side == "rest" else f"the {side} side of {last}"
        )

    def _entered(self, stack: Sequence[Call]) -> str:
        states, call = self._states, stack[-1]
        opening, remarks = "**The whole problem** is the state", []
        if len(stack) == 1 and not self._trace.pruned:
            remarks.append(f" Its room runs from 0 to {states.horizon(states.solver.jobs)}.")
        if len(stack) > 1:
            purpose = self._purpose(stack[-2], self._trace.side_of(call, stack[-2]))
            opening = f"**A new state.** For {purpose} we need"
        return (
            f"{opening} {states.name(call)}. It has {states.job_names(call)}, "
            f"{states.released(call)}. It decides on job {call.k}, {states.last_name(call)}, and "
            f"first asks what can be earned without it.{''.join(remarks)}"
        )

    def _asked(self, kind: str, asked: Call, purpose: str) -> str:
        states = self._states
        resolved, need = (
            states.solver.resolve(asked),
            f"For {purpose} we need {states.name(asked)}.",
        )
        if kind == "known":
            return (
                f"**Reused.** {need} It was solved before, and lights up on the map. We look up "
                f"its value, {states.weight(states.solver.value(asked))}, and do no work."
            )
        if kind == "trimmed":
            return (
                f"**Trimming the room.** {need} Its jobs cannot use any time before their first "
                "release date or after their last due date. Cutting that off leaves "
                f"{states.name(resolved)}, which has the same value."
            )
        rest = "It has no other job either, so its value is 0."
        if resolved.k:
            rest = (
                f"The last job that it does have is {states.last_name(resolved)}. With the room "
                f"trimmed to its jobs, it is {states.name(resolved)}."
            )
        return (
            f"**Outside the release window.** {need} That state has only jobs "
            f"{states.released(asked)}, and {states.last_name(asked)} is not one of them. {rest}"
        )

    def _returned(self, call: Call, events: Sequence[Event]) -> str:
        states = self._states
        value = f"{states.name(call)} = {states.weight(events[-1].best)}"
        if call == self._trace.root:
            return f"**Finished: {value}.** That is the optimum."
        why = "That is the best total in its table."
        if len(events) == 1:
            why = (
                f"It has no candidate: {states.last_name(call)} does not fit this room at a time "
                "of 𝒯."
            )
        return f"**Solved: {value}.** {why} The value is stored, and goes to the state that asked."

    def _split(self, call: Call, event: Event) -> str:
        states = self._states
        left, right = map(states.job_names, call.sides(event.x, states.length))
        order = "We solve the left side first."
        if self._trace.pruned:
            order = "The right side is solved first, since it may show that the left is not needed."
        return (
            f"**Try the candidate x = {states.profile(event.x)}.** {states.last_name(call)} starts "
            f"at {states.time(event.x[0])}. The left side has {left}, and the right side has "
            f"{right}. {order}"
        )

    def _verdict(self, step: Step, event: Event) -> str:
        states, call = self._states, step.call
        weight, last = states.weight, states.last_name(call)
        before = weight(step.before or 0)
        alone = len(states.members(call)) == 1
        if step.kind == "skipped":
            rest = "there is no other job, so we earn" if alone else "the other jobs earn"
            return (
                f"**If {last} is tardy**, {rest} {weight(event.best)}. That is the total to beat."
            )
        if step.kind == "stopped":
            return (
                f"**Stopping early.** Nothing can beat {before}. Either {last} already adds its "
                "whole weight to what the others earn without it, or the room is already full of "
                "the heaviest jobs. The other candidates are not tried."
            )
        start, total = states.time(event.x[0]), states.sum_text(call, self._option(call, event))
        if step.kind == "pruned":
            return (
                f"**Ruling out a start.** With {last} at {start}, the left side can earn at most "
                f"{weight(event.left)} and the right at most {weight(event.right)}. Even {total} "
                f"would not beat {before}, so the remaining candidates with this start are dropped."
            )
        if step.kind == "abandoned":
            return (
                f"**Sparing the left side.** The right side earns {weight(event.right)}. Without "
                f"solving the left side, we know its cap: it earns at most {weight(event.left)}. "
                f"Even {total} would not beat {before}, so its exact value does not matter."
            )
        title, verb = (
            ("Better", "beats") if step.kind == "improved" else ("No better", "does not beat")
        )
        empty = " There is no other job, so both sides earn 0." if alone else ""
        return (
            f"**{title}.** {last} starts at {start}.{empty} Left + {last} + right is {total}, "
            f"which {verb} {before}."
        )

    def _option(self, call: Call, event: Event) -> Candidate:
        total = event.left + self._states.last(call).weight + event.right
        return Candidate(event.x, event.left, event.right, total)

    def table(self, step: Step, events: Sequence[Event], hidden: bool = False) -> str:
        """The options around the current one. With `hidden`, its outcome is not given away."""
        options = [event for event in events if event.kind != "stopped"]
        current = step.option
        if step.kind in ("returned", "stopped"):
            current = winner(options)
        elif self._trace.pruned:
            # Which candidates the prunings will let through is not known yet.
            options = options[: current + 1]
        finished = step.option + (step.kind in ("skipped", *VERDICTS) and not hidden)
        first = max(0, min(current - _MOST_ROWS // 2, len(options) - _MOST_ROWS))
        shown = range(first, min(first + _MOST_ROWS, len(options)))
        rows = [self._row(step.call, options[number], number < finished) for number in shown]
        if step.kind == "known" and step.side != "rest":
            self._fill_sides(rows[current - first], options[current], step.side)
        table = self._states.table(
            step.call, rows, None if hidden and not step.event else current - first
        )
        part = ""
        if len(shown) < len(options):
            part = f" ({first + 1} to {shown.stop} of {len(options):,})"
        return f"The options of {self._states.name(step.call)}{part}:\n\n{table}"

    def _fill_sides(self, row: list[str], event: Event, side: Side | None) -> None:
        """The side that was just looked up is known, and so is the one that goes before it."""
        if side == "left" or not self._trace.pruned:
            row[1] = self._states.weight(event.left)
        if side == "right" or self._trace.pruned:
            row[3] = self._states.weight(event.right)

    def _row(self, call: Call, event: Event, finished: bool) -> list[str]:
        states = self._states
        if not event.x:
            return states.tardy_row(call, states.weight(event.best) if finished else "?")
        if not finished:
            return states.candidate_row(call, event.x, "?", "?", "?")
        left, right, total = map(states.weight, self._option(call, event)[1:])
        if event.kind in ("pruned", "abandoned"):
            left, total = f"≤ {left}", f"≤ {total}"
        if event.kind == "pruned":
            right = f"≤ {right}"
        return states.candidate_row(call, event.x, left, right, total)


def winner(events: Sequence[Event]) -> int:
    """The number of the option that gives the state its value."""
    return max((n for n, event in enumerate(events) if event.kind == "improved"), default=0)
