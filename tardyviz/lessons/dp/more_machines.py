"""Stage 4: on several machines, a time becomes a profile."""

from tardyviz.lessons.dp.own_instance import example_for
from tardyviz.lessons.dp.states import Option, States
from tardyviz.lessons.dp.swap import watch_trades
from tardyviz.lessons.dp.trading import first_schedule, trades
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import after_start
from tardyviz.ui import lesson
from tardyviz.ui.player import player
from tardyviz.ui.scene import Block, Scene


def more_machines(own: Instance | None) -> None:
    states = States(example_for(4, own, "it needs a trade between two machines"))
    root = states.solver.root
    last, options = states.last_name(root), states.options(root)
    lesson.say(
        f"Now there are $m = {len(root.a)}$ identical machines, and {last} is due last. **The swap "
        "still works**, if “before” and “after” compare the times at which jobs *start*."
    )
    watch_trades("crossing", states.ordered, states.last(root).release, keyboard=False)
    lesson.say(
        "The reasons are those of stage 2. A job's place is now a machine and a start, and any job "
        "fits into any place, since all have one length. Whether it is early there depends only on "
        "the start, and not on the machine. A job that starts at the very moment that "
        f"{last} does needs no trade, since it may count for either side."
    )

    traded = trades(first_schedule(states.ordered, states.last(root).release))[-1]
    shown = states.option(root, (traded.after[-1].start, traded.after[traded.partner].end))
    lesson.heading("A time becomes a profile")
    lesson.say(
        f"So the *jobs* split as before: left if released before {last} starts, and right "
        f"otherwise. But the *room* no longer splits at one time. When {last} starts at "
        f"{shown.x[0]}, a left job may still be running on the other machine, here until "
        f"{shown.x[1]}. The border between the sides needs one time for each machine."
    )
    player(
        "profile",
        len(options),
        lambda index: _scene(states, options[index]),
        start=options.index(shown) + 1,
        grid=[["state", "words"]],
        widths=(3, 2),
    )
    lesson.say(
        "Such a border is a **profile** $x = (x_1, \\dots, x_m)$: the times at which the machines "
        "are free, in ascending order. The machines are identical, so it does not matter which "
        "machine has which time.\n\n"
        "- **The job starts at $x_1$**, the earliest entry. A machine that is idle by then also "
        "counts as free at $x_1$, since no right job is released any sooner.\n"
        "- **The entries lie within $p$ of each other:** $x_m \\le x_1 + p$. Every left job starts "
        "by $x_1$, and so ends by $x_1 + p$.\n"
        "- **After the job has started, the profile is $x' = (x_2, \\dots, x_m, x_1 + p)$.** Its "
        "machine is busy until $x_1 + p$, which is now the latest entry. The others are as they "
        "were.\n\n"
        "The ends $a$ and $b$ of a room are profiles too. The left side gets the room from $a$ to "
        "$x$, and the right side the room from $x'$ to $b$, so again they share no time on any "
        "machine. Profiles are compared entry by entry: $a \\le x$ means $a_1 \\le x_1$, and "
        "$a_2 \\le x_2$, and so on."
    )
    _recurrence(states, shown)


def _scene(states: States, option: Option) -> Scene:
    root, x = states.solver.root, option.x
    last, after = states.last_name(root), after_start(x, states.length)
    words = [
        Block(
            "text",
            f"The left side must hand over one machine at {x[0]} and the other at {x[1]}. We write "
            f"**x = {states.profile(x)}**. {last} takes the first until {after[-1]}. So the right "
            f"side gets one machine at {after[0]} and one at {after[1]}: "
            f"**x′ = {states.profile(after)}**.\n\n{states.sides_text(root, x)}",
        ),
        Block("notice", f"Left + {last} + right is **{states.sum_text(root, option)}**."),
    ]
    return Scene([states.picture(root, x, filled=True)], words, label=f"x = {states.profile(x)}")


def _recurrence(states: States, shown: Option) -> None:
    x = shown.x
    after = after_start(x, states.length)
    lesson.heading("The recurrence in full")
    lesson.say(
        "**Which jobs does a room have now?** As on one machine, those released between the starts "
        "of the two jobs that bound it. The job that closes the room starts at $b_1$, the *first* "
        "entry of $b$. The job that opened it ends at $a_m$, the *last* entry of $a$, so it "
        "started at $a_m - p$. The release window is therefore $[a_m - p,\\ b_1)$. For example, "
        f"with $x = {states.profile(x)}$ the right room opens at $x' = {states.profile(after)}$, "
        f"and its release window at ${after[-1]} - {states.length} = {x[0]}$. That is just where "
        "the left side's window closes."
    )
    lesson.notice(
        "$W(k,a,b)$ is the most weight that can be earned between the profiles $a$ and $b$, by "
        "those of the jobs $1, \\dots, k$ that are released in $[a_m - p,\\ b_1)$.",
        "success",
    )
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
        "This recurrence is Lemma 9 of the paper. A reader of the paper may meet the release "
        "window written in another way: use the one that we have derived here."
    )
