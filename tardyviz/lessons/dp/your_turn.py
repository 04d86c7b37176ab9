"""A second state, which the reader works alone. Hints come before answers."""

from tardyviz.document.blocks import Blocks, Columns, Notice, Prompt, Text, markdown_table
from tardyviz.document.controls import TextField, Toggle
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.document.text import plain
from tardyviz.document.typed import read_number, read_profiles
from tardyviz.figures.picture import Picture
from tardyviz.lessons.dp import hand_states
from tardyviz.lessons.dp.listing import broken_rule, rules_table
from tardyviz.lessons.dp.one_state import RULES
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance, Units
from tardyviz.solvers.dp.profiles import Profile, after_start
from tardyviz.solvers.dp.recurrence import Call


def obstacle(page: Page, own: Instance) -> str | None:
    if own.units != Units():
        return "it needs dates and weights that are whole numbers, which are quick to type"
    return hand_states.obstacle(page, own)


def write(page: Page, instance: Instance) -> Blocks:
    states, call = States(instance), hand_states.second_state(instance)
    yield Text(
        f"Work out **{states.name(call)}**, with $p = {states.length}$ and "
        f"𝒯 = {states.times_text(instance)}. By the counts, the room has {states.room(call)}.",
        Prompt("A wrong answer gets a hint."),
    )
    picture = states.picture(call, key="your turn")
    jobs = [
        [f"{number}. {plain(job.name)}", *map(str, (job.release, job.due, job.weight))]
        for number, job in enumerate(states.solver.jobs[: call.k], start=1)
    ]
    table = Text(markdown_table(("job", "released", "due", "weight"), jobs))
    yield Columns(picture, table, widths=(3, 2))
    yield from _slides(instance, states, call, picture)
    questions = (
        ("candidates", "List all its candidates x", f"such as {_sample(states)}", mark_candidates),
        ("value", "What is its value?", "a number", mark_value),
    )
    answered = 0
    for name, question, form, mark in questions:
        cell = page.cell(name, "")
        yield TextField(question, cell, f"{form}, then Enter", width=420)
        if typed := cell.value.strip():
            right, words = mark(states, call, typed)
            yield Notice(words, "success" if right else "warning")
            answered += right
    # The table of options lists the candidates, so a right value alone must not bring it.
    if not (shown := answered == len(questions)):
        yield Toggle("Show the answer", wanted := page.cell("_answer", False))
        shown = wanted.value
    if shown:
        yield Text(
            "Rules 1 and 2 give the profiles below, and those with two ticks are the candidates."
            f"\n\n{rules_table(states, call)}\n\n{_solution(states, call)}"
        )


def _sample(states: States) -> str:
    machines = states.solver.machines
    return f"{states.profile((0, 3, 3)[:machines])}, {states.profile((1,) * machines)}"


def mark_candidates(states: States, call: Call, typed: str) -> tuple[bool, str]:
    machines = len(call.a)
    if (given := read_profiles(typed, machines)) is None:
        return False, f"Write a whole number for each machine, such as {_sample(states)}."
    for x in given:
        if rule := broken_rule(states, call, x):
            return False, (
                f"**Not yet.** {states.profile(x)} breaks rule {rule}. "
                f"{_hint(states, call, x, rule)}\n\n{RULES}"
            )
    if missing := sorted(set(states.solver.candidates(*call)) - set(given)):
        partners = " with every time of 𝒯 from x₁ to x₁ + p, both included" if machines > 1 else ""
        return False, (
            "**Not yet.** All of these are candidates, but there are more. Try x₁ = "
            f"{missing[0][0]}{partners}."
        )
    return True, "**Right.** What you listed passes all four rules, and nothing else does."


def _hint(states: States, call: Call, x: Profile, rule: int) -> str:
    return {
        1: f"Is {x[0]} in 𝒯? And is {states.last_name(call)} released and early if it starts then?",
        2: "Are its entries in 𝒯, in ascending order, and at most p apart?",
        3: f"Compare it with a = {states.profile(call.a)}, entry by entry.",
        4: f"Its x′ is {states.profile(after_start(x, states.length))}. Compare that with "
        f"b = {states.profile(call.b)}, entry by entry.",
    }[rule]


def mark_value(states: States, call: Call, typed: str) -> tuple[bool, str]:
    if (given := read_number(typed, states.name(call))) is None:
        return False, "Write the value as one whole number."
    value = states.solver.value(call)
    if given == value:
        return True, f"**Right.** Its value is {value}."
    if given > value:
        options = states.options(call)
        x = options[len(options) // 2].x
        left, right = map(states.room, call.sides(x, states.length))
        return False, (
            "**Not yet: that is too much.** Only jobs released in the release window count, and "
            "only starts in 𝒯. A job needs a machine for the whole of its run. With "
            f"{states.equation('x', x)}, the left room has {left}. The right room has {right}."
        )
    return False, (
        "**Not yet: some option earns more.** One option is that job k is tardy. For each "
        "candidate, sort the other jobs into left and right by their release dates. Then see what "
        "fits between a and x, and between x′ and b."
    )


def _solution(states: States, call: Call) -> str:
    return (
        f"The state has the jobs {states.released(call)}: {states.job_names(call)}. Its value is "
        f"{states.solver.value(call)}.\n\n{states.table(call, *states.all_rows(call))}"
    )


def _slides(instance: Instance, states: States, call: Call, picture: Picture) -> Blocks:
    name, given = states.name(call), f"$p = {states.length}$ and 𝒯 = {states.times_text(instance)}"
    yield FigureSlide(
        "candidates",
        picture,
        "Rules 1 and 2 give these profiles, and those with two ticks are the candidates.",
        ask=Ask(f"List the candidates of {name}, with {given}."),
        beside=rules_table(states, call),
    )
    yield FigureSlide(
        "value",
        picture,
        f"The state has the jobs {states.released(call)}: {states.job_names(call)}. Its value is "
        "the largest total.",
        ask=Ask(
            f"What is the value of {name}, with {given}?",
            str(states.solver.value(call)),
            beside=rules_table(states, call),
        ),
        beside=states.table(call, *states.all_rows(call)),
    )
