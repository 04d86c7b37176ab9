"""How a reduction's instances grow with its questions, while their parameter is fixed.

This measures a few sizes, so each sentence says only what held on those.
"""

import math
import random
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import accumulate, combinations, pairwise
from typing import Any, NamedTuple

from tardyviz.model import InputError, Instance
from tardyviz.model.display import counted
from tardyviz.reduction.families import numbered

SIZES = (4, 8, 12, 16)
"""In even steps, so that a reduction that takes exponential time gets slow before it gets huge."""
BUDGETS = (2, 3)
QUANTITIES = {
    "n": "n",
    "m": "m",
    "p": "p",
    "release dates": "the number of release dates",
    "due dates": "the number of due dates",
    "tardy jobs": "the number of tardy jobs",
}
"""A column's heading, and its name in a sentence. Tardy are the most that the target allows."""
HARDNESS = {
    "hitting-set": ("Hitting Set", "W[2]"),
    "vertex-cover": ("Vertex Cover", "FPT"),
    "multicoloured-clique": ("Multicoloured Clique", "W[1]"),
    "3-sat": ("3-SAT", None),
    "partition": ("Partition", None),
    "bin-packing": ("Bin Packing", "W[1]"),
}
"""The shipped sources, which are all NP-hard: each one's name, and its class in k."""

_FPT = {
    ("m", "p"): "m + p (Theorem 8)",
    ("n",): "n",
    ("release dates",): "the number of release dates (Theorem 10)",
    ("due dates",): "the number of due dates (Theorem 10)",
}
_XP = {"m": "Theorem 7", "p": "Theorem 8", "n": "try every schedule", "tardy jobs": "Section 6"}
_OPEN = ("p", "tardy jobs")
_IF_RIGHT = "If the measured bounds hold for all sizes, a right and polynomial reduction would"
_EXPECT = "expect a larger counterexample, growth past these sizes, or exponential size or time."
_FEWEST_SIZES = 3


class Sample(NamedTuple):
    """`sizes` are by their names in a sentence, such as "U". The `parameter` k may be None."""

    question: Any
    parameter: int | None
    sizes: Mapping[str, int]


class _Row(NamedTuple):
    parameter: int | None
    sizes: tuple[int, ...]
    values: dict[str, int]


@dataclass(frozen=True)
class GrowthReport:
    """A table, and `sentences` on it. `bounded` and `growing` hold headings of `QUANTITIES`.

    A quantity is bounded if it had one value for each k, and growing if it rose at every step of
    one size while k and the other sizes were fixed. It may be neither.
    """

    headers: tuple[str, ...]
    rows: tuple[tuple[int, ...], ...]
    sentences: tuple[str, ...]
    bounded: tuple[str, ...] = ()
    growing: tuple[str, ...] = ()


def measure(
    samples: Iterable[Sample],
    reduce: Callable[[Any], tuple[Instance, float]],
    source: str | None = None,
    unbounded: Collection[str] = (),
) -> GrowthReport:
    """`reduce` gives a question's instance and target, or raises `InputError` to leave it out.

    `source` is a key of `HARDNESS`, or None for a problem of unknown hardness. The quantities in
    `unbounded` are known to depend on the size, so nothing follows if they have not grown yet.
    """
    asked, rows = list(samples), []
    for question, parameter, sizes in asked:
        with suppress(InputError):
            rows.append(_Row(parameter, tuple(sizes.values()), _values(*reduce(question))))
    names = list(asked[0].sizes) if asked else []
    has_parameter = any(sample.parameter is not None for sample in asked)
    headers = ("k", *(name.split()[-1] for name in names), *QUANTITIES)
    table = [(row.parameter or 0, *row.sizes, *row.values.values()) for row in _largest(rows)]
    first = 0 if has_parameter else 1
    shown = headers[first:], tuple(row[first:] for row in table)
    left_out = []
    if missing := len(asked) - len(rows):
        left_out = [f"Left out: {counted(missing, 'question')} without an instance in time."]

    rows = _with_enough_sizes(rows, len(names))
    if not rows:
        too_few = "Too few sizes could be measured to say how the instances grow."
        return GrowthReport(*shown, (too_few, *left_out))
    stayed = {each: words for each in QUANTITIES if (words := _stayed(rows, each))}
    grew = {each: words for each in QUANTITIES if (words := _grew(rows, each, names))}
    unsure = {each: _ranged(rows, each) for each in QUANTITIES if each not in stayed | grew}
    for each in set(unbounded) & stayed.keys():
        unsure[each] = f"{stayed.pop(each)} so far, but its formula depends on the question's size"
    sentences = (
        _what_was_measured(rows, names),
        *_grouped(stayed | grew | unsure),
        *_what_would_follow(rows, list(stayed), source),
        *_untouched(grew),
        *left_out,
    )
    return GrowthReport(*shown, sentences, tuple(stayed), tuple(grew))


