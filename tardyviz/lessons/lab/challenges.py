"""The challenges, and how a design and its search are marked."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from tardyviz.reduction import Gadget
from tardyviz.reduction.counterexamples import Search
from tardyviz.reduction.gadget import PARTS, SMALL_SIZES


@dataclass(frozen=True)
class Challenge:
    """The reader may change `parts`. `start` has the formulas that open unlike the paper's.

    A design must be `allowed`, as `rule` says in words. It must then fall to a false yes if
    `to_break`, and otherwise survive the whole search.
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

    def shortfall(self, gadget: Gadget, search: Search) -> str | None:
        """What is still missing, or None if the challenge is solved."""
        found = search.counterexample
        if not self.allowed(gadget):
            return self.rule
        if self.to_break:
            return None if found and found.kind == "false yes" else "It needs a false yes."
        if found is not None:
            return "The design must survive the search. Read below why it fails."
        return None if search.exhausted else "Now try it on all the questions."


def _same(part: str, formula: str) -> Callable[[Gadget], bool]:
    return lambda gadget: part not in gadget.differences(Gadget(**{part: formula}))


def _at_most(part: str, formula: str) -> Callable[[Gadget], bool]:
    limit = Gadget(**{part: formula})
    return lambda gadget: all(
        gadget.value(part, *size) <= limit.value(part, *size) for size in SMALL_SIZES
    )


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
        "The proof takes $k(U - 1) + 1$ rounds. Is the last one only there to be safe? Take away "
        "that one round, and see whether the search finds a false yes.",
        ("rounds",),
        "Each of the $k$ machines can drift up to a later element at most $U - 1$ times. In how "
        "many rounds can a cheat then have a drift?",
        "The + 1 is needed. The machines have $k(U - 1)$ drifts between them, so with that many "
        "rounds they may spend one in every round. Only one round more makes sure of a steady "
        "round, in which no machine drifts.",
        allowed=_same("rounds", "k(U-1)"),
        rule="Use exactly one round fewer than the proof does.",
        to_break=True,
    ),
    "dummies": Challenge(
        "Why not k dummies?",
        "There are $k$ machines, but only $k - 1$ dummies in a slot. Give every machine a dummy "
        "of its own, and see what the jobs then answer.",
        ("dummies",),
        "If every machine can run a dummy, which machine still has to run an element job?",
        "With $k$ dummies, every slot can be filled without any element job, so the jobs say yes "
        "whatever the sets are. The one missing dummy is what forces some machine to hit the "
        "set. Now try fewer than $k - 1$: the other direction of the proof fails.",
        allowed=_same("dummies", "k"),
        rule="Use exactly $k$ dummies.",
        to_break=True,
    ),
    "slack": Challenge(
        "How little slack?",
        "The paper lets a dummy start up to $U$ time units into its slot. Give it less slack than "
        "that, and keep the gadget right. How little will do?",
        ("dummy_slack",),
        "A dummy must fit a machine that stands for any element. What is the largest offset that "
        "an element has?",
        "The last element has the offset $U - 1$, and a machine that stands for it must be able "
        "to run a dummy. So a slack of $U - 1$ is enough, and any less gives a false no.",
        allowed=_at_most("dummy_slack", "U-1"),
        rule="The slack must be less than $U$.",
    ),
    "short": Challenge(
        "How short can p be?",
        "The paper takes $p = 2U$. Bring the length down to $U$, and keep the gadget right. You "
        "may change the dummies' slack too. Can you go lower still?",
        ("length", "dummy_slack"),
        "If a dummy's slack reaches $p$, it can start in the next slot and stand in for an element "
        "job there. Yet it must still reach the largest offset.",
        "All that the proof needs is that every job starts inside its own slot, so that a machine "
        "runs at most one job of each slot. The offsets go up to $U - 1$, so $p = U$ will do if "
        "the dummies' slack is $U - 1$. With a shorter $p$, the last element's job starts in the "
        "next slot. The paper's $2U$ simply leaves room to spare.",
        allowed=_at_most("length", "U"),
        rule="The length must be at most $U$.",
    ),
    "spread": Challenge(
        "Spread the offsets",
        "Here element $i$ has the offset $2i$ instead of $i$, and you cannot change that. Adapt "
        "the rest of the gadget, so that it is right again.",
        ("length", "dummy_slack"),
        "The largest offset is now $2(U - 1)$. A dummy must be able to start there, but not as "
        "late as the next slot.",
        "The offsets can be any different numbers. A dummy's slack must reach the largest of "
        "them, and $p$ must be larger than that slack.",
        start={"offset": "2i"},
    ),
}
