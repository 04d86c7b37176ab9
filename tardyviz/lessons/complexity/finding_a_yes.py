"""Without a negative cycle the shortest paths give a schedule, so the test catches every no."""

from itertools import pairwise

import streamlit as st

from tardyviz.lessons.complexity.examples import LOOSENED
from tardyviz.lessons.complexity.finding_a_no import keep_to, route, show_arrows
from tardyviz.lessons.complexity.inequalities import shortest_paths, starts_before
from tardyviz.lessons.solve.result import show_schedule
from tardyviz.model import Instance
from tardyviz.solvers.all_early import all_early
from tardyviz.ui import lesson
from tardyviz.ui.text import listed


def finding_a_yes(instance: Instance) -> None:
    keep_to(LOOSENED, instance)
    paths, schedule = shortest_paths(LOOSENED), all_early(LOOSENED).schedule
    assert paths is not None and schedule is not None
    counts = starts_before(LOOSENED, paths)
    lesson.say(
        "Does the test catch every no? It does, because if no cycle is negative, then we can "
        "build a schedule. Take the two jobs of stage 4, but let A be due at 5. "
        f"The key times are now {listed(map(str, paths))}, and no cycle is negative. So there is "
        "a shortest path from the first key time to each. **Take its weight as $Y$.**"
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
    lesson.say(
        "Where $Y$ rises from $t$ to $t + 1$, there is a start at $t$: here at the times "
        f"{listed(map(str, starts))}. Hand each start to the waiting job that is due first, or "
        "leave it unused if none waits. So the machine waits for B, although A is there at 0."
    )
    show_schedule(LOOSENED, schedule, "loosened")
    lesson.say(
        "**Why this always works**\n"
        "1. **These $Y$ keep every inequality.** The shortest path to an arrow's head is no "
        "longer than the way through its tail, and that is just what the inequality says.\n"
        "2. **The starts fit on the machines.** At any other time we make $Y$ as large as the key "
        "times allow: at most a later one's $Y$, and at most an earlier one's $Y$ plus the room "
        "since. Here $Y(3)$ is $Y(1)$ plus room for 1. Each of these limits grows by at most $m$ "
        "in the time $p$, so $Y$ does too, and never more than $m$ jobs run at once.\n"
        "3. **Every job gets a start in time.** Suppose that J is the first job to miss its last "
        "chance. Go back to the last start before then that was unused or went to a job due later "
        "than J (or to the beginning). J and the jobs started since are due no later than J, so "
        "they were not yet released, or one of them would have taken that start. So from their "
        "first release date until it is too late for J, more jobs must start than there are "
        "starts. Both ends are key times, so this contradicts point 1. That is why the key times "
        "are enough."
    )
    lesson.notice(
        "**Theorem** (Simons, 1983; the paper cites it). For jobs of equal length on identical "
        "machines, it can be decided in polynomial time whether all of them can be early. "
        "Unless a window is shorter than $p$, they can exactly when this graph has no negative "
        "cycle, and for $n$ jobs it has at most $2n$ nodes."
    )


def _no_path(is_key_time: bool) -> str:
    return "no arrow" if is_key_time else "not a key time: see point 2"
