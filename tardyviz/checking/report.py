"""What `check` returns.

The blocks are slow to import, and a search needs none, so they wait until a report is shown.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from tardyviz.checking.cases import case_text
from tardyviz.checking.failure import Failure
from tardyviz.checking.kinds.optimum import Ratio
from tardyviz.checking.task import Task
from tardyviz.model import Instance
from tardyviz.model.display import counted

if TYPE_CHECKING:
    from tardyviz.document.blocks import Blocks


@dataclass(frozen=True)
class Report:
    """`tried` cases were judged, and `unsettled` others were left out for want of a right answer.

    The `failure` is `smallest` if its shrinking came to an end. `too_slow` is the case that ended
    the search because the function took too long, though it seems to be in no endless loop.
    """

    task: Task
    tried: int
    unsettled: int
    failure: Failure | None
    smallest: bool
    worst: Ratio | None
    too_slow: Failure | None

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
            "tried": self.tried,
            "unsettled": self.unsettled,
            "too_slow": self.too_slow is not None,
            "worst_ratio": self.worst_ratio,
            "failure": self.failure and self.failure.to_dict() | {"smallest": self.smallest},
        }

    def blocks(self) -> "Blocks":
        from tardyviz.checking.explanation import ORDER, explained
        from tardyviz.document.blocks import Words

        fixed = {"m": self.task.machines, "p": self.task.processing_time}
        held = " and ".join(f"{name} = {each}" for name, each in fixed.items() if each is not None)
        cases = counted(self.tried, "case") + (f" with {held}" if held else "")
        if self.failure is not None:
            shrunk = "as far as it goes" if self.smallest else "until the time for that ran out"
            yield Words(f"Failed. Tried {cases}, and shrank the first wrong one {shrunk}.")
            yield from explained(self.failure)
        elif self.passed:
            yield Words(f"Passed {cases}. That is no proof: another case may still fail.", "strong")
            if self.task.kind == "state":
                yield Words(ORDER)
        else:
            yield Words("No case was judged, so nothing is known about the function.", "strong")
        yield from map(Words, self._remarks())

    def _remarks(self) -> Iterator[str]:
        if self.worst is not None and self.worst.value != 1:
            got, optimum, instance = self.worst
            yield (
                f"The worst ratio found is {got:.10g} / {optimum} = {self.worst.value:.4g}, on "
                f"{case_text((instance,))} Worse may exist."
            )
        if self.unsettled:
            yield f"Left out: {counted(self.unsettled, 'case')} that our solver could not settle."
        if self.too_slow is not None:
            yield (
                "The search ended at a case that took your function too long, which counts neither "
                f"way. It was {case_text(self.too_slow.arguments)}"
            )
