"""Whether the reader's instance can show the point of the stages on whole numbers."""

from collections.abc import Callable

from tardyviz.document.page import Page
from tardyviz.document.text import counted, plain
from tardyviz.lessons.milp.inspection import solve_and_place
from tardyviz.lessons.milp.modelled import unmodelled
from tardyviz.lessons.milp.shares import slot_counts, solve_relaxation
from tardyviz.lessons.milp.splitting import split_solution
from tardyviz.lessons.obstacles import no_contest, offer_smaller, unless_insisted
from tardyviz.model import Instance
from tardyviz.solvers.milp import contenders_only
from tardyviz.solvers.milp.size import size_refusal

MOST_JOBS = 12
_UNSOLVED = "its model has not been solved to the end yet"


def too_many_lines(page: Page, own: Instance) -> str | None:
    if (reason := _crowded(own)) is not None:
        offer_smaller(page, own, MOST_JOBS, 3)
    return reason or no_contest(own)


def nothing_to_trade(page: Page, own: Instance) -> str | None:
    return _unless_insisted(page, own, _no_trade, _crowded(own))


def nothing_to_gain(page: Page, own: Instance) -> str | None:
    return _unless_insisted(page, own, _no_gain)


def _unless_insisted(
    page: Page,
    own: Instance,
    find: Callable[[Page, Instance], str | None],
    known: str | None = None,
) -> str | None:
    """A reader who insists does not wait for the reason, and nor does one who has a `known` one."""
    if reason := unmodelled(page, own):
        return reason
    instance = contenders_only(own)
    if page.switch("own", False).value or (
        reason := known or _unbuildable(instance) or find(page, instance)
    ):
        return unless_insisted(page, reason or "", "Show my instance all the same", "push")
    return None


def _crowded(own: Instance) -> str | None:
    if (count := len(own.contenders)) <= MOST_JOBS:
        return None
    return f"{counted(count, 'job')} can earn something, and the picture holds {MOST_JOBS}"


def _unbuildable(instance: Instance) -> str | None:
    why = size_refusal(instance)
    return why and f"its model is too large to build, since {plain(why)}"


def _no_trade(page: Page, instance: Instance) -> str | None:
    solved = page.compute(solve_and_place, instance, key="traded", label="Solve my model").answer
    if solved is None or not solved.optimal:
        return _UNSOLVED
    if split_solution(instance, slot_counts(instance, solved.solution.machine_types)).trades:
        return None
    return (
        "with the solver's types, the early jobs fit the slots in only one way, and no tardy job "
        "fits any, so there is nothing to trade"
    )


def _no_gain(page: Page, instance: Instance) -> str | None:
    """Whole machines earn what a best schedule does, which the default method finds far sooner."""
    best = page.solve(instance, key="gained", label="Solve my model").answer
    if best is None or best.status != "optimal":
        return _UNSOLVED
    label = "Solve mine with fractions"
    relaxed = page.compute(solve_relaxation, instance, key="gain", label=label).answer
    if relaxed is None:
        return _UNSOLVED
    if relaxed.beats(best.early_weight):
        return None
    same = instance.units.weight_text(best.early_weight)
    return f"on your jobs, fractions of machines happen to gain nothing, and the value stays {same}"
