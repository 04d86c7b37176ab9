"""A job that is released before the last job starts need not run after it."""

from functools import partial

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Block, Blocks, Columns, Notice, Prompt, Text
from tardyviz.document.drag import Draggable
from tardyviz.document.handles import Handle, handle_times, with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, PlayerSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.steps import Player, Scene, player
from tardyviz.document.text import listed, plain
from tardyviz.figures.base import label
from tardyviz.figures.picture import Picture
from tardyviz.figures.sides import Role, last_window_figure, side_of, sides_figure
from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.lessons.dp.by_hand import not_on_one_machine, set_aside
from tardyviz.lessons.dp.drag_candidate import start_handle
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.dp.trading import Trade, first_schedule, trades
from tardyviz.model import Instance, Placement


def _trade_counts(states: States) -> dict[int, int]:
    """For each start of the job that is due last, how often it trades places."""
    starts = sorted(x[0] for x in states.solver.candidates(*states.solver.root))
    return {start: len(trades(first_schedule(states.ordered, start))) for start in starts}


_CLAIM = Statement(
    "claim",
    "The swap",
    "Let the job that is due last be early. We need to search only schedules in which **every "
    "early job that is released before it starts also runs before it.** The other jobs run after "
    "it, because they are not released yet.",
)


def obstacle(page: Page, own: Instance) -> str | None:
    need = "it needs a job that can run both before and after the one that is due last"
    return not_on_one_machine(own) or (None if any(_trade_counts(States(own)).values()) else need)


def write(page: Page, instance: Instance) -> Blocks:
    yield from set_aside(instance)
    states = States(instance)
    last, counts = states.last_name(states.solver.root), _trade_counts(states)
    yield Text(
        f"{last} is due last. Could a job that is released before {last} starts ever *need* to run "
        "after it?",
        Prompt(f"Drag {last} to a start, and press Next."),
    )
    usual = max(counts, key=counts.__getitem__)
    handle = start_handle(states, "start", usual)
    (start,) = handle_times(page, [handle])
    yield Columns(_start_to_drag(page, states.ordered, handle), None, widths=(3, 2))
    yield (run := watch_trades(page, "trade", states.ordered, start))
    starts = page.cell("start", usual, list(counts))
    begins = f"{states.ordered.jobs[-1].name} first starts at"
    yield PlayerSlide("trades", run, buttons=[slide_buttons.one_of(begins, starts, states.time)])
    yield from (_CLAIM, _why(last))


def _why(last: str) -> WrittenProof:
    points = [
        "**Nobody else is disturbed.** All jobs have the same length, so each fits exactly into "
        "the other's place.",
        f"**Job $j$ is still early.** It was already released when {last} started, and it now ends "
        "sooner than before.",
        f"**{last} is still early.** It now starts later, so it is released. It ends when $j$ used "
        f"to end, which was by $j$'s due date. And {last} is due no sooner than $j$, because it is "
        "due last.",
    ]
    return WrittenProof(
        "why",
        "Why the trade always works",
        list(map(Point, points)),
        proves=_CLAIM,
        idea="A job that is released before the last one starts, but runs after it, can trade "
        "places with it: both have one length, and the last one is due no sooner.",
        lead=f"Take any schedule in which {last} is early. Suppose "
        f"that an early job $j$ is released before {last} starts, but runs after it. Let them "
        "trade places.",
        end=f"The same jobs are early, so the schedule earns the same. Each trade moves {last} to "
        "a later place, so the trading comes to an end.",
        ask=Ask(
            f"{last} is due last. It trades places with an early job $j$ that is released before "
            f"{last} starts, but runs after it. Why do all early jobs stay early?"
        ),
    )


def _start_to_drag(page: Page, ordered: Instance, handle: Handle) -> Draggable:
    """Another start takes the player back to its first step."""
    picture = Picture(
        last_window_figure(ordered),
        "start",
        "The window of the job that is due last, and its start before any trade.",
        lambda: job_table(ordered),
    )
    return with_handles(page, picture, [handle], ordered.units, partial(page.setter("trade"), None))


