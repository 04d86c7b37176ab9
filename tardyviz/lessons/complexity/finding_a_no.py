"""A proof that some job is tardy is a negative cycle."""

from itertools import combinations

import pandas as pd
import streamlit as st

from tardyviz.lessons.complexity.examples import INTERLOCKED
from tardyviz.lessons.complexity.figures.start_graph import start_graph
from tardyviz.lessons.complexity.inequalities import (
    Arrows,
    key_times,
    need,
    negative_cycle,
    room,
)
from tardyviz.model import Instance
from tardyviz.ui import lesson
from tardyviz.ui.text import listed


def finding_a_no(instance: Instance) -> None:
    times, cycle = key_times(instance), negative_cycle(instance)
    lesson.say(
        "How is such a proof found? Take the two jobs that clash: one machine, $p = 2$, "
        "A may start at time 0, 1 or 2, and B only at 1. A job's **key times** are its release "
        "date and the first time at which it is too late to start it: 0 and 3 for A, and 1 and 2 "
        "for B. We list every interval between two key times."
    )
    table, words = st.columns(2, gap="large")
    with table:
        lesson.text_table(
            ("$a$", "$b$", "times counted", "need", "room"),
            [_row(begin, end, cycle) for begin, end in combinations(times, 2)],
        )
    with words:
        lesson.say(
            "An interval counts the whole times from $a$ to $b - 1$, so $b$ itself is left out. "
            "Its **need** is the number of jobs that must start there. Its **room** on $m$ "
            "machines is $m \\cdot \\lceil (b - a) / p \\rceil$ starts.\n\n"
            "Let the unknown $Y(t)$ be the number of starts before time $t$. The interval then "
            "holds $Y(b) - Y(a)$ starts. So if every job is early, each row gives two inequalities:"
        )
        lesson.formula(r"Y(b) - Y(a) \le \text{room}")
        lesson.formula(r"Y(a) - Y(b) \le -\text{need}")
    lesson.say(
        "Now draw a graph with a node for each key time. The first inequality becomes an arrow "
        "forwards from $a$ to $b$, whose weight is the room. The second becomes an arrow back "
        "from $b$ to $a$, whose weight is minus the need. Either way, $Y$ at the arrow's head "
        "minus $Y$ at its tail is at most its weight. Here are the arrows of the numbers marked ●, "
        f"which form the cycle {route(cycle)}."
    )
    picture, summed = st.columns(2, gap="large", vertical_alignment="center")
    with picture:
        show_arrows(times, cycle, "cycle", "A cycle of arrows whose weights add up to below 0.")
    total = sum(cycle.values())
    with summed:
        lines = [rf"Y({head}) - Y({tail}) & \le & {w}" for (tail, head), w in cycle.items()]
        rows = r" \\ ".join([*lines, rf"\hline \text{{sum:}} \quad 0 & \le & {total}"])
        lesson.formula(rf"\begin{{array}}{{rcr}} {rows} \end{{array}}")
    rooms = listed(str(weight) for weight in cycle.values() if weight > 0)
    needs = listed(str(-weight) for weight in cycle.values() if weight < 0)
    lesson.notice(
        "A cycle enters and leaves each of its nodes, so each $Y$ is added once and subtracted "
        f"once. All cancel, and leave $0 \\le {total}$, which is false. So some job is tardy. "
        f"This is stage 3's proof: the rooms {rooms}, against the needs {needs}. **Every "
        "cycle of negative weight is such a proof**, and the Bellman–Ford algorithm for shortest "
        "paths finds one in polynomial time, if there is one.",
        "warning",
    )
    with lesson.fold("How the solver finds its proof"):
        lesson.say(
            "The solver behind stage 3 takes a faster route to such a cycle, and never builds the "
            "graph. It starts the job that is due first, and holds an earlier start back whenever "
            "a job would be tardy. If these delays force each other in a circle, that is its proof."
        )


def not_worked_by_hand(_: Instance) -> str:
    return "it works a small case by hand, and stage 3 tests your jobs"


def route(arrows: Arrows) -> str:
    """The times that a walk visits. It has at least one arrow."""
    first, _ = next(iter(arrows))
    return " → ".join(map(str, [first, *(head for _, head in arrows)]))


def show_arrows(times: list[int], arrows: Arrows, key: str, description: str) -> None:
    rows = [(*pair, weight) for pair, weight in arrows.items()]
    lesson.show(
        start_graph(times, arrows),
        key,
        description,
        lambda: pd.DataFrame(rows, columns=["from", "to", "weight"]),
    )


def _row(begin: int, end: int, cycle: Arrows) -> tuple[str, ...]:
    counts = {
        (end, begin): need(INTERLOCKED, begin, end),
        (begin, end): room(INTERLOCKED, begin, end),
    }
    cells = (f"**{count}** ●" if pair in cycle else str(count) for pair, count in counts.items())
    return str(begin), str(end), ", ".join(map(str, range(begin, end))), *cells
