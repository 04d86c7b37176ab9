"""Which vectors are profiles, and why."""

from tardyviz.document.blocks import Blocks, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.statements import Statement
from tardyviz.lessons.profiles.dragged import drag_x, handles
from tardyviz.model import Instance, relevant_start_times


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "The dynamic program has no schedule to cut, so it tries every vector that *could* be a "
        "cut. Three rules say which those are.",
        Prompt(_task(page, instance)),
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


def _task(page: Page, instance: Instance) -> str:
    """Asks only for what the handles can reach."""
    first, last = handles(page, instance, "x")[1]
    inside = sum(first <= time <= last for time in relevant_start_times(instance))
    several = instance.machines > 1
    breakable = {
        "1": inside <= last - first,
        "2": several,
        "3": several and last - first > instance.processing_time,
    }
    if all(breakable.values()):
        return "Drag the entries, and try to break each rule."
    if not (rules := [rule for rule, possible in breakable.items() if possible]):
        return "Drag the entry. With these jobs, no time in the picture breaks a rule."
    return (
        f"Drag the entries, and try to break rule {' and rule '.join(rules)}. With these jobs, the "
        "picture has no way to break another."
    )
