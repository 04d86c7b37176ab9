"""The schedule of a hitting set."""

from tardyviz.lessons.reduction import views
from tardyviz.reduction import Reduction
from tardyviz.reduction.solutions import encode, padded
from tardyviz.ui import lesson


def to_a_schedule(reduction: Reduction) -> None:
    single = reduction.with_rounds(1)
    if not views.can_build(single):
        return
    lesson.say(
        "Give each machine one element, and let it start a job at that element's offset in every "
        "slot: the element's job if the set has it, else a dummy (Lemma 5, Figure 2). The "
        f"**target** is a job on every machine in every slot: ${single.k} \\cdot {single.sets} = "
        f"{single.target}$ early jobs."
    )
    chosen = views.choose_elements(reduction, "schedule")
    used = chosen[: single.k]
    placements = encode(single, used)
    views.show_round(single, placements, 0, "forward")
    elements = padded(single, used)
    if missed := single.question.missed_by(elements):
        lesson.notice(
            f"{views.element_names(single.question, elements)} misses {views.set_names(missed)}. "
            f"There every machine needs a dummy, and there is one too few. So {len(placements)} "
            f"of {single.target} jobs are early.",
            "warning",
        )
    else:
        lesson.notice(
            f"{views.element_names(single.question, elements)} hits every set, so the dummies "
            f"always suffice: {len(placements)} of {single.target} jobs are early.",
            "success",
        )
    if len(chosen) != single.k:
        spare = (
            "Spare machines repeat the last element."
            if chosen
            else "With no choice made, every machine takes the first element."
        )
        lesson.say(
            f"Only the first {single.k} of your elements have a machine."
            if len(chosen) > single.k
            else spare
        )
