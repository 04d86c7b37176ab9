"""Tasks in which jobs are scheduled. Each function gives None for a draw that is not fair."""

import random
from dataclasses import replace
from itertools import combinations, permutations, product

from tardyviz.model import Instance, Job
from tardyviz.practice.on_all_early import ask_proof, interlocked
from tardyviz.practice.on_few_early import colours_question
from tardyviz.practice.on_greedy import ask_greedy, kept_by_heaviest_first
from tardyviz.practice.on_lengths import ask_partition, ask_stretch, draw_stretch
from tardyviz.practice.on_schedules import ask_schedule, random_jobs
from tardyviz.practice.question import Answer, joined, written
from tardyviz.quiz.searches import all_fit, early_starts, most_weight
from tardyviz.quiz.task import Choice, Key, Number, Task, numbers, task_from
from tardyviz.solvers import solve
from tardyviz.solvers.earliest_due_date import earliest_due_date


def schedule_task(chance: random.Random) -> Task | None:
    """Four of six jobs are early, and they are not the four heaviest."""
    length = 3
    instance = random_jobs(chance, 6, 2, length, 4)
    best, weights = solve(instance, "brute-force"), sorted(job.weight for job in instance.jobs)
    by_due_date, heaviest = earliest_due_date(instance).early_weight, sum(weights[-4:])
    if len(best.schedule.early) != 4 or not by_due_date < best.early_weight < heaviest:
        return None
    slips = [
        (by_due_date, "Starting the job that is due first earns that. Another schedule is better."),
        (heaviest, "That is the weight of the four heaviest jobs, but they cannot all be early."),
        (best.tardy_weight, "That is the weight of the tardy jobs in a best schedule."),
    ]
    return task_from(
        ask_schedule(instance),
        [Number("the weight of the early jobs", best.early_weight, slips)],
        lambda: [most_weight(instance.jobs, length, lambda _: 2)],
        prompt=f"There are 2 machines, and every job takes $p = {length}$. A job is early if it "
        "runs between its release date and its due date. What is the most that the early jobs of "
        "a schedule can weigh?",
        jobs=instance.jobs,
    )


def greedy_task(chance: random.Random) -> Task | None:
    """The rule fails on two in three, so that neither outcome can be taken for granted."""
    length, fails = 2, chance.random() < 2 / 3
    while True:
        jobs = []
        for name, weight in zip("ABCDE", chance.sample(range(2, 13), 5), strict=True):
            release = chance.randint(0, 6)
            jobs.append(Job(name, release, release + length + chance.randint(0, 1), weight))
        instance = Instance(1, length, jobs)
        kept, best = kept_by_heaviest_first(instance), solve(instance, "brute-force").early_weight
        earned = sum(job.weight for job in kept)
        if len(kept) == 3 and (earned < best) == fails:
            break

    def second_key() -> Key:
        chosen: list[Job] = []
        for job in sorted(jobs, key=lambda job: job.weight, reverse=True):
            if all_fit([*chosen, job], length):
                chosen.append(job)
        return sum(job.weight for job in chosen), most_weight(jobs, length, lambda _: 1)

    question = ask_greedy(instance)
    too_many = sum(sorted(job.weight for job in jobs)[-4:]), "The four heaviest jobs do not fit."
    parts = numbers(
        question,
        [(best, "A best schedule earns that, but the rule never drops a job again."), too_many],
        [(earned, "The rule earns that. Drop one of its jobs, and see what fits then."), too_many],
    )
    return task_from(question, parts, second_key, jobs=jobs)


def colours_task(chance: random.Random) -> Task | None:
    length = 3
    question = colours_question(chance, length)
    assert question.picture is not None
    jobs = [Job(*row) for row in question.picture.as_table().rows]
    classes: dict[str, list[Job]] = {}
    for job in jobs:
        classes.setdefault(job.name.split()[1], []).append(job)
    heaviest = sum(max(job.weight for job in own) for own in classes.values())
    unpainted = solve(Instance(1, length, jobs), "brute-force").early_weight
    slips = [
        (heaviest, "The heaviest jobs of the three colours cannot all be early."),
        (unpainted, "A best schedule earns that, but two of its jobs share a colour."),
    ]
    return task_from(
        question,
        numbers(question, slips),
        lambda: [max(most_weight(own, length, lambda _: 1) for own in product(*classes.values()))],
        jobs=jobs,
    )


