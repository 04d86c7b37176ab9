"""Questions named for what they teach, each with its budget k."""

from tardyviz.reduction.cnf import Cnf
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import HittingSet

FIGURE_1 = HittingSet.of([["u1", "u2", "u3"], ["u3", "u4", "u5"], ["u1", "u5", "u6"]])
OVERLAPPING = HittingSet.of(["abc", "cde", "aef"])
SEPARATE = HittingSet.of(["ac", "bd", "ef"], "abcdef")
PUZZLE = HittingSet.of(["cd", "a", "be"], "abcde")
FOOLS_ONE_ROUND = HittingSet.of(["ab", "cd", "be", "ef", "af", "ce"], "abcdef")
FIVE_CYCLE = HittingSet.of(["ab", "bc", "cd", "de", "ae"])
COMPLETE_ON_FOUR = HittingSet.of(["ab", "ac", "bc", "bd", "cd", "ad"])
FANO_PLANE = HittingSet.of(["123", "145", "167", "246", "257", "347", "356"])

EXAMPLES = {
    "Three overlapping sets": (OVERLAPPING, 2),
    "Three separate sets": (SEPARATE, 2),
    "Six pairs": (FOOLS_ONE_ROUND, 2),
    "All pairs of four elements": (COMPLETE_ON_FOUR, 2),
    "Five pairs in a ring": (FIVE_CYCLE, 3),
    "The paper's example": (FIGURE_1, 2),
    "The Fano plane": (FANO_PLANE, 2),
}

GRAPHS = {
    "a house": (Graph.of(["ab", "ac", "bc", "bd", "ce", "de"]), 3, 2),
    "a path": (Graph.of(["ab", "bc", "cd", "de"]), 2, 2),
    "a ring": (Graph.of(["ab", "bc", "cd", "de", "ef", "af"]), 3, 2),
    "a net": (Graph.of(["ab", "bc", "ac", "ad", "be", "cf"]), 3, 3),
}
"""Each with the size of its smallest vertex cover, and of its smallest dominating set."""

FORMULAS = {
    "A formula with one solution": Cnf(3, ((1, 2, 3), (-1, -3), (1, -3), (-2, 3))),
    "A formula with no solution": Cnf(2, ((1, 2), (1, -2), (-1, 2), (-1, -2))),
}
