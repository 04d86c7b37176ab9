import random
from itertools import combinations

import pytest

from tardyviz import Instance
from tardyviz.document.markdown import blocks_markdown
from tardyviz.lessons.complexity import few_jobs
from tardyviz.lessons.complexity.findings import FINDINGS, FPT, OPEN, SETTLED
from tardyviz.lessons.complexity.inequalities import (
    all_arrows,
    bellman_ford,
    hand_out,
    start_time,
)
from tardyviz.lessons.complexity.proofs import has_overloaded_interval, named_jobs
from tardyviz.lessons.course import COURSE
from tardyviz.model import broken_rules
from tardyviz.model.examples import HEAVIEST_LOSES, TOO_MUCH_WORK, WAITING_PAYS
from tardyviz.solvers.all_early import all_early
from tests.support import blocks_of, exhaustive_optimum, figures, open_page, page_text


def test_the_number_of_early_jobs_is_settled_and_the_other_two_are_open():
    assert {key for key, each in FINDINGS.items() if each.band == OPEN} == {"p", "tardy"}
    assert FINDINGS["early"].band == FPT
    for stage in ("map", "xp-fpt", "open"):
        assert SETTLED in page_text(open_page("complexity", stage=stage, parameter="early"))


def test_a_name_has_one_window_in_the_lesson():
    jobs = {job for example in COURSE["complexity"].examples for job in example.value.jobs}
    assert len(jobs) == len({job.name for job in jobs})


def test_the_open_questions_come_with_the_reduction_s_growing_numbers():
    app = open_page("complexity", stage="open")
    lines = {trace["name"]: trace["y"] for figure in figures(app) for trace in figure["data"]}
    assert set(lines.pop("machines m")) == {2}
    assert all(sizes == sorted(set(sizes)) for sizes in lines.values())
    assert "goes from 16 to 40" in page_text(app)


def random_instance(chance, least_slack):
    length = chance.randint(1, 4)
    releases = [chance.randint(0, 5) for _ in range(chance.randint(1, 6))]
    triples = [
        (release, release + length + chance.randint(least_slack, 4), chance.randint(0, 9))
        for release in releases
    ]
    return Instance.from_triples(chance.randint(1, 3), length, triples)


def all_fit(instance, jobs):
    ones = [(job.release, job.due, 1) for job in jobs]
    counting = Instance.from_triples(instance.machines, instance.processing_time, ones)
    return exhaustive_optimum(counting) == len(ones)


def test_guessing_and_colour_coding_agree_with_exhaustive_search():
    chance = random.Random(2)
    for seed in range(100):
        instance = random_instance(chance, least_slack=-1)
        size, count = len(instance.jobs), chance.randint(1, min(4, len(instance.jobs)))
        fitting = [jobs for jobs in combinations(instance.jobs, count) if all_fit(instance, jobs)]
        for guesses in (
            few_jobs.guesses(instance, count, tardy=False),
            few_jobs.guesses(instance, size - count, tardy=True),
        ):
            passed = {jobs for jobs in guesses if all_early(instance.with_jobs(jobs)).possible}
            assert passed == set(fitting)
        attempts = few_jobs.colour_coding(instance, count, seed)
        assert sum(each.steps for each in attempts) <= few_jobs.most_steps(size, count)
        for attempt in attempts:
            colour = dict(zip(instance.jobs, attempt.colouring, strict=True))
            colourful = [jobs for jobs in fitting if len({colour[job] for job in jobs}) == count]
            best = max((sum(job.weight for job in jobs) for jobs in colourful), default=None)
            assert (attempt.best and few_jobs.weight_of(*attempt.best)) == best
            length, laps = instance.processing_time, range(1, count + 1)
            ends = {job.release + lap * length for job in instance.jobs for lap in laps}
            assert all(set(by_end) <= ends for by_end in attempt.runs.values())


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_there_are_just_enough_colourings(count):
    needed, unlucky = few_jobs.colourings_needed(count), 1 - few_jobs.luck(count)
    assert unlucky**needed < few_jobs.MISS < unlucky ** (needed - 1)


def test_both_algorithms_end_on_the_optimum_and_only_one_gets_steeper():
    app = open_page("complexity", stage="xp-fpt", guess=21, colour=28)
    assert page_text(app).count(": weight 14.") == 2 and "after 20 tests" in page_text(app)
    slopes = [
        [len(f"{line['y'][-1] / line['y'][-2] * 2:.0f}") - 1 for line in figure["data"]]
        for figure in figures(app)[:2]
    ]
    assert slopes == [[3, 6, 9], [2, 2, 2]]
    unlucky = page_text(open_page("complexity", stage="xp-fpt", colour=9))
    assert "Colouring 1 gives weight 12" in unlucky
    tardy = open_page("complexity", TOO_MUCH_WORK, stage="xp-fpt", few="tardy", q=1, guess=7)
    assert "after 6 tests: weight 17" in page_text(tardy)


