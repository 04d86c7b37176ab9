"""Scheduling equal-length jobs on parallel machines: P | r_j, p_j = p | Σ w_j U_j.

The names in `__all__` are the supported interface. Everything else may change.
"""

from tardyviz.files import read_instance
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
from tardyviz.solvers import METHODS, Progress, solve

__all__ = [
    "METHODS",
    "InputError",
    "Instance",
    "InvalidScheduleError",
    "Job",
    "Placement",
    "Progress",
    "Result",
    "Schedule",
    "UnsuitableMethodError",
    "check_schedule",
    "left_shift",
    "mirror",
    "read_instance",
    "relevant_start_times",
    "solve",
]
