"""The rules for a candidate, one at a time, so that a reader can see which rule strikes what."""

from tardyviz.document.blocks import markdown_table
from tardyviz.lessons.dp.states import States
from tardyviz.solvers.dp.profiles import (
    Profile,
    after_start,
    broken_profile_rules,
    precedes,
    profiles_from,
)
from tardyviz.solvers.dp.recurrence import Call


def starts_in_window(states: States, call: Call) -> list[int]:
    job = states.last(call)
    return [time for time in states.solver.times if job.release <= time <= job.due - states.length]


def profiles_in_window(states: States, call: Call) -> list[Profile]:
    times, machines = states.solver.times, len(call.a)
    starts = starts_in_window(states, call)
    return [x for start in starts for x in profiles_from(start, times, machines, states.length)]


def broken_rule(states: States, call: Call, x: Profile) -> int | None:
    """The first rule that x breaks, as the lesson numbers them. None for a candidate."""
    kept = (
        x[0] in starts_in_window(states, call),
        not broken_profile_rules(x, states.solver.times, states.length),
        precedes(call.a, x),
        precedes(after_start(x, states.length), call.b),
    )
    return next((number for number, holds in enumerate(kept, start=1) if not holds), None)


def rules_table(states: States, call: Call, last_rule: int = 4) -> str:
    """The profiles that rules 1 and 2 give, and what the rules up to `last_rule` say of each."""

    time = states.time

    def verdict(low: Profile, high: Profile) -> str:
        pairs = zip(low, high, strict=True)
        return next(
            (f"**✗ {time(one)} > {time(other)}**" for one, other in pairs if one > other), "✓"
        )

    rows = []
    for x in profiles_in_window(states, call):
        row = [states.profile(x), verdict(call.a, x) if last_rule >= 3 else "", "", ""]
        if last_rule == 4 and precedes(call.a, x):
            after = after_start(x, states.length)
            row[2:] = states.profile(after), verdict(after, call.b)
        rows.append(row)
    return markdown_table(("x", "a ≤ x?", "x′", "x′ ≤ b?"), rows)
