"""What a bar says during a drag is worked out in the browser. It must be what the checker says."""

import random
from dataclasses import asdict

from tardyviz import Instance, Placement
from tardyviz.model import broken_rules
from tardyviz.scripts import address_of

JUDGE = """async ([module, cases]) => {
  const { faultOf, scoreOf } = await import(module);
  return cases.map(({ board, spots }) => ({
    faults: spots.map((_, index) => Boolean(faultOf(board, spots, index))),
    score: scoreOf(board, { weightStep: 1 }, spots),
  }));
}"""


def random_board(chance):
    count, length = chance.randint(1, 6), chance.randint(1, 4)
    jobs = [
        (chance.randint(0, 3), chance.randint(0, 12), chance.randint(0, 9)) for _ in range(count)
    ]
    instance = Instance.from_triples(chance.randint(1, 3), length, jobs)
    return instance, [(chance.randint(0, instance.machines), chance.randint(0, 12)) for _ in jobs]


def test_the_browser_agrees_with_the_checker_on_random_boards(page, app):
    chance = random.Random(1)
    boards = [random_board(chance) for _ in range(400)]
    cases = [
        {
            "board": {"jobs": [*map(asdict, instance.jobs)], "length": instance.processing_time},
            "spots": [{"machine": machine, "time": time} for machine, time in spots],
        }
        for instance, spots in boards
    ]
    page.goto(f"{app}/join")
    verdicts = page.evaluate(JUDGE, [f"./{address_of('document/browser/drag_board.js')}", cases])
    legal = 0
    for (instance, spots), verdict in zip(boards, verdicts, strict=True):
        placed = {
            position: Placement(
                instance.jobs[position], machine, start, start + instance.processing_time
            )
            for position, (machine, start) in enumerate(spots)
            if machine
        }

        def breaks(*items, instance=instance):
            return list(broken_rules(instance, items, complete=False))

        for position, item in placed.items():
            others = [other for other in placed.values() if other is not item]
            at_fault = breaks(item) or any(breaks(item, other) != breaks(other) for other in others)
            assert verdict["faults"][position] == bool(at_fault)
        assert ("a rule is broken" in verdict["score"]) == bool(breaks(*placed.values()))
        if not breaks(*placed.values()):
            legal += 1
            weight = sum(item.job.weight for item in placed.values() if item.early)
            assert verdict["score"] == f"Early weight: {weight}"
    assert 100 < legal < 300