def hitting_set_samples() -> Iterator[Sample]:
    """Each question is a pair (sets, k). U rises with four sets, and then the sets with U = 8."""
    shapes = dict.fromkeys([*((size, 4) for size in SIZES), *((8, size) for size in SIZES)])
    for k in BUDGETS:
        for elements, sets in shapes:
            halves = list(combinations(range(elements), elements // 2))
            random.Random(0).shuffle(halves)
            question = numbered(elements, halves[:sets])
            yield Sample((question, k), k, {"U": elements, "the number of sets": sets})


def _values(instance: Instance, target: float) -> dict[str, int]:
    jobs = instance.jobs
    weights = [jobs[position].weight for position in instance.contenders]
    earned = accumulate(sorted(weights, reverse=True), initial=0)
    fewest_early = next((count for count, total in enumerate(earned) if total >= target), math.inf)
    values = (
        len(jobs),
        instance.machines,
        instance.processing_time,
        len({job.release for job in jobs}),
        len({job.due for job in jobs}),
        int(max(len(jobs) - fewest_early, 0)),
    )
    return dict(zip(QUANTITIES, values, strict=True))


def _largest(rows: Sequence[_Row]) -> list[_Row]:
    """One row for all questions of the same k and sizes, with the largest of each value."""
    merged: dict[tuple[int, tuple[int, ...]], _Row] = {}
    for row in rows:
        before = merged.get(key := (row.parameter or 0, row.sizes), row).values
        merged[key] = row._replace(values={q: max(v, before[q]) for q, v in row.values.items()})
    return [merged[key] for key in sorted(merged)]


def _series(rows: Sequence[_Row], place: int) -> list[list[_Row]]:
    """Those that are long enough. In each, the size at `place` rises, and all else is fixed."""
    found: dict[tuple[int | None, ...], list[_Row]] = {}
    for row in _largest(rows):
        others = (row.parameter, *row.sizes[:place], *row.sizes[place + 1 :])
        found.setdefault(others, []).append(row)
    return [series for series in found.values() if len(series) >= _FEWEST_SIZES]


def _with_enough_sizes(rows: Sequence[_Row], sizes: int) -> list[_Row]:
    """The rows of each k for which every size was varied."""
    varied = [{series[0].parameter for series in _series(rows, place)} for place in range(sizes)]
    return [row for row in rows if all(row.parameter in each for each in varied)]


def _stayed(rows: Sequence[_Row], quantity: str) -> str | None:
    pairs = {(row.parameter, row.values[quantity]) for row in rows}
    if len(pairs) > len({parameter for parameter, _ in pairs}):
        return None
    if len({value for _, value in pairs}) == 1:
        return f"stayed at {rows[0].values[quantity]:,}"
    if all(parameter == value for parameter, value in pairs):
        return "stayed at k"
    return "changed only with k"


def _grew(rows: Sequence[_Row], quantity: str, names: Sequence[str]) -> str | None:
    def rises(series: Sequence[_Row]) -> bool:
        return all(a.values[quantity] < b.values[quantity] for a, b in pairwise(series))

    causes = [name for place, name in enumerate(names) if any(map(rises, _series(rows, place)))]
    return f"grew with {' and with '.join(causes)}" if causes else None


def _ranged(rows: Sequence[_Row], quantity: str) -> str:
    values = [row.values[quantity] for row in rows]
    return f"lay between {min(values):,} and {max(values):,}, and neither stayed nor rose steadily"


def _joined(words: Sequence[str], last: str = "and") -> str:
    return f" {last} ".join(filter(None, (", ".join(words[:-1]), words[-1])))


def _named(quantities: Iterable[str], last: str = "and") -> str:
    return _joined([QUANTITIES[each] for each in quantities], last)


def _what_was_measured(rows: Sequence[_Row], names: Sequence[str]) -> str:
    spans = [
        f"{name} from {min(sizes)} to {max(sizes)}"
        for name, sizes in zip(names, zip(*(row.sizes for row in rows), strict=True), strict=True)
    ]
    budgets = sorted({row.parameter for row in rows if row.parameter is not None})
    held = f", with k held {_joined([f'at {k}' for k in budgets])}" if budgets else ""
    return f"This is measured, and no proof: {_joined(spans)}{held}."


def _grouped(findings: Mapping[str, str]) -> Iterator[str]:
    for words in dict.fromkeys(findings.values()):
        subject = _named(each for each, own in findings.items() if own == words)
        yield f"{subject.capitalize() if subject.startswith('the') else subject} {words}."


def _what_would_follow(rows: Sequence[_Row], stayed: list[str], source: str | None) -> list[str]:
    """Scheduling is XP in each quantity, so a constant one makes it polynomial."""
    name, in_k = HARDNESS[source] if source else ("the source", None)
    budgets = {row.parameter for row in rows}
    constant = [each for each in stayed if len({row.values[each] for row in rows}) == 1]
    easy = next((words for each, words in _FPT.items() if set(each) <= set(stayed)), None)
    found = []
    if easy and budgets != {None} and in_k != "FPT":
        hard = f", so that FPT = {in_k}, since it is {in_k}-hard in k" if in_k else ""
        found.append(f"Scheduling is FPT in {easy}. {_IF_RIGHT} make {name} FPT in k{hard}.")
    # One value of k does not tell a constant from a function of k.
    if constant and (budgets == {None} or len(budgets) > 1):
        hard = ", so that P = NP, since it is NP-hard" if source else ""
        found.append(
            f"Scheduling takes polynomial time if {_named(constant[:1])} is constant "
            f"({_XP.get(constant[0], 'Theorem 10')}). {_IF_RIGHT} put {name} in P{hard}."
        )
    if found:
        return [*found, f"So {_EXPECT}" if source else f"Unless it is that easy, {_EXPECT}"]
    if not stayed:
        return []
    if in_k == "FPT":
        return [f"{name} is FPT in k, so no hardness in a parameter follows."]
    hardness = f"the {in_k}-hardness of {name}" if in_k else "whatever hardness the source has"
    found = [f"{_IF_RIGHT} carry {hardness} in k over to {_named(stayed)}."]
    if set(stayed) & set(_OPEN):
        found.append(
            "That would settle an open problem of the paper. So first try questions far larger "
            "than the numbers that stayed, which no search here has done."
        )
    return found


def _untouched(grew: Iterable[str]) -> Iterator[str]:
    if untouched := [each for each in grew if each in _OPEN]:
        yield (
            f"If the growth goes on, the paper's open problem for {_named(untouched, 'and for')} "
            "is untouched."
        )
