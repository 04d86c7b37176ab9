import pickle
from collections import Counter
from contextlib import suppress
from dataclasses import asdict
from itertools import combinations, product

import pytest
from hypothesis import given, strategies

from tardyviz import Gadget, HittingSet, InputError, Reduction, decide, find_counterexample, plot
from tardyviz.figures.gadget import table_figure
from tardyviz.reduction.counterexamples import SearchResult, search
from tardyviz.reduction.families import small_questions
from tardyviz.reduction.job_family import RANGES
from tardyviz.solvers import Control
from tests.reduction.test_gadget import has_hitting_set
from tests.reduction.two_slots import LIGHT_DUMMIES, RIGHT
from tests.support import exhaustive_optimum, small_instances

QUESTION = HittingSet.of(["a", "bc"], "abc")


def one_family(rounds=2, **row):
    return Gadget(length=10, rounds=rounds, families=[{"name": "F", **row}])


def best_by_time(instance):
    """At each moment, try every choice of waiting jobs. Shares nothing with the solvers."""
    length, jobs = instance.processing_time, instance.jobs
    moments = {}
    for number, job in enumerate(jobs):
        for time in range(job.release, job.due - length + 1):
            moments.setdefault(time, []).append(number)

    def at(time, states):
        """States that differ only in what is past are one."""
        merged = {}
        for (ends, gone), earned in states.items():
            still = frozenset(each for each in gone if jobs[each].due - length >= time)
            state = tuple(end for end in ends if end > time), still
            merged[state] = max(merged.get(state, 0), earned)
        return merged

    best = {((), frozenset()): 0}
    for time, waiting in sorted(moments.items()):
        later = {}
        for (busy, gone), earned in at(time, best).items():
            for count in range(instance.machines - len(busy) + 1):
                for chosen in combinations(set(waiting) - gone, count):
                    state = (*busy, *[time + length] * count), gone.union(chosen)
                    total = earned + sum(jobs[each].weight for each in chosen)
                    later[state] = max(later.get(state, 0), total)
        best = later
    return max(best.values())


def is_wrong(gadget, question, k):
    reduction = Reduction(question, k, gadget=gadget)
    return (best_by_time(reduction.instance) >= reduction.target) != has_hitting_set(question, k)


@given(small_instances(lengths=(1, 4)))
def test_the_oracle_agrees_with_trying_every_order(instance):
    assert best_by_time(instance) == exhaustive_optimum(instance)


@pytest.mark.parametrize("count", [300, pytest.param(None, marks=pytest.mark.long)])
def test_the_weighted_gadget_with_two_slots_is_right_on_the_small_questions(count):
    questions = list(small_questions())[:count]
    assert len({has_hitting_set(*asked) for asked in questions}) == 2
    assert not [asked for asked in questions if is_wrong(RIGHT, *asked)]


def test_it_needs_its_weights():
    rows = [asdict(row) | {"weight": 1} for row in RIGHT.table]
    assert find_counterexample(Gadget(families=rows, target="R*S*2k")).kind == "false yes"


def test_its_variant_with_light_dummies_is_refuted():
    found = find_counterexample(LIGHT_DUMMIES)
    assert (found.kind, len(found.question.labels), found.k) == ("false yes", 3, 2)
    assert is_wrong(LIGHT_DUMMIES, found.question, found.k)
    assert pickle.loads(pickle.dumps(found)).reduction.instance == found.reduction.instance


@pytest.mark.parametrize(
    "parts", [*product(("2U", "U/2"), ("i", "i/2"), ("0", "(i+1)/2"), ("k-1", "1"), ("U", "3-k/2"))]
)
def test_six_formulas_and_the_table_that_they_fill_in_make_the_same_jobs(parts):
    short = Gadget(*parts)
    table = Gadget(length=short.length, families=[asdict(row) for row in short.table])
    first, second = (Reduction(QUESTION, 3, gadget=each) for each in (short, table))
    assert (first.instance, first.target) == (second.instance, second.target)
    length, offset, slack = (
        short.value(part, 3, 3, 1) for part in ("length", "offset", "element_slack")
    )
    job = next(job for job in first.instance.jobs if job.name == "J[b] A2 round 1")
    assert (job.release, job.due) == (length + offset, 2 * length + offset + slack)


