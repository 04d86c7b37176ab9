"""Stage 3: the model, each formula beside its rows for this instance."""

from functools import partial

import pandas as pd
import streamlit as st

from tardyviz.figures.matrix import matrix_pattern
from tardyviz.lessons import course
from tardyviz.lessons.milp.inspection import (
    ModelView,
    RowView,
    Variable,
    export_model,
    inspect_model,
)
from tardyviz.model import Instance, Units, mirror
from tardyviz.solvers.milp import mirror_is_smaller
from tardyviz.solvers.milp.machine_types import release_dates
from tardyviz.solvers.milp.size import size_refusal
from tardyviz.ui import lesson, share, state
from tardyviz.ui.computing import compute
from tardyviz.ui.text import listed, plain, time_latex

_FORMULAS = {
    1: (r"\sum_T x_T \le m", "Each machine has one type."),
    2: (r"x_t = \sum_{T:\ t \text{ available}} x_T", "Count the slots at each time $t$."),
    3: (r"\sum_j x_{j,t} \le x_t", "A slot holds one job."),
    4: (r"\sum_t x_{j,t} \le 1", "A job runs once."),
    5: (r"\max \sum_{j,t} w_j\, x_{j,t}", "The weight of the early jobs."),
}
_MOST_TERMS = 8


def model_fits(instance: Instance, place: str) -> bool:
    """If the model is too large, say so before anything is built, and offer other ways."""
    if (why := size_refusal(instance)) is None:
        return True
    lesson.notice(f"This model is too large to build: {plain(why)}.", "warning")
    reflected = mirror(instance).instance
    if mirror_is_smaller(instance) and size_refusal(reflected) is None:
        label = f"Use the mirror, which has {len(release_dates(reflected))} release dates"
        st.button(
            label,
            key=state.key_of(f"{place}.mirror"),
            on_click=state.set_instance,
            args=(reflected,),
        )
    if st.button("Solve it with the time-indexed model", key=state.key_of(f"{place}.indexed")):
        state.set_instance(state.own_instance() or instance)
        course.go_to("solve", method="time-indexed")
    return False


def _variable(units: Units, variable: Variable) -> str:
    kind, index = variable
    if kind == "job":
        return f"x_{{{index[0] + 1},{time_latex(units, index[1])}}}"
    inside = ",".join(time_latex(units, time) for time in index)
    return rf"x_{{\{{{inside}\}}}}" if kind == "type" else f"x_{{{inside}}}"


def row_latex(units: Units, row: RowView, most: int = _MOST_TERMS) -> str:
    """Negative terms move right, as in the paper. A row without a sense is the objective."""

    def side(sign: int) -> str:
        terms = [
            ("" if row.sense else units.weight_text(factor)) + _variable(units, variable)
            for variable, factor in row.terms
            if factor * sign > 0
        ]
        if len(terms) > most:
            terms[most - 2 : -1] = [r"\dots"]
        return " + ".join(terms)

    if not row.sense:
        return rf"\max\ {side(1)}"
    return f"{side(1) or 0} {'=' if row.sense == '=' else chr(92) + 'le'} {side(-1) or row.limit}"


def model_stage(instance: Instance) -> None:
    if not model_fits(instance, "model"):
        return
    lesson.say(
        "A **mixed integer linear program** (MILP) maximises a linear sum under linear "
        "constraints, where only some variables must be whole. Here $x_T$ counts the machines of "
        "type $T$, $x_t$ counts the slots at time $t$, and $x_{j,t}$ is 1 if job $j$ starts at "
        "$t$. It exists only where the job would be early. A type is written in braces, and the "
        "jobs are numbered in the order of the list below."
    )
    if (view := compute(inspect_model, instance, key="model", label="Build the model")) is None:
        return
    units = instance.units
    with st.container(horizontal=True):
        times = [row.index for row in view.rows[2]]
        busiest = max(view.rows[3], key=lambda row: row.term_count).index
        time = st.selectbox(
            "Rows for the time t",
            times,
            format_func=units.time_text,
            key=state.linked("t", busiest, times),
            width=220,
        )
        jobs = [row.index for row in view.rows[4]]
        job = st.selectbox(
            "and for the job j",
            jobs,
            format_func=lambda j: f"{j + 1}: {instance.jobs[j].name}",
            key=state.linked_choice("j", jobs),
            width=220,
        )
    wanted = {1: 0, 2: time, 3: time, 4: job, 5: 0}
    rows = {
        family: next(row for row in view.rows[family] if row.index == index)
        for family, index in wanted.items()
    }
    lesson.text_table(
        ("", "in general", "for this instance", "it says"),
        [
            (f"({family})", f"${formula}$", f"${row_latex(units, rows[family])}$", meaning)
            for family, (formula, meaning) in _FORMULAS.items()
        ],
    )
    types, *continuous = view.column_counts
    lesson.notice(
        f"There are {sum(view.row_counts):,} rows, **{types:,} integer** variables $x_T$ and "
        f"{sum(continuous):,} continuous ones. Some algorithm solves any MILP in time exponential "
        "only in its integer variables (Theorem 11). Their number depends on the release dates "
        "alone, and that is Theorem 10. The solver of the next stage makes no such promise."
    )
    _all_rows(instance, view)
    _pattern(view)
    with st.container(horizontal=True):
        share.download("Download the LP file", ("model.lp", partial(export_model, instance, "lp")))
        share.download(
            "Download the MPS file", ("model.mps", partial(export_model, instance, "mps"))
        )


def _all_rows(instance: Instance, view: ModelView) -> None:
    with lesson.fold("More of the rows"):
        names = (f"{number} is {job.name}" for number, job in enumerate(instance.jobs, start=1))
        lesson.say(
            f"Job {listed(names, 12)}. In a large model, times at which no job can start get no "
            "rows."
        )
        for family, count in enumerate(view.row_counts, start=1):
            rows = [f"${row_latex(instance.units, row)}$" for row in view.rows[family][:25]]
            more = f"\n- and {count - len(rows):,} more, in the files below" * (count > len(rows))
            lesson.say(f"**({family})**\n- " + "\n- ".join(rows) + more)


def _pattern(view: ModelView) -> None:
    if (entries := view.entries) is None:
        lesson.say("The matrix has too many entries to draw.")
        return
    lesson.say(
        "In the matrix, each column $x_{j,t}$ has exactly one 1 in the rows (3) and one in the "
        "rows (4). That makes the marked block **totally unimodular**: each square part has "
        "determinant 0, 1 or −1. Stage 5 uses this."
    )
    lesson.show(
        matrix_pattern(entries, view.row_counts, view.column_counts),
        "pattern",
        "The entries of the constraint matrix that are not zero.",
        lambda: pd.DataFrame(
            [(r + 1, c + 1, v) for r, c, v in entries], columns=["row", "column", "entry"]
        ),
    )