def proof_task(chance: random.Random) -> Task | None:
    machines, length, jobs = 2, 2, []
    for name in "ABCDEFGH"[: chance.randint(6, 8)]:
        release = chance.randint(0, 5)
        jobs.append(Job(name, release, release + length + chance.randint(0, 2 * length)))
    instance = Instance(machines, length, jobs)
    if (times := interlocked(instance)) is None:
        return None
    first, second, third, last = times
    starts = [set(range(job.release, job.due - length + 1)) for job in jobs]
    outer, inner = range(first, last), range(second, third)

    def second_key() -> Key:
        needed = sum(own <= set(stretch) for own in starts for stretch in (outer, inner))
        room = 0
        for stretch in (range(first, third), range(second, last)):
            free = [stretch.start] * machines
            while (start := min(free)) in stretch:
                free[free.index(start)] += length
                room += 1
        return needed, room

    question = ask_proof(instance, times)
    once = sum(own <= set(outer) for own in starts)
    _, room = map(int, question.solution.answer.texts.values())
    parts = numbers(
        question,
        [(once, "A job that must start in both stretches counts for both.")],
        [(room // machines, "That is the room on one machine, and there are two.")],
    )
    return task_from(question, parts, second_key, jobs=jobs)


def stretch_task(chance: random.Random) -> Task | None:
    lengths = draw_stretch(chance, chance.randint(5, 7))
    question = ask_stretch(lengths)
    (field,) = question.fields
    orders = map(", ".join, permutations("ABC"))
    options = {order: question.fault(Answer({field.label: order})) for order in orders}
    (first, long), _, (last, short) = lengths.items()
    slips = [
        (last.release, f"{last.name} is released then, but must wait for the other two."),
        (first.due - long, f"{first.name} is due last, but cannot run last."),
    ]

    def second_key() -> Key:
        found = list(early_starts(lengths))
        orders = {", ".join(job.name for job in sorted(own, key=own.__getitem__)) for own in found}
        return orders, max(max(own.values()) for own in found)

    return task_from(
        question,
        [
            Choice(field.label, options),
            Number("the start of the job that runs last", last.due - short, slips),
        ],
        second_key,
        essence=tuple((job.release, job.due, length) for job, length in lengths.items()),
    )


def partition_task(chance: random.Random) -> Task | None:
    """There is one split, into three jobs with the longest and four without."""
    *others, longest = sizes = sorted(chance.sample(range(3, 26), 7))
    due, odd = divmod(sum(sizes), 2)
    partners = [
        part
        for count in range(len(others))
        for part in combinations(others, count)
        if longest + sum(part) == due
    ]
    if odd or [len(part) for part in partners] != [2]:
        return None

    def second_key() -> Key:
        loads: list[tuple[int, ...]] = [(longest,)]
        for size in others:
            loads += [(*own, size) for own in loads if sum(own) + size <= due]
        return [{str(size) for own in loads if sum(sizes) - sum(own) <= due for size in own[1:]}]

    options = {
        str(size): None
        if size in partners[0]
        else f"With {longest} and {size}, no other jobs fill the machine exactly to {due}."
        for size in others
    }
    question = ask_partition(sizes, (*partners[0], longest))
    task = task_from(
        question,
        [Choice(f"the lengths that share a machine with {longest}", options, several=True)],
        second_key,
        prompt=f"Seven jobs have the lengths {written(sizes)}. All are released at 0 and due at "
        f"{due}, and there are two machines. Just one split makes every job early. Which jobs "
        "then share a machine with the longest?",
    )
    split = f"The longest shares its machine with {joined(map(str, partners[0]))}."
    return replace(task, solution=f"{split} {question.solution.reason}")
