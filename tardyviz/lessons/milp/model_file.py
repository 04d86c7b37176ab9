"""The model as an LP or MPS file. It holds the solver's whole numbers, and says so."""

from typing import Literal

from tardyviz.model import Instance, Units
from tardyviz.solvers.control import Control

_COMMENT = {"lp": "\\", "mps": "*"}


def scale_text(units: Units) -> str:
    """Empty if the file's numbers are the reader's own."""
    sentences = []
    if units.kind != "number" or units.time_step != 1:
        sentences.append(
            f"Times in the file are scaled: they count steps of {units.length_text(1)} from "
            f"{units.time_text(0)}."
        )
    if units.weight_step != 1:
        sentences.append(
            f"Weights in the file are scaled: they count steps of {units.weight_text(1)}."
        )
    return " ".join(sentences)


def export_model(instance: Instance, suffix: Literal["lp", "mps"]) -> bytes:
    from tardyviz.solvers.milp.model import build_model

    scale = scale_text(instance.units)
    comment = f"{_COMMENT[suffix]} {scale}\n" if scale else ""
    return comment.encode() + build_model(instance, Control()).export(suffix)
