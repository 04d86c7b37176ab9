"""Answer a Hitting Set question by solving its scheduling instance with a general method."""

from dataclasses import dataclass
from typing import Any, Literal

from tardyviz.model import Result
from tardyviz.model.display import listed, summary_html
from tardyviz.reduction.construction import Reduction
from tardyviz.reduction.hitting_set import Label
from tardyviz.reduction.solutions import Reading, decode
from tardyviz.solvers import Control, solve_with


@dataclass(frozen=True)
class Decision:
    """`result` is None where there was nothing to schedule."""

    reduction: Reduction
    answer: Literal["yes", "no", "unknown"]
    reason: str
    result: Result | None = None
    reading: Reading | None = None

    @property
    def hitting_set(self) -> list[Label] | None:
        if self.answer != "yes":
            return None
        elements = self.reading.elements if self.reading else ()
        return [self.reduction.question.labels[element] for element in elements]

    def _summary(self) -> str:
        found = ""
        if (chosen := self.hitting_set) is not None:
            found = f", hitting set [{listed([repr(label) for label in chosen])}]"
        return f"Decision: {self.answer} for k = {self.reduction.k}{found}. {self.reason}"

    def __repr__(self) -> str:
        return f"<{self._summary()}>"

    def _repr_html_(self) -> str:
        return summary_html(self._summary())

    def to_dict(self) -> dict[str, Any]:
        return {
            "answer": self.answer,
            "hitting_set": self.hitting_set,
            "jobs": self.reduction.job_count,
            "target": self.reduction.target,
        }


def decide(reduction: Reduction, time_limit: float | None = None) -> Decision:
    """`yes` comes with a hitting set and `no` with a proof. All else is `unknown`."""
    return decide_with(reduction, control=Control(time_limit))


def decide_with(reduction: Reduction, optimise: bool = False, *, control: Control) -> Decision:
    """With `optimise`, a no also finds how far the best schedule falls short."""
    if reduction.sets == 0:
        return Decision(reduction, "yes", "There is no set to hit, so choosing nothing will do.")
    if reduction.k == 0 or reduction.elements == 0:
        return Decision(reduction, "no", "Nothing can be chosen, and there is a set to hit.")

    target = reduction.target
    result = solve_with(reduction.instance, "auto", None if optimise else target, control=control)
    if reduction.altered:
        reason = (
            f"{result.early_weight:,} jobs are early, and the target is {target:,}. The gadget "
            "is not the paper's, so no proof turns that into an answer."
        )
        return Decision(reduction, "unknown", reason, result)
    if (reading := decode(reduction, result.schedule)) is not None:
        if reduction.question.missed_by(reading.elements):
            raise RuntimeError("A steady round gave elements that miss a set.")
        reason = f"No machine changes its offset in round {reading.round + 1} of the schedule."
        return Decision(reduction, "yes", reason, result, reading)
    if result.bound < target:
        reason = f"At most {result.bound:,} jobs can be early, and the target is {target:,}."
        return Decision(reduction, "no", reason, result)
    if result.early_weight >= target:
        reason = (
            f"The target is met, but a machine drifts in every round. It takes up to "
            f"{reduction.fewest_rounds:,} rounds to rule that out."
        )
        return Decision(reduction, "unknown", reason, result)
    reason = (
        f"The search stopped with {result.early_weight:,} early jobs and a bound of "
        f"{result.bound:,}. The target is {target:,}."
    )
    return Decision(reduction, "unknown", reason, result)
