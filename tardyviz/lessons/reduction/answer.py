"""Reading the answer off a schedule."""

import inspect
from functools import partial

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Blocks, Code, Columns, Heading, Inline, Notice, Text
from tardyviz.document.controls import Button, Download, Slider
from tardyviz.document.page import Page, weight_so_far
from tardyviz.document.slides import FigureSlide
from tardyviz.document.text import counted
from tardyviz.files.writing import instance_json
from tardyviz.lessons.jobs import set_instance
from tardyviz.lessons.reduction import formula, graph, views
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.model import Result, Units
from tardyviz.reduction import Decision, Reduction
from tardyviz.reduction.cnf import too_large
from tardyviz.reduction.deciding import decide_with
from tardyviz.reduction.plain import plain_reduction
from tardyviz.reduction.solutions import clamped, offsets_of, steady_rounds

_SOURCE = inspect.getsource(plain_reduction)


def write(page: Page, asked: SetsQuestion) -> Blocks:
    reduction, source = asked.reduction, asked.source
    on_sets = f" on {views.sets_in_words(reduction.question)}" if reduction.sets else ""
    yield Text(
        f"Now we run the whole reduction{on_sets}, with $k = {reduction.k}$. It has "
        f"{counted(reduction.rounds, 'round')} and "
        f"**{counted(reduction.job_count, 'job')}**, and the target is {reduction.target:,}. A "
        "solver that knows nothing of sets schedules these jobs. If it meets the target, we look "
        "for a steady round, and read the elements from the machines' offsets."
    )
    if source.formula is not None and (excess := too_large(reduction)):
        yield Notice(excess, "warning")
        return
    if notice := views.unbuildable(reduction):
        yield notice
        return
    solving = page.compute(
        decide_with,
        reduction,
        True,
        key="full",
        label="Solve the full instance",
        progress=partial(weight_so_far, Units()),
    )
    yield solving
    if (decision := solving.answer) is None:
        yield views.sets_picture(reduction.question, "unsolved")
    else:
        if source.formula is not None:
            yield from formula.answer(source.formula, decision)
        yield from _read_off(page, decision)
        if source.graph is not None and decision.reading is not None:
            vertices = decision.reading.elements
            yield Text(
                f"The machines chose {views.element_names(reduction.question, vertices)}.",
                graph.FROM_SETS[source.form],
            )
            yield from graph.drawing(source, "solved", vertices)
    yield Heading("The whole reduction, as code")
    yield Code(_SOURCE)
    send, one_round = partial(_send, page), reduction.with_rounds(1)
    yield Inline(
        Download("Download the jobs", "reduction.json", lambda: instance_json(reduction.instance)),
        Button("Send them to Solve", partial(send, reduction, "solve")),
        Button("Send one round to the dynamic program", partial(send, one_round, "dp", "run")),
    )


def _read_off(page: Page, decision: Decision) -> Blocks:
    reduction, result, reading = decision.reduction, decision.result, decision.reading
    assert result is not None
    yield (verdict := _verdict(decision, result))
    if decision.answer == "no":
        yield Text(
            "Each red cross below is an empty place, and so a lost job. Only after one of these "
            "can a machine go back to a lower offset."
        )
    offsets = clamped(reduction, offsets_of(reduction, result.schedule))
    holes = (
        slot // reduction.sets
        for slot, column in enumerate(zip(*offsets, strict=True))
        if None in column
    )
    telling = next(holes, 0) if reading is None else reading.round
    framed = page.cell("round", telling + 1, range(1, reduction.rounds + 1))
    number = framed.value - 1
    steady = [each.round for each in steady_rounds(reduction, offsets)]
    overview = views.offsets_picture(reduction, offsets, "overview", steady, number)
    if reading is None:
        yield overview
    else:
        decoded = views.sets_picture(reduction.question, "decoded", reading.elements)
        yield Columns(overview, decoded, widths=(2, 1))
    yield FigureSlide("rounds", overview, verdict.markdown)
    if reduction.rounds > 1:
        yield Slider("The round in the frame, whose jobs are shown below", framed)
    view = views.round_view(page, reduction, result.schedule.placements, number, "round")
    yield from view
    yield FigureSlide(
        "round",
        view[-1],
        f"The jobs of round {number + 1}. A solver that knows nothing of sets has scheduled them.",
        buttons=[slide_buttons.one_of("Round", framed)],
    )


def _verdict(decision: Decision, result: Result) -> Notice:
    reduction = decision.reduction
    if (reading := decision.reading) is not None:
        return Notice(
            f"**Yes.** The schedule meets the target of {counted(reduction.target, 'early job')}. "
            f"Round {reading.round + 1} is steady, and its offsets name "
            f"{views.element_names(reduction.question, reading.elements)}, which hits every set."
        )
    if decision.answer == "no":
        exact = "" if result.status == "optimal" else "at least "
        return Notice(
            f"**No.** At most {counted(result.bound, 'job')} can be early, "
            f"{exact}{reduction.target - result.bound:,} short of the target. A "
            f"hitting set within the budget of {reduction.k} would have met it, so there is none."
        )
    return Notice(f"**Unknown.** {decision.reason}", "warning")


def _send(page: Page, reduction: Reduction, route: str, stage: str | None = None) -> None:
    set_instance(page.tab, reduction.instance)
    page.tab.go(page.tab.link_to(route, stage))
