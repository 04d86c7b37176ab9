"""The jobs that compete, as arrays."""

from dataclasses import dataclass, replace
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray

from tardyviz.model import Instance

Integers = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
IntegerRows = Annotated[Integers, "two dimensions"]
IndexRows = Annotated[NDArray[np.uint32], "two dimensions"]

TARDY = -1
"""Stands for the start, or the slot, of a job that is not early."""


@dataclass(frozen=True)
class JobArrays:
    """Jobs in due-date order. Job j may start from `release[j]` to `latest[j]`, both included.

    `position[j]` is its place in the instance. Weights are divided by `weight_unit`, their
    greatest common divisor, so that rounding a bound down gains as much as it can.
    """

    machines: int
    length: int
    weight_unit: int
    position: Integers
    release: Integers
    latest: Integers
    weight: Integers

    @classmethod
    def of(cls, instance: Instance) -> "JobArrays":
        jobs = [instance.jobs[position] for position in instance.contenders]
        release = np.array([job.release for job in jobs], dtype=np.int64)
        latest = np.array([job.due for job in jobs], dtype=np.int64) - instance.processing_time
        weight = np.array([job.weight for job in jobs], dtype=np.int64)
        unit = max(1, int(np.gcd.reduce(weight)))
        position = np.array(instance.contenders, dtype=np.int64)
        unsorted = cls(
            instance.machines,
            instance.processing_time,
            unit,
            position,
            release,
            latest,
            weight // unit,
        )
        return unsorted.select(unsorted.due_date_order())

    def __len__(self) -> int:
        return len(self.weight)

    def due_date_order(self) -> Integers:
        return np.lexsort((self.release, -self.weight, self.latest))

    def select(self, jobs: Integers) -> "JobArrays":
        return replace(
            self,
            machines=min(self.machines, len(jobs)),
            position=self.position[jobs],
            release=self.release[jobs],
            latest=self.latest[jobs],
            weight=self.weight[jobs],
        )

    def weight_of(self, starts: Integers) -> int:
        return int(self.weight[starts != TARDY].sum())

    def by_position(self, starts: Integers) -> dict[int, int]:
        early = starts != TARDY
        return dict(zip(self.position[early].tolist(), starts[early].tolist(), strict=True))


def distinct(values: Integers) -> Integers:
    """Ascending. `np.unique` and `np.median` import masked arrays, which outlasts a small solve."""
    ordered = np.sort(values)
    return np.append(ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]])


def median(values: NDArray[Any]) -> float:
    ordered = np.sort(values)
    return (float(ordered[(len(ordered) - 1) // 2]) + float(ordered[len(ordered) // 2])) / 2


def expand_ranges(first: Integers, last: Integers) -> tuple[Integers, Integers]:
    """All pairs (i, t) with first[i] ≤ t ≤ last[i], as two arrays, ordered by i and then t."""
    sizes = np.maximum(last - first + 1, 0)
    owner = np.repeat(np.arange(len(first)), sizes)
    return owner, np.arange(len(owner)) + (first - np.cumsum(sizes) + sizes)[owner]


def reduce_ranges(
    operation: np.ufunc, values: NDArray[Any], first: Integers, end: Integers
) -> NDArray[Any]:
    """The `operation` over each `values[first[i]:end[i]]`. An empty range gives nonsense."""
    borders = np.stack((first, end), axis=1, dtype=np.intp).ravel()
    return operation.reduceat(np.append(values, 0), borders)[::2]