def watch_trades(page: Page, name: str, ordered: Instance, start: int) -> Player:
    """A player in which the last job begins at `start`, and trades places while it can."""
    schedule = first_schedule(ordered, start)
    made = trades(schedule)

    def scene(index: int) -> Scene:
        now = made[index - 1].after if index else schedule
        words: list[Block] = [
            Text(_traded(ordered, made[index - 1]) if index else _begun(ordered, now))
        ]
        if index < len(made):
            words.append(Notice(_out_of_place(ordered, made[index])))
        else:
            words.append(Notice(_settled(ordered, now), "success"))
        return Scene([_picture(ordered, now)], words, caption=_caption(ordered, now, made, index))

    return player(page, name, len(made) + 1, scene, grid=[["swap", "words"]], widths=(3, 2))


def _picture(ordered: Instance, schedule: list[Placement]) -> Picture:
    last = schedule[-1]
    roles: list[Role] = [*(side_of(job, last.start) for job in ordered.jobs[:-1]), "due last"]
    words = f"{label(last.job.name, 12)} starts at {ordered.units.time_text(last.start)}"
    return Picture(
        sides_figure(ordered, schedule, roles, (last.start, words)),
        "swap",
        "A schedule, in which the jobs released before the last job's start are blue.",
        lambda: schedule_table(ordered, schedule),
    )


def _begun(ordered: Instance, schedule: list[Placement]) -> str:
    last, start = plain(schedule[-1].job.name), ordered.units.time_text(schedule[-1].start)
    running = {item.job for item in schedule}
    missing = listed(job.name for job in ordered.jobs if job not in running)
    return (
        f"Here is a schedule in which {last} starts at {start}. The jobs released before {start} "
        "are blue: we want them on its left. The others are orange."
        + (f" Tardy here, and so left out: {missing}." if missing else "")
    )


def _out_of_place(ordered: Instance, trade: Trade) -> str:
    time, last, other = ordered.units.time_text, trade.before[-1], trade.before[trade.partner]
    where = " on another machine" if other.machine != last.machine else ""
    return (
        f"**{plain(other.job.name)} is on the wrong side.** It is released at "
        f"{time(other.job.release)}, before {plain(last.job.name)} starts at {time(last.start)}. "
        f"Yet it starts later, at {time(other.start)}{where}. Press Next to let them trade places."
    )


def _traded(ordered: Instance, trade: Trade) -> str:
    time, last, other = ordered.units.time_text, trade.after[-1], trade.after[trade.partner]
    name, other_name = plain(last.job.name), plain(other.job.name)
    turned = listed(
        job.name for job in ordered.jobs[:-1] if other.start <= job.release < last.start
    )
    return (
        f"**{other_name} and {name} have traded places.** {other_name} now starts at "
        f"{time(other.start)}, and it was released at {time(other.job.release)}. {name} now ends "
        f"at {time(last.end)}. That was in time for {other_name}, due at {time(other.job.due)}, so "
        f"it is in time for {name}, due at {time(last.job.due)}."
        + (f" {name}'s later start has turned {turned} blue." if turned else "")
    )


def _settled(ordered: Instance, schedule: list[Placement]) -> str:
    weight = ordered.units.weight_text(sum(item.job.weight for item in schedule))
    return (
        f"**No blue job starts after {plain(schedule[-1].job.name)}**, so there is nothing to "
        f"trade. The schedule earns {weight}, as it did at first."
    )


def _caption(ordered: Instance, schedule: list[Placement], made: list[Trade], index: int) -> str:
    last = plain(schedule[-1].job.name)
    words = f"{last} is due last. The jobs released before it starts are blue."
    if index:
        partner = made[index - 1].after[made[index - 1].partner]
        words = f"{plain(partner.job.name)} and {last} have traded places, and both are early."
    if index == len(made):
        return f"{words} {_settled(ordered, schedule)}"
    other = plain(made[index].before[made[index].partner].job.name)
    return f"{words} **{other} is on the wrong side**, so let it trade places with {last}."
