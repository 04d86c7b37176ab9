"""A file that takes many stages to make is one call in the bulk lane, with all its solves."""

import asyncio
import pickle
import time
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any

from tardyviz.document.computing import Call, Computation, Request, attempt
from tardyviz.hosting.service import shared_service
from tardyviz.hosting.settings import Settings
from tardyviz.hosting.waiting import reply_to
from tardyviz.model import InputError
from tardyviz.solvers import Control

Known = tuple[tuple[Call, bytes], ...]
"""Calls, each with its answer and its error, pickled."""


async def made_in_bulk(write: Callable[..., bytes], *arguments: Hashable, user: str) -> bytes:
    """`write(*arguments, host)`. Raises `InputError` if that does, or if its worker fails.

    The worker cannot see the server's results. So it names the answers that it lacked, and if
    someone's long run has found any of them, the file is made again with those.
    """
    service, known = shared_service(), Known()
    while True:
        call = (_write, (write, arguments, known, service.settings))
        if (reply := service.files.get(call)) is None:
            task = service.bulk.submit(call, service.settings.long_seconds, user)
            reply = await reply_to(task, service.bulk, user)
        if reply.answer is None:
            raise InputError(reply.error or "It was stopped before its end. Please try again.")
        file, lacking = reply.answer
        if not lacking or not (found := await asyncio.to_thread(_known, lacking)):
            return file
        known += found


def _known(calls: list[Call]) -> Known:
    replies = ((call, shared_service().cached(call)) for call in calls)
    return tuple((call, pickle.dumps((it.answer, it.error))) for call, it in replies if it)


def _write(
    write: Callable[..., bytes],
    arguments: tuple[Hashable, ...],
    known: Known,
    settings: Settings,
    *,
    control: Control,
) -> tuple[bytes, list[Call]]:
    # The solves get half of the time, so that the file is finished whatever they do.
    control.reserve = control.remaining() / 2
    outcomes = {call: pickle.loads(outcome) for call, outcome in known}
    host = _WorkerHost(control, settings.quick_seconds, settings.long_seconds, outcomes)
    return write(*arguments, host), host.lacking


@dataclass
class _WorkerHost:
    """Counts a quick attempt in processor time, since a busy machine gives this worker little."""

    whole: Control
    quick_seconds: float
    longest_seconds: float
    outcomes: dict[Call, tuple[Any, str | None]]
    lacking: list[Call] = field(default_factory=list)

    def compute(self, request: Request) -> Computation[Any]:
        if (call := request.call) not in self.outcomes:
            outcome = self._attempt(call) if request.quick else None
            if outcome is None:
                self.lacking.append(call)
            self.outcomes[call] = outcome or (None, None)
        return Computation(request, *self.outcomes[call])

    def _attempt(self, call: Call) -> tuple[Any, str | None] | None:
        end = time.process_time() + self.quick_seconds

        def should_stop() -> bool:
            return self.whole.expired() or time.process_time() > end

        control = Control(self.whole.remaining(), should_stop=should_stop)
        answer, error = attempt(call, control)
        if not control.interrupted:
            return answer, error
        # A file is not kept if another try might fill its gap.
        self.whole.interrupted |= control.compiling or not control.cancelled
        return None if error is None else (None, error)
