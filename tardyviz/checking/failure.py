"""A case that a function gets wrong, as data."""

import json
import math
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any, NamedTuple

from tardyviz.checking.calling import Arguments, Reply
from tardyviz.checking.lines import Line
from tardyviz.checking.links import link_to, step_of
from tardyviz.figures.bars import job_bars
from tardyviz.figures.base import Figure, label, name_label
from tardyviz.figures.families import family_timeline
from tardyviz.figures.palette import job_colours
from tardyviz.figures.timeline import MOST_MACHINE_ROWS, timeline
from tardyviz.files.writing import instance_json
from tardyviz.model import InputError, Instance, Schedule, broken_rules
from tardyviz.model.display import shortened
from tardyviz.model.families import families_of
from tardyviz.solvers.dp.profiles import Profile
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.state.link import HOME

APP = "http://127.0.0.1:8501/"
_LONGEST_CAPTION = 72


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

    kind: str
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
        return self.arguments[1:] if self.kind == "state" else None

    @property
    def question(self) -> Any:
        return self.arguments[0] if self.kind == "reduction" else None

    @property
    def k(self) -> int | None:
        return self.arguments[1] if self.arguments[1:] else None

    @cached_property
    def step(self) -> int | None:
        """Of the lesson's run, if that meets the state."""
        return self.state and step_of(self.arguments[0], Call(*self.state))

    @cached_property
    def link(self) -> str | None:
        """Opens the jobs in the app on this computer, unless there are none or too many."""
        if self.instance is None:
            return None
        if self.kind == "reduction":
            claim = {
                "target": str(max(math.ceil(self.reply.value[1]), 0)),
                "truth": str(self.expected),
            }
            link = link_to("solve", "workbench", self.instance, families="true", **claim)
        elif self.kind == "state":
            step = {} if self.step is None else {"step": str(self.step)}
            link = link_to("dp", "run", self.instance, **step)
        else:
            link = link_to(HOME, "best-schedule", self.instance, checked="true", **self._own())
        return link and APP + link

    def _own(self) -> dict[str, str]:
        """For a link: the position, machine and start of each early job, if that is allowed."""
        jobs, schedule = self.arguments[0], self.schedule
        if schedule is None or any(broken_rules(jobs, schedule, complete=False)):
            return {}
        places = (f"{jobs.jobs.index(it.job)}.{it.machine}.{it.start}" for it in schedule.early)
        return {"yours": "-".join(places) or "none"}

    @property
    def _caption(self) -> str:
        if self.kind != "reduction":
            return self.reason.split(". ")[0].removesuffix(".") + "."
        earner = (
            f"this schedule earns {self.schedule.early_weight:,}, and so meets"
            if self.got == "yes" and self.schedule is not None
            else "no schedule meets"
        )
        return f"A false {self.got}: {earner} the target of {self.reply.value[1]:,}."

    def figure(self) -> Figure:
        """What `plot` draws: the jobs, with `schedule` and a best one, below the verdict."""
        if self.instance is None:
            raise InputError("There are no jobs to draw, since the function made no instance.")
        shown = self.best if self.schedule is None else self.schedule
        machines = range(1, min(self.instance.machines, MOST_MACHINE_ROWS) + 1)
        known = set(self.instance.jobs)
        placed = shown and [
            each for each in shown if each.machine in machines and each.job in known
        ]
        if self.kind == "reduction":
            figure = family_timeline(self.instance, families_of(self.instance), placed)
        else:
            owner = "Best" if self.schedule is None else "Yours"
            rows = {machine: f"<b>{owner}, machine {machine}</b>" for machine in machines}
            figure = timeline(self.instance, placed, machine_labels=rows, legend_keys=False)
            if self.schedule is not None and self.best is not None:
                _add_best(figure, self.instance, self.best, machines)
        text = label(shortened(self._caption, _LONGEST_CAPTION))
        figure["layout"]["title"] = {"text": text, "font": {"size": 14}, "x": 0}
        figure["layout"]["margin"]["t"] += 30
        figure["layout"]["height"] += 30
        return figure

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
        if self.kind == "reduction":
            facts |= {
                "question": self._plain_question(),
                "k": self.k,
                "hitting_set": self.hitting_set,
            }
        return facts

    def _plain_question(self) -> dict[str, Any] | str:
        """A shipped one by its parts, and a user's own as its `repr`."""
        question = self.question
        if self.k is not None:
            return {"elements": len(question.labels), "sets": question.sets}
        shipped = isinstance(question, tuple) and type(question).__module__.startswith("tardyviz.")
        return self.question._asdict() if shipped else repr(question)


def _add_best(figure: Figure, instance: Instance, best: Schedule, machines: range) -> None:
    """In further rows, below those of the machines."""
    early, shift = [item for item in best.early if item.machine in machines], len(machines) + 0.5
    colours = job_colours(instance)
    bars = job_bars(
        ((item.machine + shift, item.start, item.end) for item in early),
        [colours[item.job.name] for item in early],
        width=0.82,
        text=[name_label(item.job.name) for item in early],
    )
    figure["data"].append(bars)
    figure["layout"]["height"] += 34 * len(machines) + 17
    axis = figure["layout"]["yaxis"]
    axis["tickvals"] += [machine + shift for machine in machines]
    axis["ticktext"] += [f"<b>Best, machine {machine}</b>" for machine in machines]
    axis["range"][0] += shift


def _rows(schedule: Schedule) -> list[dict[str, Any]]:
    return [
        {"job": item.job.name, "machine": item.machine, "start": item.start, "early": item.early}
        for item in schedule
    ]