def test_a_negative_part_is_a_fault_even_where_its_sum_is_not():
    with pytest.raises(InputError, match="is negative when U = 5"):
        decide(Reduction(HittingSet.of(["abcde"]), 2, gadget=Gadget(dummy_slack="4-U")))


@pytest.mark.parametrize("over", RANGES)
def test_a_family_has_a_job_for_each_combination_that_it_ranges_over(over):
    rounds = [" round 1", " round 2"] if "rounds" in over else [""]
    sets = {" A1": "a", " A2": "bc"} if "sets" in over else {"": ""}
    expected = [
        f"F{element}{name}{number}"
        for number in rounds
        for name, members in sets.items()
        for element in {
            "elements in the set": [f"[{each}]" for each in members],
            "elements outside the set": [f"[{each}]" for each in "abc" if each not in members],
            "all elements": ["[a]", "[b]", "[c]"],
        }.get(over.split(", ")[-1], ["1"])
    ]
    reduction = Reduction(QUESTION, 1, gadget=one_family(over=over))
    assert [job.name for job in reduction.instance.jobs] == expected
    assert reduction.job_count == len(expected)


def test_every_letter_has_its_meaning():
    row = {"name": "F", "over": RANGES[0], "copies": "l+j", "release": "s+100c+1000i"}
    row |= {"due": "r+p+m+R", "weight": "1000A+100S+10U+k"}
    totals = {"length": "sum(A(j+1))", "machines": "p+1", "rounds": "m-S-2", "target": "R*sum(j)"}
    reduction = Reduction(QUESTION, 4, gadget=Gadget(families=[row], **totals))
    instance = reduction.instance
    sizes = instance.processing_time, instance.machines, reduction.rounds, reduction.target
    assert sizes == (5, 6, 2, 2)
    assert Counter(job.name[-10:] for job in instance.jobs) == {
        "A2 round 1": 2,
        "A1 round 2": 1,
        "A2 round 2": 4,
    }
    assert reduction.job_count == 7
    last = instance.jobs[-1]
    assert (last.name, last.release, last.due, last.weight) == (
        "F[c]2 A2 round 2",
        2115,
        2128,
        2234,
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"families": [{"name": "F", "release": "i"}]}, "release date of F, “i”, has the unknown"),
        ({"families": [{"name": "F", "copies": "c"}]}, "unknown name “c”"),
        ({"families": [{"name": "F", "due": "sum(j)"}]}, "unknown name “sum”"),
        ({"families": [{"name": "F", "due": "(" * 120}]}, "ends too soon"),
        ({"families": [{"name": "F", "due": "1" * 10**6}]}, "longer than 120"),
        ({"families": [{"name": "F", "weight": 1.5}]}, "must be text"),
        ({"families": [{"name": "F", "over": "jobs"}]}, "must range over one of"),
        ({"families": [{"name": " "}]}, "1 to 20 characters"),
        ({"families": [{"name": "F"}] * 2}, "Two families are named"),
        ({"families": [{"name": "F"}] * 10**6}, "the limit is 10"),
        ({"families": [{"name": "F", "deadline": "s"}]}, "any of over, copies"),
        ({"families": [{"name": "F", "release": "s+kk"}]}, "has “kk”: for a square, write k.2"),
        ({"families": "F"}, "a list of dictionaries"),
        ({"families": [{"name": "F"}], "offset": "0"}, "the offset belongs"),
        ({"target": "sum(sum(j))"}, "unknown name “sum”"),
        ({"target": "j"}, r"it can use U, k, S, p, m, R and sum\(…\)"),
        ({"machines": "R"}, "unknown name “R”"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(arguments, message):
    with pytest.raises(InputError, match=message):
        Gadget(**arguments)


@pytest.mark.parametrize(
    ("gadget", "message"),
    [
        (one_family(release="s-1"), "is negative when U = 1, k = 1 and s = 0"),
        (one_family(copies="10^9"), "more than 50,000 jobs"),
        (one_family("10^12", copies="l*0"), "range over more combinations"),
        (
            one_family(weight="10^13"),
            "weight of F, “10.13”, is above the limit of .* when U = 1 and k = 1",
        ),
        (one_family(due="9^200*9^200"), "far too large"),
        (Gadget(machines="k-1"), "machines, “k-1”, must be at least 1, but is 0 when U = 1 and k"),
        (Gadget(machines="10^30"), "machines, “10.30”, is above the limit"),
        (Gadget(length="10^30", families=RIGHT.table), "length, “10.30”, is above the limit"),
        (one_family(release="10^30"), "release date of F, “10.30”, is above the limit"),
        (one_family(due="10^30"), "due date of F, “10.30”, is above the limit"),
    ],
)
def test_a_table_without_an_instance_for_a_small_question_does_not_pass(gadget, message):
    with pytest.raises(InputError, match=message):
        find_counterexample(gadget)


def test_rounds_without_jobs_take_no_time():
    assert not Reduction(QUESTION, 1, gadget=one_family("10^18", copies=0)).instance.jobs
    with pytest.raises(InputError, match="counted for 2,000,000 combinations"):
        decide(Reduction(QUESTION, 1, gadget=one_family("10^6", copies="l*0")))


@pytest.mark.parametrize(("target", "kind"), [("10^40", "false no"), ("0", "false yes")])
def test_any_target_gets_a_verdict(target, kind):
    assert find_counterexample(Gadget(families=RIGHT.table, target=target)).kind == kind


def test_a_search_can_leave_large_instances_out():
    outcome = search(gadget := one_family(1, copies="5U", weight=0), 4, 5, control=Control())
    assert outcome.counterexample.question.labels == ("u0",)
    assert search(gadget, 4, 4, control=Control()) == SearchResult(None, 4, (0, 1, 2, 3))


PIECES = [*"UkSpmRljAsicr0129+-*/%^(),", "min(", "sum("]
FORMULAS = strategies.lists(strategies.sampled_from(PIECES), min_size=1, max_size=4).map("".join)


@given(strategies.sampled_from(RANGES), strategies.sampled_from(["copies", "due"]), FORMULAS)
def test_any_formula_gives_as_many_jobs_as_were_counted_or_a_message(over, column, text):
    with suppress(InputError):
        reduction = Reduction(QUESTION, 2, gadget=one_family(over=over, **{column: text}))
        assert reduction.job_count > 5000 or len(reduction.instance.jobs) == reduction.job_count


def test_a_table_is_plotted_by_family_and_decides_nothing():
    reduction = Reduction(QUESTION, 2, gadget=RIGHT)
    decision = decide(reduction)
    assert decision.answer == "unknown"
    for thing in (reduction, decision):
        rows = "".join(plot(thing).layout.yaxis.ticktext)
        assert all(family.name in rows for family in RIGHT.table)


def test_a_doubled_letter_is_still_a_square_in_the_six_formulas():
    squares = (Reduction(QUESTION, 2, gadget=Gadget(offset=text)) for text in ("ii", "i^2"))
    assert len({each.instance for each in squares}) == 1


def test_a_false_no_comes_with_a_best_schedule():
    for target in ("R*S*4k", "R*S*(4k-1)+4", "R*S*(4k-1)+9(k-1)"):
        found = find_counterexample(Gadget(families=RIGHT.table, target=target))
        optimum = best_by_time(found.reduction.instance)
        assert found.result.early_weight == found.result.bound == optimum


def test_a_tables_picture_names_each_jobs_round_and_draws_the_borders():
    reduction = Reduction(QUESTION, 2, 2, gadget=RIGHT)
    figure = table_figure(reduction, reduction.origins)
    assert all(name in str(figure["data"]) for name in ("Dummy A1 r2", "b A2 r1"))
    assert [line["x0"] for line in figure["layout"]["shapes"]] == [0, 24]
    assert [note["text"] for note in figure["layout"]["annotations"]] == ["round 1", "round 2"]
    at_once = Reduction(QUESTION, 2, gadget=one_family(release="0"))
    assert "shapes" not in table_figure(at_once, at_once.origins)["layout"]
