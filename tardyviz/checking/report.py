"""What `check` returns.

The blocks are slow to import, and a search needs none, so they wait until a report is shown.
"""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from typing import TYPE_CHECKING, Any

from tardyviz.checking.cases import case_text
from tardyviz.checking.failure import Failure
from tardyviz.checking.kinds.optimum import Ratio
from tardyviz.checking.task import Task
from tardyviz.model import Instance
from tardyviz.model.display import counted
from tardyviz.reduction.growth import GrowthReport

if TYPE_CHECKING:
    from tardyviz.document.blocks import Blocks


@dataclass(frozen=True)
class Report:
    """`tried` cases were judged, and `unsettled` were left out: `declined` of them by the function.

    The `failure` is `smallest` if its shrinking came to an end. `too_slow` is the case that ended
    the search because the function took too long, though it seems to be in no endless loop.

    A reduction that passed has its `answers` by "yes" and "no", and its `growth`. `fault` is one
    that it had on the larger questions of that measurement.
    """

    task: Task
    tried: int
    unsettled: int
    declined: int
    failure: Failure | None
    smallest: bool
    worst: Ratio | None
    too_slow: Failure | None
    answers: Mapping[str, int] = field(default_factory=dict)
    growth: GrowthReport | None = None
    fault: str = ""

    @property
    def passed(self) -> bool:
        return self.failure is None and self.tried > 0

    @property
    def worst_ratio(self) -> float | None:
        """The function's value over the optimum, where that was furthest from 1."""
        return None if self.worst is None else self.worst.value

    @property
    def worst_instance(self) -> Instance | None:
        return None if self.worst is None else self.worst.instance

    def __bool__(self) -> bool:
        """So that `assert check(function)` can fail."""
        return self.passed

    def __repr__(self) -> str:
        from tardyviz.document.terminal import blocks_text

        return blocks_text(self.blocks())

    def _repr_html_(self) -> str:
        from tardyviz.checking.jupyter import report_html

        return report_html(self.blocks())

    def to_dict(self) -> dict[str, Any]:
        return {
            "passed": self.passed,
            "kind": self.task.kind,
            "machines": self.task.machines,
            "processing_time": self.task.processing_time,
            "release": self.task.release,
            "weight": self.task.weight,
            "tried": self.tried,
            "unsettled": self.unsettled,
            "declined": self.declined,
            "too_slow": self.too_slow is not None,
            "worst_ratio": self.worst_ratio,
            "answers": dict(self.answers),
            "growth": self.growth and asdict(self.growth),
            "failure": self.failure and self.failure.to_dict() | {"smallest": self.smallest},
        }

    def blocks(self) -> "Blocks":
        from tardyviz.checking.explanation import ORDER, explained
        from tardyviz.document.blocks import Words
        from tardyviz.figures.table import Table

        held = " and ".join(f"{name} = {each}" for name, each in self.task.held.items())
        cases = counted(self.tried, "case") + (f" with {held}" if held else "")
        if self.failure is not None:
            shrunk = "as far as it goes" if self.smallest else "until the time for that ran out"
            yield Words(f"Failed. Tried {cases}, and shrank a wrong one {shrunk}.")
            yield from explained(self.failure)
        elif self.passed:
            yield Words(f"Passed {cases}. That is no proof: another case may still fail.", "strong")
            if self.task.kind == "state":
                yield Words(ORDER)
        else:
            yield Words("No case was judged, so nothing is known about the function.", "strong")
        yield from map(Words, self._remarks())
        if self.growth is not None:
            yield Words("What would it prove?", "strong")
            yield Words(" ".join(self.growth.sentences))
            if self.growth.rows:
                yield Table(self.growth.headers, self.growth.rows)
            if self.fault:
                yield Words(f"On a question that was to be measured: {self.fault}")

    def _remarks(self) -> Iterator[str]:
        if self.answers:
            yield f"The answer was yes in {self.answers['yes']:,} and no in {self.answers['no']:,}."
            for answer, other in (("yes", "no"), ("no", "yes")):
                if not self.answers[answer]:
                    yield f"Without a {answer}, a false {other} could not have shown."
        failed = self.failure and self.task.kind != "reduction" and self.failure.instance
        if failed and failed.processing_time == 0 and self.task.processing_time is None:
            yield "With p = 0 a job takes no time. No case that was tried with p ≥ 1 failed."
        if self.worst is not None and self.worst.value != 1:
            got, optimum, instance = self.worst
            yield (
                f"The worst ratio found is {got:.10g} / {optimum} = {self.worst.value:.4g}, on "
                f"{case_text((instance,))} Worse may exist."
            )
        if hard := self.unsettled - self.declined:
            judge = "our solver" if self.task.source is None else "our solver or the source"
            yield f"Left out: {counted(hard, 'case')} that {judge} could not settle."
        if self.declined:
            yield (
                f"Left out: {counted(self.declined, 'case')} that your function declined, with an "
                "UnsuitableMethodError."
            )
        if self.too_slow is not None:
            yield (
                "The search ended at a case that took your function too long, which counts neither "
                f"way. It was {case_text(self.too_slow.arguments)}"
            )
