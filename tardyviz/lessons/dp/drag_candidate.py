"""The whole problem, split at a candidate x that the reader drags."""

from collections.abc import Sequence
from dataclasses import replace

from tardyviz.document.blocks import Blocks, Columns, Notice, Text
from tardyviz.document.handles import Handle, handle_times, with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.figures.calls import machine_rows
from tardyviz.figures.profiles import entry_name
from tardyviz.figures.sides import BAR_FILLS
from tardyviz.lessons.dp.states import States
from tardyviz.solvers.dp.profiles import Profile


def start_handle(states: States, name: str, default: int) -> Handle:
    """The bar of the job that is due last. It stops at the starts that the recurrence tries."""
    root = states.solver.root
    last, starts = states.last(root).name, sorted({x[0] for x in states.solver.candidates(*root)})
    return Handle(
        name,
        f"{last} starts at",
        default,
        starts,
        0,
        states.length,
        BAR_FILLS["due last"],
        f"{last} at",
    )


def profile_handles(page: Page, states: States, default: Profile) -> tuple[list[Handle], Profile]:
    """One for each entry of x, which stops only where x is a candidate. And the reader's x."""
    handles = [start_handle(states, "x1", default[0])]
    x = tuple(handle_times(page, handles))
    candidates = list(states.solver.candidates(*states.solver.root))
    for entry in range(1, len(default)):
        times = sorted({other[entry] for other in candidates if other[:entry] == x})
        label = f"{entry_name('x', entry + 1)} ="
        handles.append(
            Handle(f"x{entry + 1}", label, default[entry], times, -1.1, colour=BAR_FILLS["left"])
        )
        x += tuple(handle_times(page, handles[-1:]))
    return handles, x


def show_candidate(
    page: Page, states: States, x: Profile, handles: Sequence[Handle], words: str
) -> Blocks:
    """`handles` has one for each entry of x, whose `row` counts from that entry's machine."""
    root = states.solver.root
    picture = states.picture(root, x, filled=True, dragged=True, key=handles[0].name)
    placed = [
        replace(handle, row=row + (handle.row or 0))
        for handle, row in zip(handles, machine_rows(picture.figure, len(x)), strict=True)
    ]
    dragged = with_handles(page, picture, placed, states.ordered.units)
    earned = states.sum_text(root, states.option(root, x))
    total = f"Left + {states.last_name(root)} + right is **{earned}**."
    beside = Text(f"{words}\n\n{states.sides_text(root, x)}"), Notice(total)
    yield Columns(dragged, beside, widths=(3, 2))
    left, right = map(states.job_names, root.sides(x, states.length))
    sides = f"The left side has {left}, and the right side has {right}."
    yield FigureSlide("drag", dragged, f"{words} {sides if len(x) == 1 else ''} {total}")
