"""Small instances, each named for what it teaches."""

from tardyviz.model.instance import Instance, Job

TOO_MUCH_WORK = Instance(
    2,
    3,
    [
        Job("A", 0, 4, 3),
        Job("B", 0, 6, 2),
        Job("C", 1, 4, 5),
        Job("D", 2, 7, 4),
        Job("E", 3, 7, 1),
        Job("F", 5, 10, 3),
    ],
)
WAITING_PAYS = Instance(1, 3, [Job("A", 0, 8, 2), Job("B", 1, 4, 5), Job("C", 5, 11, 3)])
HEAVIEST_LOSES = Instance(1, 4, [Job("A", 0, 4, 3), Job("B", 2, 6, 5), Job("C", 4, 8, 3)])
THREE_DELIVERIES = Instance.from_triples(
    3,
    4,
    [
        (0, 4, 2),
        (0, 9, 4),
        (0, 12, 1),
        (0, 6, 3),
        (2, 6, 7),
        (2, 7, 5),
        (2, 11, 2),
        (7, 11, 6),
        (7, 12, 4),
        (7, 15, 3),
    ],
)
ONE_MUST_GO = Instance(
    2, 3, [Job("A", 0, 3, 3), Job("B", 3, 6, 4), Job("C", 3, 7, 3), Job("D", 5, 8, 2)]
)
HALF_A_MACHINE = Instance.from_triples(1, 2, [(0, 4, 3), (1, 3, 4), (2, 5, 1)])
THREE_RELEASE_DATES = Instance(
    2,
    3,
    [
        Job("A", 0, 5, 3),
        Job("B", 0, 10, 2),
        Job("C", 0, 4, 1),
        Job("D", 2, 5, 6),
        Job("E", 2, 7, 4),
        Job("F", 7, 10, 5),
        Job("G", 7, 14, 3),
    ],
)

EXAMPLES = {
    "Too much work": TOO_MUCH_WORK,
    "Waiting pays": WAITING_PAYS,
    "The heaviest job loses": HEAVIEST_LOSES,
    "Three deliveries": THREE_DELIVERIES,
}
