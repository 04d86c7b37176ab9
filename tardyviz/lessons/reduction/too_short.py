"""The false yes that jobs of length |U| give, however many rounds there are."""

from functools import partial

from tardyviz.figures.base import bands
from tardyviz.figures.gadget import slot_schedule
from tardyviz.figures.palette import BAD, faded
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.reduction import views
from tardyviz.model import Placement
from tardyviz.reduction import HittingSet, Reduction
from tardyviz.reduction.construction import Origin
from tardyviz.reduction.gadget import Gadget
from tardyviz.ui import lesson

TOO_SHORT = Reduction(HittingSet.of(["ab", "c", "a", "b"]), 2, gadget=Gadget(length="U"))
# For each machine: its offset, and the (set, element) of its jobs in a round. None is a dummy.
_MACHINES = (
    (0, ((0, 0), (0, None), (2, 0), (3, None))),
    (1, ((0, 1), (1, None), (2, None), (3, 1))),
)


def placements(round_number: int) -> list[Placement]:
    return [
        Placement(
            TOO_SHORT.job(Origin(round_number, *job)), machine, start, start + TOO_SHORT.length
        )
        for machine, (offset, jobs) in enumerate(_MACHINES, start=1)
        for slot, job in enumerate(jobs)
        for start in [TOO_SHORT.slot_start(round_number, slot) + offset]
    ]


def show() -> None:
    single, early = TOO_SHORT.with_rounds(1), placements(0)
    lesson.heading("With p = |U| the answer can be wrong")
    lesson.say(
        f"It is not only the proof that breaks. Take {views.sets_in_words(single.question)}, with "
        f"$k = {single.k}$ and $p = |U| = {single.length}$. Hitting these sets takes all three "
        "elements, so the right answer is no."
    )
    figure, slipped = slot_schedule(single, early, range(single.sets), sets=True), early[1]
    outline = {"color": faded(BAD, 0), "line": {"color": BAD, "width": 4}}
    span = (slipped.machine, slipped.start, slipped.end)
    figure["data"].append(bands([span], BAD, width=0.82, marker=outline))
    lesson.show(
        figure,
        "too_short",
        "A schedule that meets the target, in which machine 1 runs two jobs of A1.",
        partial(schedule_table, single.instance, early),
    )
    lesson.say(
        "The machines stand for **a** and **b**, which miss A2. But machine 1 runs two jobs of A1: "
        "the job of **a**, and then A1's dummy, outlined in red, which fills the empty place in "
        f"the slot of A2. So {len(early)} jobs are early, and the target of {single.target} "
        "is met: a **false yes**. "
        "This schedule can be repeated for ever, so the repair of stage 7 would not stop it."
    )
