"""A gadget of any shape: its table, its jobs, and what the search found."""

from collections import Counter
from functools import partial

from tardyviz.document.blocks import (
    Blocks,
    Fold,
    Heading,
    Notice,
    Stack,
    Text,
    markdown_table,
    walk,
)
from tardyviz.document.controls import Slider
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.text import counted, plain
from tardyviz.figures.gadget import table_figure
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.lessons.lab import counterexample, design, table_editor, verdict
from tardyviz.lessons.lab.parameters import what_it_would_prove
from tardyviz.model import InputError
from tardyviz.reduction import Counterexample, Reduction
from tardyviz.reduction.counterexamples import within_limit

_MOST_JOBS = 5_000
_LENGTHS_ACROSS = 10
_MOST_SCREENS = 100
_LETTERS = [
    ("`U`, `k`, `S`", "the number of elements, the budget, the number of sets", "everywhere"),
    ("`p`, `m`, `R`", "the length, the machines, the rounds", "after their own field"),
    ("`l`", "the round, from 0", "in a family over rounds"),
    ("`j`, `A`", "the set's number, from 0, and its size", "in a family over sets, and in `sum`"),
    ("`s`", "the start of the period, `(l*S + j)*p`", "in every family"),
    ("`i`", "the element's number, from 0", "in a family over elements"),
    ("`c`", "the copy's number, from 0", "in dates and weights"),
    ("`r`", "the job's release date", "in due dates and weights"),
    ("`sum(…)`", "a sum over the sets, as in `R*sum(j+1)`", "in the four fields above the table"),
]


def _introduction() -> Blocks:
    yield Text(
        "Each row is a family of jobs. It has its copies once for each round, set and element "
        "that it ranges over. A design is right if the early jobs can earn the target exactly when "
        "$k$ elements can hit all sets. The paper's gadget is two rows."
    )
    yield Text(
        "`U` is the number of elements, `S` that of the sets, and `i` an element's number. `s` is "
        "the start of a set's period, and `r` the job's release date. For two periods a set, "
        "start at `2s` and `2s+p`."
    )
    yield Fold(
        "What a formula can hold",
        Text(markdown_table(["letter", "is", "can be used"], _LETTERS)),
        Text(design.ARITHMETIC),
    )


def write(page: Page) -> Blocks:
    yield design.OnScreen(_introduction())
    own = table_editor.read(page)
    yield Stack(fields := list(table_editor.editor(own)))
    try:
        within_limit(sample := design.sample(own.gadget()), _MOST_JOBS)
    except InputError as error:
        if (fault := Notice(plain(str(error)), "error")) not in walk(fields):
            yield fault
        yield Notice("The picture and the search come back once the table is mended.")
        return
    page.about = sample
    designed, legend = _first_rounds(sample)
    yield FigureSlide("design", designed, legend.markdown)
    outcome, searches = verdict.run(page, sample.gadget)
    found = outcome.counterexample if outcome else None
    # Each stack is there from the start, so that the picture stays while the search runs.
    yield Stack(verdict.notice(outcome) if outcome else None, searches)
    yield Stack(_evidence(page, found) if found else None)
    yield designed
    yield legend
    if outcome and not found:
        yield FigureSlide(
            "verdict", designed, verdict.notice(outcome).markdown, title=verdict.TITLE
        )
        yield from what_it_would_prove(page, sample.gadget)


def _first_rounds(sample: Reduction) -> tuple[Picture, Text]:
    """Two, if a formula tells the rounds apart."""
    formulas = (each for family in sample.gadget.table for each in family.formulas.values())
    rounds = 2 if sample.rounds > 1 and any("l" in formula.uses for formula in formulas) else 1
    origins = [origin for origin in sample.origins if origin.round < rounds]
    picture = Picture(
        table_figure(sample, origins),
        "design",
        "Each job's window, by family, with the job as a bar at its earliest start.",
        lambda: job_table(sample.instance.with_jobs(map(sample.job, origins))),
    )
    shown = "round 1" if rounds == 1 else "rounds 1 and 2"
    return picture, Text(
        f"The jobs of {shown} for {design.SAMPLE_SETS}, with $U = {sample.elements}$ and "
        f"$k = {sample.k}$. {_sizes(sample)} A weight other than 1 stands in brackets."
    )


def _sizes(reduction: Reduction) -> str:
    return (
        f"The whole instance has {counted(reduction.job_count, 'job')} in "
        f"{counted(reduction.rounds, 'round')}, {counted(reduction.machines, 'machine')} and "
        f"$p = {reduction.length}$. Its target is {reduction.target:,}."
    )


def _evidence(page: Page, found: Counterexample) -> Blocks:
    page.about = reduction = found.reduction
    earned = found.result.early_weight
    if found.hitting_set is None:
        reason = (
            f"This schedule earns {earned:,}, but no choice of {counted(found.k, 'element')} hits "
            "the sets."
        )
    else:
        chosen = counterexample.braced(found.question.names(found.hitting_set))
        reason = f"No schedule meets it, although {chosen} hits the sets. " + (
            f"This is a best schedule, and it earns {earned:,}."
            if found.result.status == "optimal"
            else f"This schedule earns {earned:,}. The solver stopped once it had proven the "
            "target out of reach, so it may not be a best one."
        )
    yield Text(_sizes(reduction), reason)
    yield from (view := _view(page, found))
    yield FigureSlide("verdict", view[-1], verdict.broken(found).markdown, title=verdict.TITLE)
    yield Text(_by_family(found))
    yield Heading("Your design, on other sets")


def _view(page: Page, found: Counterexample) -> tuple[Picture] | tuple[Slider, Picture]:
    reduction, early = found.reduction, found.result.schedule.early

    def picture(span: tuple[int, int] | None) -> Picture:
        return Picture(
            table_figure(reduction, reduction.origins, early, span),
            "counterexample",
            "The counterexample's windows by family, and below them each machine's early jobs.",
            partial(schedule_table, reduction.instance, found.result.schedule),
        )

    last = max((job.due for job in reduction.instance.jobs), default=0)
    width = max(_LENGTHS_ACROSS * max(reduction.length, 1), last // _MOST_SCREENS)
    if last <= width + reduction.length:
        return (picture(None),)
    first = page.cell("time", 0, range(last - width + 1))
    slider = Slider(f"Showing {width:,} of {last:,} time units, from", first, width=400)
    return slider, picture((first.value, first.value + width))


def _by_family(found: Counterexample) -> str:
    reduction = found.reduction
    names = [reduction.family(origin).name for origin in reduction.origins]
    family_of = dict(zip(reduction.instance.jobs, names, strict=True))
    jobs, early, earned = Counter(names), Counter[str](), Counter[str]()
    for item in found.result.schedule.early:
        early[family_of[item.job]] += 1
        earned[family_of[item.job]] += item.job.weight
    rows = (
        [plain(name), *(f"{counts[name]:,}" for counts in (jobs, early, earned))] for name in jobs
    )
    return markdown_table(["family", "jobs", "early", "weight earned"], rows)
