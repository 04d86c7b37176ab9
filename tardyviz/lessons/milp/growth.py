"""How the time to a proof grows with the jobs, and with the release dates."""

from collections.abc import Iterable

from tardyviz.model import Instance
from tardyviz.model.generators import generate
from tardyviz.solvers.control import Control
from tardyviz.solvers.dispatch import refusal, solve_with

GROWTH_SECONDS = 4


def _proof_seconds(
    instances: Iterable[tuple[int, Instance]], method: str, control: Control
) -> list[tuple[int, float]]:
    """The time to a proof for each size, until the method refuses or runs out."""
    found = []
    for size, instance in instances:
        if refusal(instance, method) is not None:
            break
        # A limit of its own, so that running out does not count as an interruption of `control`.
        brief = Control(min(GROWTH_SECONDS, control.remaining()), should_stop=control.expired)
        result = solve_with(instance, method, control=brief)
        if result.status != "optimal":
            break
        found.append((size, result.seconds))
    return found


def measure_growth(
    machines: int, length: int, *, control: Control
) -> dict[str, list[tuple[int, float]]]:
    """Seconds for `milp` and `dp` as n grows with three release dates, and `milp` as r# grows."""

    def sized(count: int, dates: int) -> Instance:
        longest = max(3, min(20, count // machines // 2))
        return generate(
            count, machines, length, seed=1, longest_window=longest, release_dates=dates
        )

    solve_with(sized(5, 2), "milp", control=control)  # Loading HiGHS is not part of any time.
    by_jobs = [(count, sized(count, 3)) for count in (10, 15, 20, 30, 50, 100, 200, 500, 1000)]
    return {
        "milp": _proof_seconds(by_jobs, "milp", control),
        "dp": _proof_seconds(by_jobs, "dp", control),
        "dates": _proof_seconds(
            ((dates, sized(60, dates)) for dates in range(2, 14)), "milp", control
        ),
    }
