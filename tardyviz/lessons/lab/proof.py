"""What Lemmas 5 and 6 need of a gadget, checked also at sizes that no search can reach."""

from tardyviz.model import InputError
from tardyviz.reduction import Gadget

SIZES = [
    (elements, k)
    for elements in (*range(1, 9), 100, 10_000, 10**7)
    for k in sorted({1, 2, 3, 4, elements // 2, elements - 1, elements})
    if 1 <= k <= elements
]
"""Pairs (U, k). The last U is above any time that a formula may hold as a constant."""
_FIRST_ELEMENTS = 8


def gap_in_the_proof(gadget: Gadget) -> str | None:
    """The first need that the gadget fails. It may be right all the same, for other reasons."""
    for elements, k in SIZES:
        try:
            gap = _gap(gadget, elements, k)
        except InputError:
            gap = "a formula has no valid value"
        if gap is not None:
            return f"for {elements:,} elements and $k = {k}$, {gap}"
    return None


def _gap(gadget: Gadget, elements: int, k: int) -> str | None:
    sample = {*range(min(elements, _FIRST_ELEMENTS)), elements // 2, elements - 1}
    offsets = {gadget.value("offset", elements, k, element) for element in sample}
    length, dummies, slack, rounds = (
        gadget.value(part, elements, k) for part in ("length", "dummies", "dummy_slack", "rounds")
    )
    latest = slack if dummies else max(offsets)
    gaps = {
        "two elements share an offset": len(offsets) < len(sample),
        "an element job may wait": any(
            gadget.value("element_slack", elements, k, element) for element in sample
        ),
        "a period does not have $k - 1$ dummies": dummies != k - 1,
        "a dummy cannot wait for the largest offset": latest < max(offsets),
        "a job can start after its period has ended": latest >= length,
        "every round can have a drift": rounds <= k * (elements - k),
    }
    return next((gap for gap, found in gaps.items() if found), None)
