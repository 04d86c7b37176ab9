"""Stage 5: list the candidates of one state, and work out its value."""

from functools import cache

from tardyviz.lessons.dp.examples import INNER_STATE
from tardyviz.lessons.dp.listing import (
    broken_rule,
    profiles_in_window,
    rules_table,
    starts_in_window,
)
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.dp.your_turn import your_turn
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import Profile
from tardyviz.ui import lesson
from tardyviz.ui.player import player
from tardyviz.ui.scene import Block, Scene
from tardyviz.ui.text import listed


def one_state(instance: Instance) -> None:
    states, scenes = _worked(instance)
    lesson.say(
        f"Let us work out one state of these five jobs, **{states.name(INNER_STATE)}**. First we "
        "list its candidates, and then we compare its options. Press Next to go through it."
    )
    player("hand", len(scenes), scenes.__getitem__, grid=[["state", "words"]], widths=(1, 1))
    lesson.heading("The recipe")
    lesson.say(
        "Write down $\\mathcal{T}$, the times $r + \\ell p$ for every release date $r$ and "
        "$\\ell = 0, \\dots, n$. Job $k$ is released at $r_k$ and due at $d_k$. If $r_k$ is in the "
        "release window $[a_m - p,\\ b_1)$, the candidates are the $x$ that pass four rules:\n\n"
        "1. **Job $k$ is early.** $x_1$ is in $\\mathcal{T}$, with $r_k \\le x_1$ and "
        "$x_1 + p \\le d_k$.\n"
        "2. **$x$ is a profile.** Its other entries are in $\\mathcal{T}$ too, and "
        "$x_1 \\le x_2 \\le \\dots \\le x_m \\le x_1 + p$.\n"
        "3. **The room has opened.** $a \\le x$, entry by entry.\n"
        "4. **The room has not closed.** $x' \\le b$, entry by entry, where "
        "$x' = (x_2, \\dots, x_m, x_1 + p)$.\n\n"
        "Then make the table of options. One option is that job $k$ is tardy, which earns "
        "$W(k-1,a,b)$. Each candidate is another, and earns left + $w_k$ + right. The left side "
        "$W(k-1,a,x)$ has the state's other jobs that are released before $x_1$, and the right "
        "side $W(k-1,x',b)$ has the rest. **The state's value is the largest total.**\n\n"
        "The program gets each side's value from the same recipe. You can see a small side by "
        "eye: pick its heaviest jobs that can be early together in its room. Count the room's "
        "machines as in stage 4, one more at each opening and one fewer at each closing. A job "
        "needs one for the whole of its run."
    )
    with lesson.fold("A fine point about the last times of 𝒯"):
        lesson.say(
            "$\\mathcal{T}$ stops at $\\ell = n$, so the program finds too low a value for a late "
            "state whose jobs would need later times. The optimum is safe, since the schedule that "
            "we slid left needs no such time."
        )
    your_turn()


@cache
def _worked(example: Instance) -> tuple[States, list[Scene]]:
    states = States(example)
    return states, [*_setting(states), *_striking(states), *_comparing(states)]


def _setting(states: States) -> list[Scene]:
    (k, a, b), length, times = INNER_STATE, states.length, states.solver.times
    outside = listed(job.name for job in states.solver.jobs if job not in states.jobs(INNER_STATE))
    releases = sorted({job.release for job in states.solver.jobs})
    shown = [time for time in times if time <= b[-1] + length]
    jobs = (
        f"**Which jobs does it have?** One machine is free from {a[0]} and one from {a[1]}, so "
        f"{states.equation('a', a)}. One must be free again by {b[0]} and one by {b[1]}, so "
        f"{states.equation('b', b)}. The room thus has {states.room(INNER_STATE)}.\n\n"
        f"The release window opens at a₂ − p = {a[1]} − {length} = {a[1] - length}, and closes "
        f"just before b₁ = {b[0]}. Of jobs 1 to {k}, it holds the release dates of "
        f"{states.job_names(INNER_STATE)}. {outside} is released too early, and belongs to another "
        f"state.\n\nJob {k} is {states.last_name(INNER_STATE)}. It is one of them, so this state "
        "decides on it."
    )
    start_times = (
        "**Which times are worth trying?** Take a best schedule of the whole problem, and slide "
        "every job as far left as it goes. None becomes tardy by that. Each stops at its release "
        "date, or right behind another job. So every start *and every end* is a release date plus "
        f"0 to n lengths p, where n = {len(states.solver.jobs)} is the number of jobs.\n\n"
        f"We call this set of times **𝒯** (Lemma 2). Here the release dates are "
        f"{listed(map(str, releases))}, and p = {length}. That gives\n\n"
        f"𝒯 = {{{', '.join(map(str, shown))}, …, {times[-1]}}}.\n\n"
        "Now make the trades. They only exchange jobs between places, so the starts and ends stay. "
        "Each entry of a border x in this schedule is a start or an end. So candidates from 𝒯 are "
        "enough to find the optimum."
    )
    return [
        Scene([states.picture(INNER_STATE)], [Block("text", jobs)]),
        Scene(
            [states.picture(INNER_STATE, times=dict.fromkeys(times, True))],
            [Block("text", start_times)],
        ),
    ]


