"""The false yes vanishes as rounds are added."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from tardyviz.files.blocks import Block
from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.question import Question
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import Measurement, RoundsCurve, measure_rounds
from tardyviz.reduction.hitting_set import cross_check
from tardyviz.reduction.solutions import steady_rounds
from tardyviz.ui import lesson, slides, state
from tardyviz.ui.computing import compute
from tardyviz.ui.player import player
from tardyviz.ui.scene import Scene
from tardyviz.document.text import counted

_MOST_ROWS = 6


def show(asked: Question) -> None:
    reduction = asked.reduction
    if not views.can_build(reduction):
        return
    lesson.say(
        "Call one pass through all the sets a **round**. We append more rounds, with fresh copies "
        "of the jobs, and the target grows to match. A round without a drift names a hitting set. "
        "So if there is none, a cheat must drift inside *every* round, and only upwards. "
        "The solver looks for one afresh each time. How long can it last on "
        f"{views.sets_in_words(reduction.question)}? Press **Next** to add a round."
    )
    wanted = state.value("rounds", 1, range(1, reduction.rounds + 1))
    curve = compute(
        measure_rounds, reduction, wanted, key="curve", label="Solve for every number of rounds"
    )
    check = compute(
        cross_check, reduction.question, reduction.k, key="truth", label="Check the sets directly"
    )
    if curve is None or check is None or not curve.points:
        return
    start = sum(point.rounds <= wanted for point in curve.points)
    scene = partial(_scene, reduction, curve.points, check.exists)
    player("step", len(curve.points), scene, start=start)
    slides.words(
        "idea",
        "The repair",
        "Call one pass through all the sets a **round**, and append more rounds.",
        "A round without a drift names a hitting set. So if there is none, a cheat must drift "
        "inside *every* round, and only upwards.",
        ask=slides.Question("A machine can only drift upwards. How can we make every cheat fail?"),
    )
    sets = views.sets_in_full(reduction.question)
    questions = {
        index: slides.yes_or_no(
            f"Take {sets} and $k = {reduction.k}$. Can the target still be met with {now.rounds} "
            "rounds?",
            now.met,
        )
        for index, (earlier, now) in enumerate(pairwise(curve.points), start=1)
        if sets and earlier.met and now.met is not None and now.rounds > 2
    }
    slides.steps("rounds", title="How long can a cheat last?", ask=questions)
    _sum_up(reduction, curve, check.exists)


def _scene(reduction: Reduction, points: Sequence[Measurement], exists: bool, index: int) -> Scene:
    point = points[index]
    cut = reduction.with_rounds(point.rounds)
    steady = [reading.round for reading in steady_rounds(cut, point.offsets)]
    picture = views.offsets_picture(cut, point.offsets, "repair", steady, dots=True)
    lead = f"With {counted(point.rounds, 'round')} the target is {point.target:,}."
    if point.met is None:
        words = Block("notice", f"{lead} The search ended before it knew if that can be met.")
    elif not point.met:
        words = Block(
            "notice",
            f"{lead} At most {counted(point.bound, 'job')} can be early, so **the answer is no, "
            f"as it should be**. {_dead_end(cut, point)}Each red cross is an empty slot. It lets "
            "a machine go back to a low offset, but it loses a job.",
            tone="success",
        )
    elif exists:
        words = Block("notice", f"{lead} It is met, and rightly: these sets have a hitting set.")
    else:
        ends = views.element_names(cut.question, [own[-1] or 0 for own in point.offsets])
        words = Block(
            "notice",
            f"{lead} It is met, by a drift inside every round. So this is "
            f"{'still ' * (point.rounds > 1)}a **false yes**. But the machines end at {ends}, "
            "and must go on from there.",
        )
    label, caption = counted(point.rounds, "round"), ""
    if point.met is False:
        caption = (
            f"{lead} At most {counted(point.bound, 'job')} can be early, so **the answer is no, "
            "as it should be**. A red cross is an empty slot."
        )
    return Scene([picture], [words], label=label, caption=caption)


def _dead_end(cut: Reduction, point: Measurement) -> str:
    """Why the first empty slot is empty, if it is because the machines have passed its set."""
    columns = list(zip(*point.offsets, strict=True))
    slot = next((slot for slot, column in enumerate(columns) if None in column), 0)
    members = cut.question.sets[slot % cut.sets]
    if slot == 0 or not members or min(columns[slot - 1]) <= max(members):
        return ""
    return (
        f"When A{slot % cut.sets + 1} comes up in round {slot // cut.sets + 1}, the machines are "
        f"at {views.element_names(cut.question, columns[slot - 1])}, above all of its elements "
        f"{views.members(cut.question, slot % cut.sets)}. "
    )


def _sum_up(reduction: Reduction, curve: RoundsCurve, exists: bool) -> None:
    if curve.fewest is None:
        lesson.notice("The search ended early, so some numbers of rounds are missing.", "warning")
        return
    first = [point for point in curve.points if point.rounds <= curve.fewest]
    shown = {point.rounds: point for point in (first[0], *first[-_MOST_ROWS:], curve.points[-1])}
    verdicts = {True: "yes" if exists else "a false yes", False: "**no**"}
    lesson.text_table(
        ("rounds", "target", "most early jobs", "answer"),
        [
            (f"{rounds:,}", f"{point.target:,}", _best(point), verdicts[bool(point.met)])
            for rounds, point in shown.items()
        ],
    )
    slides.repeat("table", "The target, round by round")
    if exists:
        lesson.say(
            "These sets have a hitting set, so the target is met with any number of rounds. More "
            "rounds matter only where the answer is no."
        )
    else:
        lesson.say(
            f"These sets need **{counted(curve.fewest, 'round')}**. But the reduction must fix "
            "a number for all sets of this size, without solving anything."
        )


def _best(point: Measurement) -> str:
    return f"{point.early:,}" + f" to {point.bound:,}" * (point.early < point.bound)
