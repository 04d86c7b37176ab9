"""The pictures and phrases that several stages share."""

from collections.abc import Callable, Collection, Sequence

from tardyviz.document.blocks import Notice
from tardyviz.document.controls import Slider
from tardyviz.document.page import Page
from tardyviz.document.text import listed, plain
from tardyviz.figures.gadget import slot_schedule
from tardyviz.figures.offsets import offset_staircase
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.reduction.figures.hitting_set import incidence
from tardyviz.model import Instance, Placement
from tardyviz.reduction import HittingSet, Reduction

SETS_AT_ONCE = 5
_MOST_SLOTS_SHOWN = 12
_MOST_SETS_WRITTEN, _MOST_MEMBERS_WRITTEN = 8, 12
_MOST_ROUNDS_DRAWN, _MOST_SETS_DRAWN = 60, 60


def unbuildable(reduction: Reduction) -> Notice | None:
    """Why there are no jobs to show, and the answer where no schedule is needed to tell."""
    if reduction.sets == 0:
        return Notice("There is no set to hit, so the answer is **yes**, and there are no jobs.")
    if reduction.obstacle is None:
        return None
    if reduction.k == 0 or reduction.elements == 0:
        return Notice(f"Nothing can be chosen, so the answer is **no**. {reduction.obstacle}")
    return Notice(plain(reduction.obstacle), "warning")


def undrawable(reduction: Reduction) -> str | None:
    """Why a drift inside each round cannot be drawn, as a stage's obstacle."""
    drawable = reduction.rounds <= _MOST_ROUNDS_DRAWN and 1 < reduction.sets <= _MOST_SETS_DRAWN
    return None if drawable else "they give too few or too many periods to draw"


def set_names(numbers: Sequence[int]) -> str:
    return listed(f"A{number + 1}" for number in numbers)


def element_name(question: HittingSet, element: int) -> str:
    return f"**{plain(str(question.labels[element]))}**"


def element_names(question: HittingSet, elements: Collection[int], most: int | None = None) -> str:
    names = [plain(name) for name in question.names(sorted(set(elements)))]
    shown = names if most is None or len(names) <= most else [*names[:most], "…"]
    return f"\\{{{', '.join(shown)}\\}}"


def members(question: HittingSet, number: int) -> str:
    """A large set is cut short, unlike a choice of elements, which is an answer."""
    return element_names(question, question.sets[number], _MOST_MEMBERS_WRITTEN)


def sets_in_words(question: HittingSet) -> str:
    written = [
        f"A{number + 1} = {members(question, number)}"
        for number in range(min(len(question.sets), _MOST_SETS_WRITTEN))
    ]
    written = [text.replace(" ", "\u00a0") if len(text) < 30 else text for text in written]
    more = len(question.sets) - len(written)
    return ", ".join(written) + (f" and {more:,} more" if more else "")


def sets_in_full(question: HittingSet) -> str | None:
    """For a question whose answer depends on every set. None if they are too many to write."""
    largest = max(map(len, question.sets), default=0)
    fits = len(question.sets) <= _MOST_SETS_WRITTEN and largest <= _MOST_MEMBERS_WRITTEN
    return sets_in_words(question) if fits else None


def set_table(question: HittingSet, chosen: Collection[int] = ()) -> Table:
    numbers, missed = range(len(question.sets)), set(question.missed_by(chosen))
    columns = {
        "set": [f"A{number + 1}" for number in numbers],
        "elements": [", ".join(question.names(members)) for members in question.sets],
    }
    hit = {"hit": [number not in missed for number in numbers]} if chosen else {}
    return Table.of({**columns, **hit})


def sets_picture(
    question: HittingSet,
    key: str,
    chosen: Collection[int] | None = None,
    on_click: Callable[[str], None] | None = None,
) -> Picture:
    return Picture(
        incidence(question, chosen),
        key,
        "A row for each set and a column for each element, with a dot where the set holds it.",
        lambda: set_table(question, chosen or ()),
        on_click,
    )


def round_view(
    page: Page, reduction: Reduction, placements: Sequence[Placement], number: int, key: str
) -> tuple[Picture] | tuple[Slider, Picture]:
    """One round's schedule, below a slider if its slots do not all fit."""
    begin = number * reduction.sets
    if reduction.sets <= _MOST_SLOTS_SHOWN:
        return (_slots_picture(reduction, placements, begin, key),)
    first = page.cell(f"{key}_from", 1, range(1, reduction.sets - _MOST_SLOTS_SHOWN + 2))
    slider = Slider(f"Showing {_MOST_SLOTS_SHOWN} of {reduction.sets} sets, from number", first)
    return slider, _slots_picture(reduction, placements, begin + first.value - 1, key)


def _slots_picture(
    reduction: Reduction, placements: Sequence[Placement], begin: int, key: str
) -> Picture:
    slots = range(begin, begin + min(reduction.sets, _MOST_SLOTS_SHOWN))
    shown = [item for item in placements if item.early and item.start // reduction.length in slots]
    return Picture(
        slot_schedule(reduction, shown, slots, offsets=True),
        key,
        "The early jobs on each machine, period by period, each with its element and its offset.",
        lambda: schedule_table(Instance(1, 0), shown),
    )


def offsets_picture(
    reduction: Reduction,
    offsets: Sequence[Sequence[int | None]],
    key: str,
    steady: Collection[int] = (),
    marked: int | None = None,
    dots: bool = False,
) -> Picture:
    def as_table() -> Table:
        slots = range(len(offsets[0]))
        rounds = [slot // reduction.sets + 1 for slot in slots]
        sets = [f"A{slot % reduction.sets + 1}" for slot in slots]
        machines = {f"machine {number}": own for number, own in enumerate(offsets, start=1)}
        return Table.of({"round": rounds, "set": sets, **machines})

    return Picture(
        offset_staircase(reduction, offsets, steady, marked, dots=dots),
        key,
        "Each machine's offset over time: a staircase that goes down only after an empty place.",
        as_table,
    )
