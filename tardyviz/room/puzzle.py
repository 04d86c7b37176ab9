"""The room plays a board. The checker judges each schedule, and the count is by score."""

import html
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from tardyviz.document.board import Board, placements_at, spots_of
from tardyviz.model import InputError, Instance, Placement, Result, broken_rules
from tardyviz.room.question import (
    UNREADABLE,
    Ballot,
    Counts,
    Data,
    ResultRow,
    RoomQuestion,
    Vote,
    row_of,
)


class Puzzle(RoomQuestion):
    """`shown` has the prompt and the board's pieces.

    `solve` may give up and give None. The solution then says that the optimum is not known.
    """

    def __init__(
        self, title: str, board: Board, shown: Data, solve: Callable[[Instance], Result | None]
    ) -> None:
        self.title, self._board, self._instance = title, board, board.instance
        self.form = {
            "kind": "puzzle",
            "fields": [],
            "noun": "early jobs" if board.counting else "early weight",
            "goal": "the optimum" if board.target is None else "the target",
            **shown,
        }
        scored = self._instance
        if board.counting:
            scored = scored.with_jobs(replace(job, weight=1) for job in scored.jobs)
        self._best = solve(scored)

    def _text(self, score: int) -> str:
        return str(score) if self._board.counting else self._instance.units.weight_text(score)

    def judge(self, vote: Vote) -> Ballot:
        instance = self._instance
        if len(vote.spots) != len(instance.jobs):
            raise InputError(UNREADABLE)
        placements = placements_at(instance, vote.spots)
        if not placements:
            raise InputError("Drag some jobs onto a machine.")
        if any(item.machine > len(instance.jobs) or abs(item.start) > 2**53 for item in placements):
            raise InputError(UNREADABLE)
        for rule in broken_rules(instance, placements, complete=False):
            raise InputError(f"A rule is broken: {rule}")
        early = tuple(item for item in placements if item.early)
        score = len(early) if self._board.counting else sum(item.job.weight for item in early)
        return Ballot(self._text(score), self._reaches_the_goal(score), score, early)

    def _reaches_the_goal(self, score: int) -> bool:
        if self._board.target is not None:
            return score >= self._board.target
        return self._best is not None and score >= self._best.bound

    def rows(self, rounds: Sequence[Counts], most: int) -> list[ResultRow]:
        """By rising score. The lowest are put together if there are too many."""
        ranked = sorted(sum(rounds, Counter()), key=lambda ballot: ballot.score)
        low = ranked[: len(ranked) - most + 1] if len(ranked) > most else []
        groups = [(f"≤ {low[-1].label}", low)] if low else []
        groups += [(ballot.label, [ballot]) for ballot in ranked[len(low) :]]
        return [row_of(label, html.escape(label), group, rounds) for label, group in groups]

    def examples(self, ballots: Sequence[Ballot]) -> list[Data]:
        if not ballots:
            return []
        top = max(ballot.score for ballot in ballots)
        best = [ballot for ballot in ballots if ballot.score == top]
        return [
            self._example("best", _commonest(best)[0], len(best)),
            self._example("commonest", *_commonest(ballots)),
        ]

    def _example(self, name: str, ballot: Ballot, count: int) -> Data:
        spots = self._spots(ballot.placements)
        return {"name": name, "score": ballot.label, "count": count, "spots": spots}

    def _spots(self, placements: Iterable[Placement]) -> list[Data]:
        return Vote(spots=tuple(spots_of(self._instance, placements))).as_data()["spots"]

    def reveal(self, given: str) -> Data:
        if (best := self._best) is None:
            return {"words": "<p>The optimum takes too long to find, so it is not known.</p>"}
        lead = "The optimum is" if best.status == "optimal" else "The solver's best so far is"
        score = html.escape(self._text(best.early_weight))
        amount = f"{score} early jobs" if self._board.counting else f"an early weight of {score}"
        return {"words": f"<p>{lead} {amount}.</p>", "spots": self._spots(best.schedule.early)}


def _commonest(ballots: Sequence[Ballot]) -> tuple[Ballot, int]:
    """The commonest way to run the commonest choice of early jobs, and how many made that choice.

    Hardly two students agree on every start and machine, but many on which jobs to give up.
    """

    def choice(ballot: Ballot) -> frozenset[str]:
        return frozenset(item.job.name for item in ballot.placements)

    def starts(ballot: Ballot) -> tuple[int, ...]:
        return tuple(item.start for item in ballot.placements)

    ((jobs, count),) = Counter(map(choice, ballots)).most_common(1)
    alike = [ballot for ballot in ballots if choice(ballot) == jobs]
    ways = Counter(map(starts, alike))
    return max(alike, key=lambda ballot: ways[starts(ballot)]), count
