"""Draw the variants of a topic from a secret: all different, fair, and with their keys checked."""

import random
import secrets
import unicodedata
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from math import ceil

from tardyviz import practice
from tardyviz.practice.question import Answer
from tardyviz.practice.why import Why
from tardyviz.quiz import on_counts, on_dp, on_reduction, on_schedules
from tardyviz.quiz.task import Choice, Number, Part, Task, task_from
from tardyviz.solvers import Control, SolverError

Maker = Callable[[random.Random], Task | None]

EDITIONS: dict[int, dict[str, Maker]] = {
    3: {
        "best-schedule": on_schedules.schedule_task,
        "greedy": on_schedules.greedy_task,
        "gadget": on_reduction.gadget_task,
        "decode": on_reduction.decoding_task,
        "cheat": on_reduction.cheat_task,
        "rounds": on_reduction.rounds_task,
        "candidates": on_dp.candidates_task,
        "split": on_dp.split_task,
        "dp-step": on_dp.value_task,
        "stretch": on_schedules.stretch_task,
        "partition": on_schedules.partition_task,
        "remainders": on_counts.remainders_task,
        "profile": on_dp.profile_task,
        "slots": on_counts.slots_task,
        "work": on_counts.work_task,
        "colours": on_schedules.colours_task,
        "proof": on_schedules.proof_task,
    }
}
"""By the edition of the practice questions, whose topics and titles they share."""
LATEST = max(EDITIONS)

_MOST_REJECTED = 2000
"""So many tasks in a row that are of no use mean that the topic has run out."""
_SECRET_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"


def new_secret() -> str:
    """79 bits, in letters that are easy to copy by hand."""
    return "-".join("".join(secrets.choice(_SECRET_LETTERS) for _ in range(4)) for _ in range(4))


def draw_variants(kind: str, count: int, secret: str, edition: int, control: Control) -> list[Task]:
    """Fewer than `count` if there are no more. A larger `count` keeps the first ones."""
    spelled = unicodedata.normalize("NFC", secret.strip())
    # No seed of a practice set begins like this.
    chance = random.Random(f"quiz {edition} {kind} {spelled}".encode(errors="backslashreplace"))
    source = practice.EDITIONS[edition][kind].source
    if callable(source):
        return list(islice(_fair(EDITIONS[edition][kind], chance, control), count))
    return list(islice(_listed(source, chance), count))


def _fair(make: Maker, chance: random.Random, control: Control) -> Iterator[Task]:
    """At any point, no answer to a part is right for more than a third, rounded up."""
    seen: set[Hashable] = set()
    uses: Counter[tuple[int, Hashable]] = Counter()
    rejected = 0
    while rejected < _MOST_REJECTED:
        control.check()
        if (task := make(chance)) is None:
            continue
        guesses = list(enumerate(map(_guess, task.parts)))
        if task.essence in seen or any(uses[each] >= ceil((len(seen) + 1) / 3) for each in guesses):
            rejected += 1
            continue
        _verify(task)
        seen.add(task.essence)
        uses.update(guesses)
        rejected = 0
        yield task


def _guess(part: Part) -> Hashable:
    """What a student could enter without reading: a number, or ticks in certain places."""
    if isinstance(part, Number):
        return part.right
    return tuple(fault is None for fault in part.options.values())


def _verify(task: Task) -> None:
    assert task.second_key is not None
    first = [part.right for part in task.parts]
    second = [each if isinstance(each, int) else frozenset(each) for each in task.second_key()]
    if first != second:
        raise SolverError(
            f"Two methods disagree on a key, {first} against {second}, so no file is made. This is "
            f"a fault in tardyviz. The question is: {task.prompt}"
        )


def _listed(whys: Sequence[Why], chance: random.Random) -> Iterator[Task]:
    for why in chance.sample(whys, len(whys)):
        question = why.question(chance)
        (field,) = question.fields
        options = {each: question.fault(Answer({field.label: each})) for each in field.options}
        yield replace(task_from(question, [Choice("", options)], None), solution=why.reason)
