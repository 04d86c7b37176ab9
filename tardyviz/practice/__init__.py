"""Endless questions from a seed. The same seed and number give the same question everywhere."""

import random
from collections.abc import Callable

from tardyviz.practice import on_algorithms, on_reduction, on_schedules
from tardyviz.practice.question import Question

_MAKERS: dict[str, tuple[str, Callable[[random.Random], Question]]] = {
    "schedule": ("Schedule the jobs", on_schedules.schedule_question),
    "gadget": ("A gadget job's dates", on_reduction.gadget_question),
    "decode": ("Read off the hitting set", on_reduction.decoding_question),
    "cheat": ("Find the cheat", on_reduction.cheat_question),
    "profile": ("Is it a profile?", on_algorithms.profile_question),
    "dp-step": ("One step of the dynamic program", on_algorithms.step_question),
    "slots": ("The slots of a machine type", on_algorithms.slots_question),
}
_MIXES = {"all": tuple(_MAKERS), "reduction": ("gadget", "decode", "cheat")}
TOPICS = {"all": "Everything", "reduction": "The reduction, mixed"} | {
    kind: title for kind, (title, _) in _MAKERS.items()
}


def make_question(topic: str, seed: int, number: int) -> Question:
    """Questions count from 1. A mixed topic takes its kinds in turn."""
    kinds = _MIXES.get(topic, (topic,))
    kind = kinds[(number - 1) % len(kinds)]
    return _MAKERS[kind][1](random.Random(f"{kind} {seed} {number}"))
