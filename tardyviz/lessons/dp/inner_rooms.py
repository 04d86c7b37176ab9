"""The recurrence loses nothing in an inner room, whose ends are the borders of two real jobs."""

from functools import partial

from tardyviz.document.blocks import Blocks, Formula, Notice, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import PlayerSlide, WordsSlide
from tardyviz.document.statements import Point, Proof
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import listed, plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.dp.by_hand import not_on_several_machines, set_aside
from tardyviz.lessons.dp.figures.inner_room import inner_room
from tardyviz.lessons.dp.nesting import NestedRoom, best_in_order, rooms
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance, Placement


def obstacle(page: Page, own: Instance) -> str | None:
    if reason := not_on_several_machines(page, own):
        return reason
    return "it needs three early jobs" if len(best_in_order(States(own))) < 3 else None


def write(page: Page, instance: Instance) -> Blocks:
    states = States(instance)
    schedule = best_in_order(states)
    nested = rooms(states, schedule)
    yield from set_aside(instance)
    yield Text(
        "Whatever the splits put together fits. But can they miss a best schedule, in a room with "
        "uneven ends? Here is a best one.",
        Prompt("Step through its rooms, shaded yellow."),
    )
    scene = partial(_scene, states, schedule, nested)
    grid = [["room", "words"]]
    yield (run := player(page, "room", len(nested), scene, noun="Room", grid=grid, widths=(3, 2)))
    yield PlayerSlide("rooms", run)
    chain = "; ".join(
        f"{plain(schedule[room.middle].job.name)} {states.profile(tuple(sorted(room.x)))}"
        for room in sorted(nested, key=lambda room: room.middle)
    )
    yield _proof(chain)
    lemma = Notice(
        "**Lemma 9.** $W(k,a,b)$ is the most weight that fits between $a$ and $b$, at times in "
        "$\\mathcal{T}$, of the jobs among $1, \\dots, k$ that are released in $[a_m - p,\\ b_1)$. "
        "It is 0 for $k = 0$, and $W(k-1,a,b)$ if job $k$ is not one of them. Otherwise, over all "
        "profiles $x$ with $a \\le x$ and $x' \\le b$ at which job $k$ is early:",
        "success",
    )
    formula = Formula(
        r"W(k,a,b) = \max \begin{cases} W(k-1,a,b) \\ W(k-1,a,x) + w_k + W(k-1,x',b) \end{cases}"
    )
    yield from (lemma, formula)
    yield WordsSlide("lemma", "The recurrence on m machines", [lemma, formula])


def _proof(chain: str) -> Proof:
    lead = (
        "**Nothing is lost.** Slide any best schedule left, and trade for the job that is due "
        "last. Then do the same within each side, and so on. A trade exchanges two jobs, and keeps "
        "the times at which the machines are busy. Each room now holds consecutive jobs, in the "
        "order of their starts."
    )
    points = [
        Point(
            "**Give each job its profile $x$:** the times from which the machines are free just "
            "before it starts, an idle one counting from that start.",
            f"They are: {chain}.",
        ),
        Point(
            "**These profiles only grow.** A job turns its $x$ into $x'$, which makes one machine "
            "free later.",
            "If the next job waits, the idle machines count as free from its start, which is later "
            "again. So each $x'$ is at most the next job's $x$, entry by entry.",
        ),
        Point(
            "**So the recurrence tries them.** A room's $a$ is the $x'$ of the job before its own, "
            "and its $b$ is the $x$ of the job after them.",
            "By step 2, every job inside has $a \\le x$ and $x' \\le b$.",
        ),
        Point(
            "**And the room has the right jobs.**",
            "The job before it ends at $a_m$, so it started at $a_m - p$. The job after it starts "
            "at $b_1$. After the trades, the jobs inside are released between these two starts: "
            "that is the release window.",
        ),
    ]
    end = (
        "So the recurrence meets every room of this schedule, which is all that the optimum needs. "
        "Begun in any other room, with jobs that start and end at times of $\\mathcal{T}$, the "
        "same argument gives the paper's lemma. Treat the time before each entry of $a$, and after "
        "each entry of $b$, as one more job. Counting is then enough here too, and gives each "
        "machine an entry of both. None is free before its entry of $a$, so $a \\le x$. Each is "
        "done by its entry of $b$, and every job starts by $b_m - p \\le b_1$, so $x' \\le b$. "
        "Then $a_m - p \\le x_1 \\le b_1$, so $x_1$ cuts the release window in two."
    )
    title = "Slide left, trade in every room, and nothing is lost"
    return Proof("proof", title, points, lead=lead, end=end)


def _scene(
    states: States, schedule: list[Placement], nested: list[NestedRoom], index: int
) -> Scene:
    room = nested[index]
    names = [plain(item.job.name) for item in schedule]
    a, x, b = (
        states.equation(name, tuple(sorted(border)))
        for name, border in (("a", room.a), ("x", room.x), ("b", room.b))
    )
    first, beyond = room.inside.start, room.inside.stop
    opens = f"after {names[first - 1]}" if first else "at the beginning"
    closes = f"when {names[beyond]} starts" if beyond < len(names) else "at the last time of 𝒯"
    words = (
        f"This room opens {opens}, with {a}. It closes {closes}, with {b}. It holds "
        f"{listed(schedule[place].job.name for place in room.inside)}.\n\n"
        f"**{names[room.middle]}** is due last here. Its profile is {x}."
    )
    picture = Picture(
        inner_room(states.ordered, schedule, room),
        "room",
        "A best schedule. One room is shaded, and the jobs outside it are pale.",
        partial(schedule_table, states.ordered, schedule),
    )
    return Scene([picture], [Text(words)])
