"""Stage 4: on several machines, a time becomes a profile."""

from dataclasses import replace

import pandas as pd

from tardyviz.figures.calls import with_stand_ins
from tardyviz.figures.sides import BAR_FILLS, extent
from tardyviz.lessons.dp.drag_candidate import show_candidate, start_handle
from tardyviz.lessons.dp.examples import FIVE_JOBS, INNER_STATE
from tardyviz.lessons.dp.figures.room_counts import room_counts
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.dp.swap import watch_trades
from tardyviz.lessons.dp.trading import first_schedule, trades
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import Profile, after_start, machines_at
from tardyviz.ui import lesson
from tardyviz.ui.drag import Handle, handle_times


def more_machines(instance: Instance) -> None:
    states = States(instance)
    root = states.solver.root
    last = states.last_name(root)
    lesson.say(
        f"Here are new jobs, on $m = {len(root.a)}$ identical machines. {last} is due last. **The "
        "swap still works**, if “before” and “after” compare the times at which jobs *start*."
    )
    watch_trades("crossing", states.ordered, states.last(root).release)
    lesson.say(
        "The reasons are those of stage 2. A job's place is now a machine and a start, and any job "
        "fits into any place, since all have one length. Whether it is early there depends only on "
        "the start, and not on the machine. A blue job that starts at the very moment that "
        f"{last} does needs no trade. It stays a left job, since it does not start *after* {last}."
    )
    x = _profile(states)
    _between(states, x)
    _recurrence(states, x)


def _profile(states: States) -> Profile:
    """The reader's x, which begins as the border in the schedule after the trades."""
    root = states.solver.root
    traded = trades(first_schedule(states.ordered, states.last(root).release))[-1]
    last, start, end = (
        states.last_name(root),
        traded.after[-1].start,
        traded.after[traded.partner].end,
    )
    lesson.heading("A time becomes a profile")
    lesson.say(
        f"So the *jobs* split as before: left if released before {last} starts, and right "
        f"otherwise. But the *room* no longer splits at one time. When {last} starts at {start}, "
        f"a left job may still be running on the other machine, here until {end}. The border "
        f"between the sides needs one time for each machine. Drag {last}, or the mark on the other "
        "machine, to move it."
    )
    first = start_handle(states, "x1", start)
    (start,) = handle_times([first])
    reach = range(start, start + states.length + 1)
    handles = [first, Handle("x2", "x₂ =", end, reach, -1.1, colour=BAR_FILLS["left"])]
    x = tuple(handle_times(handles))
    after = after_start(x, states.length)
    words = (
        f"The left side must hand over one machine at {x[0]} and the other at {x[1]}. We write "
        f"**{states.equation('x', x)}**. {last} takes the first until {after[-1]}. So the right "
        f"side gets one machine at {after[0]} and one at {after[1]}: "
        f"**{states.equation('x′', after)}**."
    )
    show_candidate(states, x, handles, words)
    lesson.say(
        "Such a border is a **profile** $x = (x_1, \\dots, x_m)$: the times at which the left side "
        "hands the machines over, in ascending order.\n\n"
        "- **The job starts at $x_1$**, the earliest entry. A machine that is idle by then is also "
        "handed over at $x_1$, since no right job is released any sooner.\n"
        "- **The entries lie within $p$ of each other:** $x_m \\le x_1 + p$. Every left job starts "
        "by $x_1$, and so ends by $x_1 + p$.\n"
        "- **After the job has started, the profile is $x' = (x_2, \\dots, x_m, x_1 + p)$.** Its "
        "machine is busy until $x_1 + p$, which is now the latest entry. The others are as they "
        "were.\n\n"
        "The ends $a$ and $b$ of a room are profiles too. The left side gets the room between $a$ "
        "and $x$, and the right side the room between $x'$ and $b$. In the whole problem, all "
        f"machines open at 0 and close at {states.horizon(states.solver.jobs)}."
    )
    return x


