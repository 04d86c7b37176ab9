"""Which jobs go to the left of the one that is due last?"""

from dataclasses import replace
from random import Random

from tardyviz.document.handles import Handle
from tardyviz.document.question import Answer, Key, Marks, NumberPart, Question
from tardyviz.figures.timeline_pictures import windows_picture
from tardyviz.model import Instance
from tardyviz.questions.jobs import random_jobs, with_table
from tardyviz.questions.kind import Drawn
from tardyviz.questions.states import by_due_date, state_picture
from tardyviz.questions.wording import joined
from tardyviz.solvers import Control
from tardyviz.solvers.dp.recurrence import Recurrence


def practice(chance: Random) -> Question:
    return ask(*_draw(chance, 5))


def homework(chance: Random) -> Question | None:
    instance, start = _draw(chance, 7)
    *others, last = instance.jobs
    left = {job for job in others if job.release < start}
    if not 2 <= len(left) <= 4:
        return None

    def second_key() -> Key:
        starts = range(last.release, last.due - instance.processing_time + 1)
        return [max(t for t in starts if all((j.release < t) == (j in left) for j in others))]

    slips = [
        (start - 1, "A job that is released at the very moment of the start still goes right."),
        (start + 1, f"A job is released at {start}, so a later start sends it left as well."),
        (max(job.release for job in left), "A job goes left only if it is released before then."),
    ]
    if start - 1 in {job.release for job in left}:
        del slips[0]
    parts = [NumberPart(f"the start of {last.name}", start, *slips)]
    question = replace(ask(instance, start), parts=parts, check=None, second_key=second_key)
    return with_table(question, [replace(job, weight=1) for job in instance.jobs])


def _draw(chance: Random, count: int) -> tuple[Instance, int]:
    """Jobs, and a release date at which the last of them can start with a job on its left."""
    length = 3
    while True:
        instance = by_due_date(random_jobs(chance, count, 1, length, count + 1))
        *others, last = instance.jobs
        starts = range(last.release, last.due - length + 1)
        cuts = sorted({job.release for job in others} & set(starts[1:-1]))
        if cuts and last.due > others[-1].due and min(job.release for job in others) < cuts[0]:
            return instance, chance.choice(cuts)


def ask(instance: Instance, start: int) -> Question:
    *others, last = instance.jobs
    length, solver = instance.processing_time, Recurrence(instance, Control())
    starts = range(last.release, last.due - length + 1)
    left = [job.name for job in others if job.release < start]
    edge = next(job.name for job in others if job.release == start)

    def fault(answer: Answer) -> str | None:
        (given,) = answer.times
        sent = [job.name for job in others if job.release < given]
        if sent != left:
            return f"A start at {given} sends {joined(sent) if sent else 'no job'} to the left."
        return (
            None if given == start else "These are the right sides, but a later start has them too."
        )

    picture = windows_picture(
        instance, "question", "Each job's window.", placements=(), weights=False
    )
    mark = Handle(
        "1", f"{last.name} starts at", starts[0], starts, 1, length, text=f"{last.name} at"
    )
    return Question(
        prompt=f"There is one machine, and $p = {length}$. {last.name} is due "
        f"last, so the dynamic program splits the other jobs at its start. What is the latest "
        f"start of {last.name} at which the left side has exactly {joined(left)}?",
        instruction=f"Drag {last.name} there.",
        hint="A job's side depends on its release date alone. Think of a job that is released "
        f"at the very moment when {last.name} starts. Could it start before {last.name}?",
        check=fault,
        moves=Answer(times=(start,)),
        solution=f"{last.name} starts at {start}.",
        reason="A job goes left if it is released before the start, and right otherwise. "
        f"{edge} is released at {start}, so it still goes right, but any later start would send "
        "it left.",
        picture=picture,
        solution_picture=state_picture(instance, solver, solver.root, (start,), "The two sides."),
        dragged=Marks(picture, (mark,)),
        blanks=("the start",),
    )


KIND = Drawn("Split the jobs", practice, homework)
