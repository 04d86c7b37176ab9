"""The experiment: how the work and the time to a proof grow with one size of the instance."""

from dataclasses import replace
from functools import partial

from tardyviz.document.blocks import (
    Block,
    Blocks,
    Columns,
    Fold,
    Inline,
    Notice,
    Popover,
    Prompt,
    Text,
)
from tardyviz.document.controls import Button, NumberField, Options
from tardyviz.document.page import Page
from tardyviz.document.text import counted, plain
from tardyviz.figures.curves import Series, curves
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.lessons.methods import METHOD_WORDS
from tardyviz.lessons.solve.experiments import (
    GROWTH_DRAWS,
    GROWTH_SECONDS,
    Experiment,
    Growth,
    measure_growth,
    pack_growth,
    unpack_growth,
)
from tardyviz.model.generators import FAMILIES

_SIZES = {
    "jobs": "jobs n",
    "machines": "machines m",
    "length": "length p",
    "dates": "release dates",
}
_SETTINGS = {
    "jobs": ("Jobs n", range(1, 2001)),
    "machines": ("Machines m", range(1, 51)),
    "length": ("Length p", range(1, 3601)),
    "dates": ("Release dates, or 0 for any number", range(101)),
    "seed": ("First seed", range(10**9 + 1)),
}
_COUNTED = {"dp": "states", "milp": "iterations", "time-indexed": "iterations", "sweep": "states"}
"""The methods on offer, and the count that says most about each."""


def write(page: Page) -> Blocks:
    yield Text(
        "Let one size of the instance grow, hold the others fixed, and see how long a solver takes "
        "to know that its schedule is the best."
    )
    usual = Experiment("length", ("dp", "sweep"), jobs=20, machines=3, length=4, dates=0)
    yield from show(page, usual)


def show(page: Page, usual: Experiment) -> Blocks:
    experiment, controls = _choose(page, usual)
    yield controls
    if not experiment.methods:
        yield Notice("Choose a method under “Settings”.")
        return
    yield Text(_in_words(experiment))
    methods = "\n".join(f"- `{name}`: {METHOD_WORDS[name]}" for name in _COUNTED)
    yield Fold("What the methods are", Text(methods))
    found, control = _measured(page, experiment)
    yield control
    if found is None:
        return
    across = _SIZES[experiment.varied]
    if any(growth.points for growth in found):
        yield from _plots(found, across)
    yield Notice("\n".join(f"- {_how_far(growth, across)}" for growth in found))


def _measured(page: Page, experiment: Experiment) -> tuple[list[Growth] | None, Block]:
    """The address holds the measurements, so that a kept view outlives the server's cache."""
    linked = page.switch("measured", "")
    control: Block = Button("Set the link’s measurements aside", partial(linked.set, ""))
    try:
        found = unpack_growth(experiment, linked.value) if linked.value else None
    except ValueError:
        found, page.damaged["measured"] = None, linked.value
    if found is None:
        run = page.compute(measure_growth, experiment, key="growth", label="Measure", quick=False)
        found, control = run.answer, run
    page.read["measured"] = None if found is None else pack_growth(experiment, found)
    return found, control


def _choose(page: Page, usual: Experiment) -> tuple[Experiment, Block]:
    varied = page.switch("vary", usual.varied, _SIZES)
    methods = page.switch("with", list(usual.methods), _COUNTED)
    fixed, fields = {}, []
    for name, (label, allowed) in _SETTINGS.items():
        cell = page.switch(f"fixed_{name}", getattr(usual, name), allowed)
        fixed[name] = cell.value
        if name != varied.value:
            fields.append(NumberField(label, cell))
    controls = Inline(
        Text(Prompt("Let grow:")),
        Options("The size that grows", varied, _SIZES.__getitem__, "segments", hide_label=True),
        Popover("Settings", Options("Methods", methods), fields),
        align="center",
    )
    return replace(usual, varied=varied.value, methods=tuple(methods.value), **fixed), controls


def _in_words(experiment: Experiment) -> str:
    dates = counted(experiment.dates, "release date") if experiment.dates else "freely drawn dates"
    fixed = {
        "jobs": counted(experiment.jobs, "job"),
        "machines": counted(experiment.machines, "machine"),
        "length": f"$p = {experiment.length}$",
        "dates": dates,
    }
    first, second, third = (text for name, text in fixed.items() if name != experiment.varied)
    return (
        f"For {first}, {second} and {third}, each point is the median of {GROWTH_DRAWS} random "
        f"instances, solved by {' and '.join(f'`{name}`' for name in experiment.methods)}. "
        f"Jobs arrive {FAMILIES['tight'].load:g} times as fast as they fit, and windows grow "
        "with $p$. **A theorem bounds the worst case, and these jobs can be far easier**, so no "
        "curve here is evidence for one."
    )


def _plots(found: list[Growth], across: str) -> Blocks:
    def table() -> Table:
        rows = [
            {"method": growth.method, across: point.size, **vars(point.work)}
            | {"seconds": round(point.seconds, 4)}
            for growth in found
            for point in growth.points
        ]
        return Table(list(rows[0]), [list(row.values()) for row in rows])

    def plot(series: Series, up: str, key: str) -> Picture:
        figure = curves(series, across, up, logarithmic="xy")
        figure["layout"]["showlegend"] = True
        return Picture(figure, key, f"The {up}, against the {across}.", table)

    work = {
        f"{growth.method}: {_COUNTED[growth.method]}": [
            (point.size, count)
            for point in growth.points
            if (count := getattr(point.work, _COUNTED[growth.method]))
        ]
        for growth in found
    }
    seconds = {each.method: [(at.size, at.seconds) for at in each.points] for each in found}
    yield Columns(plot(work, "work done", "work"), plot(seconds, "seconds to a proof", "seconds"))
    yield Text(
        "Both axes are logarithmic, so a power is a straight line. The work of `dp` and `sweep` is "
        "their *states*, and that of an integer program its *iterations* of the simplex method. "
        "Between those two, compare only the slopes. A count of 0 is not drawn. A curve can level "
        "off: a larger $p$ only makes the dates finer, and more jobs on the same few dates give "
        "the MILP no more integer variables. Random instances also scatter, so try another seed "
        "before you trust a bend."
    )


def _how_far(growth: Growth, across: str) -> str:
    if growth.stopped_at is None:
        return f"`{growth.method}` proved every optimum."
    why = growth.refusal and f"the app’s version refuses the instance, as {plain(growth.refusal)}"
    why = why or f"no proof within {GROWTH_SECONDS} s, or before the run ended"
    return f"`{growth.method}` dropped out at {across} = {growth.stopped_at:,}: {why}."
