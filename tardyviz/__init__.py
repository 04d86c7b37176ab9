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
from tardyviz.model.proof import InvalidProofError, Proof, check_proof
from tardyviz.plots import plot
from tardyviz.reduction import (
    Counterexample,
    Decision,
    Gadget,
    HittingSet,
    Reduction,
    decide,
    find_counterexample,
)
from tardyviz.solvers import METHODS, Progress, SolverError, solve
from tardyviz.solvers.all_early import AllEarly, all_early

__version__ = "0.1.0"

__all__ = [
    "METHODS",
    "AllEarly",
    "Counterexample",
    "Decision",
    "Gadget",
    "HittingSet",
    "InputError",
    "Instance",
    "InvalidProofError",
    "InvalidScheduleError",
    "Job",
    "Placement",
    "Progress",
    "Proof",
    "Reduction",
    "Result",
    "Schedule",
    "SolverError",
    "UnsuitableMethodError",
    "all_early",
    "check_proof",
    "check_schedule",
    "decide",
    "find_counterexample",
    "left_shift",
    "mirror",
    "plot",
    "read_hitting_set",
    "read_instance",
    "read_schedule",
    "relevant_start_times",
    "solve",
    "write_instance",
]
