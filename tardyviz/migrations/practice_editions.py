"""The topics of the released editions of the practice questions, in terms of today's kinds."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from random import Random
from typing import Any

from tardyviz.model import Instance, Job
from tardyviz.solvers import Control
from tardyviz.solvers.dp.trace import Trace, all_candidates


@dataclass(frozen=True)
class Released:
    """The topics in `mix` take turns. Otherwise it is the `kind`, by default that of its name.

    It had only the first `listed` of that kind's list, or had its own `draw` for the kind's `ask`.
    """

    title: str = ""
    mix: tuple[str, ...] = ()
    kind: str = ""
    listed: int = 0
    draw: Callable[[Random, Callable[..., Any]], Any] | None = None


def _any_state(chance: Random, ask: Callable[..., Any]) -> Any:
    """Its candidates could all earn the same, and its window had a shorter name."""
    while True:
        length, jobs = chance.randint(2, 3), []
        for name in "ABCDE":
            release = chance.randint(0, 5)
            due = release + length + chance.randint(0, length)
            jobs.append(Job(name, release, due, chance.randint(1, 9)))
        instance = Instance(2, length, jobs)
        trace = Trace(instance, Control())
        if calls := [
            call
            for call in trace.ends
            if trace.recurrence.members(*call).bit_count() >= 3
            and 2 <= len(all_candidates(instance, call, control=Control())) <= 4
        ]:
            question = ask(instance, chance.choice(calls))
            prompt = question.prompt.replace("release window $[a_2 - p, b_1)$", "window")
            return replace(question, prompt=prompt)


def _kinds(*names: str) -> dict[str, Released]:
    return dict.fromkeys(names, Released())


_FIRST = {
    "all": Released(
        "Everything", ("schedule", "gadget", "decode", "cheat", "profile", "dp-step", "slots")
    ),
    "reduction": Released("The reduction, mixed", ("gadget", "decode", "cheat")),
    "schedule": Released(kind="best-schedule"),
    **_kinds("gadget", "decode", "cheat", "profile"),
    "dp-step": Released("One step of the dynamic program", draw=_any_state),
    "slots": Released(),
}
_REDUCTION = ("gadget", "why-reduction", "decode", "cheat")
_PROFILES = ("profile", "why-profiles")
_DP = ("candidates", "why-dp", "split", "dp-step")
_MILP = ("slots", "why-milp")
_SECOND = {
    "all": Released("Everything", ("schedule", *_REDUCTION, *_PROFILES, *_DP, *_MILP, "map")),
    "schedule": _FIRST["schedule"],
    "reduction": Released("The reduction, mixed", _REDUCTION),
    **_kinds("gadget", "decode", "cheat"),
    "why-reduction": Released(listed=6),
    "profiles": Released("Profiles, mixed", _PROFILES),
    **_kinds(*_PROFILES),
    "dp": Released("The dynamic program, mixed", _DP),
    **_kinds("split", "candidates", "dp-step"),
    "why-dp": Released(listed=6),
    "milp": Released("The MILP, mixed", _MILP),
    **_kinds(*_MILP),
    "map": Released("The complexity map", kind="why-map", listed=9),
}
_LESSONS = {
    "schedule": Released("The problem, mixed", ("best-schedule", "greedy", "why-problem")),
    "reduction": Released("The reduction, mixed", (*_REDUCTION, "rounds")),
    "dp": Released("The dynamic program, mixed", (*_DP, "stretch", "partition", "remainders")),
    "profiles": _SECOND["profiles"],
    "milp": _SECOND["milp"],
    "map": Released(
        "The complexity map, mixed", ("why-map", "work", "colours", "proof", "why-all-early")
    ),
}
_THIRD = {
    "all": Released("Everything", tuple(kind for each in _LESSONS.values() for kind in each.mix)),
    **{
        name: _LESSONS.get(name, Released())
        for lesson, topic in _LESSONS.items()
        for name in (lesson, *topic.mix)
    },
}
EDITIONS = {1: _FIRST, 2: _SECOND, 3: _THIRD}
