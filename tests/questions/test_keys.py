"""The keys of the third edition, found again from what the student sees, by plain search."""

import re
from functools import cache
from itertools import combinations, combinations_with_replacement, permutations, product

import pytest

from tardyviz import Instance, Job
from tardyviz.document.question import Answer
from tardyviz.questions.sets import make_question
from tests.support import exhaustive_optimum


def questions(kind, count=12):
    return [make_question(kind, 5, number) for number in range(1, count + 1)]


def numbers_in(text):
    return [int(word) for word in re.findall(r"\d+", text)]


def key(question):
    return [int(text) for text in question.key.texts.values()]


def shown(question):
    jobs = [Job(*row) for row in question.picture.as_table().rows]
    length = int(re.search(r"p = (\d+)", question.prompt)[1])
    return Instance(2 if "two machines" in question.prompt else 1, length, jobs)


def all_fit(instance, jobs):
    return exhaustive_optimum(instance.with_jobs(jobs)) == sum(job.weight for job in jobs)


def test_heaviest_first_sometimes_fails_and_never_with_length_1():
    outcomes = set()
    for question in questions("greedy", 20):
        instance, kept = shown(question), []
        for job in sorted(instance.jobs, key=lambda job: job.weight, reverse=True):
            kept += [job] * all_fit(instance, [*kept, job])
        earned, best = sum(job.weight for job in kept), exhaustive_optimum(instance)
        assert key(question) == [earned, best]
        outcomes.add((instance.processing_time > 1, earned < best))
    assert outcomes == {(False, False), (True, False), (True, True)}


def test_only_one_order_fits_and_it_is_one_that_the_swap_would_rule_out():
    for question in questions("stretch", 40):
        rows = re.findall(r"\| ([ABC]) \|(.*)", question.prompt)
        jobs = {name: numbers_in(cells) for name, cells in rows}
        starts = product(*(range(release, due - size + 1) for size, release, due in jobs.values()))
        orders = set()
        for chosen in (dict(zip(jobs, each, strict=True)) for each in starts):
            busy = [at + step for name, at in chosen.items() for step in range(jobs[name][0])]
            if len(set(busy)) == len(busy):
                orders.add(tuple(sorted(chosen, key=chosen.get)))
        accepted = {
            order
            for order in permutations(jobs)
            if question.fault(Answer({"the order": " then ".join(order).lower()})) is None
        }
        assert accepted == orders
        ((first, middle, last),) = orders
        assert jobs[first][2] > max(jobs[middle][2], jobs[last][2])
        assert jobs[last][1] < jobs[first][1]


def test_every_exact_half_is_accepted_and_nothing_else():
    for question in questions("partition"):
        *sizes, _, due, _ = numbers_in(question.prompt)
        assert sum(sizes) == 2 * due
        for count in range(1, 7):
            for part in combinations_with_replacement(sizes, count):
                fault = question.fault(Answer({"lengths on machine 1": str(part)}))
                assert (fault is None) == (sum(part) == due and len(set(part)) == count)


def test_a_colouring_earns_the_best_of_the_sets_with_different_colours():
    lucky = set()
    for question in questions("colours"):
        instance = shown(question)
        best = max(
            sum(job.weight for job in jobs)
            for count in (1, 2, 3)
            for jobs in combinations(instance.jobs, count)
            if len({job.name.split()[1] for job in jobs}) == count and all_fit(instance, jobs)
        )
        assert key(question) == [best]
        assert ("is lucky" in question.reason) == (best == exhaustive_optimum(instance))
        lucky.add("is lucky" in question.reason)
    assert lucky == {False, True}


def test_sets_and_colourings_are_counted_one_by_one():
    for question in questions("work"):
        count, early, ways = numbers_in(question.prompt)
        colourings = list(product(range(early), repeat=early))
        differing = sum(len(set(colouring)) == early for colouring in colourings)
        assert ways == len(colourings)
        assert key(question) == [len(list(combinations(range(count), early))), differing]


def test_the_rounds_are_the_lengths_of_the_longest_climbs():
    @cache
    def longest(offsets, elements, apart):
        raised = (
            (*offsets[:at], offset + 1, *offsets[at + 1 :])
            for at, offset in enumerate(offsets)
            if offset + 1 < elements and not (apart and offset + 1 in offsets)
        )
        return 1 + max(
            (longest(tuple(sorted(each)), elements, apart) for each in raised), default=0
        )

    for question in questions("rounds"):
        elements, budget = numbers_in(question.prompt)
        together, spread = (0,) * budget, tuple(range(budget))
        assert key(question) == [
            longest(together, elements, False),
            longest(spread, elements, True),
        ]


def test_the_profiles_are_listed_from_the_start_times():
    for question in questions("remainders"):
        length, *dates, machines, _, first = numbers_in(question.prompt)
        times = {date + lap * length for date in dates for lap in range(21)}
        near = [time for time in times if first <= time <= first + length]
        rests = [rest for rest in product(near, repeat=machines - 1) if list(rest) == sorted(rest)]
        assert first in times
        assert key(question) == [len({time % length for time in times}), len(rests)]


@pytest.mark.parametrize("number", range(1, 13))
def test_a_proof_counts_what_must_start_and_what_fits_and_is_of_a_no(number):
    question = make_question("proof", 5, number)
    instance, length = shown(question), shown(question).processing_time
    spans = map(numbers_in, re.findall(r"at time \d+|from \d+ to \d+", question.prompt))
    outer, inner, left, right = (list(range(span[0], span[-1] + 1)) for span in spans)
    needed = sum(
        set(range(job.release, job.due - length + 1)) <= set(times)
        for times in (outer, inner)
        for job in instance.jobs
    )
    room = sum(instance.machines * len(times[::length]) for times in (left, right))
    assert sorted(outer + inner) == sorted(left + right)
    assert key(question) == [needed, room] and needed > room
    assert not all_fit(instance, instance.jobs)
