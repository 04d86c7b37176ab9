"""Theorem 3."""

from tardyviz.document.blocks import Blocks, Text, markdown_table
from tardyviz.document.page import Page
from tardyviz.document.slides import WordsSlide
from tardyviz.document.statements import Statement
from tardyviz.lessons.reduction import formula
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.lessons.short_proof import short_proof
from tardyviz.reduction import Reduction

_FEW_MACHINES = Text(
    "**Do few machines help?** The dynamic program will schedule $n$ jobs on $m$ machines in "
    "time $n^{O(m)}$. Better would be $f(m) \\cdot n^{O(1)}$ for a computable $f$, such as "
    "$2^m n^3$. That is called *fixed-parameter tractable* (**FPT**) in $m$. Hitting Set is "
    "believed not to be FPT in its budget."
)
_HARD = Statement(
    "hard",
    "W[2]-hard",
    "A problem is **W[2]-hard** in a parameter if Hitting Set reduces to it, with the parameter "
    "bounded by a function of the budget alone. The reduction may take polynomial time, or FPT "
    "time in the budget.",
    kind="definition",
    presented=False,
)
_SMALL = Statement(
    "small",
    "The reduction's size",
    "The jobs are built in polynomial time, as we may assume $k \\le |U|$. There are $m = k$ "
    "machines, however many sets there are.",
    kind="observation",
    numbers=(4,),
    presented=False,
)
_THEOREM = Statement(
    "theorem",
    "The problem is hard",
    "Given $m$ identical machines and $n$ jobs of one length $p$, each with a release date and a "
    "due date, it is NP-hard to find a schedule with the fewest tardy jobs. It is also W[2]-hard "
    "in $m$. Both hold without weights, and so with them too.",
    kind="theorem",
    numbers=(3,),
)
_PROOF = short_proof(
    _THEOREM,
    "Hitting Set reduces to it",
    "By Lemmas 5 and 6, the target can be met exactly when there is a hitting set. By "
    "Observation 4, the reduction takes polynomial time, and $m$ is the budget.",
    idea="Each of $k$ machines chooses an element by its offset. The target can be met exactly "
    "when $k$ elements hit every set.",
)


def write(page: Page, asked: SetsQuestion) -> Blocks:
    sizes = Text(_sizes(asked.reduction))
    moral = Text(
        "So a time of $f(m) \\cdot n^{O(1)}$ would make Hitting Set FPT in its budget $k$. But $p$ "
        "grows with $|U|$, so this says nothing about short jobs."
    )
    yield from (_FEW_MACHINES, _HARD, _SMALL, sizes)
    yield WordsSlide("sizes", "The reduction keeps m small", [sizes, moral])
    if asked.source.formula is not None:
        yield from formula.no_parameter(asked.source.formula)
    yield from (_THEOREM, _PROOF, moral)


def _sizes(reduction: Reduction) -> str:
    return markdown_table(
        ("size", "in general", "here"),
        [
            ("**machines** $m$", "$k$", f"**{reduction.k}**"),
            ("length $p$", r"$2 \lvert U \rvert$", f"{reduction.length:,}"),
            ("rounds, as in the paper", r"$k(\lvert U \rvert - 1) + 1$", f"{reduction.rounds:,}"),
            (
                "jobs $n$",
                r"at most $\lvert U \rvert + k - 1$ for each set and round",
                f"{reduction.job_count:,}",
            ),
        ],
    )
