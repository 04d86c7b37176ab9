"""How the lesson writes types, variables and rows. All but the labels is Markdown.

Jobs go by their names, which must stay out of LaTeX, so a row of an instance is plain text.
"""

from collections.abc import Mapping, Sequence

from tardyviz.document.text import plain
from tardyviz.figures.slots import type_label, type_name
from tardyviz.lessons.milp.figures.shares import amount_text
from tardyviz.lessons.milp.inspection import RowView, Variable
from tardyviz.lessons.milp.pushes import Point, Shares, value
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import MachineType

_MOST_TERMS = 8


def type_text(instance: Instance, kind: MachineType) -> str:
    return plain(type_name(instance.units, kind)).replace(", ", ",\N{NO-BREAK SPACE}")


def machine_labels(instance: Instance, kinds: Mapping[int, MachineType]) -> dict[int, str]:
    return {
        machine: f"<b>Machine {machine}</b> {type_label(instance, kind)}"
        for machine, kind in kinds.items()
    }


def variable_text(instance: Instance, variable: Variable) -> str:
    kind, index = variable
    if kind == "type":
        return f"machines({type_text(instance, index)})"
    time = plain(instance.units.time_text(index[-1]))
    if kind == "slots":
        return f"slots({time})"
    return f"share({plain(instance.jobs[index[0]].name)},\N{NO-BREAK SPACE}{time})"


def value_text(instance: Instance, shares: Shares) -> str:
    return amount_text(value(instance, shares) * instance.units.weight_step)


def point_text(instance: Instance, point: Point) -> str:
    kind, index = point
    if kind == "job":
        return plain(instance.jobs[index].name)
    return f"time\N{NO-BREAK SPACE}{plain(instance.units.time_text(index))}"


def walk_text(instance: Instance, walk: Sequence[Point]) -> str:
    return " → ".join(point_text(instance, point) for point in walk)


def row_text(instance: Instance, row: RowView) -> str:
    """Negative terms move right, as in the paper. A row without a sense is the objective."""

    def side(sign: int) -> str:
        terms = [
            ("" if row.sense else f"{instance.units.weight_text(factor)}·")
            + variable_text(instance, variable)
            for variable, factor in row.terms
            if factor * sign > 0
        ]
        if len(terms) > _MOST_TERMS:
            terms[_MOST_TERMS - 2 : -1] = ["…"]
        return " + ".join(terms)

    if not row.sense:
        return f"maximise {side(1)}"
    return f"{side(1) or 0} {'=' if row.sense == '=' else '≤'} {side(-1) or row.limit}"
