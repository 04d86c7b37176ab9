"""The paper's results as a map."""

from tardyviz.document.blocks import Anchor, Blocks, Columns, Notice, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.statements import Statement
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.lessons.complexity.figures.complexity import complexity_map
from tardyviz.lessons.complexity.findings import EDGES, FINDINGS, SETTLED


def write(page: Page) -> Blocks:
    yield Text(
        "The problem is NP-hard. But some quantity, called a **parameter**, may be small in your "
        "instances. The map shows how much each one helps.",
        Prompt("Click one for the reason."),
    )
    yield Columns(_map(page), _how_to_read(), widths=(3, 2))


def _map(page: Page) -> Blocks:
    chosen = page.switch("parameter", "m", FINDINGS)
    nodes = [(key, each.short, each.place, each.band) for key, each in FINDINGS.items()]
    rows = [(each.label, each.verdict, each.source) for each in FINDINGS.values()]
    picture = Picture(
        complexity_map(nodes, EDGES, chosen.value, f"* {SETTLED}".replace(", ", ",<br>")),
        "map",
        "The parameters, from easy at the top to hard at the bottom. The second row is open.",
        lambda: Table(["parameter", "result", "source"], rows),
        chosen.set,
    )
    yield picture
    found = FINDINGS[chosen.value]
    yield Notice(reason := f"**{found.label.capitalize()}:** {found.detail}")
    yield FigureSlide("map", picture, reason, title="What is known")
    if found.route is not None:
        title = page.tab.course[found.route].title
        yield Anchor(page.address(found.route), f"{found.source}: go to “{title}” →")


def _how_to_read() -> Blocks:
    yield Statement(
        "classes",
        "FPT, XP and hard",
        "For $n$ jobs, a parameter $q$ and a computable function $f$:\n"
        "- **FPT** (fixed-parameter tractable) means time $f(q) \\cdot n^{O(1)}$, such as "
        "$2^q n^2$.\n"
        "- **XP** means time $n^{f(q)}$, such as $n^q$: polynomial for each fixed $q$, but of ever "
        "higher degree.\n"
        "- **W[2]-hard** means at least as hard as Hitting Set with budget $q$, by a "
        "reduction that takes polynomial time, or FPT time, and keeps the parameter below a "
        "function of $q$. That is strong evidence against FPT. So is the "
        "weaker **W[1]-hard**: the same, for finding a clique of size $q$.",
        kind="definition",
    )
    yield Text(
        "$r_\\#$ and $d_\\#$ count the different release dates and due dates. “Early” and “tardy” "
        "are limits that come with the question: how much can be earned with at most that many "
        "early jobs, or tardy ones?\n\n"
        "If $m + p$ is small, then so is $m$. So an algorithm also works further up a line, and "
        "hardness also holds further down."
    )
