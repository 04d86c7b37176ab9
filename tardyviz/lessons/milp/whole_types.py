"""Why the numbers of machines must be whole: with fractions, the model promises too much."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from itertools import chain

from tardyviz.document.blocks import Blocks, Columns, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, yes_or_no
from tardyviz.document.statements import Statement
from tardyviz.document.text import counted, plain
from tardyviz.figures.picture import Picture
from tardyviz.lessons.milp.figures.shares import TypeLane, amount_text, share_timeline
from tardyviz.lessons.milp.inspection import Solved
from tardyviz.lessons.milp.names import variable_text
from tardyviz.lessons.milp.pushes import Shares
from tardyviz.lessons.milp.shares import Relaxation, lanes_of, solve_relaxation
from tardyviz.lessons.milp.solution import share_table, solution_of
from tardyviz.lessons.verdicts import setting_in_words
from tardyviz.model import Instance

_MOST_LANES = 8
_MOST_SUMMED = 8


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Split jobs did no harm. Could the numbers of machines be fractions too, so that a plain "
        "linear program would do? Part of a machine offers that part of each slot, and is drawn "
        "that much thinner."
    )
    if (solved := (yield from solution_of(page, instance, "integral"))) is None:
        return
    label = "Solve it with fractions"
    yield (relaxing := page.compute(solve_relaxation, instance, key="relaxed", label=label))
    if (relaxed := relaxing.answer) is None:
        return
    if not solved.optimal:
        yield Text("The comparison needs the model with whole machines solved to its end.")
        return
    shares = {(position, item.start): Fraction(1) for position, item in solved.placed.items()}
    whole_lanes = lanes_of(instance, Counter(solved.solution.machine_types), shares)
    lanes = lanes_of(instance, relaxed.machines, relaxed.shares)
    whole = _picture(instance, whole_lanes, shares, "whole")
    fractional = _picture(instance, lanes, relaxed.shares, "fractional")
    best, value = instance.units.weight_text(solved.weight), _value_text(instance, relaxed)
    yield Columns(
        _side(f"Whole machines earn {best}", whole, whole_lanes),
        _side(f"With fractions allowed, the value is {value}", fractional, lanes),
    )
    gains = relaxed.beats(solved.weight)
    cheat = _cheat_text(instance, lanes) if gains else ""
    question = (
        f"With {setting_in_words(instance)}, whole machines earn {best}. Do fractions of machines "
        "promise more?"
    )
    yield FigureSlide(
        "fractions",
        fractional,
        f"With parts of machines, the value is **{value}**. {cheat}",
        ask=yes_or_no(question, gains, lambda: whole),
    )
    yield from _compare(instance, solved, relaxed, lanes)


def _value_text(instance: Instance, relaxed: Relaxation) -> str:
    return f"{relaxed.value * instance.units.weight_step:.10g}"


def _picture(instance: Instance, lanes: Sequence[TypeLane], shares: Shares, key: str) -> Picture:
    return Picture(
        share_timeline(instance, lanes[:_MOST_LANES]),
        key,
        f"The best {key} solution. Height is the amount of a machine, or of a job.",
        partial(share_table, instance, shares),
    )


def _side(title: str, picture: Picture, lanes: Sequence[TypeLane]) -> Blocks:
    yield Text(f"**{title}**")
    yield picture
    if len(lanes) > _MOST_LANES:
        yield Text(f"Only {_MOST_LANES} of its {len(lanes):,} types are drawn.")


def _compare(
    instance: Instance, solved: Solved, relaxed: Relaxation, lanes: Sequence[TypeLane]
) -> Blocks:
    best = instance.units.weight_text(solved.weight)
    if not relaxed.beats(solved.weight):
        yield Notice(
            f"On these jobs, fractions gain nothing: the value stays at {best}. The stage's "
            "example shows that we cannot count on that."
        )
        return
    mix = " and ".join(
        f"{variable_text(instance, ('type', lane.kind))} = {amount_text(lane.machines)}"
        for lane in lanes[:_MOST_LANES]
    )
    if len(lanes) > _MOST_LANES:
        mix += " and more"
    yield Text(
        f"It would not do. It cuts up our {counted(instance.machines, 'machine')}: {mix}. "
        f"{_sum_text(instance, relaxed)}Every row holds, and yet the value rises from {best} to "
        f"**{_value_text(instance, relaxed)}**, which no schedule earns."
    )
    if cheat := _cheat_text(instance, lanes):
        yield Text(f"**Where does the extra come from?** {cheat}")
    yield Text(
        "**Why can pushing ε not repair this?** A share at a dead end could grow, because "
        f"the limit was whole. Now a limit can be a fraction. {_full_slot_text(instance, lanes)}"
    )
    yield Statement(
        "claim",
        "What must be whole",
        "**The numbers of machines must be whole, and nothing else has to be.** Whole machines "
        "give whole slots, and whole slots give whole jobs.",
    )


def _sum_text(instance: Instance, relaxed: Relaxation) -> str:
    """What each job earns, if that is a short list."""
    earned: dict[str, Fraction] = defaultdict(Fraction)
    for (position, _), share in sorted(relaxed.shares.items()):
        job = instance.jobs[position]
        earned[job.name] += share * job.weight * instance.units.weight_step
    if len(earned) > _MOST_SUMMED:
        return ""
    parts = ", ".join(f"{plain(name)} earns {amount_text(part)}" for name, part in earned.items())
    return f"In those slots, {parts}. "


def _cheat_text(instance: Instance, lanes: Sequence[TypeLane]) -> str:
    """A job that takes more from part of a machine than that part of a real schedule holds."""
    for lane in lanes:
        totals: dict[int, Fraction] = defaultdict(Fraction)
        for position, share in chain.from_iterable(lane.pieces.values()):
            totals[position] += share
        for position, total in totals.items():
            if total > lane.machines:
                name = plain(instance.jobs[position].name)
                return (
                    f"Look at {name}. It collects a total of {amount_text(total)} from the slots "
                    f"of just {lane.amount}. "
                    f"Scale that up to whole machines, and {name} would run more than once on one."
                )
    return ""


def _full_slot_text(instance: Instance, lanes: Sequence[TypeLane]) -> str:
    for time in sorted({time for lane in lanes for time in lane.pieces}):
        limit = sum(lane.machines for lane in lanes if time in lane.pieces)
        pieces = [piece for lane in lanes for piece in lane.pieces.get(time, ())]
        if limit < 1 and len(pieces) == 1 and pieces[0][1] == limit:
            return (
                f"At time {instance.units.time_text(time)} there is only {amount_text(limit)} of "
                f"a slot. The share of {plain(instance.jobs[pieces[0][0]].name)} there is split, "
                "but it fills that slot already, so it cannot grow to 1."
            )
    return "A split share may fill its slot already, and then it cannot grow to 1."
