"""How large a formula `tardyviz reduce --solve` answers: python -m benchmarks.formulas

Random formulas have three literals a clause and 4.26 clauses a variable, where they are hardest.
Each size gets satisfiable and unsatisfiable ones, and every answer is compared with trying all
assignments. The times include building the jobs.
"""

import argparse
import random
import statistics
import time
from collections.abc import Iterator
from itertools import count, islice, product

from tardyviz import Reduction, decide
from tardyviz.reduction.cnf import Cnf
from tardyviz.solvers.compiling import compile_now

_CLAUSES_A_VARIABLE = 4.26


def random_formula(variables: int, chance: random.Random) -> Cnf:
    def clause() -> tuple[int, ...]:
        chosen = chance.sample(range(1, variables + 1), 3)
        return tuple(variable * chance.choice((1, -1)) for variable in chosen)

    return Cnf(variables, tuple(clause() for _ in range(round(_CLAUSES_A_VARIABLE * variables))))


def is_satisfiable(formula: Cnf) -> bool:
    pairs = ((variable, -variable) for variable in range(1, formula.variables + 1))
    return any(map(formula.is_satisfied_by, product(*pairs)))


def formulas(variables: int, satisfiable: bool, seed: int) -> Iterator[Cnf]:
    chance = random.Random(seed)
    drawn = (random_formula(variables, chance) for _ in count())
    return (formula for formula in drawn if is_satisfiable(formula) == satisfiable)


def _cell(formulas: list[Cnf], expected: str, limit: float) -> str:
    seconds = []
    for formula in formulas:
        started = time.perf_counter()
        decision = decide(Reduction(formula.hitting_set(), formula.variables), limit)
        formula.assignment(decision)
        if decision.answer == expected:
            seconds.append(time.perf_counter() - started)
        elif decision.answer != "unknown":
            raise SystemExit(f"The answer {decision.answer} is wrong for {formula}.")
    times = f", {statistics.median(seconds):.2f} s, at most {max(seconds):.2f} s" if seconds else ""
    return f"{len(seconds)} of {len(formulas)}{times}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--variables", type=int, nargs="+", default=range(3, 12))
    parser.add_argument("--draws", type=int, default=3, help="for each size and answer")
    parser.add_argument("--limit", type=float, default=8, help="seconds for each formula")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    compile_now()
    print("| variables | clauses | jobs | satisfiable | unsatisfiable |\n" + "|---" * 5 + "|")
    for variables in options.variables:
        cells = []
        for answer in ("yes", "no"):
            drawn = formulas(variables, answer == "yes", options.seed)
            chosen = list(islice(drawn, options.draws))
            cells.append(_cell(chosen, answer, options.limit))
        clauses, sets = len(chosen[0].clauses), chosen[0].hitting_set()
        jobs = Reduction(sets, variables).job_count
        print(f"| {variables} | {clauses} | {jobs:,} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
