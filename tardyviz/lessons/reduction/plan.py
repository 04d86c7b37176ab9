"""The two problems, and the plan of the proof."""

from collections.abc import Sequence
from functools import partial

from tardyviz.document.blocks import Blocks, Columns, Notice, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, WordsSlide
from tardyviz.document.statements import Statement
from tardyviz.document.text import counted
from tardyviz.lessons.reduction import choice, formula, graph, views
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.reduction import Reduction

_SCHEDULING = Text(
    "**The scheduling problem.** Identical machines run jobs that all take the same time $p$, one "
    "at a time and without interruption. Each job has a **window**: it cannot start before its "
    "*release date*, and is **early** if it ends by its *due date*. Otherwise it is **tardy**. "
    "How many jobs can be early?"
)
_PLAN = Text(
    "**The plan** is to prove this NP-hard, by a reduction from Hitting Set.\n\n"
    "1. Turn the sets into jobs, with a *target* number of early jobs.\n"
    "2. Show that a hitting set gives a schedule that meets the target.\n"
    "3. Try the way back, from such a schedule to a hitting set, and repair what fails."
)
_HITTING_SET = Statement(
    "question",
    "Hitting Set",
    "Can you choose at most $k$ elements, the *budget*, so that every set is *hit*: it holds one "
    "of them? Deciding that is NP-hard.",
    kind="definition",
    presented=False,
)


def write(page: Page, asked: SetsQuestion) -> Blocks:
    reduction, source = asked.reduction, asked.source
    chosen = choice.cell(page, reduction)
    toggle, verdict = partial(choice.toggle, chosen), _judge(reduction, chosen.value)
    sets = views.sets_picture(
        reduction.question, "question", chosen.value, lambda dot: toggle(int(dot.split(":")[1]))
    )
    choosing = [choice.control(reduction, chosen), verdict]
    if source.graph is None:
        disguise = None if source.formula is None else formula.as_sets(source.formula)
        here = Text(f"Here {views.sets_in_words(reduction.question)}.") if reduction.sets else None
        yield Columns(
            [_SCHEDULING, _PLAN, disguise], [_HITTING_SET, here, choosing, sets], gap="large"
        )
    else:
        to_sets = Text(graph.TO_SETS[source.form], Prompt("Click a vertex to choose it."))
        drawing = graph.drawing(source, "graph", chosen.value, toggle)
        yield Columns(
            [_SCHEDULING, _PLAN, to_sets, sets], [_HITTING_SET, choosing, drawing], gap="large"
        )
    yield FigureSlide(
        "hitting-set",
        sets,
        f"Can at most $k = {reduction.k}$ elements *hit* every set? Deciding that is NP-hard. "
        + verdict.markdown,
        title="Hitting Set",
        buttons=[choice.buttons(reduction, chosen)],
    )
    yield WordsSlide("plan", "How many jobs can be early?", [_PLAN])


def _judge(reduction: Reduction, chosen: Sequence[int]) -> Notice:
    question, k = reduction.question, reduction.k
    if empty := [number for number, members in enumerate(question.sets) if not members]:
        return Notice(f"Nothing can hit the empty set A{empty[0] + 1}, so the answer is **no**.")
    if missed := question.missed_by(chosen):
        return Notice(f"{counted(len(missed), 'set')} still missed: {views.set_names(missed)}.")
    if len(chosen) > k:
        return Notice(
            f"Every set is hit, but with {counted(len(chosen), 'element')}, and the budget is {k}.",
            "warning",
        )
    return Notice(
        f"Every set is hit with {counted(len(chosen), 'element')}: the answer is **yes**.",
        "success",
    )
