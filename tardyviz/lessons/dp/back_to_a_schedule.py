"""Follow the winning options from the optimum to a schedule."""

import inspect
from collections.abc import Sequence

from tardyviz.document.blocks import Blocks, Code, Fold, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, PlayerSlide
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import listed
from tardyviz.figures.sides import BAR_FILLS, extent
from tardyviz.figures.timeline_pictures import schedule_picture
from tardyviz.lessons.dp.recorded import recorded
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance, Schedule, check_schedule
from tardyviz.solvers.dp.plain import traceback
from tardyviz.solvers.dp.recurrence import Call, ChosenStart

_SOURCE = inspect.getsource(traceback)


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "The run ends with a number, but we want a schedule. So ask the first state which option "
        "won. If it was “tardy”, go on without that job. If it was a candidate, start the job "
        "there, and ask both sides in the same way. No job is placed twice, because the sides "
        "share none."
    )
    yield (recording := recorded(page, instance, page.switch("pruned", False).value))
    if (trace := recording.answer) is None:
        return
    states = States(instance, trace.recurrence)
    choices = states.solver.traceback(trace.root)
    schedule = Schedule.from_starts(instance, states.solver.starts(trace.root))
    check_schedule(instance, schedule)
    run = player(
        page,
        "choice",
        len(choices),
        lambda index: _scene(states, instance, schedule, choices[: index + 1], len(choices)),
        noun="Job",
        grid=[["state", "words"], ["built", "words"]],
        widths=(3, 2),
    )
    yield run
    yield PlayerSlide("way-back", run, keys=["state"])
    yield FigureSlide(
        "schedule",
        schedule_picture(instance, schedule.early, "finished", "The finished schedule."),
        "No job is placed twice, because the sides share none. The schedule earns "
        f"{states.weight(schedule.early_weight)}.",
    )
    yield Fold("The code of the way back", Code(_SOURCE))


def _scene(
    states: States, instance: Instance, schedule: Schedule, made: Sequence[ChosenStart], count: int
) -> Scene:
    call, x, _ = made[-1]
    placements = [schedule.placements[states.solver.order[choice.call.k - 1]] for choice in made]
    earned = states.weight(sum(item.job.weight for item in placements))
    if len(made) < count:
        optimum = states.weight(states.solver.value(states.solver.root))
        so_far = Notice(f"The jobs placed so far earn {earned} of {optimum}.")
    else:
        placed = {item.job for item in placements}
        tardy = listed(job.name for job in instance.jobs if job not in placed)
        ending = f"Left out: {tardy}." if tardy else "Every job is early."
        so_far = Notice(f"**The schedule is complete**, and earns {earned}. {ending}", "success")
    colours = {item.job.name: BAR_FILLS["other"] for item in placements}
    colours[states.last(call).name] = BAR_FILLS["due last"]
    picture = states.picture(call, x)
    built = schedule_picture(
        states.ordered,
        placements,
        "built",
        "The schedule so far.",
        windows=False,
        span=extent(states.ordered.jobs),
        colours=colours,
        legend_keys=False,
        title={"text": "The schedule so far", "font": {"size": 15}, "x": 0},
        margin=picture.figure["layout"]["margin"] | {"t": 32},
    )
    caption = (
        f"In {states.name(call)}, the winner was {states.equation('x', x)}. So "
        f"**{states.last_name(call)} starts at {states.time(x[0])}**. {so_far.markdown}"
    )
    return Scene([picture, built], [Text(_words(states, made)), so_far], caption=caption)


def _words(states: States, made: Sequence[ChosenStart]) -> str:
    call, x, parent = made[-1]
    asked, place = states.solver.root, "The whole problem"
    if parent is not None:
        above = made[parent]
        on_left = states.last(call).release < above.x[0]
        asked = above.call.sides(above.x, states.length)[not on_left]
        place = f"The {'left' if on_left else 'right'} side of {states.last_name(above.call)}"
    opening = f"{place} is {states.name(call)}."
    if lost := [states.solver.jobs[j - 1].name for j in states.members(asked) if j > call.k]:
        opening = (
            f"{place} has {states.job_names(asked)}. For {listed(lost)} the option “tardy” won, "
            f"which leaves {states.name(call)}."
        )
    left, right = (_side(states, side) for side in call.sides(x, states.length))
    return (
        f"{opening} Its winner was {states.equation('x', x)}, with "
        f"{states.sum_text(call, states.option(call, x))}. So **{states.last_name(call)} starts at "
        f"{states.time(x[0])}**.\n\nThe left side {left}\n\nThe right side {right}"
    )


def _side(states: States, side: Call) -> str:
    if value := states.solver.value(side):
        return (
            f"has {states.job_names(side)}, and earns {states.weight(value)}. We will ask it how."
        )
    if states.members(side):
        return f"has {states.job_names(side)}, but earns 0. Nobody there is early."
    return "has no job."
