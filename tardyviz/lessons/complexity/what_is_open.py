"""The three open questions, and why the known results do not settle them."""

from collections import defaultdict
from functools import cache

import pandas as pd
import streamlit as st

from tardyviz.figures.curves import curves
from tardyviz.reduction import HittingSet, Reduction
from tardyviz.ui import lesson

_BUDGET = 2


def what_is_open() -> None:
    lesson.notice(
        "**Open (Section 6).** Is the problem FPT, or W[1]-hard, in each of these parameters?\n"
        "1. The length $p$ of a job. The paper calls this the most interesting question.\n"
        "2. The number of early jobs.\n"
        "3. The number of tardy jobs.",
        "warning",
    )
    lesson.say(
        "A question would be settled by an FPT algorithm, or by a proof of hardness. The paper "
        "has algorithms and a proof of hardness, so why do they not suffice?\n\n"
        "**The algorithms keep the parameter in the exponent of $n$.**\n"
        "- For $p$, the dynamic program takes time $m^{O(p)} \\cdot n^{O(1)}$. The number of "
        "machines $m$ can be nearly $n$, so this is $n^{O(p)}$, which shows only XP. Its other "
        "bound, $p^{O(m)} \\cdot n^{O(1)}$, helps only if $m$ is small too.\n"
        "- For $q$ early jobs, or $q$ tardy jobs, try each of the about $n^q$ ways to choose "
        "them, and test whether the early ones all fit. Stages 3 to 5 show that the test is "
        "polynomial. But $n^q$ again shows only XP.\n\n"
        "**The reduction lets the parameter grow.** Hitting Set asks whether a few elements can "
        "hit all of some given sets. It is W[2]-hard in its *budget*, the number of elements "
        "that may be chosen. To hand that hardness on to a parameter, a reduction must keep the "
        "parameter below a function of the budget alone, however large the question gets. "
        f"Below, the budget stays at {_BUDGET} while the question grows."
    )
    sizes = _reduction_sizes()
    charts = {"open.small": ("machines m", "length p"), "open.jobs": ("early jobs", "tardy jobs")}
    for column, (key, names) in zip(st.columns(2, gap="large"), charts.items(), strict=True):
        with column:
            _draw({name: sizes[name] for name in names}, key)
    _, length, early, tardy = (f"from {each[0][1]:,} to {each[-1][1]:,}" for each in sizes.values())
    lesson.notice(
        "Only the number of machines stays put, because it equals the budget. So the reduction "
        "proves hardness in $m$. The length $p$ is twice the number of elements, and goes "
        f"{length}. The early jobs go {early} and the tardy jobs {tardy}. The reduction "
        "thus lets these three grow with the question, and says nothing about large instances "
        "in which one of them is small."
    )


def _draw(sizes: dict[str, list[tuple[int, int]]], key: str) -> None:
    lesson.show(
        curves(sizes, "elements (and as many sets)", "in the instance", rangemode="tozero"),
        key,
        f"The reduction's {' and '.join(sizes)} as the question grows. Only m stays level.",
        lambda: pd.DataFrame({name: dict(pairs) for name, pairs in sizes.items()}).reset_index(
            names="elements"
        ),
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
        sizes["early jobs"].append((count, reduction.target))
        sizes["tardy jobs"].append((count, len(instance.jobs) - reduction.target))
    return sizes
