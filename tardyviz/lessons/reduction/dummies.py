"""The dummies that complete each set's gadget, and why there are k − 1."""

from functools import partial

from tardyviz.document.blocks import Anchor, Block, Blocks, Heading, Text, markdown_table
from tardyviz.document.controls import Cell
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, PlayerSlide, WordsSlide
from tardyviz.document.statements import Statement
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import counted
from tardyviz.figures.gadget import gadget
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.lessons.reduction import views
from tardyviz.lessons.reduction.question import SetsQuestion
from tardyviz.reduction import Reduction
from tardyviz.reduction.construction import Origin

_MOST_ROWS = 6
_GADGET = Statement(
    "table",
    "The gadget, the paper's Table 1",
    [
        "With $p = 2|U|$, a set whose period begins at $s$ gets these jobs.",
        markdown_table(
            ("job", "release", "due", "copies"),
            [
                ("for each of its elements $i$", "$s + i$", "$s + i + p$", "1"),
                ("dummy", "$s$", r"$s + p + \lvert U \rvert$", "$k - 1$"),
            ],
        ),
    ],
    kind="definition",
    presented=False,
)


def write(page: Page, asked: SetsQuestion) -> Blocks:
    single = asked.reduction.with_rounds(1)
    if notice := views.unbuildable(single):
        yield notice
        return
    yield Text(
        "Where a set lacks a machine's element, that machine has no element job to run. That is "
        "no fault, since a set needs only *one* chosen element. So every period also gets $k - 1$ "
        "grey **dummy** jobs. A dummy's window is $|U|$ longer than $p$, so it can start at any "
        f"offset from 0 to {single.elements}, and suits every machine.",
        "With $k = 1$, as here, there are none." if single.k == 1 else "",
    )
    scene = partial(_scene, single, page.cell("focus", "none"))
    grid = [["gadget", "words"]]
    yield (sets := player(page, "set", single.sets, scene, noun="Set", grid=grid, widths=(3, 2)))
    yield _GADGET
    yield from _why_so_many(single)
    yield Anchor(page.address("lab", "dummies"), "In the lab: try another number of dummies →")
    yield PlayerSlide("gadget", sets)


def _why_so_many(single: Reduction) -> Blocks:
    yield Heading("Why k − 1 dummies?")
    yield Text(
        "The **target** asks for an early job on every machine in every period: here "
        f"{single.k} × {single.sets} = {counted(single.target, 'early job')}. The others may be "
        "tardy."
    )
    cases = Text(
        "- With $k$ dummies, they alone would fill every period, even where there is no hitting "
        "set.\n"
        "- With $k - 1$, **at least one machine must run an element job**, so its element hits "
        "the period's set.\n"
        "- With fewer, two or more would have to. A hitting set that hits some set only once "
        "would then miss the target."
    )
    yield cases
    yield WordsSlide(
        "why",
        "How many dummies?",
        [Text("The **target** is an early job on every machine in every period."), cases],
        ask=Ask(
            "The target is an early job on each of the $k$ machines in every period. Where a set "
            "lacks a machine's element, that machine runs a **dummy**, which suits every offset. "
            "How many must a period get, so that it can be full exactly when its set is hit?",
            "k − 1",
            ("k", "k − 1", "k − 2"),
        ),
    )


def _cell(origin: Origin) -> str:
    return f"{origin.set}:{'dummy' if origin.element is None else origin.element}"


def _in_focus(focus: str, origin: Origin) -> bool:
    """The `focus` names a job, a set or an element."""
    return focus in (_cell(origin), f"A{origin.set}", f"u{origin.element}")


def _scene(single: Reduction, focus: Cell, number: int) -> Scene:
    first = max(0, number - views.SETS_AT_ONCE + 1)
    sets = range(first, min(single.sets, first + views.SETS_AT_ONCE))

    def as_jobs() -> list[Origin]:
        return [origin for origin in single.origins if first <= origin.set <= number]

    jobs = Picture(
        gadget(single, sets, number + 1, partial(_in_focus, focus.value)),
        "gadget",
        "Each job as a bar in its hollow window, in one row for each element and for the dummies.",
        lambda: job_table(single.instance.with_jobs(map(single.job, as_jobs()))),
        lambda cell: focus.set("none" if cell == focus.value else cell),
    )
    caption = (
        f"The **gadget** of A{number + 1} = {views.members(single.question, number)}: a job for "
        f"each element, and $k - 1 = {single.k - 1}$ of the grey **dummies**, which can start at "
        "any offset."
    )
    return Scene([jobs], _windows(single, number), caption=caption)


def _windows(single: Reduction, number: int) -> list[Block]:
    question = single.question
    members = question.sets[number]
    rows = []
    for element in members[:_MOST_ROWS]:
        job = single.job(Origin(0, number, element))
        name = views.element_name(question, element)
        rows.append(
            (
                f"{name}, with $i = {element}$",
                f"$s + i = {job.release}$",
                f"$s + i + p = {job.due}$",
            )
        )
    if len(members) > _MOST_ROWS:
        rows.append((f"and {len(members) - _MOST_ROWS} more", "", ""))
    if single.k > 1:
        job = single.job(Origin(0, number, None))
        name = "1 dummy" if single.k == 2 else f"{single.k - 1} dummies"
        rows.append((name, f"$s = {job.release}$", f"$s + p + {{\\|U\\|}} = {job.due}$"))
    words = (
        f"These jobs are the **gadget** of A{number + 1} = "
        f"{views.members(question, number)}. Its period begins at "
        f"$s = {single.slot_start(0, number)}$, and $p = {single.length}$."
    )
    return [Text(words), Text(markdown_table(("job", "release", "due"), rows))]
