"""The scheduling instance for a Hitting Set question (Table 1).

The paper calls the numbers of elements and sets n and m. Those letters mean jobs and machines
everywhere else, so here they are `elements` and `sets`. Everything counts from 0, except in names.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from operator import itemgetter
from typing import Any, NamedTuple

from tardyviz.model import InputError, Instance, Job
from tardyviz.model.instance import LARGEST_LENGTH, LARGEST_TIME, LARGEST_WEIGHT, MOST_MACHINES
from tardyviz.reduction.formula import SETS
from tardyviz.reduction.gadget import PAPER, TOTALS, Gadget
from tardyviz.reduction.hitting_set import HittingSet
from tardyviz.reduction.job_family import JobFamily

MOST_JOBS = 200_000


class Origin(NamedTuple):
    """Where a job comes from. Outside its family's range, `round` and `set` are 0.

    `family` is a row of the gadget's table. In the paper's shape it may be left out, since a dummy
    is the job without an `element`.
    """

    round: int
    set: int
    element: int | None
    copy: int = 0
    family: int | None = None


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
            rounds = self._total("rounds", self._sizes) if k and self.elements else 1
        vars(self).update(rounds=rounds)

    @cached_property
    def _sizes(self) -> dict[str, Any]:
        """The letters that are known before the rounds."""
        values = {"U": self.elements, "k": self.k, "S": self.sets, SETS: self.question.sets}
        for total in ("length", "machines"):
            values[TOTALS[total]] = self._total(total, values)
        return values

    def _total(self, total: str, values: dict[str, Any]) -> int:
        return self.gadget.total(total).value(values, clamped=not (self.k and self.elements))

    def _values(self, round_number: int, set_number: int, element: int | None) -> dict[str, Any]:
        values = self._sizes.copy()
        sets = values[SETS]
        values["R"], values["l"], values["j"] = self.rounds, round_number, set_number
        values["A"], values["i"] = len(sets[set_number]) if sets else 0, element
        values["s"] = (round_number * len(sets) + set_number) * values["p"]
        return values

    @property
    def elements(self) -> int:
        return len(self.question.labels)

    @property
    def sets(self) -> int:
        return len(self.question.sets)

    @cached_property
    def length(self) -> int:
        return self._sizes["p"]

    @property
    def machines(self) -> int:
        return self._sizes["m"]

    @cached_property
    def target(self) -> int:
        return self._total("target", self._sizes | {"R": self.rounds})

    @cached_property
    def dummies(self) -> int:
        """How many there are in each slot. This and the next two are for the paper's shape."""
        return self.gadget.value("dummies", self.elements, self.k) if self.k else 0

    @cached_property
    def dummy_slack(self) -> int:
        return self.gadget.value("dummy_slack", self.elements, self.k)

    @cached_property
    def element_offsets(self) -> tuple[int, ...]:
        return self.gadget.values("offset", self.elements, self.k)

    @property
    def altered(self) -> bool:
        """Whether a slot's jobs may differ from the paper's, so that its lemmas do not apply."""
        if not self.gadget.has_the_papers_shape:
            return True
        return bool(set(self.gadget.differences(self.elements, self.k)) - {"rounds"})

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

    @cached_property
    def job_count(self) -> int:
        return sum(map(self._count, self.gadget.table))

    def exceeds(self, most: int) -> bool:
        """Whether it has more jobs than that, or more places to look for them."""
        return sum(map(self._place_count, self.gadget.table)) > most or self.job_count > most

    def _place_count(self, family: JobFamily) -> int:
        return family.place_count(self.question) * (self.rounds if family.by_round else 1)

    def _count(self, family: JobFamily) -> int:
        if (places := self._place_count(family)) == 0:
            return 0
        if (copies := self._equal_copies(family)) is not None:
            return places * copies
        if places > MOST_JOBS:
            raise InputError(
                f"The copies of {family.name} must be counted for {places:,} combinations, "
                f"and the limit is {MOST_JOBS:,}."
            )
        return sum(self._copies(family, *place) for place in self._places(family))

    def _places(self, family: JobFamily) -> Iterator[tuple[int, int, int | None]]:
        rounds = range(self.rounds if family.by_round else 1)
        return ((number, *place) for number, place in product(rounds, family.places(self.question)))

    def _copies(self, family: JobFamily, *place: Any) -> int:
        return family.formulas["copies"].value(self._values(*place), clamped=self.k == 0)

    def _equal_copies(self, family: JobFamily) -> int | None:
        """None if they may differ from place to place."""
        varies = family.formulas["copies"].uses & {"l", "j", "A", "s", "i"}
        return None if varies else self._copies(family, 0, 0, None)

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
        self.gadget.total("length").within(self._sizes, 0, LARGEST_LENGTH)
        self.gadget.total("machines").within(self._sizes, 1, MOST_MACHINES)
        if self.job_count and not self.gadget.families:
            # A negative part is a fault even where its sum in the table is not.
            self.gadget.differences(self.elements, self.k)
        rows = enumerate(self.gadget.table)
        listed = (each for row, family in rows if self._count(family) for each in self._of(row))
        return tuple(sorted(listed, key=itemgetter(0, 1)))

    def _of(self, row: int) -> Iterator[Origin]:
        equal = self._equal_copies(family := self.gadget.table[row])
        for place in self._places(family):
            for copy in range(equal or self._copies(family, *place)):
                yield Origin(*place, copy, row)

    @cached_property
    def instance(self) -> Instance:
        jobs = [self.job(origin) for origin in self.origins]
        return Instance(self.machines, self.length, jobs)

    def family(self, origin: Origin) -> JobFamily:
        return self.gadget.table[origin.element is None if origin.family is None else origin.family]

    def job(self, origin: Origin) -> Job:
        family, values = self.family(origin), self._values(origin.round, origin.set, origin.element)
        formulas, values["c"] = family.formulas, origin.copy
        release = values["r"] = formulas["release"].within(values, 0, LARGEST_TIME)
        due = formulas["due"].within(values, 0, LARGEST_TIME)
        weight = formulas["weight"].within(values, 0, LARGEST_WEIGHT)
        return Job(self._name(family, origin), release, due, weight)

    def _name(self, family: JobFamily, origin: Origin) -> str:
        """Such as “J[u] A2 round 3”, or “D1 A2 round 3” for a first copy."""
        name = family.name
        if origin.element is not None:
            name += f"[{self.question.labels[origin.element]}]"
        if origin.element is None or family.copies != "1":
            name += f"#{origin.copy + 1}" if name[-1].isdigit() else str(origin.copy + 1)
        if family.by_set:
            name += f" A{origin.set + 1}"
        return f"{name} round {origin.round + 1}" if family.by_round else name
