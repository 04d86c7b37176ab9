"""The parameters of the current instance, and the work that each method faces on it."""

from tardyviz.lessons.complexity.costs import method_costs
from tardyviz.lessons.methods import explain_methods
from tardyviz.model import Instance
from tardyviz.ui import lesson
from tardyviz.ui.computing import compute, solved
from tardyviz.ui.text import plain


def your_instance(instance: Instance) -> None:
    result = solved(instance, key="parameters")
    counts = "not solved yet"
    if result is not None:
        kind = "a best schedule" if result.status == "optimal" else "the best schedule found"
        counts = f"{len(result.schedule.early):,} and {len(result.schedule.tardy):,} in {kind}"
    sizes = (len(instance.jobs), instance.machines, instance.processing_time)
    dates = (len({job.release for job in instance.jobs}), len({job.due for job in instance.jobs}))
    lesson.text_table(
        ("$n$", "$m$", "$p$, in the finest unit", "$r_\\#$", "$d_\\#$", "early and tardy jobs"),
        [(*(f"{number:,}" for number in (*sizes, *dates)), counts)],
    )
    if (
        costs := compute(method_costs, instance, key="costs", label="Size up the methods")
    ) is not None:
        rows = [
            (f"`{method}`", size, "yes" if why is None else f"no: {plain(why)}")
            for method, size, why in costs
        ]
        lesson.text_table(("method", "what it faces", "can it take this instance?"), rows)
        explain_methods()
    if result is not None:
        lesson.notice(f"`auto` picks `{result.method}`. {result.reason}")
