"""What a student writes into each skeleton, and the mistakes that one might make there."""

import re
from textwrap import dedent, indent

import tardyviz
from tardyviz.exercises import EXERCISES

SOLUTIONS = {
    "greedy": [
        """
        kept = []
        for job in sorted(instance.jobs, key=lambda job: -job.weight):
            if all_early_starts(instance, [*kept, job]) is not None:
                kept.append(job)
        return all_early_starts(instance, kept)
        """
    ],
    "dp": [
        """
        if k == 0:
            return 0
        job, p = instance.jobs[k - 1], instance.processing_time
        best = W(instance, k - 1, a, b)
        if not a - p <= job.release < b:
            return best
        for x in relevant_start_times(instance):
            if max(a, job.release) <= x and x + p <= min(b, job.due):
                total = W(instance, k - 1, a, x) + job.weight + W(instance, k - 1, x + p, b)
                best = max(best, total)
        return best
        """
    ],
    "profiles": [
        """
        if k == 0:
            return 0
        job, p = instance.jobs[k - 1], instance.processing_time
        best = W(instance, k - 1, a, b)
        if not a[-1] - p <= job.release < b[0]:
            return best
        for x in profiles(instance):
            after = (*x[1:], x[0] + p)
            if job.release <= x[0] <= job.due - p:
                if all(s <= t for s, t in zip(a + after, x + b)):
                    total = W(instance, k - 1, a, x) + job.weight + W(instance, k - 1, after, b)
                    best = max(best, total)
        return best
        """
    ],
    "milp": [
        """
        for date, following in zip(machine_type, (*machine_type[1:], float("inf"))):
            if date <= time and (time - date) % p == 0 and time + p <= following:
                return True
        return False
        """,
        """
        p, jobs = instance.processing_time, instance.jobs
        counts = {
            each: problem.add_variable(f"count_{number}", 0, None, pulp.LpInteger)
            for number, each in enumerate(machine_types(instance))
        }
        shares = {
            (job, time): problem.add_variable(f"share_{job.name}_{time}", 0)
            for job in jobs
            for time in times
            if job.release <= time <= job.due - p
        }
        problem += pulp.lpSum(counts.values()) <= instance.machines
        for time in sorted({time for _, time in shares}):
            slots = pulp.lpSum(counts[each] for each in counts if is_available(time, each, p))
            problem += pulp.lpSum(x for (_, t), x in shares.items() if t == time) <= slots
        for job in filter(instance.can_be_early, jobs):
            problem += pulp.lpSum(x for (j, _), x in shares.items() if j == job) <= 1
        problem += pulp.lpSum(job.weight * x for (job, _), x in shares.items())
        """,
    ],
    "reduction": [
        """
        elements, jobs, start = len(question.labels), [], 0
        p, rounds = 2 * elements, k * (elements - 1) + 1
        for members in question.sets * rounds:
            jobs += [(start + i, start + i + p, 1) for i in members]
            jobs += [(start, start + p + elements, 1)] * (k - 1)
            start += p
        return Instance.from_triples(k, p, jobs), rounds * len(question.sets) * k
        """
    ],
}

# The exercise, the right text, the wrong text, and the most jobs or sets that it takes to show.
MISTAKES = {
    "lightest first": ("greedy", "-job.weight", "job.weight", 2),
    "greedy by due date": ("greedy", "-job.weight", "job.due", 2),
    "giving up at the first misfit": (
        "greedy",
        "kept.append(job)",
        "kept.append(job)\n        else:\n            break",
        2,
    ),
    "machines counted from 0": ("greedy", "(item.machine,", "(item.machine - 1,", 1),
    "the other release window": ("dp", "a - p <= job.release < b", "a <= job.release < b - p", 1),
    "a window that opens with the room": ("dp", "a - p <= job.release", "a <= job.release", 2),
    "no release window": ("dp", "not a - p <= job.release < b", "False", 3),
    "< for ≤ at the due date": ("dp", "x + p <= min", "x + p < min", 1),
    "< for ≤ in the window": ("dp", "a - p <= job.release", "a - p < job.release", 2),
    "a forgotten weight": ("dp", "+ job.weight +", "+ 1 +", 1),
    "sorting by release date": (
        "dp",
        "instance.jobs[k - 1], ",
        "sorted(instance.jobs, key=lambda job: job.release)[k - 1], ",
        2,
    ),
    "jobs counted from 0": ("dp", "instance.jobs[k - 1], ", "instance.jobs[k], ", 1),
    "a right side that opens too soon": ("dp", "k - 1, x + p, b", "k - 1, x, b", 2),
    "starts only at release dates": (
        "dp",
        "for x in relevant_start_times(instance)",
        "for x in [job.release]",
        2,
    ),
    "the other window of profiles": (
        "profiles",
        "a[-1] - p <= job.release < b[0]",
        "a[0] <= job.release < b[-1] - p",
        1,
    ),
    "the window from a's first entry": ("profiles", "a[-1] - p <=", "a[0] - p <=", 3),
    "profiles compared as tuples": (
        "profiles",
        "all(s <= t for s, t in zip(a + after, x + b))",
        "a <= x and after <= b",
        3,
    ),
    "x′ left unsorted": ("profiles", "(*x[1:], x[0] + p)", "(x[0] + p, *x[1:])", 2),
    "x′ for two machines only": ("profiles", "(*x[1:], x[0] + p)", "(*x[1:2], x[0] + p)", 3),
    "fractional machines": ("milp", '{number}", 0, None, pulp.LpInteger', '{number}", 0', 2),
    "slots that run into the next block": ("milp", "time + p <= following", "time < following", 2),
    "a job that runs twice": ("milp", "if j == job) <= 1", "if j == job) <= 2", 1),
    "jobs counted and not weighed": ("milp", "job.weight * x for", "x for", 1),
    "one round": ("reduction", "k * (elements - 1) + 1", "1", 2),
    "a round too few": ("reduction", "k * (elements - 1) + 1", "k * (elements - 1)", 2),
    "k dummies": ("reduction", "* (k - 1)", "* k", 2),
    "no dummies": ("reduction", "* (k - 1)", "* 0", 1),
    "dummies without slack": ("reduction", "start + p + elements", "start + p", 2),
    "element jobs with slack": ("reduction", "start + i + p,", "start + i + p + 1,", 2),
}


def solved_file(name, right="", wrong=""):
    """The skeleton with its gaps filled in, and `wrong` in place of `right`."""
    bodies = (indent(dedent(body).strip(), "    ") for body in SOLUTIONS[name])
    source = re.sub(
        r" +raise NotImplementedError.*", lambda _: next(bodies), EXERCISES[name].skeleton
    )
    assert not right or source.count(right) == 1
    return source.replace(right, wrong)


def solution(name, right="", wrong=""):
    exec(compile(solved_file(name, right, wrong), f"{name}.py", "exec"), names := {})
    return names[EXERCISES[name].function]


def checked(name, right="", wrong="", **limits):
    _, _, _, kind, machines, length = EXERCISES[name]
    options = {"kind": kind, "machines": machines, "processing_time": length, "time_limit": None}
    return tardyviz.check(solution(name, right, wrong), **options | limits)
