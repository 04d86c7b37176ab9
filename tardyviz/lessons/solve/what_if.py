"""Further questions about a solved instance, each answered by solving again."""

from tardyviz.document.blocks import Block, Blocks, Notice, Text, markdown_table
from tardyviz.document.controls import Menu, TextField
from tardyviz.document.page import Page
from tardyviz.document.text import counted, listed, plain
from tardyviz.figures.curves import curves
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.files.schedules import import_schedule
from tardyviz.lessons.methods import explain_methods
from tardyviz.lessons.solve.experiments import (
    RULE,
    compare_methods,
    force_early,
    weight_by_machines,
)
from tardyviz.lessons.solve.result import show_schedule
from tardyviz.model import InputError, Instance, Result

_SECONDS_A_METHOD = 10
_MOST_OFFERED = 2000


def compare(page: Page, instance: Instance) -> Blocks:
    yield Text(
        f"Every method gets up to {_SECONDS_A_METHOD} s. Beside them runs the rule a person would "
        "try first: whenever a machine is free, start the job that is due first, of those that "
        "can still be early."
    )
    comparing = page.compute(
        compare_methods,
        instance,
        _SECONDS_A_METHOD,
        key="compare",
        label="Compare the methods",
        quick=len(instance.jobs) <= 12,
    )
    yield comparing
    if (trials := comparing.answer) is None:
        return
    weight, rows = instance.units.weight_text, []
    for trial in trials:
        if trial.refused is not None:
            rows.append((f"`{trial.method}`", "", "", "", f"refuses: {plain(trial.refused)}"))
            continue
        status = "optimal" if trial.early_weight == trial.bound else "feasible"
        bound = "" if trial.bound is None else weight(trial.bound)
        name = RULE if trial.method == RULE else f"`{trial.method}`"
        rows.append((name, weight(trial.early_weight), bound, f"{trial.seconds:.3f}", status))
    yield Text(markdown_table(("method", "early weight", "bound", "seconds", "status"), rows))
    loss = max(trial.early_weight for trial in trials) - trials[0].early_weight
    proven = any(trial.refused is None and trial.early_weight == trial.bound for trial in trials)
    if loss:
        yield Notice(
            f"The simple rule loses {'' if proven else 'at least '}{weight(loss)} of early weight."
        )
    elif proven:
        yield Notice(
            "The simple rule finds a best schedule here, but only the exact methods prove that."
        )
    else:
        yield Notice("No method found a better schedule than the simple rule in its time.")
    yield from explain_methods()


def make_early(page: Page, result: Result) -> Blocks:
    instance, weight = result.instance, result.instance.units.weight_text
    tardy = [position for position, item in enumerate(result.schedule) if not item.early]
    if not tardy:
        yield Notice("No job is tardy.")
        return
    tardy.sort(key=lambda position: -instance.jobs[position].weight)
    position, controls = _pick(page, instance, tardy)
    yield from controls
    job, name = instance.jobs[position], plain(instance.jobs[position].name)
    if not instance.can_be_early(job):
        yield Notice(f"{name} can never be early: its window is shorter than a job.")
        return
    early = frozenset(range(len(instance.jobs))) - frozenset(tardy)
    forcing = page.compute(
        force_early, instance, position, early, key="forced", label="Solve with it early"
    )
    yield forcing
    if (forced := forcing.answer) is None:
        return
    changes = [
        (old, new)
        for old, new in zip(result.schedule, forced.schedule, strict=True)
        if old.early != new.early
    ]
    losers = listed(f"{old.job.name} ({weight(old.job.weight)})" for old, _ in changes if old.early)
    winners = listed(new.job.name for _, new in changes if new.early and new.job != job)
    cost = result.early_weight - forced.schedule.early_weight
    price = f"costs **{weight(cost)}**" if cost >= 0 else f"even gains {weight(-cost)}"
    caveat = (
        ""
        if forced.proven and result.status == "optimal"
        else " At least one of the two schedules is not proven best, so the true cost may differ."
    )
    yield Notice(
        f"Making {name} early {price}: the early weight goes from {weight(result.early_weight)} to "
        f"{weight(forced.schedule.early_weight)}. Tardy instead: {losers or 'no job'}."
        f"{f' Also early now: {winners}.' if winners else ''}{caveat}"
    )
    start, reach = forced.schedule.placements[position].start, 7 * instance.processing_time
    span = None if len(instance.jobs) <= 24 else (max(0, start - reach), start + reach + 1)
    yield Picture(
        timeline(
            instance,
            forced.schedule,
            windows=span is None,
            span=span,
            highlight={old.job.name for old, _ in changes},
        ),
        "forced",
        "The new schedule. The jobs whose outcome changed are in full colour.",
        lambda: schedule_table(instance, (new for _, new in changes)),
    )


def _pick(page: Page, instance: Instance, tardy: list[int]) -> tuple[int, list[Block]]:
    offered, controls = tardy, list[Block]()
    if len(tardy) > _MOST_OFFERED:
        wanted = page.cell("find", "")
        controls.append(TextField(f"Find among the {len(tardy):,} tardy jobs by name", wanted))
        found = [position for position in tardy if wanted.value in instance.jobs[position].name]
        offered = found[:_MOST_OFFERED] or tardy[:1]

    def describe(position: int) -> str:
        job = instance.jobs[position]
        return f"{job.name} (weight {instance.units.weight_text(job.weight)})"

    job = page.cell("job", offered[0], offered)
    return job.value, [*controls, Menu("A tardy job, heaviest first", job, describe)]


def more_machines(page: Page, instance: Instance) -> Blocks:
    solving = page.compute(
        weight_by_machines,
        instance,
        key="machines",
        label="Solve for each number of machines",
        quick=len(instance.jobs) <= 300,
    )
    yield solving
    if not (found := solving.answer):
        return
    value = instance.units.weight_value
    rows = [(machines, value(weight), value(bound)) for machines, weight, bound in found]
    series = {"early weight": [(machines, weight) for machines, weight, _ in rows]}
    proven = all(weight == bound for _, weight, bound in found)
    if not proven:
        series["bound"] = [(machines, bound) for machines, _, bound in rows]
    yield Picture(
        curves(
            series,
            "machines",
            "early weight",
            mark=min(instance.machines, rows[-1][0]),
            rangemode="tozero",
        ),
        "machines",
        "The early weight for each number of machines. The dotted line is the present number.",
        lambda: Table(("machines", "early weight", "bound"), rows),
    )
    machines, best, _ = max(found, key=lambda point: (point[1], -point[0]))
    weight = instance.units.weight_text
    yield Notice(
        f"With {counted(machines, 'machine')} the early weight reaches {weight(best)} of "
        f"{weight(instance.total_weight)}. "
        + (
            "Every point is a proven optimum."
            if proven
            else "Where the two lines part, the optimum lies somewhere between them."
        )
    )


def check_own(page: Page, result: Result, file: bytes) -> Blocks:
    try:
        schedule, notes = import_schedule(file, result.instance)
    except InputError as error:
        yield Notice(plain(str(error)), "error")
        return
    weight = result.instance.units.weight_text
    yield Notice(
        f"It is feasible, with early weight {weight(schedule.early_weight)}. The one above has "
        f"{weight(result.early_weight)}.",
        "success",
    )
    for note in notes:
        yield Notice(plain(note.text), "warning")
    yield from show_schedule(page, result.instance, schedule, "own")
