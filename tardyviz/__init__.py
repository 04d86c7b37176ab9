"""Scheduling equal-length jobs on parallel machines: P | r_j, p_j = p | Σ w_j U_j.

The names in `__all__` are the supported interface. Everything else may change.
"""

from tardyviz.files import read_hitting_set, read_instance, read_schedule, write_instance
from tardyviz.model import (
    InputError,
    Instance,
    InvalidScheduleError,
    Job,
    Placement,
    Result,
    Schedule,
    UnsuitableMethodError,
    check_schedule,
    left_shift,
    mirror,
    relevant_start_times,
)
from tardyviz.reduction import Decision, HittingSet, Reduction, decide
from tardyviz.solvers import METHODS, Progress, solve

__all__ = [
    "METHODS",
    "Decision",
    "HittingSet",
    "InputError",
    "Instance",
    "InvalidScheduleError",
    "Job",
    "Placement",
    "Progress",
    "Reduction",
    "Result",
    "Schedule",
    "UnsuitableMethodError",
    "check_schedule",
    "decide",
    "left_shift",
    "mirror",
    "read_hitting_set",
    "read_instance",
    "read_schedule",
    "relevant_start_times",
    "solve",
    "write_instance",
]
