"""Why p is 2|U|: a machine must not fit two jobs of one slot."""

from tardyviz.document.blocks import Anchor, Blocks, Columns, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.document.statements import Statement
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.figures.job_length import first_and_last_start
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.lessons.short_proof import short_proof


def write(page: Page, asked: SetsQuestion) -> Blocks:
    single = asked.reduction.with_rounds(1)
    if notice := views.unbuildable(single):
        yield notice
        return
    latest = single.elements
    lengths = sorted({latest, latest + 1, single.length})
    yield Text(
        "Now the way back: from a schedule that meets the target, we want to read a hitting set. "
        "But the target only counts early jobs. Could a machine run *two* jobs of one period, and "
        "so make up for an empty place in another? That depends on the length $p$."
    )
    picture = Picture(
        first_and_last_start(latest, lengths),
        "lengths",
        "The earliest and the latest job of one period, for several job lengths.",
        lambda: Table.of({"p": lengths, "overlap": [p - latest for p in lengths]}),
    )
    no_dummy = "(With $k = 1$ there is no dummy, but the proof is for every $k$.)"
    starts = Text(
        "The earliest job of a period starts at offset 0. The latest is a dummy at offset "
        f"$|U| = {latest}$.",
        no_dummy if single.k == 1 else "",
    )
    overlap = Text(
        f"With $p = {latest}$, one machine could run both. With $p = {latest + 1}$ or more, the "
        "first is still running when the dummy must start. No two jobs of the period start further "
        "apart, so any two overlap."
    )
    yield Columns(picture, [starts, overlap], widths=(3, 2), gap="large")
    yield FigureSlide(
        "lengths",
        picture,
        f"The latest job of a period starts at offset $|U| = {latest}$. With $p = {latest + 1}$ or "
        "more, the earliest is still running then, so no machine runs both.",
        title="How long must a job be?",
        ask=Ask(
            f"A period's jobs start at the offsets 0 to $|U| = {latest}$. What is the least length "
            "$p$ with which no machine can run two of them?",
            str(latest + 1),
            over=lambda: None,
        ),
    )
    claim = Statement(
        "claim",
        "One job in every place",
        "Let $p > |U|$. Then a schedule that meets the target has **exactly one job on every "
        "machine in every period**.",
    )
    counting = (
        "Any two jobs of a period overlap, so a machine runs at most one of them. The target is "
        "the number of machines times the number of periods, so no place can stay empty."
    )
    yield claim
    yield short_proof(
        claim,
        "No place is spare",
        counting,
        idea="Two jobs of one period overlap, and the target counts every place.",
    )
    yield Text(
        "**Why $2|U|$, then?** It is just a convenient length above $|U|$, and $|U| + 1$ would "
        "do as well. A longer $p$ changes only the dates, not the number of jobs or machines. "
        "With $p = |U|$, some sets really get the wrong answer, as the lab shows."
    )
    yield Anchor(page.address("lab", "short"), "In the lab: how short can p be? →")