def _between(states: States, x: Profile) -> None:
    root = states.solver.root
    last, (left, right) = states.last_name(root), root.sides(x, states.length)
    borders = sorted({*extent(states.solver.jobs), *x, *right.a})
    rooms = {
        "left room": (left.a, left.b),
        f"+ {last}": (x, right.a),
        "+ right room": (right.a, right.b),
        "= whole room": (root.a, root.b),
    }
    counts = {
        name: [machines_at(time, *ends) for time in borders[:-1]] for name, ends in rooms.items()
    }
    lesson.heading("What fits between two profiles?")
    lesson.say(
        "A profile does not say which machine has which entry, and it need not: the machines are "
        "identical, so we only **count** them. Each entry of $a$ opens one machine, and each entry "
        f"of $b$ closes one. Here are the counts for {states.equation('x', x)}. The left room has "
        f"{states.room(left)}, and then none."
    )
    lesson.show(
        room_counts(states.ordered, borders, counts),
        "counts",
        f"The machines of the left room, of {last} and of the right room add up to the whole room.",
        lambda: pd.DataFrame({"from": borders[:-1], "to": borders[1:], **counts}),
    )
    lesson.notice(
        "At time $t$, the room between $a$ and $b$ has as many machines as $a$ has entries up to "
        "$t$, minus as many as $b$ has. Jobs **fit between $a$ and $b$** if at no time more of "
        "them are running than the room has machines.",
        "success",
    )
    lesson.say(
        "- **No count may be negative.** So the first closing must not come before the first "
        "opening, nor the second before the second, and so on: $a_i \\le b_i$ for every $i$. We "
        "write $a \\le b$ for this comparison, entry by entry. The same goes for both sides, so "
        "we need $a \\le x$ and $x' \\le b$.\n"
        "- **The sides are independent.** Every column above adds up, whatever $x$ is. That is "
        "because each machine that the left room closes opens in the right room at that very "
        f"time, but for the one that {last} holds from $x_1$ to $x_1 + p$. So *any* jobs that fit "
        f"on the left, {last}, and *any* jobs that fit on the right fit into the whole room "
        "together.\n"
        "- **Counting is enough.** In the whole problem, at most $m$ jobs then run at any time. "
        "Go through them in the order of their starts. When one starts, at most $m - 1$ others "
        "are running, so a machine is free for it.\n"
        f"- **Nothing is lost.** Take a best schedule in which {last} is early, make the trades, "
        "and read off its border $x$ as we did above. Its left jobs fit between $a$ and $x$, and "
        "its right jobs between $x'$ and $b$. We try every $x$, so we try this one."
    )


def _recurrence(states: States, x: Profile) -> None:
    after = after_start(x, states.length)
    lesson.heading("Which jobs does a room have now?")
    lesson.say(
        "As on one machine, those released between the starts "
        "of the two jobs that bound it. The job that closes the room starts at $b_1$, the *first* "
        "entry of $b$. The job that opened it ends at $a_m$, the *last* entry of $a$, so it "
        "started at $a_m - p$. The release window is therefore $[a_m - p,\\ b_1)$. For example, "
        f"with $x = {states.profile(x)}$ the right room opens at $x' = {states.profile(after)}$, "
        f"and its release window at ${after[-1]} - {states.length} = {x[0]}$. That is just where "
        "the left side's release window closes."
    )
    lesson.notice(
        "$W(k,a,b)$ is the most weight of early jobs that fit between $a$ and $b$, chosen from "
        "those of the jobs $1, \\dots, k$ that are released in $[a_m - p,\\ b_1)$.",
        "success",
    )
    _in_every_room()
    lesson.heading("The recurrence in full")
    lesson.say(
        "As before, $W(0,a,b) = 0$, and $W(k,a,b) = W(k-1,a,b)$ if job $k$ is released outside "
        "that release window. Otherwise job $k$ is tardy, or it starts at some profile $x$:"
    )
    lesson.formula(
        r"W(k,a,b) = \max \begin{cases} W(k-1,a,b) \\ W(k-1,a,x) + w_k + W(k-1,x',b) \end{cases}"
    )
    lesson.say(
        "The profiles $x$ to try are the state's **candidates**, and the next stage lists them. "
        "The optimum is again the value of the state with all the jobs and all the time, here "
        f"{states.name(states.solver.root)}.\n\n"
        "This recurrence is Lemma 9 of the paper. If you read the paper, you may meet another "
        "release window there. Keep to the one that we have derived: it loses no job."
    )


def _in_every_room() -> None:
    states = States(FIVE_JOBS)
    x, last = states.options(INNER_STATE)[0].x, states.last_name(INNER_STATE)
    lesson.heading("The same split works in every room")
    lesson.say(
        "So far we have split the whole problem. An inner room has uneven ends, like this one from "
        f"the next stage, with {states.equation('a', INNER_STATE.a)} and "
        f"{states.equation('b', INNER_STATE.b)}. Think of each end as a **stand-in job** that "
        "blocks its machine: one ends at each entry of $a$, and one starts at each entry of $b$. "
        "They are the pale bars, and the room is the time between them. Together with jobs that "
        "fit the room, at most $m$ run at once, "
        "as in the whole problem. So we can hand out machines, make the trades and read off the "
        f"border as before, here {states.equation('x', x)}. The stand-ins never need a trade, for "
        "the two reasons below the picture."
    )
    picture = states.picture(INNER_STATE, x, filled=True, key="inner room")
    lesson.show_picture(replace(picture, figure=with_stand_ins(picture.figure, states.ordered)))
    lesson.say(
        f"- **Those that open the room are already on the left.** The last of them starts at "
        f"$a_m - p$. {last} is released inside the release window, so it starts no sooner. Like "
        "any left job, they end by $x_1 + p$, and no machine is handed over while one runs on it. "
        "So $x$ is a profile, and $a \\le x$.\n"
        f"- **Those that close the room are already on the right.** {last} ends by $b_m$, which is "
        "at most $b_1 + p$. So it starts by $b_1$, where the first of them starts. So each of them "
        "comes after every left job on its machine, and after the job in the middle. Every machine "
        "thus reaches the right side before it closes, and that is $x' \\le b$."
    )
