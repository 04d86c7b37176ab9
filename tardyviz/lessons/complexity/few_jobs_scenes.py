"""The steps of guess and check, and of colour coding."""

from collections.abc import Iterable, Sequence
from functools import cache, partial

from tardyviz.document.blocks import Text
from tardyviz.document.steps import Scene
from tardyviz.document.text import counted, listed, plain
from tardyviz.figures.palette import fill
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.lessons.complexity.few_jobs import Attempt, Colours, Run, weight_of
from tardyviz.model import Instance, Job, Placement, Schedule
from tardyviz.solvers.all_early import all_early

COLOUR_NAMES = ("blue", "orange", "green", "yellow")
"""Of the palette's first fills."""


class Guessing:
    """`guesses` holds the jobs that each test wants early. A test runs when a step needs it."""

    def __init__(self, instance: Instance, guesses: Iterable[tuple[Job, ...]], tardy: bool) -> None:
        self.instance, self.guesses, self.tardy = instance, list(guesses), tardy
        self.test = cache(self._test)

    def _test(self, index: int) -> Schedule | None:
        return all_early(self.instance.with_jobs(self.guesses[index])).schedule

    def best(self, count: int) -> Schedule | None:
        """Of the first `count` guesses."""
        passed = (found for index in range(count) if (found := self.test(index)) is not None)
        return max(passed, key=lambda schedule: schedule.early_weight, default=None)

    def scene(self, index: int) -> Scene:
        instance, best = self.instance, self.best(min(index + 1, len(self.guesses)))
        so_far = _weight(instance, None if best is None else best.early_weight)
        if index == len(self.guesses):
            found, wanted = best, [item.job for item in best or ()]
            words = f"**The best after {counted(index, 'test')}: {so_far}.**"
        else:
            found, wanted = self.test(index), list(self.guesses[index])
            names = listed(job.name for job in instance.jobs if (job in wanted) != self.tardy)
            words = (
                f"Can {'all but ' if self.tardy else ''}{names} be early? "
                f"**{'No' if found is None else 'Yes'}.** Best so far: {so_far}."
            )
        placed = list(found or ())
        highlight = {job.name for job in wanted}
        colours = {job.name: fill(4) for job in instance.jobs}
        figure = timeline(instance, placed, colours=colours, highlight=highlight, legend_keys=False)
        figure["layout"]["margin"]["t"] = 4
        table = partial(schedule_table, instance, placed)
        picture = Picture(figure, "guess", "The guessed jobs, and their schedule if any.", table)
        return Scene([picture], [Text(words)])


def colouring_steps(attempts: Sequence[Attempt]) -> int:
    """The first colouring is shown set by set, and each of the others in one step."""
    return len(attempts[0].runs) + len(attempts) + 2


def colouring_scene(instance: Instance, attempts: Sequence[Attempt], index: int) -> Scene:
    first, sets = attempts[0], list(attempts[0].runs)
    if index == 0:
        return _coloured(instance, first, (), "Each job gets one of the colours at random.")
    if index <= len(sets):
        return _one_set(instance, first, sets[index - 1])
    seen = attempts[: index - len(sets)]
    best = max(seen, key=lambda each: -1 if each.best is None else weight_of(*each.best))
    so_far = _found(instance, best)
    if index - len(sets) > len(attempts):
        work = counted(sum(each.steps for each in seen), "step")
        words = f"**The best after {counted(len(seen), 'colouring')} and {work}: {so_far}.**"
        return _coloured(instance, best, best.best or (), words)
    now = seen[-1]
    words = f"Colouring {len(seen)} gives {_found(instance, now)}. Best so far: {so_far}."
    if now is not first:
        words = f"Colour afresh, and do it all again. {words}"
    elif instance.machines > 1:
        words = f"Share the colours among the machines. {words}"
    return _coloured(instance, now, now.best or (), words)


def _one_set(instance: Instance, attempt: Attempt, colours: Colours) -> Scene:
    names = " + ".join(COLOUR_NAMES[colour] for colour in sorted(colours))
    runs, time = attempt.runs[colours], instance.units.time_text
    kept = "; ".join(
        f"{'–'.join(plain(job.name) for job, _ in run)} "
        f"(ends {time(end)}, {_weight(instance, weight_of(run))})"
        for end, run in sorted(runs.items())
    )
    tried = (
        "Each job of this colour is a run by itself."
        if len(colours) == 1
        else "Take each job of these colours, and put it behind each kept run of the other "
        f"{'colour' if len(colours) == 2 else 'colours'}."
    )
    words = f"**{names.capitalize()}.** {tried} {f'Keep {kept}' if runs else 'Nothing fits'}."
    shown = [max(runs.values(), key=weight_of)] if runs else []
    lit = zip(instance.jobs, attempt.colouring, strict=True)
    return _coloured(instance, attempt, shown, words, {j.name for j, c in lit if c in colours})


def _coloured(
    instance: Instance,
    attempt: Attempt,
    runs: Iterable[Run],
    words: str,
    highlight: set[str] | None = None,
) -> Scene:
    placed = [
        Placement(job, machine, start, start + instance.processing_time)
        for machine, run in enumerate(runs, start=1)
        for job, start in run
    ]
    pairs = list(zip(instance.jobs, attempt.colouring, strict=True))
    colours = {job.name: fill(colour) for job, colour in pairs}
    figure = timeline(instance, placed, colours=colours, highlight=highlight, legend_keys=False)
    rows = figure["layout"]["yaxis"]["ticktext"]
    for row, (_, colour) in enumerate(pairs):
        rows[row] = f"{COLOUR_NAMES[colour]} {rows[row]}"
    figure["layout"]["margin"] |= {"t": 4, "l": figure["layout"]["margin"]["l"] + 20}
    table = partial(schedule_table, instance, placed)
    picture = Picture(figure, "colours", "The coloured jobs, and the heaviest run of some.", table)
    return Scene([picture], [Text(words)])


def _found(instance: Instance, attempt: Attempt) -> str:
    return _weight(instance, None if attempt.best is None else weight_of(*attempt.best))


def _weight(instance: Instance, weight: int | None) -> str:
    return "nothing" if weight is None else f"weight {instance.units.weight_text(weight)}"