@pytest.mark.parametrize(
    ("instance", "ends", "words"),
    [
        (None, {}, "try another interval"),
        (None, {"from": 5, "to": 2}, "The interval is **overloaded**"),
        (WAITING_PAYS, {}, "every interval can hold"),
    ],
)
def test_the_reader_looks_for_an_overloaded_interval(instance, ends, words):
    assert words in page_text(open_page("complexity", instance, stage="need-and-room", **ends))


@pytest.mark.parametrize(
    ("instance", "words", "pictures"),
    [
        (None, "**2 + 1 = 3**, but the capacity adds up to only **1 + 1 = 2**", 1),
        (WAITING_PAYS, "**Yes.** Every job is early", 2),
        (HEAVIEST_LOSES, "A and B must start at time 0, 1 or 2", 2),
        (Instance.from_triples(1, 3, [(0, 2, 1)]), "no time at which J1 could start", 1),
    ],
)
def test_the_answer_is_shown_and_so_is_a_no_without_an_overload(instance, words, pictures):
    app = open_page("complexity", instance, stage="all-early")
    assert words in page_text(app) and len(figures(app)) == pictures
    assert page_text(app).count("No single interval is overloaded") == 1


@pytest.mark.parametrize(
    ("stage", "instance", "step", "words"),
    [
        ("no", None, 5, "B must start at time 1. So at most 0 can come before time 1"),
        ("no", None, 99, "cycle 0 → 2 → 1 → 3 → 0. It has the capacity 2, but needs 3"),
        ("no", HEAVIEST_LOSES, 99, "0 → 5 → 0. It has the capacity 2, but needs 3"),
        ("no", WAITING_PAYS, 1, "not your instance: all can be early"),
        ("yes", None, 6, "Start number 1 can come at 1, and no sooner. It goes to B"),
        ("yes", WAITING_PAYS, 99, "come at 7, and no sooner. It goes to C"),
        ("yes", HEAVIEST_LOSES, 1, "not your instance: not all can be early"),
    ],
)
def test_bellman_ford_runs_on_the_reader_s_jobs(stage, instance, step, words):
    steps = {"lowering": step, "building": step}
    assert words in page_text(
        open_page("complexity", instance, stage=f"finding-a-{stage}", **steps)
    )


def assert_the_limits_give_a_schedule(instance, limits):
    assert all(limits[b] <= limits[a] + weight for (a, b), weight in all_arrows(instance).items())
    starts = [
        start_time(instance, limits, number + 1) for number in range(max(limits.values()) + 1)
    ]
    assert limits == {time: sum(start < time for start in starts) for time in limits}
    placed = list(hand_out(instance, limits).values())
    assert all(item.early for item in placed) and not list(broken_rules(instance, placed))


def test_the_claims_about_proofs_hold():
    chance = random.Random(1)
    for _ in range(300):
        machines, length = chance.randint(1, 3), chance.randint(1, 4)
        releases = [chance.randint(0, 5) for _ in range(chance.randint(1, 7))]
        windows = [(release, release + chance.randint(0, 4)) for release in releases]
        triples = [(first, last + length, 1) for first, last in windows]
        instance = Instance.from_triples(machines, length, triples)
        assert has_overloaded_interval(instance) == any(
            sum(begin <= first and last < end for first, last in windows)
            > machines * len(range(begin, end, length))
            for end in range(11)
            for begin in range(end)
        )
        last, proof = bellman_ford(instance)[-1], all_early(instance).proof
        assert bool(last.cycle) == (proof is not None)
        if proof is None:
            assert_the_limits_give_a_schedule(instance, last.limits)
        else:
            assert sum(last.cycle.values()) < 0
            assert sorted(a for a, _ in last.cycle) == sorted(b for _, b in last.cycle)
            named = named_jobs(proof)
            assert exhaustive_optimum(instance.with_jobs(named)) < len(named)


def test_dropping_the_lightest_loses_and_the_reader_can_do_better():
    assert "not your instance: on it, this stage's rule does no harm" in page_text(
        open_page("complexity", WAITING_PAYS, stage="which-to-drop")
    )
    text = page_text(open_page("complexity", stage="which-to-drop", dropped="[1]"))
    assert "3 jobs, 1 machine, p = 4" in text and "loses weight **6**" in text
    assert "loses only **5**" in text and "You have lost weight 5" in text
    own = page_text(open_page("complexity", HEAVIEST_LOSES, stage="which-to-drop", dropped="[0]"))
    assert "three others" not in own and "The proof names B and C" in own


@pytest.mark.parametrize(
    ("stage", "question", "prompt"),
    [
        ("need-and-room", "more jobs orange than there are bars?", "Drag the interval"),
        ("map", "how much each one helps", "Click one"),
        ("xp-fpt", "with at most $q$ early jobs?", "Step through both"),
    ],
)
def test_paper_has_the_question_without_the_prompt_beside_it(stage, question, prompt):
    app = open_page("complexity", stage=stage)
    printed = blocks_markdown(blocks_of(app))
    assert question in printed and prompt not in printed and prompt in page_text(app)
