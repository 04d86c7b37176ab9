"""The slots of a machine type."""

import random

from tardyviz.figures.picture import Picture
from tardyviz.figures.slots import type_slots
from tardyviz.figures.table import Table
from tardyviz.model import Instance, relevant_start_times
from tardyviz.practice.question import (
    ANY_ORDER,
    Answer,
    Field,
    Mark,
    Marks,
    Question,
    Solution,
    whole_numbers,
    written,
)
from tardyviz.solvers.milp.machine_types import available_times

_STARTS = "start times"


def slots_question(chance: random.Random) -> Question:
    length = chance.randint(3, 4)
    dates = sorted(chance.sample(range(13), 4))
    kind = tuple(sorted(chance.sample(dates, chance.randint(2, 3))))
    return ask_slots(length, dates, kind, 16)


def ask_slots(length: int, dates: list[int], kind: tuple[int, ...], last: int) -> Question:
    """For four release `dates`, and the starts below `last`."""
    instance = Instance.from_triples(1, length, [(date, last + length, 1) for date in dates * 2])
    times = [time for time in relevant_start_times(instance) if time < last]
    available = available_times(kind, length, times)

    def fault(answer: Answer) -> str | None:
        given = set(whole_numbers(answer, _STARTS))
        if wrong := sorted(given - set(available)):
            if wrong[-1] >= last:
                return f"Only the starts below {last} are asked for."
            return f"This type offers no slot that starts at {wrong[0]}."
        return None if len(given) == len(available) else "These are right, but there are more."

    def picture(starts: list[int], description: str) -> Picture:
        figure = type_slots(instance, kind, starts, last + length)
        return Picture(figure, "question", description, lambda: Table.of({"time": starts or kind}))

    return Question(
        prompt=f"Eight jobs of length $p = {length}$ have the release dates {written(dates)}. "
        f"Which start times below {last} are available on a machine of type {{{written(kind)}}}?",
        instruction="These are the starts of the slots that the type offers. Drag the slot to "
        "each of them and add it to your list, or type the list.",
        hint="From each date of the type, lay slots back to back. A slot must end by the type's "
        "next date, so a date may offer no slot at all. Release dates outside the type play no "
        "part.",
        fault=fault,
        solution=Solution(
            Answer({_STARTS: written(available)}),
            f"The starts are {written(available)}.",
            f"From each date of the type, go on in steps of {length} while the slot ends by the "
            "type's next date. After its last date, just go on.",
            picture(list(available), "The slots of the type."),
            others=ANY_ORDER,
        ),
        fields=(Field(_STARTS),),
        dragged=Marks(
            picture([], "The dates of the type, above an empty machine."),
            (Mark("The slot starts at", dates[0], range(dates[0], last), 1, length, text=""),),
            _STARTS,
        ),
    )
