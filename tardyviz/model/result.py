"""What a solve returns."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from tardyviz.model.instance import Instance
from tardyviz.model.schedule import Schedule


@dataclass(frozen=True)
class Result:
    """A checked schedule, and a proven upper `bound` on the early weight of any schedule.

    Attributes are in the instance's whole units; `to_dict` gives the user's.
    """

    instance: Instance = field(repr=False)
    schedule: Schedule = field(repr=False)
    bound: int
    method: str
    seconds: float
    reason: str = ""
    """Why `auto` chose `method`."""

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
