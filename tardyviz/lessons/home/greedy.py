"""Heaviest first, beside the optimum: right for p = 1, and wrong from p = 2."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import partial

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Blocks, Columns, Prompt, Text
from tardyviz.document.controls import Slider
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, PlayerSlide, WordsSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import listed, plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.timeline_pictures import schedule_picture
from tardyviz.lessons.home.heaviest_first import Turn, heaviest_first
from tardyviz.lessons.jobs import explain_steps
from tardyviz.lessons.obstacles import too_large
from tardyviz.model import Instance, Job, Placement, Result

ONE_BLOCKS_TWO = Instance(
    1,
    1,
    [Job("G", 0, 2, 4), Job("H", 1, 3, 5), Job("K", 2, 4, 3), Job("L", 0, 2, 2), Job("M", 1, 3, 1)],
)
"""With p = 1 the kept jobs must move to let L in. With p = 2, H blocks both G and K."""


def obstacle(page: Page, own: Instance) -> str | None:
    return too_large(page, own, 16, 6)


def write(page: Page, given: Instance) -> Blocks:
    own = given.processing_time
    length = page.cell("p", own, range(1, max(own, 2) + 1))
    words = [
        Text(
            "Try the rule **heaviest first**: go from the heaviest job to the lightest, and keep "
            "each one if all that are kept can still be early. Does it reach the optimum?",
            Prompt("Step to the end, and then slide $p$."),
        )
    ]
    if length.value != own:
        changed = given.units.length_text(length.value)
        words.append(Text(f"The pictures now have **p = {changed}** instead."))
    yield Columns(words, Slider("Length $p$", length), widths=(3, 1))
    yield from explain_steps(given)
    instance = replace(given, processing_time=length.value)
    yield (solving := page.solve(instance, key="greedy"))
    if (best := solving.answer) is not None:
        turns = heaviest_first(instance)
        grid = [["words", "words"], ["rule", "optimum"]]
        yield (run := player(page, "turn", len(turns) + 1, partial(_scene, best, turns), grid=grid))
        lengths = slide_buttons.one_of("Length p", length, given.units.length_text)
        yield PlayerSlide("rule", run, title="Heaviest first", widths=(1, 1), buttons=[lengths])
    yield from _why()


def _why() -> Blocks:
    right = Statement(
        "unit-length",
        "Heaviest first",
        "With $p = 1$, heaviest first is always right, because a job pushes out at most one other.",
        presented=False,
    )
    steps = [
        "Go through the jobs in the rule's order, up to the first on which the two disagree. Had "
        "the rule dropped it, it could not be early with the *kept* jobs before it, and yet the "
        "best schedule has them all. So the rule keeps it, and the best schedule lacks it.",
        "Put that job into the best schedule, in the place where the rule has it. If a job that "
        "the rule kept before is in the way, move that one to where the rule has it, and so on.",
        "The rule has each job in a different place, so this chain never returns. It ends in an "
        "empty place, or pushes out one job that is later in the rule's order, and so no heavier. "
        "Now repeat.",
    ]
    places = (
        "Dates are whole numbers, so each job fills one *place*: one unit of time on one machine."
    )
    yield right
    yield WrittenProof(
        "exchange",
        "Turn a best schedule into the rule's",
        list(map(Point, steps)),
        proves=right,
        idea="Put the rule's jobs into a best schedule one by one. Each pushes out at most one "
        "job, which is no heavier.",
        lead=f"{places} So we can turn any best schedule into the rule's, and lose nothing.",
        presented=False,
    )
    longer = Text(
        "**With $p = 2$ one job can block two.** A job from 1 to 3 overlaps one from 0 to 2 and "
        "one from 2 to 4. It may outweigh each of them, and still weigh less than both "
        "together. Then the rule takes it, and loses."
    )
    yield longer
    ask = Ask("How many jobs can one job push out when $p = 1$? When $p = 2$?")
    yield WordsSlide("why", "Why not greedy?", [*right.blocks, Text(places), longer], ask=ask)


def _scene(best: Result, turns: list[Turn], index: int) -> Scene:
    instance, turn = best.instance, turns[min(index, len(turns) - 1)]
    finished = index == len(turns)
    words = _verdict(best, turn) if finished else _decision(instance, turns, index)
    seen = {item.job.name for item in turn.schedule} | {turn.job.name}
    title = "The optimum" if best.status == "optimal" else "The best found"
    pictures = [
        _picture(instance, "rule", "Heaviest first", turn.schedule, None if finished else seen),
        _picture(instance, "optimum", title, best.schedule.early if finished else None, None),
    ]
    return Scene(pictures, [Text(words)])


def _decision(instance: Instance, turns: list[Turn], index: int) -> str:
    turn = turns[index]
    before = turns[index - 1].schedule if index else ()
    name = f"{plain(turn.job.name)}, of weight {instance.units.weight_text(turn.job.weight)},"
    if not instance.can_be_early(turn.job):
        return f"{name} is longer than its window. **Drop it.**"
    if not turn.kept:
        others = listed(item.job.name for item in before)
        return f"{name} cannot be early together with {others} in any order. **Drop it.**"
    moved = listed(item.job.name for item in before if item not in turn.schedule.placements)
    return f"{name} fits{f', with a new place for {moved}' if moved else ''}. **Keep it.**"


def _verdict(best: Result, last: Turn) -> str:
    instance, earned = best.instance, last.schedule.early_weight
    weight = instance.units.weight_text
    if earned >= best.early_weight:
        luck = " These jobs are kind to it: “Show the example” has some that are not."
        verdict = f"**The rule earns {weight(earned)}, and loses nothing.**"
        return verdict + luck if instance.processing_time > 1 else verdict
    kept = [item.job.name for item in last.schedule]
    better = [item.job.name for item in best.schedule.early]
    return (
        f"**The rule fails: it earns {weight(earned)}, and {weight(best.early_weight)} is "
        f"possible.** By keeping {listed(name for name in kept if name not in better)}, it shuts "
        f"out {listed(name for name in better if name not in kept)}."
    )


def _picture(
    instance: Instance,
    key: str,
    title: str,
    placements: Iterable[Placement] | None,
    highlight: Collection[str] | None,
) -> Picture:
    """Without `placements` the machines stay empty, since they would give the end away."""
    placed = list(placements or ())
    earned = instance.units.weight_text(sum(item.job.weight for item in placed))
    outcome = "comes last" if placements is None else f"earns {earned}"
    length = instance.units.length_text(instance.processing_time)
    return schedule_picture(
        instance,
        placed,
        key,
        f"{title} {outcome}.",
        highlight=highlight,
        legend_keys=False,
        title={"text": f"{title} {outcome} (p = {length})", "font": {"size": 15}},
    )
