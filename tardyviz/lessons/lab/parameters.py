"""What a design that survives would prove: how its instances grow while k is fixed."""

from tardyviz.document.blocks import Blocks, Fold, Heading, Text
from tardyviz.document.page import Page
from tardyviz.document.text import plain
from tardyviz.figures.table import Table
from tardyviz.model import Instance
from tardyviz.reduction import Gadget, Reduction, growth
from tardyviz.reduction.counterexamples import within_limit
from tardyviz.reduction.families import Asked
from tardyviz.reduction.formula import SETS
from tardyviz.reduction.gadget import TOTALS
from tardyviz.solvers import Control


def what_it_would_prove(page: Page, gadget: Gadget) -> Blocks:
    yield Heading("What would it prove?")
    yield (measuring := page.compute(_measured, gadget, key="growth", label="Measure"))
    if (report := measuring.answer) is not None:
        lead, *findings = map(plain, report.sentences)
        yield Text(lead)
        yield Text("\n".join(f"- {finding}" for finding in findings))
        yield Fold("The sizes that were measured", Table(report.headers, report.rows))


def _measured(gadget: Gadget, *, control: Control) -> growth.GrowthReport:
    def reduce(asked: Asked) -> tuple[Instance, int]:
        control.check()
        return within_limit(Reduction(*asked, gadget=gadget))

    return growth.measure(growth.hitting_set_samples(), reduce, "hitting-set", _sized(gadget))


def _sized(gadget: Gadget) -> set[str]:
    """Of p and m, those whose formula names the question's size."""
    letters = {"U", "S"}
    for total in ("length", "machines"):
        if gadget.total(total).uses & letters or SETS in getattr(gadget, total):
            letters.add(TOTALS[total])
    return letters & {"p", "m"}
