"""How long a step of the dynamic program takes the server: python -m benchmarks.stepping"""

import asyncio
import random
import statistics
from collections import defaultdict

from benchmarks.server import running_app
from benchmarks.session import visit
from tardyviz.model.generators import Family, generate


async def server_times(port: int) -> dict[tuple[int, int, str], list[float]]:
    """Jumps to random places in the runs of ten instances, each followed by one step.

    Each is timed three times, which tells a slow place from a slow moment of the machine.
    """
    chance, times = random.Random(1), defaultdict(list)
    for seed in range(10):
        async with visit(port, "dp", generate(Family("", 2, 4, 3), 12, seed)) as session:
            last = int(session.widgets["dp.step"][0].max)
            for place in 3 * (*chance.sample(range(1, last - 1), 14), last - 1):
                times[seed, place, "jump"].append(await session.slide("dp.step", place))
                times[seed, place, "step"].append(await session.click("dp.step.Right"))
            if session.errors:
                raise RuntimeError(session.errors)
    return times


def main() -> None:
    with running_app() as server:
        places = asyncio.run(server_times(server.port))
    print("/dp at n = 12, m = 2, p = 4, from the first request to the last byte:")
    for kind in ("step", "jump"):
        own = [times for (_, _, made), times in places.items() if made == kind]
        times = [1000 * seconds for place in own for seconds in place]
        print(
            f"a {kind}: median {statistics.median(times):.0f} ms, 95% within "
            f"{statistics.quantiles(times, n=20)[-1]:.0f} ms, slowest {max(times):.0f} ms of "
            f"{len(times)}; slowest place by its median "
            f"{1000 * max(map(statistics.median, own)):.0f} ms"
        )


if __name__ == "__main__":
    main()
