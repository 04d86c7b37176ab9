"""The reader chooses the shares, and pushes ε on them in either direction."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial

import streamlit as st

from tardyviz.lessons.milp.examples import SHARES_TO_CHANGE, SPLIT_JOBS
from tardyviz.lessons.milp.figures.matrix import assignment_matrix
from tardyviz.lessons.milp.figures.shares import Pair, amount_text, share_graph
from tardyviz.lessons.milp.names import point_text, value_text, walk_text
from tardyviz.lessons.milp.pushes import Push, Shares, overfull, pushes
from tardyviz.lessons.milp.shares import slot_counts
from tardyviz.lessons.milp.solution import fixed_types, share_table
from tardyviz.lessons.milp.splitting import possible_pairs, split_solution
from tardyviz.model import Instance
from tardyviz.ui import lesson, slides, state
from tardyviz.ui.controls import button, control
from tardyviz.ui.state import Cell

_TENTHS = range(11)
_MOST_STARTS = 6
"""Of one job, apart from those at which it has a share to begin with."""


def show(instance: Instance) -> None:
    lesson.say(
        "Now the shares are yours. Choose any, and slide ε both ways along the marked lines. Can "
        "you find shares on which both directions lose value?"
    )
    if (kinds := fixed_types(instance, "yours")) is None:
        return
    slots = slot_counts(instance, kinds)
    cells = _share_cells(instance, slots)
    shares = {pair: Fraction(cell.value, 10) for pair, cell in cells.items() if cell.value}
    picture, panel = st.columns(2, gap="large")
    with panel:
        _choose_shares(instance, cells)
        push = _push(instance, slots, shares, cells)
        verdict = slides.last_words()
    shown, signs = (push.after, push.signs) if push else (shares, {})
    with picture:
        lesson.show(
            share_graph(instance, slots, shown, signs, bool(push and push.epsilon)),
            "yours",
            "Jobs and start times, joined by your shares.",
            partial(share_table, instance, shown),
        )
        slides.figure("shares", verdict)
    lesson.say(
        "There are none. The value changes by the same amount for each step of ε, so what one "
        "direction loses, the other gains. Pushing does not always lead to a *best* solution, but "
        "it need never lead to a worse one."
    )
    if shares:
        _unimodularity(instance, shares)


def _share_cells(instance: Instance, slots: Mapping[int, int]) -> dict[Pair, Cell]:
    """In tenths. A change sets ε back to 0, since it may belong to another walk."""
    if instance == SPLIT_JOBS:
        opening: Shares = SHARES_TO_CHANGE
    else:
        opening = dict.fromkeys(split_solution(instance, slots).shares, Fraction(1, 2))
    reset, cells, offered = state.setter("epsilon"), {}, Counter[int]()

    def change(set_share: Callable[[int], None], tenths: int) -> None:
        set_share(tenths)
        reset(None)

    for position, time in possible_pairs(instance, slots):
        offered[position] += 1
        if offered[position] <= _MOST_STARTS or (position, time) in opening:
            tenths = int(10 * opening.get((position, time), 0))
            cell = state.cell(f"share{position}at{time}", tenths, _TENTHS)
            cells[position, time] = replace(cell, set=partial(change, cell.set))
    return cells


def _slider(label: str, tenths: Cell) -> None:
    limits = [tenths.among[0] / 10, tenths.among[-1] / 10]
    cell = Cell(tenths.key, tenths.value / 10, lambda new: tenths.set(round(10 * new)), limits)
    control(st.slider, label, cell, step=0.1, format="%.1f")


def _choose_shares(instance: Instance, cells: Mapping[Pair, Cell]) -> None:
    positions = sorted({position for position, _ in cells})
    chosen = control(
        st.segmented_control,
        "Change the shares of",
        state.cell("job", positions[0], positions),
        format_func=lambda position: point_text(instance, ("job", position)),
        required=True,
        wrap=True,
    )
    with st.container(horizontal=True, gap="medium"):
        for (position, time), cell in cells.items():
            if position == chosen:
                with st.container(width=140):
                    _slider(f"at {point_text(instance, ('time', time))}", cell)


def _push(
    instance: Instance, slots: Mapping[int, int], shares: Shares, cells: Mapping[Pair, Cell]
) -> Push | None:
    """As far as the reader has slid ε. If there is nothing to push, this says why."""
    for point, total, limit in overfull(slots, shares):
        lesson.notice(
            f"The total of {point_text(instance, point)} is {amount_text(total)}, but row "
            f"({4 if point[0] == 'job' else 3}) allows only {limit:,}. Lower one of its shares.",
            "warning",
        )
        return None
    before = value_text(instance, shares)
    if (push := next(pushes(instance, shares), None)) is None:
        lesson.notice(f"No share is split, and the value is **{before}**.", "success")
        return None
    if next(iter(push.signs.values())) < 0:
        # The direction that does not lose is for the reader to find.
        push = push.reversed()
    reach = range(-int(10 * push.reversed().epsilon), int(10 * push.epsilon) + 1)
    epsilon = state.cell("epsilon", 0, reach)
    _slider("ε", epsilon)
    push = replace(push, epsilon=Fraction(epsilon.value, 10))
    words = f"Along the {'cycle' if push.is_cycle else 'path'} {walk_text(instance, push.walk)}, "
    if not push.epsilon:
        words += f"nothing has moved yet. The value is **{before}**."
    elif not push.slope:
        words += f"the value stays **{before}**."
    else:
        change = "rises" if push.slope * push.epsilon > 0 else "falls"
        words += f"the value {change} from {before} to **{value_text(instance, push.after)}**."
    if epsilon.value in (reach[0], reach[-1]):
        words += " A share has become whole, so ε can go no further."
    lesson.notice(words)
    button("Keep this push", partial(_keep, cells, push), disabled=not push.epsilon)
    return push


def _keep(cells: Mapping[Pair, Cell], push: Push) -> None:
    for pair in push.signs:
        cells[pair].set(int(10 * push.after[pair]))


def _unimodularity(instance: Instance, shares: Shares) -> None:
    with lesson.fold("The paper's argument: total unimodularity"):
        lesson.say(
            "Write the rows (3) and (4) as a matrix, with a column for each share. Each column "
            "has one 1 among the times, and one 1 among the jobs."
        )
        lesson.show(
            assignment_matrix(instance, list(shares)),
            "matrix",
            "The rows (3) and (4). Each column has a 1 at its time and a 1 at its job.",
            partial(share_table, instance, shares),
        )
        lesson.say(
            "Such a matrix is **totally unimodular**: every square submatrix has the determinant "
            "0, 1 or −1. With whole right-hand sides, its linear program has only whole vertices, "
            "and so a whole optimum. The paper cites this fact, and pushing ε proves what we need "
            "of it."
        )
