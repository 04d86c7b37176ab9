"""The parameters of the current instance, and the work that each method faces on it."""

from tardyviz.document.blocks import Blocks, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.text import plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.lessons.complexity.costs import method_costs
from tardyviz.lessons.complexity.figures.parameters import parameter_bars
from tardyviz.lessons.jobs import explain_steps
from tardyviz.lessons.methods import METHOD_WORDS
from tardyviz.model import Instance


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(question := "Which parameters are small beside the number of jobs?")
    yield (solving := page.solve(instance, key="parameters"))
    result, jobs = solving.answer, instance.jobs
    rows = [
        ("jobs, n", len(jobs)),
        ("machines, m", instance.machines),
        ("length of a job, p", instance.processing_time),
        ("release dates, r#", len({job.release for job in jobs})),
        ("due dates, d#", len({job.due for job in jobs})),
    ]
    if result is not None:
        proven = "" if result.status == "optimal" else " so far"
        rows.append((f"early jobs{proven}", len(result.schedule.early)))
        rows.append((f"tardy jobs{proven}", len(result.schedule.tardy)))
    picture = Picture(
        parameter_bars(dict(rows), longest=2 * len(jobs)),
        "parameters",
        "The number of jobs, and each parameter of the map.",
        lambda: Table(["quantity", "value"], rows),
    )
    yield picture
    yield FigureSlide("parameters", picture, question)
    yield from explain_steps(instance)

    yield Text(
        "These numbers decide how much work each of this app's exact methods faces. Only `dp` "
        "and `milp` come from the paper."
    )
    yield (sizing := page.compute(method_costs, instance, key="costs", label="Size up the methods"))
    if (costs := sizing.answer) is not None:
        yield Text(
            "\n".join(
                f"- `{method}`: {METHOD_WORDS[method]} **Here: {size}.**"
                + ("" if why is None else f" It refuses, because {plain(why)}.")
                for method, size, why in costs
            )
        )
    if result is not None:
        yield Notice(f"Left to choose, the solver uses `{result.method}`. {result.reason}")
