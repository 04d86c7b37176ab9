"""The end of stage 5: a second state, which the reader works alone. Hints come before answers."""

import re

import streamlit as st

from tardyviz.lessons.dp.listing import broken_rule, rules_table
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance, Job
from tardyviz.solvers.dp.profiles import Profile, after_start
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.ui import lesson, state
from tardyviz.ui.controls import control

INSTANCE = Instance(
    2, 3, [Job("A", 0, 4, 5), Job("B", 3, 7, 2), Job("C", 4, 9, 4), Job("D", 3, 10, 3)]
)
STATE = Call(4, (3, 6), (6, 9))
_NUMBER = re.compile(r"[0-9]{1,9}")
_ONLY_NUMBERS = re.compile(r"[0-9\s(),;\[\]{}]*")


def your_turn() -> None:
    states = States(INSTANCE)
    lesson.heading("Your turn")
    lesson.say(
        f"Here are other jobs, with $p = {states.length}$ on two machines. Work out "
        f"**{states.name(STATE)}**. One machine closes just as the other opens, so by the counts "
        f"the room has {states.room(STATE)}, without a break. If an answer is wrong you get a "
        "hint, and can try again."
    )
    picture, jobs = st.columns([3, 2])
    with picture:
        lesson.show_picture(states.picture(STATE, key="your turn"))
    with jobs:
        lesson.text_table(
            ("job", "released", "due", "weight"),
            (
                [f"{number}. {job.name}", *map(str, (job.release, job.due, job.weight))]
                for number, job in enumerate(states.solver.jobs, start=1)
            ),
        )
    questions = (
        ("candidates", "List all its candidates x", "such as (0, 3), (1, 1)", mark_candidates),
        ("value", "What is its value?", "a number", mark_value),
    )
    for name, question, form, mark in questions:
        typed = control(
            st.text_input,
            question,
            state.switch(name, ""),
            placeholder=f"{form}, then Enter",
            width=420,
        )
        if typed.strip():
            right, words = mark(states, typed)
            lesson.notice(words, "success" if right else "warning")
    if control(st.toggle, "Show the answer", state.switch("_answer", False)):
        times = ", ".join(map(str, states.solver.times))
        lesson.say(
            f"𝒯 = {{{times}}}. Rules 1 and 2 give the profiles below, and those with two ticks are "
            f"the candidates.\n\n{rules_table(states, STATE)}\n\n{_solution(states)}"
        )


def mark_candidates(states: States, typed: str) -> tuple[bool, str]:
    numbers = list(map(int, _NUMBER.findall(typed)))
    if not _ONLY_NUMBERS.fullmatch(typed) or not numbers or len(numbers) % 2:
        return False, "Write each candidate as a pair of whole numbers, such as (0, 3), (1, 1)."
    given = list(zip(numbers[::2], numbers[1::2], strict=True))
    for x in given:
        if rule := broken_rule(states, STATE, x):
            return (
                False,
                f"**Not yet.** {states.profile(x)} breaks rule {rule}. {_hint(states, x, rule)}",
            )
    if missing := sorted(set(states.solver.candidates(*STATE)) - set(given)):
        return False, (
            f"**Not yet.** All of these are candidates, but there are more. Try x₁ = "
            f"{missing[0][0]} with every time of 𝒯 from x₁ to x₁ + p, both included."
        )
    return True, f"**Right.** These {len(set(given))} pass all four rules, and no other does."


def _hint(states: States, x: Profile, rule: int) -> str:
    last = states.last_name(STATE)
    return {
        1: f"Is {x[0]} a release date plus a multiple of p? And is {last} released and early if it "
        "starts then?",
        2: f"Is {x[1]} a release date plus a multiple of p, and does it lie from x₁ to x₁ + p?",
        3: f"Compare it with a = {states.profile(STATE.a)}, entry by entry.",
        4: f"Its x′ is {states.profile(after_start(x, states.length))}. Compare that with "
        f"b = {states.profile(STATE.b)}, entry by entry.",
    }[rule]


def mark_value(states: States, typed: str) -> tuple[bool, str]:
    if not _NUMBER.fullmatch(typed.strip()):
        return False, "Write the value as one whole number."
    given, value = int(typed), states.solver.value(STATE)
    if given == value:
        return True, f"**Right.** {_solution(states)}"
    if given > value:
        tight = states.options(STATE)[1].x
        return False, (
            "**Not yet: that is too much.** Only jobs released in the release window count. And "
            "count each side's machines: a job needs one for the whole of its run. With "
            f"{states.equation('x', tight)}, the left room has only "
            f"{states.room(STATE.sides(tight, states.length)[0])}."
        )
    return False, (
        "**Not yet: some option earns more.** For each candidate, sort the other jobs into left "
        "and right by their release dates. Then see what fits between a and x, and between x′ "
        "and b."
    )


def _solution(states: States) -> str:
    options = states.options(STATE)
    rows = [states.tardy_row(STATE, states.weight(states.without_last(STATE)))]
    rows += [states.option_row(STATE, option) for option in options]
    totals = [states.without_last(STATE), *(option.total for option in options)]
    return (
        f"The state has {states.job_names(STATE)}, which are {states.released(STATE)}. Its value "
        f"is {max(totals)}.\n\n{states.table(STATE, rows, totals.index(max(totals)))}"
    )
