"""The scheduling instance for a Hitting Set question (Table 1).

The paper calls the numbers of elements and sets n and m. Those letters mean jobs and machines
everywhere else, so here they are `elements` and `sets`. Everything counts from 0, except in names.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from tardyviz.model import InputError, Instance, Job
from tardyviz.reduction.gadget import PAPER, Gadget
from tardyviz.reduction.hitting_set import HittingSet

MOST_JOBS = 50_000


@dataclass(frozen=True, slots=True)
class Origin:
    """Where a job comes from. A dummy has no `element`, and `copy` tells dummies apart."""

    round: int
    set: int
    element: int | None
    copy: int = 0


@dataclass(frozen=True, init=False)
class Reduction:
    """The sizes are known at once. The jobs are built when `instance` is first used.

    `gadget` defaults to the paper's, and `rounds` to the gadget's. With fewer than
    `fewest_rounds`, meeting the target proves nothing.
    """

    question: HittingSet
    k: int
    rounds: int
    gadget: Gadget = field(default=PAPER, repr=False)

    def __init__(
        self, question: HittingSet, k: int, rounds: int | None = None, *, gadget: Gadget = PAPER
    ) -> None:
        if type(k) is not int or k < 0:
            raise InputError(f"The budget k must be a whole number, 0 or more, not {k!r}.")
        if rounds is not None and (type(rounds) is not int or rounds < 1):
            raise InputError(f"The rounds must be a whole number, 1 or more, not {rounds!r}.")
        if not isinstance(gadget, Gadget):
            raise InputError(f"The gadget must be a Gadget, not {gadget!r}.")
        vars(self).update(question=question, k=k, gadget=gadget)
        if rounds is None:
            rounds = self._part("rounds") if k and self.elements else 1
        vars(self).update(rounds=rounds)

    def _part(self, part: str) -> int:
        return self.gadget.value(part, self.elements, self.k)

    @property
    def elements(self) -> int:
        return len(self.question.labels)

    @property
    def sets(self) -> int:
        return len(self.question.sets)

    @cached_property
    def length(self) -> int:
        return self._part("length")

    @cached_property
    def dummies(self) -> int:
        """How many there are in each slot."""
        return self._part("dummies") if self.k else 0

    @cached_property
    def dummy_slack(self) -> int:
        return self._part("dummy_slack")

    @cached_property
    def element_offsets(self) -> tuple[int, ...]:
        return self.gadget.values("offset", self.elements, self.k)

    @cached_property
    def element_slacks(self) -> tuple[int, ...]:
        return self.gadget.values("element_slack", self.elements, self.k)

    @property
    def altered(self) -> bool:
        """Whether a slot's jobs differ from the paper's, so that its lemmas do not apply."""
        return bool(set(self.gadget.differences(PAPER, (self.elements, self.k))) - {"rounds"})

    @property
    def drift_budget(self) -> int:
        """How often offsets can rise in all: each of k machines goes from 0 to at most n − 1."""
        return self.k * max(self.elements - 1, 0)

    @property
    def full_rounds(self) -> int:
        return self.drift_budget + 1

    @property
    def fewest_rounds(self) -> int:
        """k(n − k) + 1 rounds are enough for all sets of this size, and some sets need them all."""
        return self.k * max(self.elements - self.k, 0) + 1

    @property
    def target(self) -> int:
        return self.rounds * self.sets * self.k

    @property
    def job_count(self) -> int:
        return self.rounds * (sum(map(len, self.question.sets)) + self.sets * self.dummies)

    def with_rounds(self, rounds: int | None) -> "Reduction":
        return Reduction(self.question, self.k, rounds, gadget=self.gadget)

    def slot_start(self, round_number: int, set_number: int) -> int:
        return (round_number * self.sets + set_number) * self.length

    @property
    def obstacle(self) -> str | None:
        """Why the instance cannot be built, if it cannot."""
        if self.k == 0:
            return "With k = 0 there is no machine, so there is no scheduling instance."
        if self.elements == 0:
            return "With no elements the jobs would have length 0, so the construction fails."
        if self.job_count > MOST_JOBS:
            advice = "Lower k, or use fewer elements or sets."
            if self.k > self.elements:
                advice = f"A k above the {self.elements:,} elements asks nothing new: lower it."
            return (
                f"The instance would have {self.job_count:,} jobs, and the limit is "
                f"{MOST_JOBS:,}. {advice}"
            )
        return None

    @cached_property
    def origins(self) -> tuple[Origin, ...]:
        """The origin of each job of `instance`, in the same order."""
        if self.obstacle is not None:
            raise InputError(self.obstacle)
        return tuple(self._origins()) if self.job_count else ()

    def _origins(self) -> Iterator[Origin]:
        for round_number in range(self.rounds):
            for set_number, members in enumerate(self.question.sets):
                yield from (Origin(round_number, set_number, element) for element in members)
                yield from (Origin(round_number, set_number, None, c) for c in range(self.dummies))

    @cached_property
    def instance(self) -> Instance:
        jobs = [self.job(origin) for origin in self.origins]
        return Instance(self.k, self.length, jobs)

    def job(self, origin: Origin) -> Job:
        start = self.slot_start(origin.round, origin.set)
        place = f"A{origin.set + 1} round {origin.round + 1}"
        if origin.element is None:
            return Job(f"D{origin.copy + 1} {place}", start, start + self.length + self.dummy_slack)
        release = start + self.element_offsets[origin.element]
        name = f"J[{self.question.labels[origin.element]}] {place}"
        return Job(name, release, release + self.length + self.element_slacks[origin.element])
