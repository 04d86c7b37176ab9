"""On several machines the swap still works, but its border needs a time for each: a profile."""

from tardyviz.document.blocks import Blocks, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, PlayerSlide
from tardyviz.document.statements import Argument, Point, Statement
from tardyviz.document.text import listed
from tardyviz.lessons.dp.by_hand import not_on_several_machines, set_aside
from tardyviz.lessons.dp.drag_candidate import profile_handles, show_candidate
from tardyviz.lessons.dp.listing import starts_in_window
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.dp.swap import watch_trades
from tardyviz.lessons.dp.trading import first_schedule, trades
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import Profile, after_start

_PROFILE = Statement(
    "definition",
    "Profile",
    "A **profile** $x = (x_1, \\dots, x_m)$ has sorted times of $\\mathcal{T}$, with "
    "$x_m \\le x_1 + p$. A job that starts at $x_1$ turns it into "
    "$x' = (x_2, \\dots, x_m, x_1 + p)$.",
    kind="definition",
    presented=False,
)
_RULES = Argument(
    "rules",
    "A profile",
    [
        Point(
            "Such a border is a **profile** $x = (x_1, \\dots, x_m)$. Its entries are starts and "
            "ends of jobs, so they lie in $\\mathcal{T}$. We sort them, since the machines are "
            "identical."
        ),
        Point(
            "**The job starts at $x_1$.**",
            "A machine that is idle by then is handed over at $x_1$ too, since no right job is "
            "released sooner.",
        ),
        Point(
            "**The entries lie within $p$:** $x_m \\le x_1 + p$. After the trades every left job "
            "starts by $x_1$, and so ends by $x_1 + p$."
        ),
        Point(
            "**With the job in place, the profile is $x' = (x_2, \\dots, x_m, x_1 + p)$.**",
            "Only its own machine changes, and is now the last to be free.",
        ),
    ],
    end="The ends $a$ and $b$ of a room become profiles too. The left side gets the room between "
    "$a$ and $x$, and the right side the room between $x'$ and $b$.",
    look="paragraphs",
    ask=Ask(
        "The job starts at $x_1$, and the left side hands the other machines over at "
        "$x_2, \\dots, x_m$. How much later than $x_1$ can that be, and why?"
    ),
)


def _crossing_start(states: States) -> int | None:
    """The first start from which the job that is due last trades to another machine."""
    for start in starts_in_window(states, states.solver.root):
        made = trades(first_schedule(states.ordered, start))
        if any(trade.before[-1].machine != trade.after[-1].machine for trade in made):
            return start
    return None


def obstacle(page: Page, own: Instance) -> str | None:
    if reason := not_on_several_machines(page, own):
        return reason
    return "it needs a trade between two machines" if _crossing_start(States(own)) is None else None


def more_machines(page: Page, instance: Instance) -> Blocks:
    yield from set_aside(instance)
    states = States(instance)
    last, start = states.last_name(states.solver.root), _crossing_start(states)
    assert start is not None
    yield Text(
        f"Now there are $m = {instance.machines}$ identical machines, and {last} is due last. Does "
        "the swap still work, if “before” and “after” compare the times at which jobs *start*?"
    )
    yield (run := watch_trades(page, "crossing", states.ordered, start))
    yield PlayerSlide("trades", run)
    places = Point(
        "A job's place is now a machine and a start. Any job fits into any place, since all have "
        "one length.",
        "Whether it is early there depends on the start, and not on the machine. A blue job that "
        f"starts together with {last} needs no trade, and counts as being before it. An orange one "
        "counts as after.",
    )
    room = Point(
        f"So the *jobs* split as they did: left if released before {last} starts, and right "
        f"otherwise. But a left job may still be running on another machine when {last} starts. "
        "The *room* no longer splits at one time."
    )
    title, lead = "The jobs split, but the room does not", "It does, for the same reasons."
    yield Argument("why", title, [places, room], lead=lead, look="paragraphs")


def border_after_trades(states: States) -> Profile:
    """Where the reader's x begins."""
    crossing = _crossing_start(states)
    start = states.last(states.solver.root).release if crossing is None else crossing
    made = trades(schedule := first_schedule(states.ordered, start))
    *others, last = made[-1].after if made else schedule
    running = [item.end for item in others if item.job.release < last.start < item.end]
    idle = [last.start] * (states.solver.machines - len(running))
    return (*idle, *sorted(running))


def profile(page: Page, instance: Instance) -> Blocks:
    states = States(instance)
    last = states.last_name(states.solver.root)
    yield Text(
        "The border between the sides needs a time for each machine: when the left side hands it "
        "over.",
        Prompt(f"Drag {last}, or the mark on another machine."),
    )
    handles, x = profile_handles(page, states, border_after_trades(states))
    after = after_start(x, states.length)
    words = (
        f"The left side hands the machines over at {listed(map(states.time, x))}: "
        f"**{states.equation('x', x)}**. {last} keeps the first until {states.time(after[-1])}, so "
        f"the right side gets them at **{states.equation('x′', after)}**."
    )
    yield from show_candidate(page, states, x, handles, words)
    yield from (_RULES, _PROFILE)
