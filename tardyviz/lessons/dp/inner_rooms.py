"""Lemma 9: the recurrence loses nothing in a room whose ends are the borders of two real jobs."""

from dataclasses import dataclass
from functools import partial

from tardyviz.document.blocks import Blocks, Formula, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import PlayerSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import listed, plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.dp.by_hand import not_on_several_machines, set_aside
from tardyviz.lessons.dp.figures.inner_room import inner_room
from tardyviz.lessons.dp.nesting import Border, NestedRoom, best_in_order, between_two_jobs, rooms
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance, Placement
from tardyviz.solvers.dp.plain import StateTable

_LEMMA = Statement(
    "lemma",
    "The recurrence on m machines",
    [
        "Let $p \\ge 1$. "
        "A state has those of the jobs $1, \\dots, k$ that are released in $[a_m - p,\\ b_1)$. Let "
        "$W(k,a,b)$ be 0 for $k = 0$, and $W(k-1,a,b)$ if job $k$ is not one of them. Otherwise, "
        "over all *candidates*, the profiles $x$ with $a \\le x$ and $x' \\le b$ at which job $k$ "
        "is early:",
        Formula(
            r"W(k,a,b) = \max \begin{cases} W(k-1,a,b) \\ W(k-1,a,x) + w_k + W(k-1,x',b) "
            r"\end{cases}"
        ),
        "Then the state's jobs can earn $W(k,a,b)$ between $a$ and $b$. For the whole problem, it "
        "is the optimum.",
    ],
    kind="lemma",
    numbers=(9,),
)
_PROOF = WrittenProof(
    "proof",
    "Slide left, trade in every room, and nothing is lost",
    [
        Point(
            "**Each job has a profile $x$:** the times from which the machines are free when it "
            "starts.",
            "An idle machine counts from that start.",
        ),
        Point(
            "**These profiles only grow.** A job turns its $x$ into $x'$, and the next job's $x$ "
            "is at least that.",
            "Waiting can only make entries later.",
        ),
        Point(
            "**So the recurrence tries them.** A room opens with the $x'$ of the job before it, "
            "and closes with the $x$ of the job after it.",
            "So every job in between has $a \\le x$ and $x' \\le b$.",
        ),
        Point(
            "**And the room gets its jobs.** The job before it starts at $a_m - p$, and the job "
            "after it at $b_1$.",
            "After the trades, its jobs are released between these two starts. If no job comes "
            "before it, the release window opens before time 0. If none comes after it, the "
            "window closes after every release date.",
        ),
    ],
    proves=_LEMMA,
    idea="The two sides of a split share no job and fit together. After sliding left and trading, "
    "a best schedule splits at a profile in every room, so the recurrence tries it.",
    lead="The value can be earned, because the two sides share no job and fit together. To see "
    "that nothing is lost, slide a best schedule left. Trade for the job that is due last, then "
    "within each side, and so on. A trade within a side only shuffles that side's jobs among that "
    "side's places, so it undoes no earlier split. Each room now holds neighbours in the order of "
    "the starts.",
    end="So the recurrence meets every room of this schedule, and finds at least its weight.",
)
_GRID = [["room", "words"]]


@dataclass(frozen=True)
class _View:
    states: States
    schedule: list[Placement]
    room: NestedRoom

    def name(self, place: int) -> str:
        return plain(self.schedule[place].job.name)

    def start(self, place: int) -> str:
        return self.states.time(self.schedule[place].start)

    def equation(self, symbol: str, border: Border) -> str:
        return self.states.equation(symbol, tuple(sorted(border)))

    @property
    def held(self) -> str:
        return listed(self.schedule[place].job.name for place in self.room.inside)

    def scene(self, words: str, *, window: bool = True, split: bool = True) -> Scene:
        picture = Picture(
            inner_room(self.states.ordered, self.schedule, self.room, window=window, split=split),
            "room",
            "A best schedule with one room shaded, below the jobs' windows and release dates.",
            partial(schedule_table, self.states.ordered, self.schedule),
        )
        return Scene([picture], [Text(words)])


def obstacle(page: Page, own: Instance) -> str | None:
    if reason := not_on_several_machines(page, own):
        return reason
    found = between_two_jobs(rooms(states := States(own), best_in_order(states)))
    return None if found else "it needs a room with an early job on both sides"


