"""The challenges, and how a design and its search are marked."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from tardyviz.lessons.lab.proof import SIZES, gap_in_the_proof
from tardyviz.model import InputError
from tardyviz.reduction import Gadget
from tardyviz.reduction.counterexamples import SearchResult
from tardyviz.reduction.gadget import PARTS


@dataclass(frozen=True)
class Challenge:
    """The reader may change `parts`. `start` has the formulas that open unlike the paper's.

    A design must be `allowed`, as `rule` says in words. It must then be refuted if `to_break`.
    Otherwise it must survive the whole search, and meet the needs of the proof.
    """

    title: str
    task: str
    parts: tuple[str, ...]
    hint: str
    moral: str
    start: Mapping[str, str] = field(default_factory=dict)
    allowed: Callable[[Gadget], bool] = lambda gadget: True
    rule: str = ""
    to_break: bool = False

    def shortfall(self, gadget: Gadget, search: SearchResult) -> str | None:
        """What is still missing, or None if the challenge is solved."""
        found = search.counterexample
        if found is not None and not self.to_break:
            return "The design must survive the search."
        if not self.allowed(gadget):
            return self.rule
        if self.to_break:
            return None if found else "It needs a counterexample."
        if (gap := gap_in_the_proof(gadget)) is not None:
            return f"The proof does not cover this design: {gap}."
        return None if search.exhausted else "Now try it on all the questions."


def _compared(
    part: str, holds: Callable[[int, int], bool], formula: str
) -> Callable[[Gadget], bool]:
    """Whether the design's value and that of the `formula` are so related at every size."""
    other = Gadget(**{part: formula}, families=())

    def allowed(gadget: Gadget) -> bool:
        try:
            return all(holds(gadget.value(part, *at), other.value(part, *at)) for at in SIZES)
        except InputError:
            return False

    return allowed


CHALLENGES = {
    "repair": Challenge(
        "Repair it",
        "This gadget has two faults. Read why its counterexample goes wrong, change the part that "
        "is to blame, and go on until the search finds nothing.",
        PARTS,
        "Look at the windows. Which jobs must be pinned to one start, so that the start names an "
        "element? Which jobs must fit a machine whatever its offset is?",
        "An element job has no slack, so that running it ties a machine to that element. A dummy "
        "has slack, so that it fits a machine which stands for any element.",
        start={"element_slack": "1", "dummy_slack": "0"},
    ),
    "rounds": Challenge(
        "Is the + 1 needed?",
        "The paper takes $k(U - 1) + 1$ rounds. Take one away, and see whether the search finds "
        "a false yes. Which budget does it use?",
        ("rounds",),
        "Each of the $k$ machines can drift up to a later element at most $U - 1$ times. In how "
        "many rounds can a cheat then have a drift?",
        "The last round is needed only for $k = 1$, where one machine can spend its $U - 1$ "
        "drifts in as many rounds. With more machines, fewer rounds will do: see the challenge "
        "*How many rounds?*",
        allowed=_compared("rounds", operator.eq, "k(U-1)"),
        rule="Use exactly one round fewer than the proof does.",
        to_break=True,
    ),
    "dummies": Challenge(
        "Why not k dummies?",
        "The paper gives each period $k - 1$ dummies, for $k$ machines. Break it with another "
        "number, higher or lower. Guess first: will that give a false yes, or a false no?",
        ("dummies",),
        "If every machine can run a dummy, which machine still has to run an element job?",
        "With $k$ dummies no machine has to hit a set, which gives a false yes. With fewer than "
        "$k - 1$, a set must be hit twice, which gives a false no.",
        to_break=True,
    ),
    "slack": Challenge(
        "How little slack?",
        "The paper lets a dummy start up to $U$ time units into its period. Give it less slack "
        "than that, and keep the gadget right. How little will do?",
        ("dummy_slack",),
        "A dummy must fit a machine that stands for any element. What is the largest offset that "
        "an element has?",
        "The last element has the offset $U - 1$, and a machine that stands for it must be able "
        "to run a dummy. So a slack of $U - 1$ is enough, and any less gives a false no.",
        allowed=_compared("dummy_slack", operator.le, "U-1"),
        rule="The slack must be less than $U$.",
    ),
    "short": Challenge(
        "How short can p be?",
        "The paper takes $p = 2U$. Bring the length down to $U$, and keep the gadget right. You "
        "may change the dummies' slack too.",
        ("length", "dummy_slack"),
        "If a dummy's slack reaches $p$, it can start in the next period and stand in for an "
        "element job there. Yet it must still reach the largest offset.",
        "The proof needs only that every job starts inside its own period. The offsets go up to "
        "$U - 1$, so $p = U$ will do if the dummies' slack is $U - 1$.",
        allowed=_compared("length", operator.le, "U"),
        rule="The length must be at most $U$.",
    ),
    "spread": Challenge(
        "Spread the offsets",
        "Here element $i$ has the offset $2i$ instead of $i$, and you cannot change that. Adapt "
        "the rest of the gadget, so that it is right again.",
        ("length", "dummy_slack"),
        "The largest offset is now $2(U - 1)$. A dummy must be able to start there, but not as "
        "late as the next period.",
        "The offsets can be any different numbers. A dummy's slack must reach the largest of "
        "them, and $p$ must be larger than that slack.",
        start={"offset": "2i"},
    ),
    "fewest": Challenge(
        "How many rounds?",
        "Find the fewest rounds that are always enough, as a formula in $U$ and $k \\le U$. The "
        "first guess is $U$. In its counterexample, where do the machines start, and where do "
        "they end?",
        ("rounds",),
        "Two machines gain nothing by sharing an offset. If all $k$ keep apart, how many steps "
        "can each of them climb?",
        "Machines that keep apart climb $U - k$ steps each, so one of $k(U - k) + 1$ rounds is "
        "steady. For some sets fewer are not enough: the complements of all choices of $k$ "
        "elements, in a suitable order.",
        start={"rounds": "U"},
        allowed=_compared("rounds", operator.le, "k(U-k)+1"),
        rule="Fewer rounds will do.",
    ),
}
