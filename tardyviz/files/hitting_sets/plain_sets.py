"""Rows of labels, taken as they stand: one set a line."""

from tardyviz.files.hitting_sets.rows import Row, Rows, in_natural_order
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.model import InputError
from tardyviz.model.display import shortened
from tardyviz.reduction.hitting_set import HittingSet


def read_sets(rows: Rows, form: str = "sets") -> Understood:
    return sets_of(rows.sets, rows.elements, form).with_notes(rows.notes)


def labels_of(sets: list[Row]) -> set[str]:
    return {label for row in sets for label in row.labels}


def sets_of(sets: list[Row], elements: list[str] | None, form: str) -> Understood:
    question = HittingSet.of((row.labels for row in sets), all_elements(sets, elements))
    return Understood.of_sets(question, form, [row.line for row in sets])


def all_elements(sets: list[Row], listed: list[str] | None) -> list[str]:
    """The `listed` elements if they cover the sets, and without any those that the sets hold."""
    if listed is None:
        return in_natural_order(labels_of(sets))
    known = set(listed)
    for line, labels in sets:
        if unknown := [label for label in labels if label not in known]:
            raise InputError(
                f"Line {line} holds “{shortened(unknown[0])}”, which is not an element. Add it to "
                "the line that lists the elements, or remove that list."
            )
    return listed
