"""The jobs of each set."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from tardyviz.figures.gadget import gadget
from tardyviz.figures.hitting_set import incidence
from tardyviz.figures.tables import job_table
from tardyviz.files.blocks import Block
from tardyviz.lessons.reduction import views
from tardyviz.reduction import Reduction
from tardyviz.reduction.construction import Origin
from tardyviz.ui import lesson, state
from tardyviz.ui.scene import Picture, Scene, markdown_table
from tardyviz.ui.stepper import StepView, stepper
from tardyviz.ui.text import plain

_SETS_AT_ONCE = 5
_MOST_FORMULAS = 6
_Highlight = tuple[str, Callable[[Origin], bool] | None]


def the_gadget(reduction: Reduction) -> None:
    single = reduction.with_rounds(1)
    if not views.can_build(single):
        return
    lesson.say(
        f"Call the set of elements $U$, and number them $i = 0$ to ${single.elements - 1}$. Take "
        f"$k = {single.k}$ machines and jobs of length $p = 2|U| = {single.length}$. Each set "
        "gets a **slot** of time $p$, with a job for each of its elements and $k - 1$ "
        "**dummies**. To start $k$ jobs in the slot, some machine must take an element job."
    )
    scene, lay_out = partial(_gadget_scene, single), partial(_lay_out_gadget, single)
    stepper("set", single.sets, scene, lay_out, noun="Set", settings=_highlighted)


def _highlighted() -> tuple[str]:
    return (state.value("focus", "none"),)


def _shown(reduction: Reduction, number: int) -> list[Origin]:
    sets = range(number - _SETS_AT_ONCE + 1, number + 1)
    return [origin for origin in reduction.origins if origin.set in sets and not origin.copy]


def _highlights(reduction: Reduction, number: int) -> dict[str, _Highlight]:
    choices: dict[str, _Highlight] = {"none": ("nothing", None)}
    for origin in _shown(reduction, number):
        kind = "dummy" if origin.element is None else origin.element
        choices[f"A{origin.set}"] = f"set A{origin.set + 1}", partial(_of_set, origin.set)
        if origin.element is not None:
            name = reduction.question.labels[origin.element]
            choices[f"u{kind}"] = f"element {name}", partial(_of_element, origin.element)
        choices[f"{origin.set}:{kind}"] = f"job {reduction.job(origin).name}", origin.__eq__
    order = sorted(choices, key=lambda key: ("nAu".find(key[0]) % 4, len(key), key))
    return {key: choices[key] for key in order}


def _gadget_scene(reduction: Reduction, number: int, highlighted: str) -> Scene:
    question, origins = reduction.question, _shown(reduction, number)
    first = max(0, number - _SETS_AT_ONCE + 1)
    sets = range(first, min(reduction.sets, first + _SETS_AT_ONCE))
    _, lit = _highlights(reduction, number).get(highlighted, ("", None))
    cells = [
        (o.set, o.element)
        for o in origins
        if o.element is not None and (lit(o) if lit else o.set == number)
    ]

    def focus(cell: str) -> None:
        state.set_linked("set", max(number, int(cell.split(":")[0])) + 1)
        state.set_linked("focus", cell)

    jobs = Picture(
        gadget(reduction, sets, number + 1, lit),
        "gadget",
        "The window of each job, from its release date to its due date, in one row for each "
        "element.",
        lambda: job_table(reduction.instance.with_jobs(map(reduction.job, origins))),
        focus,
    )
    dots = Picture(
        incidence(question, cells=cells),
        "origin",
        "The sets, with the highlighted part as squares.",
        lambda: views.set_table(question),
        focus,
    )
    return Scene([jobs, dots], _formulas(reduction, number))


def _lay_out_gadget(reduction: Reduction, view: StepView) -> None:
    choices = _highlights(reduction, view.index)
    sets_side, jobs_side = st.columns([1, 2])
    with jobs_side:
        view.picture(0)
    with sets_side:
        view.picture(1)
        st.selectbox(
            "Highlight (or click a job or a dot)",
            list(choices),
            format_func=lambda key: choices[key][0],
            key=state.linked_choice("focus", list(choices)),
        )
    view.words()


def _of_set(number: int, origin: Origin) -> bool:
    return origin.set == number


def _of_element(element: int, origin: Origin) -> bool:
    return origin.element == element


def _formulas(reduction: Reduction, number: int) -> list[Block]:
    start, length = reduction.slot_start(0, number), reduction.length
    members = reduction.question.sets[number]
    rows = []
    for element, name in zip(
        members[:_MOST_FORMULAS], reduction.question.names(members), strict=False
    ):
        job = reduction.job(Origin(0, number, element))
        release = f"$s + i = {start} + {element} = {job.release}$"
        rows.append(
            (f"for {plain(name)}", release, f"$s + i + p = {job.release} + {length} = {job.due}$")
        )
    if len(members) > _MOST_FORMULAS:
        rows.append((f"and {len(members) - _MOST_FORMULAS} more", "", ""))
    if reduction.k > 1:
        due = reduction.job(Origin(0, number, None)).due
        formula = f"$s + p + {{\\|U\\|}} = {start} + {length} + {reduction.elements} = {due}$"
        rows.append((f"{reduction.k - 1} × dummy", f"$s = {start}$", formula))
    words = (
        f"The slot of A{number + 1} begins at $s = {number} \\cdot p = {start}$. An element job "
        "has no slack: it must start exactly $i$ into the slot. That number is its **offset**. A "
        "dummy can start at any offset from 0 to $|U|$. The paper's Figure 1 shows this gadget."
    )
    table = markdown_table(("job", "release date", "due date"), rows)
    return [Block("text", words), Block("text", table)]
