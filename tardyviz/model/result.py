"""What a solve returns."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from tardyviz.model.display import counted, summary_html
from tardyviz.model.instance import Instance
from tardyviz.model.schedule import Schedule

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class WorkDone:
    """What a solve counted. Unlike its seconds, this does not depend on the machine's speed."""

    states: int = 0
    """Of a dynamic program."""
    nodes: int = 0
    """Of a search tree."""
    iterations: int = 0
    """Steps in solving linear relaxations."""


@dataclass(frozen=True)
class Result:
    """A checked schedule, and a proven upper `bound` on the early weight of any schedule.

    Attributes are in the instance's whole units; `to_dict` and `to_frame` give the user's.
    """

    instance: Instance
    schedule: Schedule
    bound: int
    method: str
    seconds: float
    reason: str = ""
    """Why `auto` chose `method`, and what ended a solve before its proof."""
    work: WorkDone = WorkDone()

    @cached_property
    def early_weight(self) -> int:
        return self.schedule.early_weight

    @property
    def tardy_weight(self) -> int:
        return self.instance.total_weight - self.early_weight

    @property
    def status(self) -> Literal["optimal", "feasible"]:
        """`optimal` exactly when the schedule reaches the bound."""
        return "optimal" if self.early_weight == self.bound else "feasible"

    def _summary(self) -> str:
        weight = self.instance.units.weight_text
        return (
            f"Result: {self.status}, early weight {weight(self.early_weight)} "
            f"({len(self.schedule.early):,} of {counted(len(self.schedule), 'job')}), "
            f"tardy weight {weight(self.tardy_weight)}, bound {weight(self.bound)}, "
            f"by {self.method} in {self.seconds:.2f} s"
        )

    def __repr__(self) -> str:
        return f"<{self._summary()}>"

    def _repr_html_(self) -> str:
        time = self.instance.units.time_text
        rows = (
            (
                item.job.name,
                str(item.machine),
                time(item.start),
                time(item.end),
                "early" if item.early else "tardy",
            )
            for item in self.schedule
        )
        reason = "" if self.status == "optimal" else self.reason
        sentence = f"{self._summary()}. {reason}".rstrip()
        headers = ("job", "machine", "start", "end", "outcome")
        return summary_html(sentence, headers, rows, len(self.schedule))

    def to_frame(self) -> "pd.DataFrame":
        """A row a job: job, release, due, weight, machine, start, end and early.

        Dates are timestamps, in their time zone if they had one, and clock times are timedeltas.
        """
        from tardyviz.model.frames import schedule_frame

        return schedule_frame(self.schedule, self.instance.units)

    def to_dict(self) -> dict[str, Any]:
        units = self.instance.units
        return {
            "status": self.status,
            "method": self.method,
            "early_weight": units.weight_value(self.early_weight),
            "tardy_weight": units.weight_value(self.tardy_weight),
            "bound": units.weight_value(self.bound),
            "seconds": self.seconds,
            "schedule": [
                {
                    "job": placement.job.name,
                    "machine": placement.machine,
                    "start": units.time_value(placement.start),
                    "early": placement.early,
                }
                for placement in self.schedule
            ],
        }
