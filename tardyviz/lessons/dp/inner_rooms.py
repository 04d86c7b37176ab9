"""The recurrence loses nothing in an inner room, whose ends are the borders of two real jobs."""

from functools import partial

from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.dp.by_hand import not_on_several_machines
from tardyviz.lessons.dp.figures.inner_room import inner_room
from tardyviz.lessons.dp.nesting import Room, best_in_order, rooms
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance, Placement
from tardyviz.ui import lesson
from tardyviz.ui.player import player
from tardyviz.ui.scene import Block, Picture, Scene
from tardyviz.ui.text import listed, plain


def obstacle(own: Instance) -> str | None:
    if reason := not_on_several_machines(own):
        return reason
    return "it needs three early jobs" if len(best_in_order(States(own))) < 3 else None


def inner_rooms(instance: Instance) -> None:
    states = States(instance)
    schedule = best_in_order(states)
    nested = rooms(states, schedule)
    lesson.say(
        "Whatever the splits put together fits. But can they miss a best schedule, in a room with "
        "uneven ends? Here is a best one. Step through its rooms, shaded yellow."
    )
    scene = partial(_scene, states, schedule, nested)
    grid = [["room", "words"]]
    # The first room is the whole problem, whose ends are even.
    player("room", len(nested), scene, start=2, noun="Room", grid=grid, widths=(3, 2))
    lesson.say(
        "**Nothing is lost.** Slide any best schedule left, and trade for the job that is due "
        "last. Then do the same within each side, and so on. Those trades only exchange one side's "
        "jobs among its places, so the borders around it stay.\n\n"
        "Now take the jobs in the order of their starts. Each has a border: from when the machines "
        "are free as it starts. An uneven end comes from the job just before or just after the "
        "room: $a$ is the $x'$ of the one, and $b$ is the $x$ of the other. From job to job, no "
        "machine becomes free *earlier*. So a job inside has a border with $a \\le x$ and "
        "$x' \\le b$, and we try all of those.\n\n"
        "The job that opens a room ends at $a_m$, so it started at $a_m - p$. The job that closes "
        "it starts at $b_1$. The release window lies between these starts, as on one machine."
    )
    lesson.notice(
        "**Lemma 9.** $W(k,a,b)$ is the most weight that fits between $a$ and $b$, at times in "
        "$\\mathcal{T}$, of the jobs among $1, \\dots, k$ that are released in $[a_m - p,\\ b_1)$. "
        "It is 0 for $k = 0$, and $W(k-1,a,b)$ if job $k$ is not one of them. Otherwise, over all "
        "profiles $x$ with $a \\le x$ and $x' \\le b$ at which job $k$ is early:",
        "success",
    )
    lesson.formula(
        r"W(k,a,b) = \max \begin{cases} W(k-1,a,b) \\ W(k-1,a,x) + w_k + W(k-1,x',b) \end{cases}"
    )


def _scene(states: States, schedule: list[Placement], nested: list[Room], index: int) -> Scene:
    room = nested[index]
    names = [plain(item.job.name) for item in schedule]
    a, x, b = (
        states.equation(name, tuple(sorted(border)))
        for name, border in (("a", room.a), ("x", room.x), ("b", room.b))
    )
    opener = names[room.inside.start - 1] if room.inside.start else "The whole problem"
    closer = names[room.inside.stop] if room.inside.stop < len(names) else "the last time of 𝒯"
    words = (
        f"{opener} opens this room at {a}, and {closer} closes it at {b}. It holds "
        f"{listed(schedule[place].job.name for place in room.inside)}.\n\n"
        f"**{names[room.middle]}** is due last here. Its border is {x}."
    )
    picture = Picture(
        inner_room(states.ordered, schedule, room),
        "room",
        "A best schedule. One room is shaded, and the jobs outside it are pale.",
        partial(schedule_table, states.ordered, schedule),
    )
    return Scene([picture], [Block("text", words)])
