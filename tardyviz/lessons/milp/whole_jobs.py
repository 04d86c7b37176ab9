"""Why the shares need not be whole: push ε until they are (Lemma 16)."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from tardyviz.files.blocks import Block
from tardyviz.lessons.milp.examples import SPLIT_JOBS, SPLIT_SHARES, SPLIT_TYPES
from tardyviz.lessons.milp.figures.matrix import assignment_matrix
from tardyviz.lessons.milp.figures.shares import Pair, amount_text, share_graph, share_timeline
from tardyviz.lessons.milp.names import type_text, variable_text
from tardyviz.lessons.milp.pushes import Point, Push, Shares, pushes, split_pairs, value
from tardyviz.lessons.milp.shares import best_split, lanes_of, slot_counts
from tardyviz.lessons.milp.solution import share_table, solution_of
from tardyviz.model import Instance
from tardyviz.solvers.milp import contenders_only
from tardyviz.solvers.milp.machine_types import MachineType
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute
from tardyviz.ui.player import player
from tardyviz.ui.scene import Picture, Scene
from tardyviz.ui.text import counted, listed, plain

_MOST_JOBS = 12


@dataclass(frozen=True)
class _Run:
    """The steps are the start, two for each push (before and after), and the end."""

    instance: Instance
    kinds: Sequence[MachineType]
    slots: Mapping[int, int]
    start: Shares
    pushes: Sequence[Push]

    def value_text(self, shares: Shares) -> str:
        return amount_text(value(self.instance, shares) * self.instance.units.weight_step)


def show(instance: Instance) -> None:
    lesson.say(
        "The model may put part of a job into one slot, and part into another. Why does that do no "
        "harm? The numbers of machines are whole, and the numbers of slots are sums of them, so "
        "they are whole too. We will now see that **with whole numbers of slots, split jobs can "
        "be made whole without losing value.**"
    )
    example = instance == SPLIT_JOBS
    if example:
        (kind,) = SPLIT_TYPES
        lesson.say(
            f"This example has jobs of its own, of **length $p$ = {SPLIT_JOBS.processing_time}**. "
            f"With that length, its one machine of type {type_text(SPLIT_JOBS, kind)} offers slots "
            f"at {listed(map(str, slot_counts(SPLIT_JOBS, SPLIT_TYPES)))}. Later slots would end "
            "after the last due date."
        )
    run = _run(SPLIT_JOBS, SPLIT_TYPES, SPLIT_SHARES) if example else _own_run(instance)
    if run is None:
        return
    player(
        "push",
        2 * len(run.pushes) + 2,
        partial(_scene, run),
        grid=[["graph", "words"], ["shares", "shares"]],
        widths=(1, 1),
    )
    _argument()
    _unimodularity(run)


def _run(instance: Instance, kinds: Sequence[MachineType], shares: Shares) -> _Run:
    slots = slot_counts(instance, kinds)
    return _Run(instance, kinds, slots, shares, list(pushes(instance, shares)))


def _own_run(instance: Instance) -> _Run | None:
    if len(instance.jobs) > _MOST_JOBS:
        lesson.say(f"The picture has room for {_MOST_JOBS} jobs, so we take those released first.")
        first = sorted(instance.jobs, key=lambda job: job.release)[:_MOST_JOBS]
        instance = contenders_only(instance.with_jobs(first))
    if (solved := solution_of(instance, "whole")) is None:
        return None
    kinds = tuple(solved.solution.machine_types)
    if not (shares := compute(best_split, instance, kinds, key="halves")):
        return None
    run = _run(instance, kinds, shares)
    if not run.pushes:
        lesson.notice(
            "With the solver's types, we found no best solution that splits one of these jobs, "
            "so there is nothing to push. The small example has a cycle and two paths."
        )
    return run


def _scene(run: _Run, index: int) -> Scene:
    number, pushed = divmod(index - 1, 2)
    signs: Mapping[Pair, int] = {}
    if index == 0:
        shares, label, words = run.start, "The start", _start_words(run)
    elif number == len(run.pushes):
        shares = run.pushes[-1].after if run.pushes else run.start
        label, words = "All whole", _end_words(run, shares)
    else:
        push = run.pushes[number]
        signs, shares = push.signs, push.after if pushed else push.before
        if pushed:
            label, words = f"Push {number + 1}", _pushed_words(run, push)
        elif push.is_cycle:
            label, words = "A cycle", _cycle_words(run, push)
        else:
            label, words = "A path", _path_words(run, push)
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
    return Scene(pictures, words, label=label)


def _paragraphs(*texts: str) -> list[Block]:
    return [Block("text", text) for text in texts]


def _point_text(run: _Run, point: Point) -> str:
    kind, index = point
    if kind == "job":
        return plain(run.instance.jobs[index].name)
    return f"time\N{NO-BREAK SPACE}{run.instance.units.time_text(index)}"


def _walk_text(run: _Run, push: Push) -> str:
    return " → ".join(_point_text(run, point) for point in push.walk)


def _start_words(run: _Run) -> list[Block]:
    (position, time), share = next(iter(run.start.items()))
    split = len(split_pairs(run.start))
    return _paragraphs(
        "Keep the types fixed, and look at the shares alone. Each line joins a job to a start "
        f"time, and carries a share. The first says that {amount_text(share)} of "
        f"{_point_text(run, ('job', position))} starts at {_point_text(run, ('time', time))}. The "
        "timeline below shows the same shares in their slots.",
        "The shares at a job or at a time add up to its **total**. No job's total is above 1, and "
        "no time's total is above its number of slots, so this is a solution of the model. "
        f"Its value is **{run.value_text(run.start)}**, the sum of each "
        "job's weight times its total.",
        "Call a share **split** if it is strictly between 0 and 1. Its line is then dashed. "
        + (
            f"We have {counted(split, 'split share')}, and will get rid of them by moving a small "
            "amount ε from some to others."
            if split
            else "Here there is none."
        ),
    )


def _cycle_words(run: _Run, push: Push) -> list[Block]:
    return _paragraphs(
        "Walk along dashed lines, and never turn straight back. You must either get stuck, or "
        "come to a point where you have been. Here you come round in a **cycle**: "
        f"{_walk_text(run, push)}.",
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
        f"{_walk_text(run, push)}. Add and take ε in turn along it. Each inner point gets one + ε "
        "and one − ε, so only the totals at the two ends change."
    ]
    if jobs:
        names = " and ".join(_point_text(run, ("job", position)) for position in jobs)
        texts.append(
            f"A job at an end (here {names}) has no other share. So its total stays within 1 as "
            "long as this share does."
        )
    for time in times[:1]:
        total = sum(share for (_, at), share in push.before.items() if at == time)
        texts.append(
            f"Could {_point_text(run, ('time', time))} overflow? A time at an end has just one "
            f"split share, so its total is not a whole number: here it is {amount_text(total)}. "
            f"But its number of slots is whole: here it is {run.slots[time]:,}. So **there is "
            "room** for that share to grow all the way to 1. *This is the one place where the "
            "argument needs whole numbers of slots.*"
        )
    return _paragraphs(*texts, _direction_text(run, push, jobs))


def _direction_text(run: _Run, push: Push, jobs: Sequence[int]) -> str:
    if not jobs:
        return "No job's total changes, so the value stays the same."
    weight = run.instance.units.weight_text
    changes = " and ".join(
        f"{_point_text(run, ('job', position))} earns "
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
        f"All totals are within their limits, and the value {outcome} **{run.value_text(after)}**.",
        f"The number of split shares has fallen from {len(split_pairs(push.before))} to "
        f"**{len(split_pairs(after))}**. We only ever walk on dashed lines, so a share that has "
        "become whole stays whole.",
    )


def _end_words(run: _Run, shares: Shares) -> list[Block]:
    placed = {position for (position, _), share in shares.items() if share}
    tardy = listed(job.name for at, job in enumerate(run.instance.jobs) if at not in placed)
    return [
        *_paragraphs(
            "No dashed line is left. Each job now has one slot to itself, or has none and is "
            "tardy." + f" No slot goes to {tardy}." * bool(tardy)
        ),
        Block(
            "notice",
            f"Every job is whole. The value was {run.value_text(run.start)} at the start, and is "
            f"**{run.value_text(shares)}** now. We never touched the types.",
            tone="success",
        ),
    ]


def _argument() -> None:
    lesson.heading("Why this always works")
    lesson.say(
        "1. **There is something to push along.** Take a dashed line, and walk on from both of its "
        "ends. Either you meet your own trail, which gives a cycle, or you reach two dead ends, "
        "which gives a path. Add and take ε in turn along it.\n"
        "2. **The rows still hold.** Only the totals at a path's ends change. A dead end has "
        "exactly one split share, so its total is not whole. Its limit is whole, so there is "
        "room for that share to move either way, all the way to 0 or 1: only then does the total "
        "reach a whole number.\n"
        "3. **No value is lost.** What pushing one way loses, pushing the other way gains. So one "
        "of the two does not lose.\n"
        "4. **It comes to an end.** Push that way until a share is 0 or 1. Each push leaves fewer "
        "split shares, until there is none."
    )
    lesson.notice(
        "Start from a best solution of the model, and you get a best solution in which every job "
        "is whole (Lemma 16). **That is why only the numbers of machines have to be declared "
        "whole.**"
    )


def _unimodularity(run: _Run) -> None:
    lesson.heading("Its name: total unimodularity")
    lesson.say(
        "Write the rows (3) and (4) as a matrix, with a column for each line of the picture. "
        "A line has two ends, so each column has exactly one 1 among the times and one 1 among "
        "the jobs."
    )
    lesson.show(
        assignment_matrix(run.instance, list(run.start)),
        "matrix",
        "The matrix of the rows (3) and (4). Each column has a 1 at its time and a 1 at its job.",
        partial(share_table, run.instance, run.start),
    )
    lesson.say(
        "Such a matrix is **totally unimodular**: every square submatrix has the determinant 0, "
        "1 or −1. A linear program with such a matrix and whole right-hand sides has only whole "
        "vertices, and so it has a whole optimum. Our right-hand sides are the numbers of slots "
        "in (3), and the 1 in (4). The paper cites this fact, and by pushing ε you have just "
        "proved what we need of it."
    )
