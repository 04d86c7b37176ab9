"""The plan, and the few times at which a job may have to start."""

from tardyviz.document.blocks import Blocks, Text
from tardyviz.document.handles import Handle, handle_times, with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.text import counted, listed, plain
from tardyviz.figures.palette import fill
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import start_time_origins
from tardyviz.figures.table import Table
from tardyviz.figures.timeline_pictures import schedule_picture
from tardyviz.lessons.dp.split import FEW_STARTS
from tardyviz.lessons.profiles.packed import packed
from tardyviz.model import Instance, Placement, relevant_start_times

_MOST_CHOICES = 400


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "**The plan.** The dynamic program cuts a schedule at profiles. Here you can inspect them: "
        "their times, their rules, their order and their number.\n\n"
        "First, the times. Each job of this schedule was slid left, until it met its release date "
        "or the job before it."
    )
    yield (solving := page.solve(instance, key="slid"))
    if placements := packed(solving.answer):
        yield from _chains(instance, placements)
    yield from _times(page, instance)


def _chains(instance: Instance, placements: list[Placement]) -> Blocks:
    time_text = instance.units.time_text
    chains: list[list[Placement]] = []
    for item in sorted(placements, key=lambda item: item.machine):
        if chains and (chains[-1][-1].machine, chains[-1][-1].end) == (item.machine, item.start):
            chains[-1].append(item)
        else:
            chains.append([item])
    texts = {
        item.job.name: f"{item.job.name}: {time_text(chain[0].start)} + {lap}·p"
        for chain in chains
        for lap, item in enumerate(chain)
    }
    picture = schedule_picture(
        instance,
        placements,
        "slid",
        "The early jobs after sliding left. Each starts at a release date plus a multiple of p.",
        windows=False,
        texts=texts,
        legend_keys=False,
    )
    first, *behind = max(chains, key=len)
    following = ""
    if behind:
        following = (
            f" Right behind it, each $p$ = {instance.units.length_text(instance.processing_time)} "
            f"later, we find {listed(f'{i.job.name} at {time_text(i.start)}' for i in behind)}."
        )
    words = Text(
        f"On machine {first.machine}, {plain(first.job.name)} starts at its release date, "
        f"{time_text(first.start)}.{following} Every gapless run begins at a release date "
        "in this way, and has at most $n$ jobs."
    )
    yield from (picture, words)
    yield FigureSlide("slid", picture, words.markdown, title="After sliding left")


def _times(page: Page, instance: Instance) -> Blocks:
    units, length, count = instance.units, instance.processing_time, len(instance.jobs)
    dates = sorted({job.release for job in instance.jobs})
    times = relevant_start_times(instance)

    def sums(time: int) -> list[str]:
        laps = ((date, *divmod(time - date, length)) for date in dates)
        return [
            f"{units.time_text(date)} + {lap}·p"
            for date, lap, rest in laps
            if rest == 0 and 0 <= lap <= count
        ]

    shown = times[:_MOST_CHOICES]
    handles = [Handle("time", "time", shown[len(shown) // 4], shown, colour=fill(3))]
    (chosen,) = handle_times(page, handles)
    picture = Picture(
        start_time_origins(instance, shown[-1]),
        "times",
        "Each release date, as a diamond, and the times that follow it in steps of p.",
        lambda: Table(
            ["time", "comes from"],
            [(units.time_text(time), ", ".join(sums(time))) for time in shown],
        ),
    )
    yield (dragged := with_handles(page, picture, handles, units))
    rows = (
        "Each row begins at a release date, the diamond, and goes on in steps of $p$. The marked "
        f"time {units.time_text(chosen)} is {' and also '.join(sums(chosen))}."
    )
    yield FigureSlide("times", dragged, rows)
    yield Text(rows, "The bottom row gathers them all.")
    yield FEW_STARTS
    yield Text(
        "There are at most $n$ rows of $n + 1$ times, so $|\\mathcal{T}| \\le n(n+1)$, however "
        f"large the dates are. Here $\\mathcal{{T}}$ has {counted(len(times), 'time')}."
    )
