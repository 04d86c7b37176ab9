"""The false yes vanishes as rounds are added."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from tardyviz.document.blocks import Blocks, Notice, Prompt, Text, markdown_table
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, PlayerSlide, WordsSlide, yes_or_no
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import counted
from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import Measurement, RoundsCurve, measure, measure_rounds
from tardyviz.reduction.hitting_set import cross_check
from tardyviz.reduction.solutions import steady_rounds

_MOST_ROWS = 6


def write(page: Page, asked: SetsQuestion) -> Blocks:
    reduction = asked.reduction
    if notice := views.unbuildable(reduction):
        yield notice
        return
    idea = (
        "Call one pass through all the sets a **round**. We append more rounds, with fresh copies "
        "of the jobs, and the target grows to match. A round without a drift names a hitting set. "
        "So if there is none, a cheat must drift inside *every* round, and only upwards."
    )
    yield Text(
        idea,
        "The solver looks for one afresh each time. How long can it last on "
        f"{views.sets_in_words(reduction.question)}?",
        Prompt("Press **Next** to add a round."),
    )
    wanted = page.value("rounds", 1, range(1, reduction.rounds + 1))
    checking = page.compute(
        cross_check, reduction.question, reduction.k, key="truth", label="Check the sets directly"
    )
    starting = page.compute(measure, reduction.with_rounds(1), key="first", label="Solve one round")
    measuring = page.compute(
        measure_rounds, reduction, wanted, key="curve", label="Solve for every number of rounds"
    )
    yield from (starting, measuring, checking)
    first, curve, check = starting.answer, measuring.answer, checking.answer
    if curve is None or check is None or not curve.points:
        if first is not None and check is not None:
            opening = _scene(reduction, [first], check.exists, 0)
            yield from (*opening.pictures, *opening.words)
        return
    start = sum(point.rounds <= wanted for point in curve.points)
    scene = partial(_scene, reduction, curve.points, check.exists)
    yield (rounds := player(page, "step", len(curve.points), scene, start=start))
    ask = Ask("A machine can only drift upwards. How can we make every cheat fail?")
    yield WordsSlide("idea", "The repair", [Text(idea)], ask=ask)
    sets = views.sets_in_full(reduction.question)
    questions = {
        index: yes_or_no(
            f"Take {sets} and $k = {reduction.k}$. Can the target still be met with {now.rounds} "
            "rounds?",
            now.met,
        )
        for index, (earlier, now) in enumerate(pairwise(curve.points), start=1)
        if sets and earlier.met and now.met is not None and now.rounds > 2
    }
    yield PlayerSlide("rounds", rounds, title="How long can a cheat last?", ask=questions)
    yield from _sum_up(reduction, curve, check.exists)


def _scene(reduction: Reduction, points: Sequence[Measurement], exists: bool, index: int) -> Scene:
    point = points[index]
    cut = reduction.with_rounds(point.rounds)
    steady = [reading.round for reading in steady_rounds(cut, point.offsets)]
    picture = views.offsets_picture(cut, point.offsets, "repair", steady, dots=True)
    lead = f"With {counted(point.rounds, 'round')} the target is {point.target:,}."
    caption = ""
    if point.met is None:
        words = Notice(f"{lead} The search ended before it knew if that can be met.")
    elif not point.met:
        verdict = (
            f"{lead} At most {counted(point.bound, 'job')} can be early, so **the answer is no, "
            "as it should be**."
        )
        words = Notice(
            f"{verdict} {_dead_end(cut, point)}Each red cross is an empty place. It lets a machine "
            "go back to a low offset, but it loses a job.",
            "success",
        )
        caption = f"{verdict} A red cross is an empty place."
    elif exists:
        words = Notice(f"{lead} It is met, and rightly: these sets have a hitting set.")
    else:
        ends = views.element_names(cut.question, [own[-1] or 0 for own in point.offsets])
        words = Notice(
            f"{lead} It is met, by a drift inside every round. So this is "
            f"{'still ' if point.rounds > 1 else ''}a **false yes**. But the machines end at "
            f"{ends}, and must go on from there."
        )
    return Scene([picture], [words], label=counted(point.rounds, "round"), caption=caption)


def _dead_end(cut: Reduction, point: Measurement) -> str:
    """Why the first empty place is empty, if it is because the machines have passed its set."""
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


def _sum_up(reduction: Reduction, curve: RoundsCurve, exists: bool) -> Blocks:
    if curve.fewest is None:
        yield Notice("The search ended early, so some numbers of rounds are missing.", "warning")
        return
    first = [point for point in curve.points if point.rounds <= curve.fewest]
    shown = {point.rounds: point for point in (first[0], *first[-_MOST_ROWS:], curve.points[-1])}
    verdicts = {True: "yes" if exists else "a false yes", False: "**no**"}
    table = markdown_table(
        ("rounds", "target", "most early jobs", "answer"),
        [
            (f"{rounds:,}", f"{point.target:,}", _best(point), verdicts[bool(point.met)])
            for rounds, point in shown.items()
        ],
    )
    yield from (Text(table), WordsSlide("table", "The target, round by round", [Text(table)]))
    if exists:
        yield Text(
            "These sets have a hitting set, so the target is met with any number of rounds. More "
            "rounds matter only where the answer is no."
        )
    else:
        yield Text(
            f"These sets need **{counted(curve.fewest, 'round')}**. But the reduction must fix "
            "a number for all sets of this size, without solving anything."
        )


def _best(point: Measurement) -> str:
    return (
        f"{point.early:,} to {point.bound:,}" if point.early < point.bound else f"{point.early:,}"
    )
