"""The cells of a Jupyter notebook, whose code uses only the public interface."""

import json
import re
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from tardyviz.files.notes import with_picture
from tardyviz.files.writing import instance_json
from tardyviz.model import Instance, Units
from tardyviz.reduction import Gadget, Reduction

JupyterCell = dict[str, Any]

_MOST_LISTED_JOBS = 30
_LIVE = re.compile(r"<(?=[A-Za-z/!?])|!(?=\[)|\](?=[(:](?!\s*https?://))|\\(?=href|require)")
"""Where Markdown would begin HTML, a picture or a link that is not to the web."""


def markdown_cell(text: str, picture: str = "", description: str = "") -> JupyterCell:
    """Jupyter renders HTML and pictures. A space disarms each, and changes no formula."""
    text, description = (_LIVE.sub(r"\g<0> ", each) for each in (text, description))
    source = with_picture(text, picture, description)
    return {"cell_type": "markdown", "metadata": {}, "source": source}


def code_cell(*lines: str) -> JupyterCell:
    unrun: JupyterCell = {"execution_count": None, "outputs": []}
    return {"cell_type": "code", "metadata": {}, "source": "\n".join(lines), **unrun}


def rebuilding(thing: Instance | Reduction, dragged: dict[str, tuple[int, int]]) -> JupyterCell:
    """Readers' names reach the code only through `repr`."""
    if isinstance(thing, Instance):
        mine = [f"my_schedule = {dragged!r}  # machine and start"] if dragged else []
        return code_cell(*_instance(thing), *mine, "tardyviz.plot(instance)")
    labels = thing.question.labels
    sets = [[labels[element] for element in members] for members in thing.question.sets]
    paper = asdict(Gadget())
    changed = {part: text for part, text in asdict(thing.gadget).items() if text != paper[part]}
    formulas = ", ".join(f"{part}={text!r}" for part, text in changed.items())
    gadget = f", gadget=tardyviz.Gadget({formulas})" if changed else ""
    drawable = thing.k and thing.elements and thing.sets
    return code_cell(
        f"question = tardyviz.HittingSet.of({sets!r}, {list(labels)!r})",
        f"reduction = tardyviz.Reduction(question, k={thing.k}{gadget})",
        "tardyviz.plot(reduction)" if drawable else "reduction",
    )


def _instance(instance: Instance) -> list[str]:
    if instance.units != Units() or len(instance.jobs) > _MOST_LISTED_JOBS:
        text = json.dumps(json.loads(instance_json(instance)), ensure_ascii=False)
        return [f"instance = tardyviz.read_instance(io.StringIO({text!r}))"]
    jobs = [f"    tardyviz.{job!r}," for job in instance.jobs]
    sizes = f"machines={instance.machines}, processing_time={instance.processing_time}"
    return ["jobs = [", *jobs, "]", f"instance = tardyviz.Instance({sizes}, jobs=jobs)"]


def jupyter_json(title: str, cells: Sequence[JupyterCell]) -> str:
    opening = [
        markdown_cell(f"# {title}"),
        code_cell(
            "import io",
            "",
            "import tardyviz",
            "",
            "# To go on from a view: tardyviz.plot(tardyviz.solve(instance))",
        ),
    ]
    numbered = [cell | {"id": f"cell-{at}"} for at, cell in enumerate([*opening, *cells])]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = {"nbformat": 4, "nbformat_minor": 5, "metadata": {"kernelspec": kernel}}
    return json.dumps(notebook | {"cells": numbered}, indent=1)
