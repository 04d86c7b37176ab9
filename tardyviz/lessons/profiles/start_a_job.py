"""Starting a job turns the profile x into x′."""

from functools import partial
from itertools import pairwise

from tardyviz.document.blocks import Blocks, Formula, Text
from tardyviz.document.page import Page
from tardyviz.document.question import short_question
from tardyviz.document.slides import PlayerSlide, WordsSlide
from tardyviz.document.steps import Prediction, Scene, player
from tardyviz.document.text import listed, plain, vector
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import start_figure
from tardyviz.lessons.profiles.dragged import complaints, dragged, entries_table, mend_x
from tardyviz.lessons.profiles.packed import packed
from tardyviz.model import Instance, Placement
from tardyviz.solvers.dp.profiles import Profile, after_start, profiles_along

_STARTS = 3


def write(page: Page, instance: Instance) -> Blocks:
    length = instance.processing_time
    if complaints(instance, "x", x := dragged(page, instance, "x")):
        yield from mend_x(page, instance, "a job can start only where a schedule could be cut")
        return
    yield Text(
        "A job starts at the profile $x$, on the machine that is free first. What is the profile "
        "$x'$ (say “x prime”) once it has its place? We let it run past the end of $\\mathcal{T}$."
    )
    chain = [x]
    for _ in range(_STARTS):
        chain.append(after_start(chain[-1], length))
    scene, grid = partial(_scene, instance, chain), [["started"], ["words"]]
    yield (run := player(page, "job", _STARTS, scene, noun="Job", grid=grid))
    yield PlayerSlide("starts", run)
    why = Text(
        "No entry is later than $x_1 + p$, so the job's end belongs at the back of the sorted list:"
    )
    formula = Formula("x' = (x_2, \\dots, x_m,\\ x_1 + p)")
    yield from (why, formula)
    yield WordsSlide("formula", "Start a job", [why, formula])
    yield (solving := page.solve(instance, key="waiting"))
    yield Text(
        "**What if the next job has to wait?** $x'$ only says from when the machines *may* be "
        "used. If the next job starts later, every entry before that start moves up to it.",
        _waiting_text(instance, packed(solving.answer)),
    )


def _waiting_text(instance: Instance, placements: list[Placement]) -> str:
    """A place in the schedule of “A cut” where the next job waits for its release date."""
    units = instance.units
    cuts = profiles_along(placements, instance.machines)
    for (_, x, _), (following, later, _) in pairwise(cuts):
        after = after_start(x, instance.processing_time)
        if after[0] < following.start == following.job.release:
            return (
                f"For example, the cut {vector(units, x)} gives $x'$ = {vector(units, after)}. But "
                f"the next job, {plain(following.job.name)}, is released only at "
                f"{units.time_text(later[0])}, so the next cut is {vector(units, later)}."
            )
    return ""


def _scene(instance: Instance, chain: list[Profile], index: int) -> Scene:
    units, length = instance.units, instance.processing_time
    x, after = chain[index], chain[index + 1]
    start, end = units.time_text(x[0]), units.time_text(after[-1])

    def picture(answered: bool) -> Picture:
        shown = {"x": x, "x′": after} if answered else {"x": x}
        return Picture(
            start_figure(units, chain[: index + 1 + answered], index, length, chain[-1][-1]),
            "started",
            "The profile x, and the job that starts at its earliest entry.",
            partial(entries_table, instance, shown),
        )

    given = f"{'Go on from' if index else 'Take'} $x$ = {vector(units, x)}."
    kept = f" The rest of $x$ stays: {listed(map(units.time_text, x[1:]))}." if x[1:] else ""
    words = (
        f"{given} The new job runs from {start} to {end}, so its machine is now free from {end} "
        f"instead of {start}.{kept} Sorted again, that is $x$′ = **{vector(units, after)}**."
    )
    slips = {after, tuple(time + length for time in x), (*x[:-1], x[-1] + length)}
    prediction = None
    if index == _STARTS - 1 and len(slips) > 1:
        question = short_question(
            f"One more job starts, with $p$ = {units.length_text(length)}. What is $x$′?",
            vector(units, after),
            [vector(units, each) for each in sorted(slips)],
        )
        prediction = Prediction(question, Scene([picture(False)], [Text(given)]))
    return Scene([picture(True)], [Text(words)], prediction=prediction)
