"""Whether the reader's instance can show the point of the stages on whole numbers."""

from collections.abc import Callable
from functools import partial

from tardyviz.document.page import Page
from tardyviz.document.text import counted, plain
from tardyviz.lessons.milp.inspection import Solved, solve_and_place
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
    return _unless_insisted(
        page, own, lambda: _crowded(own) or _once_solved(page, own, "traded", _no_trade)
    )


def nothing_to_gain(page: Page, own: Instance) -> str | None:
    return _unless_insisted(
        page, own, lambda: _once_solved(page, own, "gained", partial(_no_gain, page))
    )


def _unless_insisted(page: Page, own: Instance, find: Callable[[], str | None]) -> str | None:
    """A reader who insists does not wait for the reason."""
    if reason := unmodelled(page, own):
        return reason
    if page.switch("own", False).value or (reason := find()):
        return unless_insisted(page, reason or "", "Show my instance all the same", "push")
    return None


def _crowded(own: Instance) -> str | None:
    if (count := len(own.contenders)) <= MOST_JOBS:
        return None
    return f"{counted(count, 'job')} can earn something, and the picture holds {MOST_JOBS}"


def _once_solved(
    page: Page, own: Instance, key: str, find: Callable[[Instance, Solved], str | None]
) -> str | None:
    instance = contenders_only(own)
    if (why := size_refusal(instance)) is not None:
        return f"its model is too large to build, since {plain(why)}"
    solved = page.compute(solve_and_place, instance, key=key, label="Solve my model").answer
    return find(instance, solved) if solved is not None and solved.optimal else _UNSOLVED


def _no_trade(instance: Instance, solved: Solved) -> str | None:
    if split_solution(instance, slot_counts(instance, solved.solution.machine_types)).trades:
        return None
    return (
        "with the solver's types, the early jobs fit the slots in only one way, and no tardy job "
        "fits any, so there is nothing to trade"
    )


def _no_gain(page: Page, instance: Instance, solved: Solved) -> str | None:
    solving = page.compute(
        solve_relaxation, instance, key="gain", label="Solve mine with fractions"
    )
    if (relaxed := solving.answer) is None:
        return _UNSOLVED
    if relaxed.beats(solved.weight):
        return None
    best = instance.units.weight_text(solved.weight)
    return f"on your jobs, fractions of machines happen to gain nothing, and the value stays {best}"
