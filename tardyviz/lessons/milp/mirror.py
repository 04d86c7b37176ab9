"""Few due dates are as good as few release dates (Observation 1)."""

from collections.abc import Mapping, Sequence
from functools import partial

from tardyviz.document.blocks import Blocks, Columns, Text
from tardyviz.document.controls import Button
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.statements import Statement
from tardyviz.document.text import counted, large, plain
from tardyviz.figures.palette import job_colours
from tardyviz.figures.timeline_pictures import schedule_picture
from tardyviz.lessons.meanwhile import awaited
from tardyviz.lessons.milp.modelled import go_on_with_the_mirror
from tardyviz.lessons.short_proof import short_proof
from tardyviz.model import Instance, Placement, mirror
from tardyviz.solvers.milp.machine_types import release_dates

_OBSERVATION = Statement(
    "result",
    "The mirror",
    "An instance and its mirror can earn the same weights. So release dates and due dates can "
    "change roles.",
    kind="observation",
    numbers=(1,),
)
_PROOF = short_proof(
    _OBSERVATION,
    "A schedule flips over too",
    "Flip a schedule over in the same way. Jobs that were inside their windows stay "
    "inside, and jobs that did not overlap still do not.",
    idea="Let time run backwards, for the windows and for the schedule.",
)


def write(page: Page, instance: Instance) -> Blocks:
    reflection, time_text = mirror(instance), instance.units.time_text
    yield Text(
        "What if there are many release dates, but only a few different *due* dates? Then let "
        f"time run backwards from the last due date, {time_text(reflection.horizon)}. Every "
        "window flips over, so that its due date becomes its release date. We call the flipped "
        "instance the **mirror**. We solve the mirror, and flip its schedule back."
    )
    solving = page.solve(reflection.instance, key="mirrored")
    if (result := (yield from awaited(solving, instance))) is None:
        return
    colours, restored = job_colours(instance), reflection.restore(result.schedule)
    yield Columns(
        _side("instance", "The instance", instance, restored.early, colours),
        _side("mirror", "Its mirror", reflection.instance, result.schedule.early, colours),
    )
    job, flipped = instance.jobs[reflection.kept[0]], reflection.instance.jobs[0]
    mirrored_text = reflection.instance.units.time_text
    yield Text(
        f"For example, the window of {plain(job.name)} from {time_text(job.release)} to "
        f"{time_text(job.due)} becomes one from {mirrored_text(flipped.release)} to "
        f"{mirrored_text(flipped.due)}. Both schedules above earn "
        f"{instance.units.weight_text(result.early_weight)}."
    )
    yield from (_OBSERVATION, _PROOF)
    releases, dues = len(release_dates(instance)), len(release_dates(reflection.instance))
    yield Text(
        "Write $d_\\#$ for the number of different due dates. The mirror has $d_\\#$ release "
        "dates, so its model has $2^{d_\\#}$ types. **Few due dates are as good as few release "
        f"dates.** Here $r_\\# = {releases}$ and $d_\\# = {dues}$, so {_saving(releases, dues)}."
    )
    yield Button("Go on with the mirror", partial(go_on_with_the_mirror, page.tab, instance))


def _side(
    name: str, title: str, shown: Instance, early: Sequence[Placement], colours: Mapping[str, str]
) -> Blocks:
    count = len(release_dates(shown))
    types = f"{counted(count, 'release date')}, so {large(2**count)} types"
    yield Text(f"**{title}**: {types}")
    picture = schedule_picture(
        shown,
        early,
        title,
        f"{title}, with the early jobs of one and the same schedule.",
        colours=colours,
    )
    yield picture
    yield FigureSlide(
        name,
        picture,
        f"**{title}** has {types}. With time running backwards, due dates become release dates.",
    )


def _saving(releases: int, dues: int) -> str:
    if releases == dues:
        return "the two models have equally many types"
    cut = f"the types from {large(2 ** max(releases, dues))} to {large(2 ** min(releases, dues))}"
    if dues < releases:
        return f"flipping cuts {cut}"
    return (
        "we keep the instance as it is. Had we been given its mirror, flipping would have cut "
        + cut
    )
