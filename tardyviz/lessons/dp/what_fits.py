"""A room is a count of machines at each time, and the counts of a split add up."""

from dataclasses import replace

from tardyviz.document.blocks import Blocks, Prompt, Text
from tardyviz.document.handles import with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.statements import Statement
from tardyviz.figures.base import label
from tardyviz.figures.picture import Picture
from tardyviz.figures.sides import extent
from tardyviz.figures.table import Table
from tardyviz.lessons.dp.drag_candidate import profile_handles
from tardyviz.lessons.dp.figures.room_counts import room_counts
from tardyviz.lessons.dp.more_machines import border_after_trades
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import machines_at


def write(page: Page, instance: Instance) -> Blocks:
    states = States(instance)
    root = states.solver.root
    handles, x = profile_handles(page, states, border_after_trades(states))
    last, (left, right) = states.last_name(root), root.sides(x, states.length)
    yield Text(
        "A profile does not say which machine has which entry, so we only **count** machines. Each "
        f"entry of $a$ opens one, and each entry of $b$ closes one. With {states.equation('x', x)} "
        f"the left room has {states.room(left)}.",
        Prompt("Drag $x$, and add up each column."),
    )
    first, end = extent(states.solver.jobs)
    borders = sorted({first, min(end, root.b[0]), *x, *right.a})
    rooms = {
        "left room": (left.a, left.b),
        f"+ {label(states.last(root).name, 10)}": (x, right.a),
        "+ right room": (right.a, right.b),
        "= whole room": (root.a, root.b),
    }
    counts = {
        name: [machines_at(time, *ends) for time in borders[:-1]] for name, ends in rooms.items()
    }
    times = list(map(states.time, borders))
    picture = Picture(
        room_counts(states.ordered, borders, counts, above=0.8 + 1.1 * len(x)),
        "counts",
        "The machines of the left room, the job and the right room add up to the whole room.",
        lambda: Table.of({"from": times[:-1], "to": times[1:], **counts}),
    )
    marks = [replace(each, row=1.1 * (row - len(x)) - 0.1) for row, each in enumerate(handles)]
    marks[0] = replace(marks[0], length=0, text="x₁ =")
    yield (dragged := with_handles(page, picture, marks, instance.units))
    fit = (
        "Jobs **fit between $a$ and $b$** if at no time more of them are running than the room "
        "has machines."
    )
    yield Statement("fit", "To fit", fit, kind="definition", presented=False)
    caption = f"{fit} Every column adds up, so the sides are independent."
    yield FigureSlide("counts", dragged, caption)
    yield Text(
        "- **No count may be negative.** The first closing must not come before the first opening, "
        "nor the second before the second: $a_i \\le b_i$ for every $i$. We write $a \\le b$. For "
        "the two sides, that means $a \\le x$ and $x' \\le b$.\n"
        "- **The sides are independent.** Each machine that the left room closes opens in the "
        f"right room at that very time, but for the one that {last} holds. So every column adds "
        f"up, in any room and for any $x$. *Any* jobs that fit on the left, {last}, and *any* jobs "
        "that fit on the right fit into the whole room together.\n"
        "- **Counting is enough.** In the whole problem, at most $m$ jobs then run at any time. "
        "Hand out machines in the order of the starts. When a job starts, at most $m - 1$ others "
        "are running, so one machine is free."
    )
