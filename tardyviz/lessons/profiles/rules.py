"""Which vectors are profiles, and why."""

from tardyviz.document.blocks import Blocks, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.statements import Statement
from tardyviz.lessons.profiles.dragged import drag_x
from tardyviz.model import Instance


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "The dynamic program has no schedule to cut, so it tries every vector that *could* be a "
        "cut. Three rules say which those are.",
        Prompt("Drag the entries, and try to break each rule."),
    )
    yield from drag_x(page, instance, "built")
    yield Statement(
        "rules",
        "The rules",
        "1. **Every entry is in $\\mathcal{T}$**, the squares in the bottom row, because it is the "
        "start or the end of a job.\n"
        "2. **The entries ascend**, so that a cut is not tried once for every order of the "
        "machines.\n"
        "3. **They lie within $p$ of each other**, in the green band. A job that is running at "
        "$x_1$ began by then, so it is over by $x_1 + p$.",
        kind="definition",
    )
