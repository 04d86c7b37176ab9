"""When is a job of the reduction released, and when is it due?"""

from random import Random

from tardyviz.document.question import Key, NumberPart, Question
from tardyviz.figures.gadget import gadget
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table
from tardyviz.questions.gadgets import elements_text, random_sets, sets_text
from tardyviz.questions.kind import Drawn
from tardyviz.reduction import Reduction
from tardyviz.reduction.construction import Origin


def practice(chance: Random) -> Question:
    question = random_sets(chance, chance.randint(3, 6), chance.randint(2, 4))
    reduction = Reduction(question, 2, rounds=3)
    number = chance.randrange(reduction.sets)
    origin = Origin(chance.randrange(3), number, chance.choice([*question.sets[number], None]))
    return ask(reduction, origin)


def homework(chance: Random) -> Question | None:
    """The job lies neither in the first round nor in the first set, and its offset is not 0."""
    question = random_sets(chance, chance.randint(7, 9), 4)
    round_number, number = chance.randint(1, 4), chance.randrange(1, 4)
    origin = Origin(round_number, number, chance.choice([*question.sets[number], None]))
    return None if origin.element == 0 else ask(Reduction(question, 2, rounds=5), origin)


def ask(reduction: Reduction, origin: Origin) -> Question:
    question, number = reduction.question, origin.set
    job, length = reduction.job(origin), reduction.length
    elements, sets = reduction.elements, reduction.sets
    start = reduction.slot_start(origin.round, number)
    which = "the dummy"
    dates = f"A dummy is released at $s$, and due at $s + p + |U| = {job.due}$."
    if origin.element is not None:
        which = f"the job for element {question.labels[origin.element]}"
        dates = (
            f"The job is released at $s + i = {start} + {origin.element} = {job.release}$, and "
            f"due $p$ later, at {job.due}."
        )

    def second_key() -> Key:
        slots = [(lap, place) for lap in range(reduction.rounds) for place in range(sets)]
        start = 2 * elements * slots.index((origin.round, number))
        if origin.element is None:
            return start, start + 3 * elements
        return start + origin.element, start + origin.element + 2 * elements

    late = [
        (sets * length, "That is one round too late: round 1 has no round before it."),
        (length, "That is one period too late: A1 has no period before it in its round."),
    ]
    releases = [(job.release + shift, feedback) for shift, feedback in late]
    releases.append((job.release + 1, "The elements are numbered from 0, and so is time."))
    dues = [(job.due + shift, feedback) for shift, feedback in late]
    dues.append((job.release + length, "A dummy has room to move: as much as there are elements."))
    jobs = [reduction.job(each) for each in reduction.origins if each.round == origin.round]
    return Question(
        prompt=f"{elements_text(question)}. The sets are {sets_text(question)}, and $k = 2$. In "
        f"the reduction, when is {which} of A{number + 1} in round {origin.round + 1} released and "
        "due? Rounds count from 1, and time from 0.",
        hint="Every period lasts $p = 2|U|$, where $|U|$ is the number of elements, and a round "
        "has one for each set. The job of element $i$ must start exactly $i$ into its period. A "
        "dummy may start anywhere from 0 to $|U|$ into it.",
        parts=[
            NumberPart("release date", job.release, *releases),
            NumberPart("due date", job.due, *dues),
        ],
        second_key=second_key,
        essence=(elements, origin),
        solution=f"It is released at {job.release}, and due at {job.due}.",
        reason=f"$p = 2 \\cdot {elements} = {length}$. The number of periods before this one is "
        f"${origin.round} \\cdot {sets} + {number}$, so it begins at $s = {start}$. {dates}",
        solution_picture=Picture(
            gadget(reduction, range(sets), sets, origin.__eq__, origin.round),
            "question",
            f"The windows of round {origin.round + 1}, with the job in question framed.",
            lambda: job_table(reduction.instance.with_jobs(jobs)),
        ),
    )


KIND = Drawn("A gadget job's dates", practice, homework)
