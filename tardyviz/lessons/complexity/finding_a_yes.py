"""Without a negative cycle the shortest paths give a schedule, so the test catches every no."""

from itertools import pairwise

import streamlit as st

from tardyviz.lessons.complexity.finding_a_no import route, show_arrows
from tardyviz.lessons.complexity.inequalities import room, shortest_paths, starts_before
from tardyviz.lessons.solve.result import show_schedule
from tardyviz.model import Instance
from tardyviz.solvers.all_early import all_early
from tardyviz.ui import lesson
from tardyviz.ui.text import listed


def finding_a_yes(instance: Instance) -> None:
    paths, schedule = shortest_paths(instance), all_early(instance).schedule
    assert paths is not None and schedule is not None
    counts = starts_before(instance, paths)
    lesson.say(
        "Does the test catch every no? It does, because if no cycle is negative, then we can "
        "build a schedule. Take the two jobs of stage 4, but let A be due at 5. "
        f"The key times are now {listed(map(str, paths))}, and no cycle is negative. So there is "
        "a shortest path from the first key time to each. **Take its weight as $Y$.** The "
        "picture shows only the arrows of these paths."
    )
    picture, table = st.columns(2, gap="large")
    with picture:
        arrows = {pair: weight for path in paths.values() for pair, weight in path.items()}
        show_arrows(list(paths), arrows, "paths", "The arrows of the shortest paths from time 0.")
    with table:
        lesson.text_table(
            ("time $t$", "shortest path", "$Y(t)$"),
            [
                (
                    str(time),
                    route(paths[time]) if paths.get(time) else _no_path(time in paths),
                    str(y),
                )
                for time, y in counts.items()
            ],
        )
    starts = [time for time, later in pairwise(counts) if counts[later] > counts[time]]
    between = next(time for time in counts if time not in paths)
    limits = ", ".join(
        f"Y({key}) + {room(instance, key, between)}" if key < between else f"Y({key})"
        for key in paths
    )
    lesson.say(
        f"Time {between} is not a key time, so we make its $Y$ as large as the key times allow. It "
        "cannot pass the $Y$ of a later time, nor that of an earlier time plus the room in "
        f"between: $Y({between}) = \\min({limits}) = {counts[between]}$.\n\n"
        "Where $Y$ rises from $t$ to $t + 1$, there is a start at $t$: here at the times "
        f"{listed(map(str, starts))}. Hand each start to the waiting job that is due first, or "
        "leave it unused if none waits. So the machine waits for B, although A is there at 0."
    )
    show_schedule(instance, schedule, "loosened")
    lesson.say(
        "**Why this always works**\n"
        "1. **These $Y$ keep every inequality.** The shortest path to an arrow's head is no "
        "longer than the way through its tail, and that is just what the inequality says.\n"
        "2. **The starts fit on the machines.** In the time $p$, the room since a key time grows "
        "by at most $m$. So does $Y$, which is the least of such limits. So never more than $m$ "
        "jobs run at once.\n"
        "3. **Every job gets a start in time.** Suppose that J is the first job to miss its last "
        "chance. Go back to the last start before then that was unused or went to a job due later "
        "than J (or to the beginning). Call J and the jobs started after it *urgent*: all of them "
        "are due no later than J. An urgent job that was waiting would have got that start, so "
        "all of them are released after it. Now take the interval from the first release of an "
        "urgent job until it is too late for J. Every urgent job must start in it, but it has a "
        "start for each of them except J. Both its ends are key times, so this contradicts point "
        "1. That is why the key times are enough."
    )
    lesson.notice(
        "**Theorem** (Simons, 1983; the paper cites it). For jobs of equal length on identical "
        "machines, it can be decided in polynomial time whether all of them can be early. "
        "Unless a window is shorter than $p$, they can exactly when the graph of all arrows has no "
        "negative cycle, and for $n$ jobs it has at most $2n$ nodes."
    )


def _no_path(is_key_time: bool) -> str:
    return "no arrow" if is_key_time else "not a key time"
