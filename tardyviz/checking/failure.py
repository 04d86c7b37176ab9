"""A case that a function gets wrong, as data."""

import json
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from tardyviz.checking.calling import Arguments, Reply
from tardyviz.checking.lines import Line
from tardyviz.files.hitting_sets import hitting_set_text
from tardyviz.files.links import pack_instance, pack_text
from tardyviz.files.writing import instance_json
from tardyviz.model import Instance, Schedule
from tardyviz.reduction import HittingSet
from tardyviz.solvers.dp.profiles import Profile
from tardyviz.state.link import HOME, STAGE, Link

APP = "http://127.0.0.1:8501/"


class Option(NamedTuple):
    """A line of a state's table. Without a candidate `x`, job k is tardy and `left` is all."""

    x: Profile | None
    left: int
    weight: int = 0
    right: int = 0

    @property
    def total(self) -> int:
        return self.left + self.weight + self.right


@dataclass(frozen=True)
class Failure:
    """`function(*arguments)` gave `got`, where `expected` is right.

    `instance` is the one that it was given, or for a reduction the one that it made, if it did.
    `schedule` is the function's own, or the one that cheats in a false yes. `best` is an optimal
    one. The other fields belong to one kind each.
    """

    arguments: Arguments
    reply: Reply
    instance: Instance | None
    got: Any
    expected: int | str
    reason: str
    schedule: Schedule | None = None
    best: Schedule | None = None
    options: tuple[Option, ...] = ()
    hitting_set: tuple[int, ...] | None = None

    def __repr__(self) -> str:
        return f"<Failure: {self.reason!r}>"

    @property
    def line(self) -> Line | None:
        return self.reply.line

    @property
    def state(self) -> tuple[int, Profile, Profile] | None:
        return self.arguments[1:] if len(self.arguments) == 4 else None

    @property
    def question(self) -> HittingSet | None:
        return self.arguments[0] if isinstance(self.arguments[0], HittingSet) else None

    @property
    def k(self) -> int | None:
        return self.arguments[1] if self.arguments[1:] else None

    @property
    def link(self) -> str:
        """Opens the case in its lesson, in the app on this computer."""
        if self.question is not None:
            sets = pack_text(hitting_set_text(self.question))
            return APP + Link("reduction", {STAGE: "plan", "sets": sets, "k": str(self.k)}).address
        route, stage = ("dp", "run") if self.state else (HOME, "best-schedule")
        link = Link(route, {STAGE: stage, "i": pack_instance(self.arguments[0])})
        return APP + link.address.removeprefix("./")

    def to_dict(self) -> dict[str, Any]:
        facts = {
            "reason": self.reason,
            "got": self.got,
            "expected": self.expected,
            "instance": self.instance and json.loads(instance_json(self.instance)),
            "schedule": None if self.schedule is None else _rows(self.schedule),
            "line": self.line and asdict(self.line),
            "printed": self.reply.printed,
            "link": self.link,
        }
        if self.state is not None:
            facts["state"] = dict(zip("kab", self.state, strict=True))
            facts["options"] = [each._asdict() | {"total": each.total} for each in self.options]
        if self.question is not None:
            facts["question"] = {"elements": len(self.question.labels), "sets": self.question.sets}
            facts |= {"k": self.k, "hitting_set": self.hitting_set}
        return facts


def _rows(schedule: Schedule) -> list[dict[str, Any]]:
    return [
        {"job": item.job.name, "machine": item.machine, "start": item.start, "early": item.early}
        for item in schedule
    ]
