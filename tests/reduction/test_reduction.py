from itertools import combinations, count, product

import pytest
from hypothesis import given, strategies

from tardyviz import HittingSet, InputError, Reduction, decide, solve
from tardyviz.model import broken_rules
from tardyviz.reduction import Gadget, drift, solutions
from tardyviz.reduction.drift import find_cheat, measure_rounds, slowest_drift
from tardyviz.reduction.examples import FANO_PLANE, FIGURE_1, FOOLS_ONE_ROUND, GRAPHS, SEPARATE
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import find_hitting_set, random_hitting_set
from tardyviz.solvers import Control
from tests.reduction.schedules import complete
from tests.support import read_cases

pytestmark = pytest.mark.usefixtures("compiled")
QUESTIONS = strategies.lists(
    strategies.sets(strategies.integers(0, 3)), min_size=1, max_size=4
).map(lambda sets: HittingSet.of(sets, range(4)))


@pytest.mark.parametrize("case", read_cases("hitting_sets.jsonl"))
def test_yes_at_the_smallest_size_and_no_below(case):
    question = HittingSet.of(case["sets"], range(1, case["elements"] + 1))
    found = decide(Reduction(question, case["smallest"])).hitting_set
    assert len(found) == case["smallest"]
    assert all(set(found) & set(members) for members in case["sets"])
    assert decide(Reduction(question, case["smallest"] - 1)).answer == "no"


@pytest.mark.parametrize(
    ("k", "rounds", "row"),
    [
        (2, None, (11, 132, 66, 66)),
        (1, 1, (1, 9, 3, 3)),
        (1, 2, (2, 18, 6, 5)),
        (1, None, (6, 54, 18, 13)),
    ],
)
def test_the_table_for_figure_1(k, rounds, row):
    reduction = Reduction(FIGURE_1, k, rounds)
    result = solve(reduction.instance)
    assert (
        reduction.rounds,
        len(reduction.instance.jobs),
        reduction.target,
        result.early_weight,
    ) == row
    assert (result.status, reduction.job_count) == ("optimal", row[1])


@given(QUESTIONS, strategies.integers(0, 5))
def test_the_answer_agrees_with_a_direct_search(question, k):
    expected = "no" if find_hitting_set(question, k, control=Control()) is None else "yes"
    assert decide(Reduction(question, k)).answer == expected


@given(QUESTIONS, strategies.lists(strategies.integers(0, 3), min_size=1, max_size=3))
def test_each_missed_set_is_one_hole_a_round_and_decoding_undoes_encoding(question, chosen):
    reduction = Reduction(question, 3)
    placements, missed = solutions.encode(reduction, chosen), question.missed_by(chosen)
    schedule = complete(reduction, placements)
    assert all(item.early for item in placements)
    assert len(placements) == reduction.target - len(missed) * reduction.rounds
    if not missed:
        assert solutions.decode(reduction, schedule).elements == tuple(sorted(set(chosen)))


def test_a_dummy_at_offset_n_needs_clamping():
    # Two elements, so three rounds. An offset rises in each: in the last from 1 to n = 2.
    reduction = Reduction(HittingSet.of(["ab", "ab"]), 2)
    offsets = [[0, 1, 1, 1, 1, 2], [0, 0, 0, 1, 1, 1]]
    schedule = complete(reduction, solutions.place_at_offsets(reduction, offsets))
    assert schedule.early_weight == reduction.target
    assert solutions.offsets_of(reduction, schedule) == offsets
    assert all(any(own[slot] != own[slot + 1] for own in offsets) for slot in (0, 2, 4))
    assert solutions.decode(reduction, schedule) == solutions.Reading(round=2, offsets=(1, 1))


def test_a_false_yes_and_a_time_out_are_unknown():
    assert decide(Reduction(FIGURE_1, 1, rounds=1)).answer == "unknown"
    assert decide(Reduction(FIGURE_1, 1, rounds=2)).answer == "no"
    assert decide(Reduction(FANO_PLANE, 2), time_limit=0).to_dict() == {
        "answer": "unknown",
        "hitting_set": None,
        "jobs": 364,
        "target": 182,
    }


def test_without_sets_or_elements():
    assert decide(Reduction(HittingSet.of([], "ab"), 0)).hitting_set == []
    assert decide(Reduction(HittingSet.of([[]]), 2)).answer == "no"


def test_a_huge_instance_is_sized_but_not_built():
    reduction = Reduction(FIGURE_1, 10**9)
    assert reduction.job_count > 10**18
    with pytest.raises(InputError, match="asks nothing new"):
        decide(reduction)


@given(QUESTIONS, strategies.integers(1, 2))
def test_a_cheat_is_found_exactly_when_there_is_one(question, k):
    single = Reduction(question, k, 1)

    def cheats(placements):
        fixed = [item for item in placements if item.job.due - item.job.release == single.length]
        drifts = len({(item.machine, item.start % single.length) for item in fixed}) > len(
            {item.machine for item in fixed}
        )
        return (
            drifts
            and len(placements) == single.target
            and not any(broken_rules(single.instance, placements, complete=False))
        )

    rising = [row for row in product(range(4), repeat=single.sets) if list(row) == sorted(row)]
    exists = any(
        cheats(solutions.place_at_offsets(single, rows)) for rows in product(rising, repeat=k)
    )
    found = find_cheat(single, control=Control())
    assert found.settled
    assert cheats(found.placements) if exists else found.placements is None


