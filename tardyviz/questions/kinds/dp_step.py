"""The value of a state of the dynamic program, from those of its candidates' sides."""

from itertools import islice
from random import Random

from tardyviz.document.question import Answer, Key, NumberPart, Question
from tardyviz.model import Instance
from tardyviz.questions.jobs import random_jobs
from tardyviz.questions.kind import Drawn
from tardyviz.questions.searches import most_weight
from tardyviz.questions.states import state_picture
from tardyviz.questions.wording import written
from tardyviz.solvers import Control
from tardyviz.solvers.dp.profiles import after_start
from tardyviz.solvers.dp.recurrence import Call, Recurrence
from tardyviz.solvers.dp.trace import Trace, all_candidates


def practice(chance: Random) -> Question:
    """The candidates' totals differ."""
    while True:
        instance = random_jobs(chance, 5, 2, chance.randint(2, 3), 5)
        trace = Trace(instance, Control())
        solver = trace.recurrence
        calls = [call for call in trace.ends if solver.members(*call).bit_count() >= 3]
        options = {call: all_candidates(instance, call, control=Control()) for call in calls}
        if suitable := [
            call
            for call, own in options.items()
            if len(own) <= 4 and len({left + right for _, left, right in own}) > 1
        ]:
            return ask(instance, chance.choice(suitable))


def homework(chance: Random) -> Question:
    """Three candidates, which do not all earn the same, and of which some use both sides.

    The job adds nothing to the value, or all of its weight, or most often a part. So no
    shortcut is right for most.
    """
    length, wanted = 4, chance.choice(("nothing", "all", "a part", "a part"))
    while True:
        instance = random_jobs(chance, 6, 2, length, 10)
        solver = Recurrence(instance, Control())
        solver.value(solver.root)
        calls = [Call(*key) for key in sorted(solver.memo) if solver.members(*key).bit_count() > 3]
        for call in chance.sample(calls, len(calls)):
            if len(candidates := list(islice(solver.candidates(*call), 4))) != 3:
                continue
            sides = [[solver.value(side) for side in call.sides(x, length)] for x in candidates]
            sums, weight = [sum(pair) for pair in sides], solver.jobs[call.k - 1].weight
            skipped, early = solver.value(call._replace(k=call.k - 1)), max(sums) + weight
            is_plain = len(set(sums)) == 1 or not any(map(all, sides)) or skipped == early
            gain = "nothing" if early < skipped else "all" if skipped in sums else "a part"
            if not is_plain and gain == wanted:
                return ask(instance, call)


def ask(instance: Instance, call: Call) -> Question:
    k, a, b = call
    solver = Recurrence(instance, Control())
    options = all_candidates(instance, call, control=Control())
    job, length = solver.jobs[k - 1], instance.processing_time
    skipped, value = solver.value(call._replace(k=k - 1)), solver.value(call)
    totals = {x: left + job.weight + right for x, left, right in options}
    rows = [
        f"| ({written(x)}) | {left} | ({written(after_start(x, length))}) | {right} |"
        for x, left, right in options
    ]
    sums = "; ".join(f"{left} + {job.weight} + {right} = {totals[x]}" for x, left, right in options)

    sides = max(left + right for _, left, right in options)
    best = sides + job.weight
    part = NumberPart(
        "the value",
        value,
        (best, f"The best candidate earns that, but job {k} may also be tardy."),
        (skipped, f"That is the value with job {k} tardy, but a candidate earns more."),
        (sides, f"That is left plus right. A candidate also earns the weight of job {k}."),
        (skipped + job.weight, f"Job {k} needs room, so its weight cannot just be added."),
        *((each, "One candidate earns that, but another earns more.") for each in totals.values()),
    )

    def fault(answer: Answer) -> str | None:
        given = part.given(answer, f"W({k},a,b)")
        return part.feedback.get(given, f"No option earns {given}.")

    def second_key() -> Key:
        """From what the state means, and not from the table."""
        ordered = sorted(instance.jobs, key=lambda job: job.due)
        members = [job for job in ordered[:k] if a[-1] - length <= job.release < b[0]]
        rooms = list(map(range, a, b))
        return [most_weight(members, length, lambda time: sum(time in room for room in rooms))]

    winner = next((x for x, total in totals.items() if total == value > skipped), ())
    description = f"The state, in which job {k} is {job.name}."
    return Question(
        prompt=f"Let $a = ({written(a)})$, $b = ({written(b)})$ and $p = {length}$. Job {k} has "
        f"weight {job.weight}, and its release date is in the release window $[a_2 - p, b_1)$. You "
        f"know that $W({k - 1},a,b) = {skipped}$, and these are all the candidates $x$. What is "
        f"$W({k},a,b)$?\n\n"
        f"| $x$ | $W({k - 1},a,x)$ | $x'$ | $W({k - 1},x',b)$ |\n"
        "|---|---|---|---|\n" + "\n".join(rows),
        hint=f"A candidate earns left + the weight of job {k} + right. There is one more "
        f"option, in which job {k} is tardy. The state takes the best of them all.",
        parts=[part],
        check=fault,
        second_key=second_key,
        solution=f"The value is {value}.",
        reason=f"Leaving job {k} tardy gives {skipped}. Each candidate gives its left side, the "
        f"job's weight and its right side: {sums}. The largest of all these is {value}.",
        solution_picture=state_picture(instance, solver, call, winner, description),
    )


KIND = Drawn("The value of a state", practice, homework)
