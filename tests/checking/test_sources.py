"""The shipped sources, a user's own, and what a reduction from one would prove."""

import json
from dataclasses import replace
from functools import partial
from itertools import combinations, islice, product
from random import Random

import numpy as np
import pytest

import tardyviz
from tardyviz import SOURCES, InputError, Instance, Source, UnsuitableMethodError
from tardyviz.checking.sources import own
from tardyviz.checking.sources.source import questions_of
from tardyviz.reduction.growth import HARDNESS
from tests.checking import reductions

check = partial(tardyviz.check, kind="reduction", time_limit=None, most_cases=60)

# The right reduction, and the wrong one.
REDUCTIONS = {
    "hitting-set": (reductions.from_sets, reductions.one_set_short),
    "vertex-cover": (reductions.from_cover, reductions.from_the_two_ends),
    "multicoloured-clique": (reductions.from_clique, reductions.from_neighbouring_colours),
    "3-sat": (reductions.from_formula, reductions.from_clauses_alone),
    "partition": (reductions.from_partition, reductions.from_half_rounded_up),
    "bin-packing": (reductions.from_packing, reductions.from_pairs_alone),
}


def packs(sizes, capacity, bins):
    return any(
        all(
            sum(s for s, b in zip(sizes, choice, strict=True) if b == each) <= capacity
            for each in range(bins)
        )
        for choice in product(range(bins), repeat=len(sizes))
    )


def hits(elements, sets, k):
    return any(
        all(set(chosen) & set(each) for each in sets) for chosen in combinations(range(elements), k)
    )


def has_clique(colours, edges, k):
    return any(
        set(combinations(each, 2)) <= set(edges) for each in combinations(range(len(colours)), k)
    )


def is_satisfiable(variables, clauses):
    return any(
        all(any((bits >> abs(each) - 1 & 1) == (each > 0) for each in clause) for clause in clauses)
        for bits in range(2**variables)
    )


def has_half(numbers):
    groups = (each for count in range(len(numbers)) for each in combinations(numbers, count))
    return any(2 * sum(each) == sum(numbers) for each in groups)


ANSWERS = dict(zip(SOURCES, (hits, hits, has_clique, is_satisfiable, has_half, packs), strict=True))
PROMISES = {
    "hitting-set": lambda count, sets, k: (
        sets and 1 <= k <= count and all(each and max(each) < count for each in sets)
    ),
    "vertex-cover": lambda count, edges, k: (
        edges and 1 <= k <= count and all(0 <= u < v < count for u, v in edges)
    ),
    "multicoloured-clique": lambda colours, edges, k: (
        k >= 2
        and list(dict.fromkeys(colours)) == list(range(k))
        and all(colours[u] < colours[v] for u, v in edges)
    ),
    "3-sat": lambda count, clauses: (
        clauses and all(len(c) == 3 and all(1 <= abs(each) <= count for each in c) for c in clauses)
    ),
    "partition": lambda numbers: min(numbers) >= 1,
    "bin-packing": lambda sizes, capacity, bins: 1 <= min(sizes) <= max(sizes) <= capacity and bins,
}


@pytest.mark.parametrize("name", SOURCES)
def test_a_right_reduction_passes(name, monkeypatch):
    monkeypatch.setattr("tardyviz.checking.sources.source.SIZES", (1, 2, 3))
    report = check(REDUCTIONS[name][0], source=name)
    assert (report.passed, report.tried) == (True, 60) and min(report.answers.values()) > 0


@pytest.mark.parametrize("name", SOURCES)
def test_a_wrong_reduction_falls_to_a_small_case(name):
    report = check(REDUCTIONS[name][1], source=name)
    failure = report.failure
    assert report.smallest and (failure.got, failure.expected) == ("yes", "no")
    assert not ANSWERS[name](*failure.question) and repr(failure.question) in " ".join(
        str(report).split()
    )
    assert all(
        len(part) <= 3 if isinstance(part, tuple) else part <= 3 for part in failure.question
    )
    facts = json.loads(json.dumps(report.to_dict()))
    assert list(facts["failure"]["question"]) == list(failure.question._fields)


@pytest.mark.parametrize("name", SOURCES)
def test_its_questions_keep_their_promises_and_are_decided_rightly(name):
    source = SOURCES[name]
    drawn = [source.generate(Random(seed), 1 + seed % 6) for seed in range(120)]
    assert 20 <= sum(map(source.decide, drawn)) <= 100
    for question in (*islice(source.first(), 250), *drawn):
        assert source.decide(question) == ANSWERS[name](*question)
        assert all(PROMISES[name](*each) for each in (question, *source.smaller(question)))
    assert list(islice(questions_of(source), 300)) == list(islice(questions_of(source), 300))


@pytest.mark.parametrize("name", SOURCES)
def test_shrinking_never_goes_in_a_circle(name):
    source, chance = SOURCES[name], Random(0)
    for seed in range(10):
        path = [source.generate(Random(seed), 5)]
        while steps := list(source.smaller(path[-1])):
            assert not set(steps) & set(path)
            path.append(chance.choice(steps))
        assert len(path) > 1


