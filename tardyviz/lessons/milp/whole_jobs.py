"""Why the shares need not be whole: push ε until they are (Lemma 16)."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from tardyviz.document.blocks import Block, Blocks, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, PlayerSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import listed
from tardyviz.figures.picture import Picture
from tardyviz.lessons.milp.examples import SPLIT_JOBS, SPLIT_SHARES
from tardyviz.lessons.milp.figures.shares import Pair, amount_text, share_graph, share_timeline
from tardyviz.lessons.milp.integrality import MOST_JOBS
from tardyviz.lessons.milp.names import point_text, value_text, variable_text, walk_text
from tardyviz.lessons.milp.pushes import Push, Shares, pushes, split_pairs
from tardyviz.lessons.milp.shares import lanes_of, slot_counts
from tardyviz.lessons.milp.solution import fixed_types, share_table
from tardyviz.lessons.milp.splitting import Split, split_solution
from tardyviz.model import Instance
from tardyviz.solvers.milp import contenders_only
from tardyviz.solvers.milp.machine_types import MachineType

_ON_A_CYCLE = (
    "The dashed lines hold a **cycle**. Add and take ε in turn: every job and every time on it "
    "gets one + ε and one − ε, so no total changes."
)
_ON_A_PATH = (
    "Along a **path**, only the totals at the ends change. They are not whole, but their limits "
    "are, so none is passed. One of the two directions loses no value."
)


@dataclass(frozen=True)
class _Run:
    """The steps are the start, two for each push (before and after), and the end."""

    instance: Instance
    kinds: Sequence[MachineType]
    slots: Mapping[int, int]
    start: Split
    pushes: Sequence[Push]


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Keep the types fixed. The numbers of machines are whole, so the numbers of slots are "
        "whole too. Can split jobs then be made whole without losing value?"
    )
    if len(instance.jobs) > MOST_JOBS:
        yield Text(f"The picture holds {MOST_JOBS} jobs, so we take those released first.")
        first = sorted(instance.jobs, key=lambda job: job.release)[:MOST_JOBS]
        instance = contenders_only(instance.with_jobs(first))
    if (kinds := (yield from fixed_types(page, instance, "whole"))) is None:
        return
    slots = slot_counts(instance, kinds)
    if instance == SPLIT_JOBS:
        start = Split(SPLIT_SHARES, is_best=True, trades=True)
    else:
        start = split_solution(instance, slots)
    run = _Run(instance, kinds, slots, start, list(pushes(instance, start.shares)))
    steps, grid = 2 * len(run.pushes) + 2, [["graph", "words"], ["shares", "shares"]]
    yield (pushing := player(page, "push", steps, partial(_scene, run), grid=grid, widths=(1, 1)))
    yield PlayerSlide("pushes", pushing, keys=["graph"])
    yield from _argument()


def _scene(run: _Run, index: int) -> Scene:
    number, pushed = divmod(index - 1, 2)
    signs: Mapping[Pair, int] = {}
    if index == 0:
        shares, label, words = run.start.shares, "The start", _start_words(run)
        caption = (
            "Each line carries a share, and a dashed one is **split**. The value is "
            f"**{value_text(run.instance, shares)}**. Can the jobs be made whole?"
        )
    elif number == len(run.pushes):
        shares = run.pushes[-1].after
        label, words, caption = "All whole", _end_words(run, shares), _outcome(run)
    else:
        push = run.pushes[number]
        signs, shares = push.signs, push.after if pushed else push.before
        if pushed:
            label, words = f"Push {number + 1}", _pushed_words(run, push)
            caption = (
                f"At **ε = {amount_text(push.epsilon)}** a share becomes whole. The value is "
                f"**{value_text(run.instance, shares)}**, and the number of split shares has "
                f"fallen from {len(split_pairs(push.before))} to {len(split_pairs(shares))}."
            )
        elif push.is_cycle:
            label, words, caption = "A cycle", _cycle_words(run, push), _ON_A_CYCLE
        else:
            label, words, caption = "A path", _path_words(run, push), _ON_A_PATH
    table = partial(share_table, run.instance, shares)
    pictures = [
        Picture(
            share_graph(run.instance, run.slots, shares, signs, bool(pushed)),
            "graph",
            "Jobs and start times, joined by their shares.",
            table,
        ),
        Picture(
            share_timeline(run.instance, lanes_of(run.instance, Counter(run.kinds), shares)),
            "shares",
            "The same shares in their slots. The height of a piece is its share.",
            table,
        ),
    ]
    return Scene(pictures, words, label=label, caption=caption)


def _paragraphs(*texts: str) -> list[Block]:
    return [Text(text) for text in texts]


def _start_words(run: _Run) -> list[Block]:
    shares = run.start.shares
    (position, time), share = next(iter(shares.items()))
    earned = f"**{value_text(run.instance, shares)}**"
    return _paragraphs(
        f"Each line carries a share: {amount_text(share)} of "
        f"{point_text(run.instance, ('job', position))} starts at "
        f"{point_text(run.instance, ('time', time))}. A dashed line is **split**: its share lies "
        "strictly between 0 and 1.",
        "The shares at a job or at a time add up to its **total**, which keeps the limit of row "
        "(4) or (3). "
        + (
            f"The value is {earned}, the best for these types."
            if run.start.is_best
            else "With the solver's types, the only best solution is whole, so we start from a "
            f"worse one. Its value is {earned}."
        ),
        "Step forward to move an amount ε between split shares.",
    )


def _cycle_words(run: _Run, push: Push) -> list[Block]:
    return _paragraphs(
        "Walk along dashed lines, and never turn straight back. You must either get stuck, or "
        "come to a point where you have been. Here you come round in a **cycle**: "
        f"{walk_text(run.instance, push.walk)}.",
        "Go round it, and in turn add ε to one share and take ε from the next. Jobs and times "
        "alternate, so the cycle has an even number of lines, and the signs come out right: every "
        "job and every time on it gets one + ε and one − ε.",
        "So **no total changes**. Every row still holds, and every job earns what it did before.",
    )


def _path_words(run: _Run, push: Push) -> list[Block]:
    ends = push.walk[0], push.walk[-1]
    jobs = [index for kind, index in ends if kind == "job"]
    times = [index for kind, index in ends if kind == "time"]
    texts = [
        f"Here the dashed lines lead from one dead end to another, in a **path**: "
        f"{walk_text(run.instance, push.walk)}. Add and take ε in turn along it. Each inner "
        "point gets one + ε and one − ε, so only the totals at the two ends change."
    ]
    if jobs:
        names = " and ".join(point_text(run.instance, ("job", position)) for position in jobs)
        texts.append(
            f"A job at an end (here {names}) has no other share. So its total stays within 1 as "
            "long as this share does."
        )
    for time in times[:1]:
        total = sum(share for (_, at), share in push.before.items() if at == time)
        texts.append(
            f"Could {point_text(run.instance, ('time', time))} overflow? A time at an end has "
            "just one split share, so its total is not a whole number: here it is "
            f"{amount_text(total)}. "
            f"But its number of slots is whole: here it is {run.slots[time]:,}. So **that share "
            "can grow** all the way to 1. *This is the one place where the "
            "argument needs whole numbers of slots.*"
        )
    return _paragraphs(*texts, _direction_text(run, push, jobs))


def _direction_text(run: _Run, push: Push, jobs: Sequence[int]) -> str:
    if not jobs:
        return "No job's total changes, so the value stays the same."
    weight = run.instance.units.weight_text
    changes = " and ".join(
        f"{point_text(run.instance, ('job', position))} earns "
        f"{weight(run.instance.jobs[position].weight)}ε {'more' if sign > 0 else 'less'}"
        for (position, _), sign in push.signs.items()
        if position in jobs
    )
    outcome = f"rises by {weight(push.slope)}ε" if push.slope else "stays the same"
    return (
        f"{changes}, so the value {outcome}. If other weights made it fall, we would swap all the "
        "signs, and it would rise instead. So **one of the two directions never loses**."
    )


def _pushed_words(run: _Run, push: Push) -> list[Block]:
    after = push.after
    whole = [pair for pair in push.signs if after[pair] in (0, 1)]
    reached = ", ".join(
        f"{variable_text(run.instance, ('job', pair))}\N{NO-BREAK SPACE}= {after[pair]}"
        for pair in whole
    )
    outcome = "has risen to" if push.slope else "is still"
    return _paragraphs(
        "Let ε grow until some share reaches 0 or 1, and stop there. That happens at "
        f"**ε = {amount_text(push.epsilon)}**, which makes {reached}.",
        f"All totals are within their limits, and the value {outcome} "
        f"**{value_text(run.instance, after)}**.",
        f"The number of split shares has fallen from {len(split_pairs(push.before))} to "
        f"**{len(split_pairs(after))}**. We only ever walk on dashed lines, so a share that has "
        "become whole stays whole.",
    )


def _end_words(run: _Run, shares: Shares) -> list[Block]:
    placed = {position for (position, _), share in shares.items() if share}
    tardy = listed(job.name for at, job in enumerate(run.instance.jobs) if at not in placed)
    words = "No dashed line is left. Each job now has one slot to itself, or has none and is tardy."
    if tardy:
        words += f" No slot goes to {tardy}."
    return [Text(words), Notice(_outcome(run), "success")]


def _outcome(run: _Run) -> str:
    return (
        f"Every job is whole. The value was {value_text(run.instance, run.start.shares)} at the "
        f"start, and is **{value_text(run.instance, run.pushes[-1].after)}** now. We never touched "
        "the types."
    )


_LEMMA = Statement(
    "lemma",
    "Whole jobs",
    "Some best solution of the model has only whole shares, and any best one can be made so in "
    "polynomial time.",
    kind="lemma",
    numbers=(16,),
)


def _argument() -> Blocks:
    points = [
        Point(
            "**There is something to push along.** Follow dashed lines both ways. You close a "
            "cycle, or reach the two dead ends of a path.",
            "Add and take ε in turn along it. Jobs and times alternate, so a cycle has an even "
            "number of lines, and the signs come out right.",
        ),
        Point(
            "**The rows still hold.** An inner point gains ε and loses ε, so only the totals at "
            "dead ends change. A dead end has exactly one split share, so its total is not whole. "
            "But its limit is whole, so that share can reach 1."
        ),
        Point(
            "**No value is lost.** What one direction loses, the other gains.",
            "Take one that does not lose.",
        ),
        Point(
            "**It comes to an end.** Push until a share is 0 or 1, which leaves fewer split shares."
        ),
    ]
    yield _LEMMA
    yield WrittenProof(
        "why",
        "Why this always works",
        points,
        proves=_LEMMA,
        idea="Add and take ε in turn along a cycle or a path of split shares. One direction loses "
        "nothing, and makes a share whole.",
        ask=Ask("Where does pushing ε need that the numbers of slots are whole?"),
    )
    yield Text(
        "Now hand out the types, and put each job into a free slot at its start: row (3) leaves "
        "enough. That is a schedule of the same value (Lemma 17). **So only the numbers of "
        "machines need be declared whole.**"
    )
