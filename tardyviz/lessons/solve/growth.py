"""The experiment: how the work and the time to a proof grow with one size of the instance."""

from dataclasses import replace
from functools import partial

import pandas as pd
import streamlit as st

from tardyviz.figures.curves import Series, curves
from tardyviz.files.blocks import Block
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
from tardyviz.ui import lesson, state
from tardyviz.ui.computing import compute
from tardyviz.ui.controls import button, control
from tardyviz.document.text import counted, plain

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


def stage() -> None:
    lesson.say(
        "Let one size of the instance grow, hold the others fixed, and see how long a solver takes "
        "to know that its schedule is the best."
    )
    show(Experiment("length", ("dp", "sweep"), jobs=20, machines=3, length=4, dates=0))


def show(usual: Experiment) -> None:
    experiment = _choose(usual)
    if not experiment.methods:
        lesson.notice("Choose a method under “Settings”.")
        return
    lesson.say(_in_words(experiment))
    with lesson.fold("What the methods are"):
        lesson.say("\n".join(f"- `{name}`: {METHOD_WORDS[name]}" for name in _COUNTED))
    if (found := _measured(experiment)) is None:
        lesson.note(Block("notice", "Nothing was measured yet. Press “Measure” in the lesson."))
        return
    across = _SIZES[experiment.varied]
    if any(growth.points for growth in found):
        _plots(found, across)
    lesson.notice("\n".join(f"- {_how_far(growth, across)}" for growth in found))


def _measured(experiment: Experiment) -> list[Growth] | None:
    """The address holds the measurements, so that a kept view outlives the server's cache."""
    run, linked = state.session().run, state.switch("measured", "")
    try:
        found = unpack_growth(experiment, linked.value) if linked.value else None
    except ValueError:
        found, run.damaged["measured"] = None, linked.value
    if found is None:
        found = compute(measure_growth, experiment, key="growth", label="Measure", quick=False)
    else:
        button("Set the link’s measurements aside", partial(linked.set, ""))
    run.read["measured"] = None if found is None else pack_growth(experiment, found)
    return found


def _choose(usual: Experiment) -> Experiment:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("Let grow:", width="content")
        varied = control(
            st.segmented_control,
            "The size that grows",
            state.switch("vary", usual.varied, _SIZES),
            format_func=_SIZES.__getitem__,
            required=True,
            label_visibility="collapsed",
            wrap=True,
        )
        with st.popover("Settings"):
            cell = state.switch("with", list(usual.methods), _COUNTED)
            methods = control(st.pills, "Methods", cell, selection_mode="multi", wrap=True)
            fixed = {
                name: control(
                    st.number_input,
                    label,
                    state.switch(f"fixed_{name}", getattr(usual, name), allowed),
                    disabled=name == varied,
                )
                for name, (label, allowed) in _SETTINGS.items()
            }
    return replace(usual, varied=varied, methods=tuple(methods), **fixed)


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


def _plots(found: list[Growth], across: str) -> None:
    def table() -> pd.DataFrame:
        rows = [
            {"method": growth.method, across: point.size, **vars(point.work)}
            | {"seconds": round(point.seconds, 4)}
            for growth in found
            for point in growth.points
        ]
        return pd.DataFrame(rows)

    def plot(series: Series, up: str, key: str) -> None:
        figure = curves(series, across, up, logarithmic="xy")
        figure["layout"]["showlegend"] = True
        lesson.show(figure, key, f"The {up}, against the {across}.", table)

    work = {
        f"{growth.method}: {_COUNTED[growth.method]}": [
            (point.size, count)
            for point in growth.points
            if (count := getattr(point.work, _COUNTED[growth.method]))
        ]
        for growth in found
    }
    seconds = {each.method: [(at.size, at.seconds) for at in each.points] for each in found}
    left, right = st.columns(2)
    with left:
        plot(work, "work done", "work")
    with right:
        plot(seconds, "seconds to a proof", "seconds")
    lesson.say(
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
