"""The reader chooses the types, and only then sees the solver's."""

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Blocks, Inline, Notice, Prompt, Text
from tardyviz.document.controls import Options, Toggle
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.text import listed
from tardyviz.lessons.milp.inspection import Solved, place_on_types
from tardyviz.lessons.milp.names import type_text
from tardyviz.lessons.milp.solution import machines_picture, solution_of, solve, too_large_to_build
from tardyviz.lessons.milp.types import type_cell
from tardyviz.model import Instance, Placement
from tardyviz.solvers.milp.machine_types import release_dates

_MOST_SET_BY_HAND = 6


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Scheduling now falls into two decisions: **give each machine a type**, and **put jobs "
        "into slots** that lie inside their windows.",
        Prompt("Make the first decision yourself."),
        Prompt("The page makes the second, as well as it can be made."),
    )
    if refusal := too_large_to_build(page, instance):
        yield from refusal
        return
    first, time_text = release_dates(instance)[:1], instance.units.time_text
    cells = {
        f"Type of machine {machine}": type_cell(page, instance, f"machine{machine}", first)
        for machine in range(1, min(instance.machines, _MOST_SET_BY_HAND) + 1)
    }
    yield Inline((Options(label, cell, time_text) for label, cell in cells.items()), gap="large")
    kinds = [tuple(sorted(cell.value)) for cell in cells.values()]
    if instance.machines > len(kinds):
        if (solved := (yield from solution_of(page, instance, "solve"))) is None:
            return
        yield Text(f"From machine {len(kinds) + 1} on, a solver has chosen the types for you.")
        kinds += solved.solution.machine_types[len(kinds) :]
    yield (placing := page.compute(place_on_types, instance, tuple(kinds), key="own"))
    if (placed := placing.answer) is None:
        return
    # The reader's own types need no solver, so it is asked last.
    solved = (solving := solve(page, instance, "solve")).answer
    yield (verdict := _verdict(instance, placed, solved))
    yield (picture := machines_picture(instance, kinds, placed.values(), "own"))
    buttons = [slide_buttons.some_of(label, cell, time_text) for label, cell in cells.items()]
    yield FigureSlide("choose", picture, verdict.markdown, buttons=buttons)
    if instance.machines <= _MOST_SET_BY_HAND:
        yield solving
    if solved is not None:
        yield Toggle("Show the solver's types", revealed := page.cell("answer", False))
        if revealed.value:
            yield from _answer(instance, solved)
    yield Text(
        "The second decision is the easy one. Jobs in different slots never get in each other's "
        "way, so it is only a matching of jobs to slots. All the difficulty lies in the types."
    )


def _verdict(instance: Instance, placed: dict[int, Placement], solved: Solved | None) -> Notice:
    weight = instance.units.weight_text
    earned = sum(item.job.weight for item in placed.values())
    left = listed(job.name for position, job in enumerate(instance.jobs) if position not in placed)
    words = f"Your types earn **{weight(earned)}**"
    if left:
        words += f", and leave no slot for {left}"
    if solved is None:
        return Notice(f"{words}.")
    if earned < solved.weight:
        return Notice(f"{words}. Other types earn {weight(solved.weight)}. Can you find them?")
    if solved.optimal:
        return Notice(f"{words}. No types earn more.", "success")
    return Notice(f"{words}. The solver found nothing better in its time.", "success")


def _answer(instance: Instance, solved: Solved) -> Blocks:
    kinds = solved.solution.machine_types
    chosen = "; ".join(
        f"{round(count):,} of type {type_text(instance, kind)}"
        for kind, count in solved.solution.counts.items()
    )
    proof = "is optimal" if solved.optimal else "is not proven optimal"
    yield Text(
        f"The solver takes these machines: {chosen or 'none'}. They earn "
        f"**{instance.units.weight_text(solved.weight)}**, which {proof}."
    )
    yield machines_picture(instance, kinds, solved.placed.values(), "solution", windows=False)