@pytest.mark.parametrize("seed", range(12))
def test_the_solver_takes_over_a_long_search_for_a_cheat(seed, monkeypatch):
    single = Reduction(random_hitting_set(9, 7 + seed, 2, seed), 3, 1)
    searched = find_cheat(single, control=Control())
    monkeypatch.setattr(drift, "_PATIENCE", 0)
    solved = find_cheat(single, control=Control())
    assert solved.settled or find_hitting_set(single.question, 3, control=Control())
    if solved.settled:
        assert (solved.placements is None) == (searched.placements is None)
    if solved.placements is not None:
        assert len(solved.placements) == single.target
        assert not any(broken_rules(single.instance, solved.placements, complete=False))


@pytest.mark.parametrize("seed", range(40))
def test_the_direct_search_agrees_with_trying_every_choice(seed):
    question = random_hitting_set(9, 1 + seed, 1 + seed % 4, seed)
    for k in range(10):
        exists = any(not question.missed_by(each) for each in combinations(range(9), k))
        found = find_hitting_set(question, k, control=Control())
        assert (found is not None) == exists
        assert found is None or (len(set(found)) == len(found) <= k)
        assert found is None or not question.missed_by(found)


def test_the_direct_search_settles_the_largest_graph_that_is_drawn():
    graph, polls = random_hitting_set(60, 300, 2, seed=1), count()
    control = Control(should_stop=lambda: next(polls) > 20_000)
    assert find_hitting_set(graph, 42, control=control) is None
    assert not graph.missed_by(find_hitting_set(graph, 43, control=control))


def test_the_false_yes_vanishes_with_more_rounds():
    curve = measure_rounds(Reduction(FIGURE_1, 1), control=Control())
    assert [point.met for point in curve.points] == [True] + [False] * 5
    assert curve.fewest == 2
    assert measure_rounds(Reduction(FIGURE_1, 2), control=Control()).fewest == 1
    assert measure_rounds(Reduction(FOOLS_ONE_ROUND, 2), control=Control()).fewest > 1


def test_each_cheat_that_is_shown_is_a_schedule_and_extends_the_one_before():
    cheats = [p for p in measure_rounds(Reduction(SEPARATE, 2), control=Control()).points if p.met]
    assert [point.rounds for point in cheats] == [1, 2, 3]
    for point in cheats:
        cut = Reduction(SEPARATE, 2, point.rounds)
        schedule = complete(cut, solutions.place_at_offsets(cut, point.offsets))
        assert schedule.early_weight == cut.target
        assert point.offsets == [own[: 3 * point.rounds] for own in cheats[-1].offsets]


@pytest.mark.parametrize(("sets", "k"), [(["ab", "cd"], 1), (["a", "b", "c"], 3), (["ab"] * 4, 2)])
def test_the_slowest_drift_leaves_only_the_last_round_steady(sets, k):
    reduction = Reduction(HittingSet.of(sets), k)
    offsets = slowest_drift(reduction)
    assert all(own == sorted(own) for own in offsets)
    assert solutions.steady_rounds(reduction, offsets) == [
        solutions.Reading(reduction.rounds - 1, (reduction.elements - 1,) * k)
    ]


def meets_target(question, k, length):
    reduction = Reduction(question, k, gadget=Gadget(length=length))
    return solve(reduction.instance).early_weight >= reduction.target


@given(QUESTIONS, strategies.integers(1, 3))
def test_any_length_above_the_number_of_elements_will_do(question, k):
    exists = find_hitting_set(question, k, control=Control()) is not None
    assert meets_target(question, k, "U+1") == exists


def test_a_length_equal_to_the_number_of_elements_gives_a_false_yes():
    question = HittingSet.of(["ab", "c", "a", "b"], "abc")
    assert meets_target(question, 2, "U") and not meets_target(question, 2, "U+1")


def covers(graph, chosen):
    return all(one in chosen or other in chosen for one, other in graph.edges)


def dominates(graph, chosen):
    beside = {end for edge in graph.edges if set(edge) & set(chosen) for end in edge}
    return len(beside | set(chosen)) == len(graph.labels)


def smallest(graph, solves):
    vertices = range(len(graph.labels))
    sizes = range(len(vertices) + 1)
    return next(k for k in sizes if any(solves(graph, c) for c in combinations(vertices, k)))


@pytest.mark.parametrize(
    ("to_sets", "solves"), [(Graph.vertex_cover, covers), (Graph.dominating_set, dominates)]
)
@given(strategies.sets(strategies.sampled_from(list(combinations(range(5), 2))), max_size=7))
def test_scheduling_answers_a_graph_problem_as_exhaustive_search_does(to_sets, solves, edges):
    graph = Graph.of(sorted(edges), range(5))
    k = smallest(graph, solves)
    found = decide(Reduction(to_sets(graph), k)).hitting_set
    assert len(found) == k and solves(graph, found)
    assert k == 0 or decide(Reduction(to_sets(graph), k - 1)).answer == "no"


@pytest.mark.parametrize(("graph", "cover", "dominating"), GRAPHS.values())
def test_each_example_graph_has_its_smallest_budgets(graph, cover, dominating):
    assert (smallest(graph, covers), smallest(graph, dominates)) == (cover, dominating)
