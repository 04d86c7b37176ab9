"""`auto` against HiGHS on random draws: python -m benchmarks.race [--nested] [--seed N]

Both run in this process, with their libraries loaded. Where HiGHS has no proof in its time, its
time so far counts, which favours it. `auto` gets three times as long.
"""

import argparse
import random
import statistics
import time
from dataclasses import dataclass

from benchmarks.draws import Kind, any_kind, nested_kind
from benchmarks.peers import auto, highs
from tardyviz.solvers.compiling import compile_now

_SHOWN = 5


@dataclass(frozen=True)
class Race:
    seed: int
    kind: Kind
    ours: float
    theirs: float
    our_gap: int
    their_gap: int

    @property
    def ratio(self) -> float:
        return self.ours / self.theirs

    def __str__(self) -> str:
        cells = [
            f"{seconds:.3f} s" + (f", {gap} short" if gap else "")
            for seconds, gap in ((self.ours, self.our_gap), (self.theirs, self.their_gap))
        ]
        return f"| {self.seed} | {self.kind} | {' | '.join(cells)} | {self.ratio:.2f} |"


def race(kind: Kind, seed: int, limit: float) -> Race:
    instance = kind.draw(seed)
    started = time.perf_counter()
    our_weight, our_bound = auto(instance, 3 * limit)
    between = time.perf_counter()
    their_weight, their_bound = highs(instance, limit)
    seconds = between - started, time.perf_counter() - between
    if our_weight > their_bound or their_weight > our_bound:
        raise SystemExit(f"The solvers contradict each other on seed {seed}: {kind}.")
    return Race(seed, kind, *seconds, our_bound - our_weight, their_bound - their_weight)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=random.randrange(10**4, 10**6))
    parser.add_argument("--draws", type=int, default=300)
    parser.add_argument("--limit", type=float, default=3, help="seconds for HiGHS")
    parser.add_argument("--nested", action="store_true", help="with nearly equal weights")
    options = parser.parse_args()
    kind_of = nested_kind if options.nested else any_kind
    compile_now()
    race(nested_kind(0), 0, 0.05)
    seeds = range(options.seed, options.seed + options.draws)
    races = [race(kind_of(seed), seed, options.limit) for seed in seeds]
    print("| seed | the worst draws | `auto` | HiGHS | ratio |\n" + "|---" * 5 + "|")
    print(*sorted(races, key=lambda each: -each.ratio)[:_SHOWN], sep="\n")
    print(
        f"\nOf {len(races)} draws from seed {options.seed}, "
        f"`auto` proved {sum(not each.our_gap for each in races)} "
        f"and HiGHS {sum(not each.their_gap for each in races)}. In the median, "
        f"`auto` was {1 / statistics.median(each.ratio for each in races):.0f} times as fast. "
        f"Its longest solve took {max(each.ours for each in races):.2f} s."
    )


if __name__ == "__main__":
    main()
