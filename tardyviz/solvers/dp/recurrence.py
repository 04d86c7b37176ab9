"""W(k, a, b): the best weight of the jobs 1..k released in [a_m − p, b_1), between a and b.

    W(k,a,b) = max( W(k−1,a,b),  max over x of  W(k−1,a,x) + w_k + W(k−1,x′,b) )

The prunings skip only work that cannot change a value, so every stored value is exact. They
depend on values alone, never on what the memo holds, so a call can be replayed at any time.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from operator import le
from typing import Literal, NamedTuple

from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.control import Control, OutOfTime
from tardyviz.solvers.dp.plain import release_window
from tardyviz.solvers.dp.profiles import Profile, after_start, profiles_from

MOST_STATES = 2_000_000
EventKind = Literal["skipped", "pruned", "abandoned", "tried", "improved", "stopped"]


class Call(NamedTuple):
    k: int
    a: Profile
    b: Profile

    def sides(self, x: Profile, length: int) -> tuple["Call", "Call"]:
        """What remains to the left and to the right when job k starts at the candidate x."""
        return Call(self.k - 1, self.a, x), Call(self.k - 1, after_start(x, length), self.b)


class Event(NamedTuple):
    """One option of a call, as the solver dealt with it. `best` is the best value after it.

    `pruned` drops x and all remaining profiles with its x_1, and `left` and `right` are then
    upper bounds. For `abandoned`, only `left` is.
    """

    kind: EventKind
    best: int
    x: Profile = ()
    left: int = 0
    right: int = 0


class ChosenStart(NamedTuple):
    """In the optimum of `call`, its job k starts at x_1. `parent` counts earlier choices from 0."""

    call: Call
    x: Profile
    parent: int | None


class Recurrence:
    def __init__(
        self, instance: Instance, control: Control, most_states: int = MOST_STATES
    ) -> None:
        self.order = sorted(instance.contenders, key=lambda index: instance.jobs[index].due)
        self.jobs = [instance.jobs[position] for position in self.order]
        # Machines beyond one for each job can never be used.
        self.machines = min(instance.machines, len(self.jobs))
        self.length = instance.processing_time
        self.times = relevant_start_times(instance)
        self.root = Call(len(self.jobs), (0,) * self.machines, (self.times[-1],) * self.machines)
        self.memo: dict[tuple[int, Profile, Profile], int] = {}
        self.control, self._most_states = control, most_states

        self._releases = sorted(job.release for job in self.jobs)
        self._released_before = [
            sum(1 << bit for bit, job in enumerate(self.jobs) if job.release < release)
            for release in (*self._releases, self._releases[-1] + 1)
        ]
        self._profiles: dict[int, list[Profile]] = {}
        self._spans: dict[int, tuple[int, int]] = {}
        self._heaviest: dict[int, list[int]] = {}

    def members(self, k: int, a: Profile, b: Profile) -> int:
        """The jobs of this call, as bits: bit j − 1 stands for job j."""
        low, high = release_window(a, b, self.length)
        before, releases = self._released_before, self._releases
        inside = before[bisect_left(releases, high)] & ~before[bisect_left(releases, low)]
        return inside & ((1 << k) - 1)

    def resolve(self, call: Call) -> Call:
        """The equal call that the memo stores. Its k is 0 if there are no jobs."""
        members = self.members(*call)
        return Call(*self._key(members, call.a, call.b)) if members else call._replace(k=0)

    def _key(self, members: int, a: Profile, b: Profile) -> tuple[int, Profile, Profile]:
        # Pruning 1. Jobs outside the window only hand the value down, so k drops to the last
        # job inside. No job runs before the first release date or after d_k, so the profiles
        # are trimmed to those. Calls that differ only in such ways share one entry.
        k = members.bit_length()
        if (span := self._spans.get(members)) is None:
            first = min(job.release for bit, job in enumerate(self.jobs) if members >> bit & 1)
            last = min(bisect_left(self.times, self.jobs[k - 1].due), len(self.times) - 1)
            span = self._spans[members] = first, self.times[last]
        first, last = span
        if a[0] < first:
            a = tuple([max(time, first) for time in a])
        if b[-1] > last:
            b = tuple([min(time, last) for time in b])
        return k, a, b

    def value(self, call: Call) -> int:
        return self._value(self.members(*call), call.a, call.b)

    def _value(self, members: int, a: Profile, b: Profile) -> int:
        if not members:
            return 0
        key = self._key(members, a, b)
        if (value := self.memo.get(key)) is None:
            self.control.check()
            if len(self.memo) >= self._most_states:
                raise OutOfTime
            value = self.memo[key] = self._evaluate(members, key[1], key[2], None)
        return value

    def replay(self, call: Call) -> list[Event]:
        """What the solver does in a resolved call. Ordinary solves record nothing."""
        events: list[Event] = []
        self._evaluate(self.members(*call), call.a, call.b, events)
        return events

    def candidates(self, k: int, a: Profile, b: Profile) -> Iterator[Profile]:
        """Every x with r_k ≤ x_1, x_1 + p ≤ d_k, a ≤ x and x′ ≤ b, latest first."""
        for start in self._starts(k, a, b):
            yield from self._candidates_at(start, a, b)

    def _starts(self, k: int, a: Profile, b: Profile) -> Sequence[int]:
        job, times = self.jobs[k - 1], self.times
        first = bisect_left(times, max(job.release, a[0]))
        return times[first : bisect_right(times, min(job.due, b[-1]) - self.length)][::-1]

    def _candidates_at(self, start: int, a: Profile, b: Profile) -> Iterator[Profile]:
        if start not in self._profiles:
            profiles = profiles_from(start, self.times, self.machines, self.length)
            self._profiles[start] = list(profiles)[::-1]
        profiles = iter(self._profiles[start])
        if b[0] < start + self.length:
            limit = (start, *b)
            profiles = (x for x in profiles if all(map(le, x, limit)))
        return profiles if a[-1] <= start else (x for x in profiles if all(map(le, a, x)))

    def _evaluate(self, members: int, a: Profile, b: Profile, events: list[Event] | None) -> int:
        k, length = members.bit_length(), self.length
        weight, others = self.jobs[k - 1].weight, members ^ (1 << k - 1)
        best = self._value(others, a, b)

        def record(kind: EventKind, x: Profile = (), left: int = 0, right: int = 0) -> None:
            if events is not None:
                events.append(Event(kind, best, x, left, right))

        record("skipped")
        # Pruning 2. Taking job k out of any schedule leaves one for W(k−1,a,b). So job k adds
        # at most w_k, and the search can stop once that, or all that fits, is reached.
        ceiling = min(best + weight, self._at_most(members, a, b))
        solved_left: list[tuple[Profile, int]] = []

        for start in self._starts(k, a, b):
            on_left = others & self._released_before[bisect_left(self._releases, start)]
            on_right = others ^ on_left
            roomiest = (*[start] * (self.machines - 1), start + length)
            right_at_most = self._at_most(on_right, roomiest, b)
            for number, x in enumerate(self._candidates_at(start, a, b)):
                if best >= ceiling:
                    record("stopped")
                    return best
                # Pruning 3. An earlier x leaves less room on the left. So the left side is worth
                # no more than for any later x, nor more than the heaviest jobs that fit.
                left = self._at_most(on_left, a, x)
                for later, value in solved_left:
                    if value < left and all(map(le, x, later)):
                        left = value
                if number == 0:
                    left_at_most = left
                # Pruning 4. The first x of a start is its latest, so its left side bounds those
                # of all the others. If the roomiest right side cannot help, none of them can win.
                if left_at_most + weight + right_at_most <= best:
                    record("pruned", x, left_at_most, right_at_most)
                    break
                # Pruning 5. The right side holds few jobs, so it is solved first, and often
                # shows that the left side is not worth solving.
                right = self._value(on_right, after_start(x, length), b) if on_right else 0
                if left + weight + right <= best:
                    record("abandoned", x, left, right)
                    continue
                left = self._value(on_left, a, x)
                solved_left.append((x, left))
                left_at_most = left if number == 0 else left_at_most
                improved, best = left + weight + right > best, max(best, left + weight + right)
                record("improved" if improved else "tried", x, left, right)
        return best

    def _at_most(self, members: int, a: Profile, b: Profile) -> int:
        """The weight of the heaviest members, as many as there is room for between a and b."""
        if not members:
            return 0
        if (sums := self._heaviest.get(members)) is None:
            sums = self._heaviest[members] = [0]
            weights = (job.weight for bit, job in enumerate(self.jobs) if members >> bit & 1)
            for weight in sorted(weights, reverse=True):
                sums.append(sums[-1] + weight)
        # Starting jobs back to back from a, the c-th profile reached must still precede b.
        machines, room = self.machines, len(sums) - 1
        if b[0] - a[-1] >= -(-room // machines) * self.length:
            return sums[room]
        for entry, end in enumerate(b):
            laps = (end - a[0]) // self.length
            fitting = bisect_right(a, end - laps * self.length)
            room = min(room, laps * machines + fitting - 1 - entry)
        return sums[max(room, 0)]

    def traceback(self, call: Call) -> list[ChosenStart]:
        """The jobs that the optimum of `call` starts, each before those of its two sides."""
        choices: list[ChosenStart] = []
        pending: list[tuple[Call, int | None]] = [(call, None)]
        while pending:
            asked, parent = pending.pop()
            k, a, b = resolved = self.resolve(asked)
            if k == 0:
                continue
            winners = [event.x for event in self.replay(resolved) if event.kind == "improved"]
            if not winners:
                pending.append((Call(k - 1, a, b), parent))
                continue
            x = winners[-1]
            left, right = resolved.sides(x, self.length)
            pending += [(right, len(choices)), (left, len(choices))]
            choices.append(ChosenStart(resolved, x, parent))
        return choices

    def starts(self, call: Call) -> dict[int, int]:
        """When the jobs in the optimum of `call` start, by their position in the instance."""
        return {self.order[choice.call.k - 1]: choice.x[0] for choice in self.traceback(call)}