def _falling_short() -> str:
    instance = Instance.from_triples(2, 2, [(0, 2, 1), (5, 8, 1), (5, 8, 1)])
    table, start = StateTable(instance), 6
    a, b, end = (start, start), (9, 9), start + instance.processing_time
    windows = listed(f"{job.release} to {job.due}" for job in instance.jobs)
    return (
        f"For a state that falls short, take $p = {table.p}$ and three jobs of weight 1, with the "
        f"windows {windows}. Between $a = {a}$ and $b = {b}$, the last two jobs could both start "
        f"at {start}. But one of them would then have the other's end, {end}, in its profile, and "
        f"$\\mathcal{{T}}$ has only {listed(map(str, table.times))}. So "
        f"$W = {table.W(len(table.jobs), a, b)}$."
    )


def write(page: Page, instance: Instance) -> Blocks:
    states = States(instance)
    schedule = best_in_order(states)
    nested = rooms(states, schedule)
    inner = between_two_jobs(nested)
    assert inner is not None
    yield from set_aside(instance)
    yield Text(
        "Whatever the splits put together fits. But can they miss a best schedule? Here is a best "
        "one, after all its trades. One of its rooms is shaded, and has a job on both sides.",
        Prompt("Step on, and see why the recurrence finds what is in it."),
    )
    scene = partial(_reason, _View(states, schedule, inner))
    yield (reasons := player(page, "reason", 3, scene, grid=_GRID, widths=(3, 2)))
    yield PlayerSlide("between", reasons, title="A room between two jobs")
    yield Text(
        "$W(k,a,b)$ is the most weight that the state's jobs earn between $a$ and $b$ in a "
        "schedule that is built by splits. In such a schedule, the early job that is due last "
        "starts at a profile, and each side is built likewise."
    )
    yield from (_LEMMA, _PROOF)
    yield Text(
        "The same trades work for any schedule of a state's jobs in its room. But its starts and "
        "ends become the entries of its profiles, and we try only entries in $\\mathcal{T}$. So "
        "read $W(k,a,b)$ as the most that the state's jobs can earn in its room. It falls short "
        "of that only if they need a start or an end outside $\\mathcal{T}$, and the optimum needs "
        f"none.\n\n{_falling_short()}\n\n"
        "Here are all the rooms of our schedule, from the outside in."
    )
    views = [_View(states, schedule, room) for room in nested]
    yield (
        run := player(
            page,
            "room",
            len(views),
            lambda index: _whole_room(views[index]),
            noun="Room",
            keyboard=False,
            grid=_GRID,
            widths=(3, 2),
        )
    )
    yield PlayerSlide("rooms", run)


def _reason(view: _View, index: int) -> Scene:
    room = view.room
    before, after = room.inside.start - 1, room.inside.stop
    opener, closer = view.name(before), view.name(after)
    words = (
        f"**Two jobs make the room.** Once {opener} has started, the machines are free from "
        f"{view.equation('a', room.a)}. The split at {closer} takes them back at "
        f"{view.equation('b', room.b)}.\n\nThe room between them holds {view.held}.",
        f"**Their starts make its release window.** {opener} starts at $a_m - p$ = "
        f"{view.start(before)}, and {closer} at $b_1$ = {view.start(after)}.\n\nThe trades left "
        "only jobs in the room that are released in between. Their dots are filled. "
        f"{opener} and {closer} themselves are decided already, and count no more.",
        f"**The split goes on inside.** {view.name(room.middle)} is due last here, and starts with "
        f"the machines free from {view.equation('x', room.x)}.\n\nThat lies in the shaded room, "
        "and so does its end. So the recurrence tries this $x$.",
    )
    return view.scene(words[index], window=index > 0, split=index > 1)


def _whole_room(view: _View) -> Scene:
    room = view.room
    before, after = room.inside.start - 1, room.inside.stop
    opens = f"{view.name(before)} opens it" if before >= 0 else "No job opens it"
    closes = f"{view.name(after)} closes it" if after < len(view.schedule) else "No job closes it"
    return view.scene(
        f"This room holds {view.held}. {opens}: {view.equation('a', room.a)}. {closes}: "
        f"{view.equation('b', room.b)}.\n\n**{view.name(room.middle)}** is due last here. Its "
        f"profile is {view.equation('x', room.x)}."
    )
