"""The parameters of the current instance, and the work that each method faces on it."""

import pandas as pd

from tardyviz.lessons.complexity.costs import method_costs
from tardyviz.lessons.complexity.figures.parameters import parameter_bars
from tardyviz.lessons.methods import METHOD_WORDS
from tardyviz.lessons.time_steps import explain_steps
from tardyviz.model import Instance
from tardyviz.ui import lesson, slides
from tardyviz.ui.computing import compute, solved
from tardyviz.document.text import plain


def your_instance(instance: Instance) -> None:
    lesson.say("Which parameters are small beside the number of jobs?")
    result, jobs = solved(instance, key="parameters"), instance.jobs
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
    lesson.show(
        parameter_bars(dict(rows), longest=2 * len(jobs)),
        "parameters",
        "The number of jobs, and each parameter of the map.",
        lambda: pd.DataFrame(rows, columns=["quantity", "value"]),
    )
    slides.figure("parameters", "Which parameters are small beside the number of jobs?")
    explain_steps(instance)

    lesson.say(
        "These numbers decide how much work each of this app's exact methods faces. Only `dp` "
        "and `milp` come from the paper."
    )
    costs = compute(method_costs, instance, key="costs", label="Size up the methods")
    if costs is not None:
        lesson.say(
            "\n".join(
                f"- `{method}`: {METHOD_WORDS[method]} **Here: {size}.**"
                + ("" if why is None else f" It refuses, because {plain(why)}.")
                for method, size, why in costs
            )
        )
    if result is not None:
        lesson.notice(f"Left to choose, the solver uses `{result.method}`. {result.reason}")
