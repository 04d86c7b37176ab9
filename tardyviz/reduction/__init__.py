"""The reduction from Hitting Set (Section 3)."""

from tardyviz.reduction.construction import Reduction
from tardyviz.reduction.deciding import Decision, decide
from tardyviz.reduction.hitting_set import HittingSet

__all__ = ["Decision", "HittingSet", "Reduction", "decide"]