def test_a_pass_says_what_it_would_prove():
    report = check(reductions.from_cover, source="Vertex Cover")
    assert report.growth.bounded == ("m",) and "p" in report.growth.growing
    words = " ".join(str(report).split())
    assert "Vertex Cover is FPT in k" in words and HARDNESS.keys() == SOURCES.keys()
    assert "m stayed at k." in words and "measured, and no proof" in words
    assert "<table" in report._repr_html_()
    assert json.loads(json.dumps(report.to_dict()))["growth"]["bounded"] == ["m"]


def test_a_false_no_from_hitting_set_names_the_elements():
    failure = check(lambda question: (Instance(1, 1), 1), source="hitting-set").failure
    assert failure.question == (1, ((0,),), 1) and "{0} hits every set" in failure.reason


DISTINCT = Source(
    generate=lambda random, size: [random.randrange(2 * size) for _ in range(size)],
    decide=lambda numbers: len(set(numbers)) == len(numbers),
    smaller=lambda numbers: (np.delete(numbers, gone).tolist() for gone in range(len(numbers))),
)


def slots(numbers, length=1):
    return Instance.from_triples(1, length, [(each, each + length, 1) for each in numbers]), len(
        numbers
    )


class Opaque:
    """Equal only to itself, as a graph of networkx is."""

    def __init__(self, numbers):
        self.numbers = list(numbers)

    def __iter__(self):
        return iter(self.numbers)

    def __len__(self):
        return len(self.numbers)


@pytest.mark.parametrize("kind", [list, tuple, np.array, Opaque])
def test_an_own_question_may_be_of_any_type(kind):
    source = Source(
        generate=lambda random, size: kind(DISTINCT.generate(random, size + 3)),
        decide=DISTINCT.decide,
        smaller=lambda numbers: map(kind, DISTINCT.smaller(list(numbers))),
    )
    report = check(slots, source=source)
    assert report.passed and "would put the source in P" in " ".join(report.growth.sentences)
    report = check(lambda numbers: slots(numbers, 2), source=source)
    first, second = report.failure.question
    assert abs(first - second) == 1 and report.smallest and json.dumps(report.to_dict())


def test_whatever_changes_a_question_changes_only_its_copy():
    def emptying(work):
        def part(numbers):
            outcome = work(list(numbers))
            numbers.clear()
            return outcome

        return part

    source = replace(DISTINCT, decide=emptying(DISTINCT.decide), smaller=emptying(DISTINCT.smaller))
    assert len(check(emptying(partial(slots, length=2)), source=source).failure.question) == 2


def test_a_source_with_one_answer_is_pointed_out():
    source = replace(DISTINCT, generate=lambda random, size: list(range(size)))
    report = check(lambda numbers: (Instance(1, 1), 0), source=source)
    assert report.answers == {"yes": 60, "no": 0} and "a false yes could not" in str(report)


def test_the_first_questions_come_first():
    report = check(
        lambda numbers: slots(numbers, 2), source=replace(DISTINCT, first=lambda: [[70, 71]])
    )
    assert (report.tried, report.failure.question) == (1, [70, 71])


def test_a_parameter_that_grows_with_the_size_is_never_held_fixed():
    growth = check(slots, source=replace(DISTINCT, parameter=len)).growth
    assert growth.sentences[0].startswith("Too few sizes") and not growth.bounded


@pytest.mark.parametrize("error", [KeyError, UnsuitableMethodError])
def test_a_fault_on_a_measured_question_is_told(error):
    def small_only(numbers):
        if len(numbers) > 12:
            raise error
        return slots(numbers)

    report = check(small_only, source=DISTINCT)
    assert "Left out: 3 questions" in report.growth.sentences[-1]
    assert ("raised KeyError" in " ".join(str(report).split())) == (error is KeyError)


def endless(*_):
    while True:
        pass


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ({"generate": lambda random, size: 1 // 0}, r"generate raised Zero.*test_sources.py, line"),
        ({"generate": lambda random, size: (each for each in ())}, "generate raised TypeError"),
        ({"decide": lambda numbers: None}, r"decide must return True or False. It was given \["),
        ({"decide": lambda numbers: False, "smaller": lambda numbers: 3}, "smaller raised"),
        ({"parameter": lambda numbers: "k"}, "parameter raised TypeError"),
        ({"smaller": None}, "smaller must be a function"),
    ],
)
def test_a_broken_source_is_blamed_and_not_the_function(parts, words):
    with pytest.raises(InputError, match=words):
        check(slots, source=replace(DISTINCT, **parts))


def test_a_part_that_does_not_return(monkeypatch):
    monkeypatch.setattr(own, "SECONDS_A_PART", 0.2)
    report = check(slots, source=replace(DISTINCT, decide=endless), most_cases=1)
    assert (report.tried, report.unsettled) == (0, 1) and "or the source" in str(report)
    with pytest.raises(InputError, match="generate did not return"):
        check(slots, source=replace(DISTINCT, generate=endless))
