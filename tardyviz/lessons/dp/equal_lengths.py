"""What breaks when jobs differ in length: first the swap, and then the problem itself."""

from functools import partial

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Blocks, Columns, Heading, Notice, Prompt, Text
from tardyviz.document.controls import Options
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.statements import Statement
from tardyviz.document.text import listed, plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.dp.by_hand import not_on_one_machine, set_aside
from tardyviz.lessons.dp.figures.lengths import partition_figure, trade_figure
from tardyviz.lessons.dp.states import States
from tardyviz.lessons.dp.unequal import Stretched, faults, stretched, weight_of
from tardyviz.model import Instance

PARTITION = (2, 3, 5, 7, 9, 10)
_MOST_STRETCHES = 8


def _lengths(ordered: Instance) -> range:
    """From p up to what the last job's window holds, and to three times p at most."""
    last, length = ordered.jobs[-1], ordered.processing_time
    longest = min(last.due - last.release, 3 * length)
    return range(length, longest + 1, max(1, -(-(longest - length) // _MOST_STRETCHES)))


def _breaks(ordered: Instance, length: int) -> bool:
    traded = stretched(ordered, length).traded
    return traded is not None and any(faults(traded, ordered.jobs[-1]))


def obstacle(page: Page, own: Instance) -> str | None:
    if reason := not_on_one_machine(own):
        return reason
    ordered = States(own).ordered
    if any(_breaks(ordered, length) for length in _lengths(ordered)):
        return None
    return "no stretch of its last job breaks the trade in a best schedule"


def write(page: Page, instance: Instance) -> Blocks:
    yield from set_aside(instance)
    ordered = States(instance).ordered
    last, units = plain(ordered.jobs[-1].name), instance.units
    yield Text(
        "The swap used that all jobs have one length. Does it need to?",
        Prompt(f"Stretch {last}, which is due last, and watch it trade places in a best schedule."),
    )
    lengths = _lengths(ordered)
    chosen = page.cell("length", lengths[0], list(lengths))
    yield Options(f"{last} takes", chosen, units.length_text, "segments")
    found, broken = stretched(ordered, chosen.value), _breaks(ordered, chosen.value)
    schedules = {"best": found.best, "traded": found.traded or []}
    until = ordered.jobs[-1].due + lengths[-1] - lengths[0]
    picture = Picture(
        trade_figure(ordered, schedules, broken, until),
        "stretched",
        "A best schedule, and below it the same after the trade.",
        partial(schedule_table, ordered, [*found.best, *(found.traded or [])]),
    )
    words = verdict(ordered, found)
    yield Columns(picture, Notice(words, "error" if broken else "info"), widths=(3, 2))
    takes = slide_buttons.one_of(f"{ordered.jobs[-1].name} takes", chosen, units.length_text)
    yield FigureSlide("stretch", picture, words, buttons=[takes])
    yield Text(
        "A longer job does not fit into a shorter one's place: it may run into the next job, or "
        "end after its own due date. So a job that is released early may *have* to wait across the "
        "last one. Release dates then no longer tell the sides apart, and a state would again "
        "need a set of jobs."
    )
    yield from _partition(page)


def verdict(ordered: Instance, found: Stretched) -> str:
    last, weight = ordered.jobs[-1], ordered.units.weight_text
    name, best = plain(last.name), weight_of(found.best)
    if found.traded is None:
        return f"No best schedule that is slid left has a job on the wrong side of {name}."
    tardy, met = faults(found.traded, last)
    harms = ["is tardy"] if tardy else []
    if met:
        harms.append(f"runs into {listed(job.name for job in met)}")
    if not harms:
        return f"**The trade works**, and the schedule still earns {weight(best)}."
    loss = f"The best weight is now {weight(best)}, and another schedule earns it with no trade."
    if found.split_weight < best:
        loss = (
            f"The best schedule, before the trade, earns {weight(best)}. With every job on its "
            f"side of {name}, none earns more than {weight(found.split_weight)}, so the split "
            "would be wrong."
        )
    return f"**The trade breaks:** after it, {name} {' and '.join(harms)}. {loss}"


def _partition(page: Page) -> Blocks:
    due = sum(PARTITION) // 2
    yield Heading("Could another algorithm cope?")
    yield Text(
        f"Take jobs of the lengths {listed(map(str, PARTITION))}, which add up to {2 * due}. All "
        f"are released at 0 and due at {due}. Can two machines make them all early?"
    )
    cell = page.cell("moved", [], PARTITION)
    yield Options("Move to machine 2", cell)
    moved = cell.value
    machines = [[each for each in PARTITION if each not in moved], sorted(moved)]
    picture = Picture(
        partition_figure(machines, due),
        "partition",
        f"Two machines, which are busy until {sum(machines[0])} and {sum(machines[1])}.",
        lambda: Table.of(
            {"length": PARTITION, "machine": [1 + (each in moved) for each in PARTITION]}
        ),
    )
    yield picture
    yield FigureSlide(
        "partition",
        picture,
        f"All are early exactly when each machine gets {due}. That is **Partition**, so with "
        "different lengths even “can all be early?” is NP-hard on two machines.",
        title="Could another algorithm cope?",
        buttons=[slide_buttons.some_of("Move to machine 2", cell)],
    )
    if sum(moved) == due:
        yield Notice(f"**All are early:** each machine has exactly {due}.", "success")
    yield Text(
        "There is no time to spare, so all are early exactly when the numbers split into two "
        "groups of equal sum. That is **Partition**, which is NP-hard."
    )
    yield Statement(
        "different-lengths",
        "Different lengths",
        "With different lengths the swap fails, and even “can all be early?” is NP-hard on two "
        "machines, with one release date and one due date.",
        presented=False,
    )
    yield Text("With equal lengths, two machines take polynomial time, as the next stages show.")
