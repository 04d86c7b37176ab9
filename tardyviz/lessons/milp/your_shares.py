"""The reader chooses the shares, and pushes ε on them in either direction."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial

from tardyviz.document.blocks import (
    Blocks,
    Columns,
    Heading,
    Inline,
    Notice,
    Prompt,
    Stack,
    Text,
)
from tardyviz.document.controls import Button, Cell, Options, Slider
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.statements import Statement
from tardyviz.figures.picture import Picture
from tardyviz.lessons.milp.examples import SHARES_TO_CHANGE, SPLIT_JOBS
from tardyviz.lessons.milp.figures.matrix import assignment_matrix
from tardyviz.lessons.milp.figures.shares import Pair, amount_text, share_graph
from tardyviz.lessons.milp.names import point_text, value_text, walk_text
from tardyviz.lessons.milp.pushes import Push, Shares, overfull, pushes, split_pairs
from tardyviz.lessons.milp.shares import slot_counts
from tardyviz.lessons.milp.solution import fixed_types, share_table
from tardyviz.lessons.milp.splitting import possible_pairs, split_solution
from tardyviz.model import Instance

_TENTHS = range(11)
_MOST_STARTS = 6
"""Of one job, apart from those at which it has a share to begin with."""


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Now the shares are yours.",
        Prompt("Choose any, and slide ε both ways along the marked lines."),
        "Can you find shares on which both directions lose value?",
    )
    if (kinds := (yield from fixed_types(page, instance, "yours"))) is None:
        return
    slots = slot_counts(instance, kinds)
    cells = _share_cells(page, instance, slots)
    shares = {pair: Fraction(cell.value, 10) for pair, cell in cells.items() if cell.value}
    panel = list(_choose_shares(page, instance, cells))
    if (verdict := _nothing_to_push(instance, slots, shares)) is not None:
        graph = _graph(instance, slots, shares, None)
        panel.append(verdict)
    else:
        push, epsilon = _first_push(page, instance, shares)
        graph, verdict = _graph(instance, slots, push.after, push), _told(instance, push, epsilon)
        keep = Button("Keep this push", partial(_keep, cells, push), disabled=not push.epsilon)
        panel += [_slider("ε", epsilon), verdict, keep]
    yield Columns(graph, panel, gap="large")
    yield FigureSlide("shares", graph, verdict.markdown)
    yield Text(
        "There are none. The value changes by the same amount for each step of ε, so what one "
        "direction loses, the other gains. Pushing does not always lead to a *best* solution, but "
        "it need never lead to a worse one."
    )
    if shares:
        yield Heading("The paper's argument: total unimodularity")
        yield from _unimodularity(instance, shares)


def _share_cells(page: Page, instance: Instance, slots: Mapping[int, int]) -> dict[Pair, Cell]:
    """In tenths. A change sets ε back to 0, since it may belong to another walk."""
    if instance == SPLIT_JOBS:
        opening: Shares = SHARES_TO_CHANGE
    else:
        opening = dict.fromkeys(split_solution(instance, slots).shares, Fraction(1, 2))
    reset, cells, offered = page.setter("epsilon"), {}, Counter[int]()

    def change(set_share: Callable[[int], None], tenths: int) -> None:
        set_share(tenths)
        reset(None)

    for position, time in possible_pairs(instance, slots):
        offered[position] += 1
        if offered[position] <= _MOST_STARTS or (position, time) in opening:
            tenths = int(10 * opening.get((position, time), 0))
            cell = page.cell(f"share{position}at{time}", tenths, _TENTHS)
            cells[position, time] = replace(cell, set=partial(change, cell.set))
    return cells


def _slider(label: str, tenths: Cell) -> Slider:
    limits = [tenths.among[0] / 10, tenths.among[-1] / 10]
    cell = Cell(tenths.key, tenths.value / 10, lambda new: tenths.set(round(10 * new)), limits)
    return Slider(label, cell, decimals=1)


def _choose_shares(page: Page, instance: Instance, cells: Mapping[Pair, Cell]) -> Blocks:
    names = {position: point_text(instance, ("job", position)) for position, _ in cells}
    chosen = page.cell("job", min(names), sorted(names))
    yield Options("Change the shares of", chosen, names.__getitem__, look="segments")
    sliders = [
        Stack(_slider(f"at {point_text(instance, ('time', time))}", cell), width=140)
        for (position, time), cell in cells.items()
        if position == chosen.value
    ]
    yield Inline(sliders, gap="medium")


def _nothing_to_push(instance: Instance, slots: Mapping[int, int], shares: Shares) -> Notice | None:
    for point, total, limit in overfull(slots, shares):
        return Notice(
            f"The total of {point_text(instance, point)} is {amount_text(total)}, but row "
            f"({4 if point[0] == 'job' else 3}) allows only {limit:,}. Lower one of its shares.",
            "warning",
        )
    if split_pairs(shares):
        return None
    value = value_text(instance, shares)
    return Notice(f"No share is split, and the value is **{value}**.", "success")


def _first_push(page: Page, instance: Instance, shares: Shares) -> tuple[Push, Cell]:
    """As far as the reader has slid ε, and that in tenths."""
    push = next(pushes(instance, shares))
    if next(iter(push.signs.values())) < 0:
        # The direction that does not lose is for the reader to find.
        push = push.reversed()
    reach = range(-int(10 * push.reversed().epsilon), int(10 * push.epsilon) + 1)
    epsilon = page.cell("epsilon", 0, reach)
    return replace(push, epsilon=Fraction(epsilon.value, 10)), epsilon


def _graph(
    instance: Instance, slots: Mapping[int, int], shares: Shares, push: Push | None
) -> Picture:
    signs, pushed = (push.signs, bool(push.epsilon)) if push else ({}, False)
    return Picture(
        share_graph(instance, slots, shares, signs, pushed),
        "yours",
        "Jobs and start times, joined by your shares.",
        partial(share_table, instance, shares),
    )


def _told(instance: Instance, push: Push, epsilon: Cell) -> Notice:
    before = value_text(instance, push.before)
    words = f"Along the {'cycle' if push.is_cycle else 'path'} {walk_text(instance, push.walk)}, "
    if not push.epsilon:
        words += f"nothing has moved yet. The value is **{before}**."
    elif not push.slope:
        words += f"the value stays **{before}**."
    else:
        change = "rises" if push.slope * push.epsilon > 0 else "falls"
        words += f"the value {change} from {before} to **{value_text(instance, push.after)}**."
    if epsilon.value in (epsilon.among[0], epsilon.among[-1]):
        words += " A share has become whole, so ε can go no further."
    return Notice(words)


def _keep(cells: Mapping[Pair, Cell], push: Push) -> None:
    for pair in push.signs:
        cells[pair].set(int(10 * push.after[pair]))


def _unimodularity(instance: Instance, shares: Shares) -> Blocks:
    yield Text(
        "Write the rows (3) and (4) as a matrix, with a column for each share. Each column "
        "has one 1 among the times, and one 1 among the jobs."
    )
    yield Picture(
        assignment_matrix(instance, list(shares)),
        "matrix",
        "The rows (3) and (4). Each column has a 1 at its time and a 1 at its job.",
        partial(share_table, instance, shares),
    )
    yield Text(
        "Such a matrix is **totally unimodular**: every square submatrix has the determinant "
        "0, 1 or −1."
    )
    yield Statement(
        "lemma",
        "Total unimodularity",
        "Take a MILP with whole coefficients and right-hand sides, and a best solution. If the "
        "columns of the fractional variables form a totally unimodular matrix, then some best "
        "solution is whole in every variable.",
        kind="lemma",
        numbers=(12,),
        presented=False,
    )
    yield Text(
        "The paper cites this, and counts the slots among the whole variables. Pushing ε proves "
        "what we need of it."
    )
