"""Each sentence on growth, against reductions that are made to mislead it."""

import pytest

from tardyviz import InputError, Instance
from tardyviz.reduction.growth import Sample, hitting_set_samples, measure
from tardyviz.reduction.plain import plain_reduction

SAMPLES = list(hitting_set_samples())


def with_length(length, samples=SAMPLES):
    """Two jobs on one machine, whose length is a function of U, the sets and k."""

    def reduce(asked):
        question, k = asked
        p = length(len(question.labels), len(question.sets), k)
        return Instance.from_triples(1, p, [(0, 10**6, 1)] * 2), 2

    return measure(samples, reduce)


def test_the_papers_reduction_leaves_the_open_problems_untouched():
    growth = measure(SAMPLES, lambda q: plain_reduction(len(q[0].labels), q[0].sets, q[1]))
    assert growth.bounded == ("m",)
    assert {"m stayed at k.", "p grew with U."} <= set(growth.sentences)
    assert "measured, and no proof: U from 4 to 16" in growth.sentences[0]
    assert "problem for p and for the number of tardy jobs is untouched" in growth.sentences[-1]
    # With U = 4, four sets of two and k = 2: 7 rounds of 12 jobs, of which 56 must be early.
    assert growth.headers[:6] == ("k", "U", "sets", "n", "m", "p")
    assert growth.rows[0] == (2, 4, 4, 84, 2, 8, *growth.rows[0][6:8], 28)


@pytest.mark.parametrize(
    ("length", "words"),
    [
        (lambda U, sets, k: sets, "p grew with the number of sets."),
        (lambda U, sets, k: U + sets, "p grew with U and with the number of sets."),
        (lambda U, sets, k: (k - 2) * U, "p grew with U."),
        (lambda U, sets, k: k, "p stayed at k."),
        (lambda U, sets, k: 2**k, "p changed only with k."),
        (lambda U, sets, k: 2 * k - 2, "p changed only with k."),
        (lambda U, sets, k: 7, "p stayed at 7."),
        (lambda U, sets, k: min(U, 10), "p lay between 4 and 10, and neither"),
        (lambda U, sets, k: U % 3, "p lay between 0 and 2, and neither"),
        (lambda U, sets, k: 20 - sets, "p lay between 4 and 16, and neither"),
        (lambda U, sets, k: U.bit_length(), "p lay between 3 and 5, and neither"),
    ],
)
def test_a_quantity_gets_the_sentence_that_is_true_of_it(length, words):
    growth = with_length(length)
    assert any(sentence.startswith(words) for sentence in growth.sentences)
    assert ("p" in growth.growing) == ("grew" in words) == ("untouched" in growth.sentences[-1])
    assert ("p" in growth.bounded) == ("stayed at" in words or "only with k" in words)


def test_one_value_of_k_does_not_tell_k_from_a_constant():
    growth = with_length(lambda U, sets, k: k, [each for each in SAMPLES if each.parameter == 3])
    assert "p stayed at 3." in growth.sentences


@pytest.mark.parametrize(
    "fits", [lambda U, sets: U <= 8, lambda U, sets: sets == 4, lambda U, sets: False]
)
def test_nothing_is_said_unless_every_size_was_varied(fits):
    def length(U, sets, k):
        if not fits(U, sets):
            raise InputError("Too large.")
        return 1

    growth = with_length(length)
    assert growth.sentences[0].startswith("Too few sizes") and "Left out" in growth.sentences[1]
    assert growth.bounded == growth.growing == ()


def test_one_question_of_a_size_that_differs_is_not_hidden_by_the_largest():
    samples = [Sample(p, None, {"the size": size}) for size in (1, 2, 3) for p in (5, size)]
    growth = measure(samples, lambda p: (Instance(2, p), 0))
    assert [row[growth.headers.index("p")] for row in growth.rows] == [5, 5, 5]
    assert "p" not in growth.bounded and "k" not in growth.headers
    assert "would put the source in P." in growth.sentences[-2]


@pytest.mark.parametrize(("target", "tardy"), [(0, 4), (5, 3), (6, 2), (7, 1), (8, 0)])
def test_the_tardy_jobs_are_the_most_that_the_target_allows(target, tardy):
    instance = Instance.from_triples(1, 1, [(0, 9, 5), (0, 9, 1), (0, 9, 1), (0, 0, 100)])
    growth = measure([Sample(None, None, {"the size": 1})], lambda _: (instance, target))
    assert growth.rows[0][-1] == tardy


def follows(source, m, p, dates=lambda U, k: U, budgets=(2, 3)):
    """U jobs, of which one must be early."""

    def reduce(asked):
        triples = [(each % dates(*asked), 10**6 + each, 1) for each in range(asked[0])]
        return Instance.from_triples(m(*asked), p(*asked), triples), 1

    samples = [Sample((U, k or 2), k, {"U": U}) for k in budgets for U in (4, 8, 12)]
    return " ".join(measure(samples, reduce, source).sentences)


GROWS, AT_K, CONSTANT = lambda U, k: U, lambda U, k: k, lambda U, k: 16


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("hitting-set", AT_K, CONSTANT), "FPT in m + p (Theorem 8)"),
        (("hitting-set", AT_K, AT_K), "so that FPT = W[2]"),
        (("bin-packing", GROWS, GROWS, AT_K), "release dates (Theorem 10)"),
        (("multicoloured-clique", AT_K, AT_K), "so that FPT = W[1]"),
        (("hitting-set", GROWS, CONSTANT), "so that P = NP"),
        (("vertex-cover", CONSTANT, GROWS), "m is constant (Theorem 7)"),
        (("3-sat", CONSTANT, GROWS, GROWS, [None]), "put 3-SAT in P"),
        ((None, AT_K, AT_K), "make the source FPT in k. Unless it is that easy"),
    ],
)
def test_hardness_does_not_carry_over_to_where_scheduling_is_easy(arguments, words):
    said = follows(*arguments)
    assert words in said and "expect a larger counterexample" in said and "carry" not in said


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("hitting-set", AT_K, GROWS), "carry the W[2]-hardness of Hitting Set in k over to m."),
        (("bin-packing", GROWS, AT_K), "W[1]-hardness of Bin Packing in k over to p."),
        (("hitting-set", AT_K, GROWS, GROWS, [3]), "over to m."),
        (("vertex-cover", AT_K, AT_K), "no hardness in a parameter follows"),
        ((None, AT_K, GROWS), "whatever hardness the source has"),
    ],
)
def test_otherwise_it_names_the_sources_hardness(arguments, words):
    said = follows(*arguments)
    assert words in said and "counterexample" not in said
