"""Endless questions from a seed.

Links and printed worksheets name a question by edition, topic, set and number. So within an
edition, the mixes, the order in which a question draws its random numbers and the lists in
`why/` must stay as they are. To change one of them, add an edition. Only their wording may be
mended in place.
"""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from tardyviz.practice import (
    on_all_early,
    on_counts,
    on_dp,
    on_few_early,
    on_greedy,
    on_lengths,
    on_milp,
    on_profiles,
    on_reduction,
    on_schedules,
)
from tardyviz.practice.question import Question
from tardyviz.practice.why import (
    Why,
    all_early,
    complexity,
    dp,
    lengths,
    milp,
    problem,
    profiles,
    reduction,
)


@dataclass(frozen=True)
class Topic:
    """`source` makes a question or lists some. Otherwise the topics in `mix` take turns."""

    title: str
    source: Callable[[random.Random], Question] | Sequence[Why] = ()
    mix: tuple[str, ...] = ()


_FIRST = {
    "all": Topic(
        "Everything", mix=("schedule", "gadget", "decode", "cheat", "profile", "dp-step", "slots")
    ),
    "reduction": Topic("The reduction, mixed", mix=("gadget", "decode", "cheat")),
    "schedule": Topic("Schedule the jobs", on_schedules.schedule_question),
    "gadget": Topic("A gadget job's dates", on_reduction.gadget_question),
    "decode": Topic("Read off the hitting set", on_reduction.decoding_question),
    "cheat": Topic("Find the cheat", on_reduction.cheat_question),
    "profile": Topic("Is it a profile?", on_profiles.profile_question),
    "dp-step": Topic(
        "One step of the dynamic program", partial(on_dp.value_question, first_edition=True)
    ),
    "slots": Topic("The slots of a machine type", on_milp.slots_question),
}
_REDUCTION = ("gadget", "why-reduction", "decode", "cheat")
_PROFILES = ("profile", "why-profiles")
_DP = ("candidates", "why-dp", "split", "dp-step")
_MILP = ("slots", "why-milp")
_SECOND = {
    "all": Topic("Everything", mix=("schedule", *_REDUCTION, *_PROFILES, *_DP, *_MILP, "map")),
    "schedule": _FIRST["schedule"],
    "reduction": Topic("The reduction, mixed", mix=_REDUCTION),
    **{kind: _FIRST[kind] for kind in ("gadget", "decode", "cheat")},
    "why-reduction": Topic("Why the reduction works", reduction.QUESTIONS),
    "profiles": Topic("Profiles, mixed", mix=_PROFILES),
    "profile": _FIRST["profile"],
    "why-profiles": Topic("Why profiles are few", profiles.QUESTIONS),
    "dp": Topic("The dynamic program, mixed", mix=_DP),
    "split": Topic("Split the jobs", on_dp.split_question),
    "candidates": Topic("List the candidates", on_dp.candidates_question),
    "dp-step": Topic("The value of a state", on_dp.value_question),
    "why-dp": Topic("Why the dynamic program works", dp.QUESTIONS),
    "milp": Topic("The MILP, mixed", mix=_MILP),
    "slots": _FIRST["slots"],
    "why-milp": Topic("Why the MILP works", milp.QUESTIONS),
    "map": Topic("The complexity map", complexity.QUESTIONS),
}
_LESSONS = {
    "schedule": Topic("The problem, mixed", mix=("best-schedule", "greedy", "why-problem")),
    "reduction": Topic("The reduction, mixed", mix=(*_REDUCTION, "rounds")),
    "dp": Topic("The dynamic program, mixed", mix=(*_DP, "stretch", "partition", "remainders")),
    "profiles": _SECOND["profiles"],
    "milp": _SECOND["milp"],
    "map": Topic(
        "The complexity map, mixed", mix=("why-map", "work", "colours", "proof", "why-all-early")
    ),
}
_KINDS = _SECOND | {
    "best-schedule": _FIRST["schedule"],
    "greedy": Topic("Heaviest first", on_greedy.greedy_question),
    "why-problem": Topic("Why simple rules fail", problem.QUESTIONS),
    "stretch": Topic("Order jobs of different lengths", on_lengths.stretch_question),
    "partition": Topic("Partition on two machines", on_lengths.partition_question),
    "why-reduction": Topic(
        "Why the reduction works", (*reduction.QUESTIONS, *reduction.SINCE_EDITION_3)
    ),
    "rounds": Topic("How many rounds?", on_counts.rounds_question),
    "why-dp": Topic(
        "Why the dynamic program works", (*dp.QUESTIONS, *dp.SINCE_EDITION_3, *lengths.QUESTIONS)
    ),
    "remainders": Topic("Profiles with few release dates", on_counts.remainders_question),
    "why-map": Topic(
        "What is known, and why", (*complexity.QUESTIONS, *complexity.SINCE_EDITION_3)
    ),
    "work": Topic("XP against FPT", on_few_early.work_question),
    "colours": Topic("Colour coding", on_few_early.colours_question),
    "proof": Topic("Prove that a job is tardy", on_all_early.proof_question),
    "why-all-early": Topic("Why counting starts decides", all_early.QUESTIONS),
}
_THIRD = {
    "all": Topic("Everything", mix=tuple(kind for each in _LESSONS.values() for kind in each.mix)),
    **{
        name: _LESSONS.get(name) or _KINDS[name]
        for lesson, topic in _LESSONS.items()
        for name in (lesson, *topic.mix)
    },
}
EDITIONS = {1: _FIRST, 2: _SECOND, 3: _THIRD}
LATEST = max(EDITIONS)
SETS = range(1, 10**15)
"""Any student number will do. A browser would round a number with more digits."""


def kind_of(topic: str, number: int, edition: int) -> tuple[str, int]:
    """The kind of question whose turn it is, and how many turns it has had before."""
    kinds = EDITIONS[edition][topic].mix or (topic,)
    turn, place = divmod(number - 1, len(kinds))
    return kinds[place], turn


def make_question(topic: str, seed: int, number: int, edition: int = LATEST) -> Question:
    """Questions count from 1. Listed questions all come once before any comes again."""
    kind, turn = kind_of(topic, number, edition)
    source, chance = EDITIONS[edition][kind].source, random.Random(f"{kind} {seed} {number}")
    if callable(source):
        return source(chance)
    shuffled = random.Random(f"{kind} {seed}").sample(source, len(source))
    return shuffled[turn % len(source)].question(chance)
