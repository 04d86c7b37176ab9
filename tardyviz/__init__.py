"""Scheduling equal-length jobs on parallel machines: P | r_j, p_j = p | Σ w_j U_j.

The names in `__all__` are the supported interface. Everything else may change.

Each is imported on first use. The command begins by importing this package, and can do nothing
about Ctrl-C until that is over.
"""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tardyviz.checking import (
        SOURCES,
        Failure,
        Report,
        Source,
        check,
        linear_relaxation,
        machine_types,
    )
    from tardyviz.files import read_instance, read_schedule, write_instance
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
        generate,
        left_shift,
        mirror,
        relevant_start_times,
    )
    from tardyviz.model.proof import InvalidProofError, Proof, check_proof
    from tardyviz.plots import plot, save_plot
    from tardyviz.reduction import (
        Counterexample,
        Decision,
        Gadget,
        HittingSet,
        Reduction,
        decide,
        find_counterexample,
    )
    from tardyviz.set_files import read_hitting_set
    from tardyviz.solvers import METHODS, Progress, SolverError, solve
    from tardyviz.solvers.all_early import AllEarly, all_early

__version__ = "0.1.0"

__all__ = [
    "METHODS",
    "SOURCES",
    "AllEarly",
    "Counterexample",
    "Decision",
    "Failure",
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
    "Report",
    "Result",
    "Schedule",
    "SolverError",
    "Source",
    "UnsuitableMethodError",
    "all_early",
    "check",
    "check_proof",
    "check_schedule",
    "decide",
    "find_counterexample",
    "generate",
    "left_shift",
    "linear_relaxation",
    "machine_types",
    "mirror",
    "plot",
    "read_hitting_set",
    "read_instance",
    "read_schedule",
    "relevant_start_times",
    "save_plot",
    "solve",
    "write_instance",
]

_HOMES = (
    "model",
    "model.proof",
    "solvers",
    "solvers.all_early",
    "reduction",
    "files",
    "set_files",
    "plots",
    "checking",
)
"""The modules that have those names, the lightest first."""

if not TYPE_CHECKING:  # A type checker would take any misspelt name for one of these.

    def __getattr__(name: str) -> Any:
        if name in _HOMES:
            return import_module(f"{__name__}.{name}")
        for home in _HOMES if name in __all__ else ():
            found = getattr(import_module(f"{__name__}.{home}"), name, None)
            if found is not None and not isinstance(found, ModuleType):
                globals()[name] = found
                return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
