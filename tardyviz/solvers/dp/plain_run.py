"""The record of a run of the plain recurrence, which can be read like a run of the solver."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from tardyviz.model import Instance, Job
from tardyviz.solvers.control import Control
from tardyviz.solvers.dp.plain import StateTable
from tardyviz.solvers.dp.profiles import Profile
from tardyviz.solvers.dp.recurrence import Call, Event, Recurrence

MOST_PLAIN_OPTIONS = 5_000

_Listener = Callable[[int, Profile, Profile, Profile, int, int], None]
"""Hears each option as k, a, b, x and the values of its two sides. No x means job k is tardy."""


class TooManyOptions(Exception):
    """The run has more than `MOST_PLAIN_OPTIONS` options, over all its states."""


class _Watched(StateTable):
    """Reports an option once the recurrence is done with it, so its sides come from the memo."""

    def __init__(self, instance: Instance, listener: _Listener) -> None:
        super().__init__(instance)
        self._listener = listener
        self._numbers = {job: k for k, job in enumerate(self.jobs, start=1)}

    def candidates(self, job: Job, a: Profile, b: Profile) -> Iterator[tuple[Profile, Profile]]:
        k = self._numbers[job]
        self._listener(k, a, b, (), self.W(k - 1, a, b), 0)
        for x, x_after in super().candidates(job, a, b):
            yield x, x_after
            self._listener(k, a, b, x, self.W(k - 1, a, x), self.W(k - 1, x_after, b))


class PlainRun(Recurrence):
    """It works nothing out itself, so it knows only the states that the plain `StateTable` met."""

    def __init__(self, instance: Instance, control: Control) -> None:
        jobs = [instance.jobs[position] for position in instance.contenders]
        contest = replace(instance.with_jobs(jobs), machines=min(instance.machines, len(jobs)))
        super().__init__(contest, control)
        self.order = [instance.contenders[position] for position in self.order]
        self._option_count = 0
        self._events: dict[tuple[int, Profile, Profile], list[Event]] = {}
        table = _Watched(contest, self._note)
        table.W(*table.whole)

    def _note(self, k: int, a: Profile, b: Profile, x: Profile, left: int, right: int) -> None:
        self.control.check()
        self._option_count += 1
        if self._option_count > MOST_PLAIN_OPTIONS:
            raise TooManyOptions
        if x:
            best, total = self.memo[k, a, b], left + self.jobs[k - 1].weight + right
            event = Event("improved" if total > best else "tried", max(best, total), x, left, right)
        else:
            event = Event("skipped", left)
        self._events.setdefault((k, a, b), []).append(event)
        self.memo[k, a, b] = event.best

    def resolve(self, call: Call) -> Call:
        """A job outside the window only hands the value down, so k drops to the last one inside."""
        return call._replace(k=self.members(*call).bit_length())

    def value(self, call: Call) -> int:
        resolved = self.resolve(call)
        return self.memo[resolved] if resolved.k else 0

    def replay(self, call: Call) -> list[Event]:
        return self._events[call]
