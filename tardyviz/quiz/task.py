"""A question whose parts each have one right answer. All texts are Markdown."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from tardyviz.figures.picture import Picture
from tardyviz.model import Job
from tardyviz.practice.question import Question

_LONGEST_IN_A_ROW = 12

Mistake = tuple[int, str]
"""A number that a typical mistake gives, and what to say to it. That has no formula, since Moodle
shows it in a pop-up, where none is typeset."""


@dataclass(frozen=True)
class Number:
    label: str
    right: int
    slips: Sequence[Mistake] = ()

    @property
    def options(self) -> Mapping[str, str | None]:
        """As those of a `Choice`. A slip that happens to give the right number is none."""
        found: dict[str, str | None] = {str(self.right): None}
        for number, feedback in self.slips:
            found.setdefault(str(number), feedback)
        return found


@dataclass(frozen=True)
class Choice:
    """Each option has what speaks against it, or None if it is right.

    With `several`, all the right ones are to be ticked. They are at most half, so that ticking
    everything earns nothing.
    """

    label: str
    options: Mapping[str, str | None]
    several: bool = False

    @property
    def fits_in_a_row(self) -> bool:
        return max(map(len, self.options)) <= _LONGEST_IN_A_ROW

    @property
    def right(self) -> frozenset[str]:
        return frozenset(option for option, fault in self.options.items() if fault is None)


Part = Number | Choice
Key = Sequence[int | Iterable[str]]


@dataclass(frozen=True, kw_only=True)
class Task:
    """`second_key` finds the parts' answers again by another method. Listed questions have none.

    Two tasks with the same `essence` are the same, though their names or options may differ.
    """

    prompt: str
    parts: Sequence[Part]
    hint: str
    solution: str
    essence: Hashable
    second_key: Callable[[], Key] | None
    picture: Picture | None = None
    solution_picture: Picture | None = None


def task_from(
    question: Question,
    parts: Sequence[Part],
    second_key: Callable[[], Key] | None,
    *,
    prompt: str = "",
    jobs: Sequence[Job] = (),
    essence: Hashable = None,
) -> Task:
    """A practice question, with another `prompt` if one is given, and a table of these `jobs`."""
    prompt, solution = prompt or question.prompt, question.solution
    dates = tuple(sorted((job.release, job.due, job.weight) for job in jobs))
    return Task(
        prompt=f"{prompt}\n\n{_job_table(jobs)}" if jobs else prompt,
        parts=parts,
        hint=question.hint,
        solution=f"{solution.words} {solution.reason}",
        essence=essence or dates or prompt,
        second_key=second_key,
        picture=question.picture,
        solution_picture=solution.picture,
    )


def numbers(question: Question, *slips: Sequence[Mistake]) -> list[Number]:
    """The fields of a practice question, each with its key and its slips."""
    texts = question.solution.answer.texts
    return [
        Number(label, int(text), own)
        for (label, text), own in zip(texts.items(), slips, strict=True)
    ]


def table(rows: Mapping[str, Iterable[object]]) -> str:
    """Each row has its name in front. The first is the header."""
    lines = [[name, *map(str, cells)] for name, cells in rows.items()]
    lines.insert(1, ["---"] * len(lines[0]))
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _job_table(jobs: Sequence[Job]) -> str:
    rows: dict[str, Iterable[object]] = {
        "job": [job.name for job in jobs],
        "released": [job.release for job in jobs],
        "due": [job.due for job in jobs],
    }
    if any(job.weight != 1 for job in jobs):
        rows["weight"] = [job.weight for job in jobs]
    return table(rows)
