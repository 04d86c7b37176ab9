"""Questions named for what they teach, each with its budget k."""

from tardyviz.reduction.hitting_set import HittingSet

FIGURE_1 = HittingSet.of([["u1", "u2", "u3"], ["u3", "u4", "u5"], ["u1", "u5", "u6"]])
FOOLS_ONE_ROUND = HittingSet.of(["ab", "cd", "be", "ef", "af", "ce"], "abcdef")
FIVE_CYCLE = HittingSet.of(["ab", "bc", "cd", "de", "ae"])
FANO_PLANE = HittingSet.of(["123", "145", "167", "246", "257", "347", "356"])

EXAMPLES = {
    "The paper's Figure 1": (FIGURE_1, 2),
    "A no that fools one round": (FOOLS_ONE_ROUND, 2),
    "Vertex cover of a 5-cycle": (FIVE_CYCLE, 3),
    "The Fano plane": (FANO_PLANE, 2),
}