def _striking(states: States) -> list[Scene]:
    (_, a, b), job, length = INNER_STATE, states.last(INNER_STATE), states.length
    starts, profiles = (
        starts_in_window(states, INNER_STATE),
        profiles_in_window(states, INNER_STATE),
    )
    early = states.picture(
        INNER_STATE, times={time: time in starts for time in states.solver.times}
    )
    every = states.picture(INNER_STATE, times=dict.fromkeys(states.solver.times, True))
    partners = " ".join(
        f"For x₁ = {start}, x₂ can be {', '.join(str(x[1]) for x in profiles if x[0] == start)}."
        for start in starts
    )
    struck = {
        rule: [x for x in profiles if broken_rule(states, INNER_STATE, x) == rule]
        for rule in (3, 4)
    }
    rules = [
        f"**Rule 1: {job.name} must be early.** It starts at x₁. It is released at {job.release}, "
        f"so earlier times are out. It is due at {job.due} and takes {length}, so times after "
        f"{job.due - length} are out.\n\nOf 𝒯, that leaves {listed(map(str, starts))} for x₁.",
        "**Rule 2: x must be a profile.** The other machine is free at x₂, a time of 𝒯 from x₁ to "
        f"x₁ + p, both included. Rule 1 does not bind x₂, since {job.name} does not start then. "
        f"{partners}",
        f"**Rule 3: a ≤ x.** No machine can be handed over before the room opens at "
        f"{states.equation('a', a)}. Compare first entry with first, and second with second. That "
        f"strikes out {', '.join(map(states.profile, struck[3]))}: it needs a second "
        f"machine by {struck[3][0][1]}, but we get one only at {a[1]}.",
        f"**Rule 4: x′ ≤ b.** With {job.name} running, the machines must still be free by "
        f"{states.equation('b', b)}. To get x′, drop x₁ and put x₁ + {length} at the end. That "
        f"strikes out {', '.join(map(states.profile, struck[4]))}: it leaves no machine free by "
        f"{b[0]}. What is left are the **candidates**.",
    ]
    scenes = [Scene([early], [Block("text", rules[0])])]
    for rule, words in enumerate(rules[1:], start=2):
        scenes.append(
            Scene([every], [Block("text", f"{words}\n\n{rules_table(states, INNER_STATE, rule)}")])
        )
    return scenes


def _comparing(states: States) -> list[Scene]:
    last, options, rest = (
        states.last_name(INNER_STATE),
        states.options(INNER_STATE),
        INNER_STATE._replace(k=INNER_STATE.k - 1),
    )
    rows = [states.tardy_row(INNER_STATE, states.weight(states.without_last(INNER_STATE)))]
    rows += [states.option_row(INNER_STATE, option) for option in options]
    early = listed(states.solver.jobs[number - 1].name for number in sorted(states.starts([rest])))
    best = max(options, key=lambda option: option.total)
    best_left, best_right = INNER_STATE.sides(best.x, states.length)

    def scene(x: Profile, words: str, shown: int, marked: int) -> Scene:
        table = states.table(INNER_STATE, rows[:shown], marked)
        return Scene(
            [states.picture(INNER_STATE, x, filled=True)], [Block("text", f"{words}\n\n{table}")]
        )

    tardy = (
        f"**The first option: {last} is tardy.** Then {states.job_names(rest)} have the room to "
        f"themselves, which is the state {states.name(rest)}. The program would ask the recurrence "
        f"for it. We can see it by eye: the best is to run {early}."
    )
    scenes = [scene((), tardy, 1, 0)]
    for number, option in enumerate(options, start=1):
        left, right = map(states.name, INNER_STATE.sides(option.x, states.length))
        words = (
            f"**The candidate x = {states.profile(option.x)}.** {last} starts at {option.x[0]}, so "
            f"jobs released before {option.x[0]} go left. The sides are {left} and {right}.\n\n"
            f"{states.sides_text(INNER_STATE, option.x)}"
        )
        if number == 1:
            words += (
                f"\n\nOnly the counts matter, so from here on the picture puts {last} on the top "
                "row, and joins each opening to whichever closing suits the jobs."
            )
        scenes.append(scene(option.x, words, number + 1, number))
    ending = (
        f"**The best option wins: {states.name(INNER_STATE)} = "
        f"{states.solver.value(INNER_STATE)}.**\n\n"
        f"Check it by counting. The left room has {states.room(best_left)}. {last} takes one from "
        f"{best.x[0]} to {best.x[0] + states.length}, and the right room has "
        f"{states.room(best_right)}. At every time, that adds up to what the state has."
    )
    return [*scenes, scene(best.x, ending, len(rows), options.index(best) + 1)]
