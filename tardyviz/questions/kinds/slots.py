"""The slots of a machine type."""

from dataclasses import replace
from random import Random

from tardyviz.document.handles import Handle
from tardyviz.document.question import Answer, ChoicePart, Key, Marks, Part, Question
from tardyviz.document.typed import read_numbers
from tardyviz.figures.picture import Picture
from tardyviz.figures.slots import type_slots
from tardyviz.figures.table import Table
from tardyviz.model import Instance, relevant_start_times
from tardyviz.questions.kind import Drawn
from tardyviz.questions.searches import is_start_time
from tardyviz.questions.wording import ANY_ORDER, written
from tardyviz.solvers.milp.machine_types import available_times

_OPTIONS = 10


def practice(chance: Random) -> Question:
    length = chance.randint(3, 4)
    dates = sorted(chance.sample(range(13), 4))
    kind = tuple(sorted(chance.sample(dates, chance.randint(2, 3))))
    return ask(length, dates, kind, 16)


def homework(chance: Random) -> Question | None:
    """The wrong options are start times too, and a date of the type cuts some slot short."""
    length, last = 5, 30
    dates = sorted(chance.sample(range(22), 4))
    kind = tuple(sorted(chance.sample(dates, 3)))
    question = ask(length, dates, kind, last)
    right = read_numbers(question.parts[0].key) or []
    wrong = [t for t in range(last) if is_start_time(t, dates, length) and t not in right]
    if not 4 <= len(right) <= _OPTIONS // 2 or len(right) + len(wrong) < _OPTIONS:
        return None

    def fault(time: int) -> str:
        if not is_start_time(time, kind, length):
            return "That start comes from a release date outside the type."
        if cut := [date for date in kind if time < date < time + length]:
            return f"That slot would not end by the type's next date, {cut[0]}."
        return f"The slots begin anew at the type's date {max(d for d in kind if d <= time)}."

    def second_key() -> Key:
        starts, time = set(), kind[0]
        while time < last:
            if cut := [date for date in kind if time < date < time + length]:
                time = cut[0]
            else:
                starts.add(str(time))
                time += length
        return [starts]

    offered = sorted([*right, *chance.sample(wrong, _OPTIONS - len(right))])
    options = {str(time): None if time in right else fault(time) for time in offered}
    choice = ChoicePart("the available start times", options, several=True)
    return replace(question, parts=[choice], second_key=second_key, essence=kind)


def ask(length: int, dates: list[int], kind: tuple[int, ...], last: int) -> Question:
    """For four release `dates`, and the starts below `last`."""
    instance = Instance.from_triples(1, length, [(date, last + length, 1) for date in dates * 2])
    times = [time for time in relevant_start_times(instance) if time < last]
    available = available_times(kind, length, times)
    part = Part("start times", written(available))

    def fault(answer: Answer) -> str | None:
        if not (given := set(read_numbers(part.typed(answer)) or ())):
            raise part.unreadable(answer, "whole numbers")
        if wrong := sorted(given - set(available)):
            if wrong[-1] >= last:
                return f"Only the starts below {last} are asked for."
            return f"This type offers no slot that starts at {wrong[0]}."
        return None if len(given) == len(available) else "These are right, but there are more."

    def picture(starts: list[int], description: str) -> Picture:
        figure = type_slots(instance, kind, starts, last + length)
        return Picture(figure, "question", description, lambda: Table.of({"time": starts or kind}))

    empty = picture([], "The dates of the type, above an empty machine.")
    slot = Handle("1", "The slot starts at", dates[0], range(dates[0], last), 1, length, text="")
    return Question(
        prompt=f"Eight jobs of length $p = {length}$ have the release dates {written(dates)}. "
        f"Which start times below {last} are available on a machine of type {{{written(kind)}}}?",
        instruction="These are the starts of the slots that the type offers. Drag the slot to "
        "each of them and add it to your list, or type the list.",
        hint="From each date of the type, lay slots back to back. A slot must end by the type's "
        "next date, so a date may offer no slot at all. Release dates outside the type play no "
        "part.",
        parts=[part],
        check=fault,
        solution=f"The starts are {written(available)}.",
        reason=f"From each date of the type, go on in steps of {length} while the slot ends by the "
        "type's next date. After its last date, just go on.",
        others=ANY_ORDER,
        solution_picture=picture(list(available), "The slots of the type."),
        dragged=Marks(empty, [slot], part.label),
    )


KIND = Drawn("The slots of a machine type", practice, homework)
