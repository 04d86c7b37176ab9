"""The reduction from Hitting Set (Section 3)."""

from tardyviz.reduction.construction import Reduction
from tardyviz.reduction.counterexamples import Counterexample, find_counterexample
from tardyviz.reduction.deciding import Decision, decide
from tardyviz.reduction.gadget import Gadget
from tardyviz.reduction.hitting_set import HittingSet

__all__ = [
    "Counterexample",
    "Decision",
    "Gadget",
    "HittingSet",
    "Reduction",
    "decide",
    "find_counterexample",
]
