"""For each shipped source, a right reduction and a plausible wrong one.

All go through Hitting Set. Those from Partition and Bin Packing are not polynomial: they have a set
for each group of items that overfills a bin, and so decline all but a few items.
"""

from itertools import combinations, product

from tardyviz import UnsuitableMethodError
from tardyviz.reduction.plain import plain_reduction


def from_sets(question):
    return plain_reduction(*question)


def one_set_short(question):
    """The sets are cut off at the number of elements."""
    return plain_reduction(question.elements, question.sets[: question.elements], question.k)


def from_cover(question):
    return plain_reduction(question.vertices, question.edges, question.k)


def from_the_two_ends(question):
    """Any vertex between the ends of an edge covers it too."""
    sets = [range(u, v + 1) for u, v in question.edges]
    return plain_reduction(question.vertices, sets, question.k)


def from_clique(question):
    """One vertex of each colour, and of two that are not adjacent, one must give way."""
    classes = question.classes
    apart = [
        set(one + other) - {u, v}
        for one, other in combinations(classes, 2)
        for u, v in product(one, other)
        if (u, v) not in question.edges
    ]
    return plain_reduction(len(question.colours), classes + apart, question.k)


def from_neighbouring_colours(question):
    """It asks only for a path through the colours."""
    far = [
        (u, v)
        for u, v in combinations(range(len(question.colours)), 2)
        if question.colours[v] - question.colours[u] > 1
    ]
    return from_clique(question._replace(edges=(*question.edges, *far)))


def literal_sets(clauses):
    return [{2 * abs(each) - 1 - (each > 0) for each in clause} for clause in clauses]


def from_formula(question):
    pairs = [(each, -each) for each in range(1, question.variables + 1)]
    sets = literal_sets([*pairs, *question.clauses])
    return plain_reduction(2 * question.variables, sets, question.variables)


def from_clauses_alone(question):
    """Nothing keeps it from choosing both x and ¬x."""
    sets = literal_sets(question.clauses)
    return plain_reduction(2 * question.variables, sets, question.variables)


def packing(sizes, capacity, bins, most_together=4):
    """Each item chooses a bin, and of a group that is too large, one must be elsewhere."""
    if len(sizes) > 4:
        raise UnsuitableMethodError
    items = range(len(sizes))
    sets = [[item * bins + each for each in range(bins)] for item in items]
    for count in range(1, most_together + 1):
        for group in combinations(items, count):
            load = sum(sizes[item] for item in group)
            if load > capacity >= load - min(sizes[item] for item in group):
                sets += [
                    [
                        item * bins + other
                        for item in group
                        for other in range(bins)
                        if other != full
                    ]
                    for full in range(bins)
                ]
    return plain_reduction(len(sizes) * bins, sets, len(sizes))


def from_partition(question):
    return packing(question.numbers, sum(question.numbers) // 2, 2)


def from_half_rounded_up(question):
    return packing(question.numbers, (sum(question.numbers) + 1) // 2, 2)


def from_packing(question):
    return packing(*question)


def from_pairs_alone(question):
    return packing(*question, most_together=2)
