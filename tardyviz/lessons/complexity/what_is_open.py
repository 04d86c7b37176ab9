"""The open questions, and why the known results do not settle them."""

from collections import defaultdict
from functools import cache, partial

from tardyviz.document.blocks import Blocks, Columns, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.statements import Statement
from tardyviz.figures.curves import curves
from tardyviz.figures.picture import Picture
from tardyviz.lessons.complexity.figures.work import series_table
from tardyviz.lessons.complexity.findings import SETTLED
from tardyviz.reduction import HittingSet, Reduction

_BUDGET = 2


def write(page: Page) -> Blocks:
    yield Text(
        "For $p$, the dynamic program takes time ${(m + 1)}^{O(p)} \\cdot n^{O(1)}$. As $m$ can be "
        "nearly $n$, that is only XP. So is guessing the tardy jobs. Does the reduction from "
        "Hitting Set show that these two parameters are hard? It would have to keep them below a "
        f"function of the budget alone. Here the budget stays at {_BUDGET} while the question "
        "grows."
    )
    yield Columns(_growth("length", "length p"), _growth("tardy", "tardy jobs"), gap="large")
    sizes = _reduction_sizes()
    _, length, tardy = (f"from {each[0][1]:,} to {each[-1][1]:,}" for each in sizes.values())
    yield Text(
        f"Only $m$ stays put, because it equals the budget. The length goes {length}, and the "
        f"tardy jobs {tardy}. So the reduction says nothing about large instances in which "
        "either is small."
    )
    yield Statement(
        "open",
        "The paper's Section 6",
        "Is the problem FPT, or W[1]-hard, in the length $p$? The paper "
        "finds this the most interesting question. And in the number of tardy jobs? It also leaves "
        "approximation open.",
        kind="open question",
    )
    yield Text(f"The number of early jobs is {SETTLED}: colour coding, in the stage before.")


def _growth(name: str, parameter: str) -> Blocks:
    sizes = {each: _reduction_sizes()[each] for each in ("machines m", parameter)}
    across = "elements (and as many sets)"
    picture = Picture(
        curves(sizes, across, "in the instance", height=260, rangemode="tozero"),
        f"open.{name}",
        f"The reduction's {' and '.join(sizes)} as the question grows. Only m stays level.",
        partial(series_table, "elements", sizes),
    )
    yield picture
    yield FigureSlide(
        name,
        picture,
        f"The budget stays at {_BUDGET}, and so does $m$. The other line keeps rising, so the "
        f"reduction shows no hardness in the {parameter}.",
        title="What the reduction leaves open",
    )


@cache
def _reduction_sizes() -> dict[str, list[tuple[int, int]]]:
    """Each parameter by the number of elements, for a schedule that meets the target."""
    sizes = defaultdict(list)
    for count in range(8, 21, 4):
        sets = [[(first + step) % count for step in range(count // 2)] for first in range(count)]
        reduction = Reduction(HittingSet.of(sets, range(count)), _BUDGET)
        instance = reduction.instance
        sizes["machines m"].append((count, instance.machines))
        sizes["length p"].append((count, instance.processing_time))
        sizes["tardy jobs"].append((count, len(instance.jobs) - reduction.target))
    return sizes
