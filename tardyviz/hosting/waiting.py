"""How a request to the server waits for a worker: on the event loop, and never in a thread."""

import asyncio
import secrets
from collections.abc import Callable
from concurrent.futures import Executor
from typing import Any, TypeVar

from tardyviz.document.blocks import Inline, Text
from tardyviz.document.computing import Call, Computation, Host, Request
from tardyviz.document.controls import Button
from tardyviz.hosting.lane import Lane, WorkerReply, WorkerTask
from tardyviz.hosting.service import shared_service
from tardyviz.model import InputError

Made = TypeVar("Made")


class _Pending(BaseException):
    """Ends a drawing that lacks an answer. It is no failure, so `except Exception` lets it by."""

    def __init__(self, task: WorkerTask, lane: Lane) -> None:
        self.task, self.lane = task, lane


class _Host:
    """It offers a longer run where an answer is missing. The request that takes it waits for it."""

    def __init__(self, lane: Lane) -> None:
        self.longest_seconds = shared_service().settings.long_seconds
        self.replies: dict[Call, WorkerReply] = {}
        self.user = secrets.token_hex(8)
        self._lane = lane
        self._ran_long: set[Call] = set()

    def compute(self, request: Request) -> Computation[Any]:
        service, call = shared_service(), request.call
        if (reply := self.replies.get(call) or service.attempted(call)) is not None:
            self.replies[call] = reply
            if not reply.interrupted:
                return Computation(request, reply.answer, reply.error)
            if reply.error is not None:
                return Computation(request, error=reply.error)
        elif request.quick:
            try:
                task = self._lane.submit(call, service.settings.quick_seconds, self.user)
            except InputError as full:
                return Computation(request, error=str(full))
            raise _Pending(task, self._lane)
        return Computation(request, offer=[self._offer(request)])

    def _offer(self, request: Request) -> Inline:
        seconds = min(request.time_limit or self.longest_seconds, self.longest_seconds)

        def start() -> None:
            if request.call not in self._ran_long:
                self._ran_long.add(request.call)
                lane = shared_service().long
                raise _Pending(lane.submit(request.call, seconds, self.user), lane)

        words = f"It gets up to {seconds:g} s, and you can cancel."
        if request.call in self._ran_long:
            words = f"The last run was stopped before its end. {words}"
        button = Button(request.label, start, f"{request.key}.start", primary=True)
        return Inline(button, Text(words), align="center")


async def drawn(draw: Callable[[Host], Made], threads: Executor, lane: Lane) -> Made:
    """`draw(host)` runs in one of the `threads`, and gives it back at the first missing answer.

    Once the `lane` has that, it runs again from the start.
    """
    host = _Host(lane)
    while True:
        try:
            return await asyncio.wrap_future(threads.submit(draw, host))
        except _Pending as pending:
            task = pending.task
            host.replies[task.call] = await reply_to(task, pending.lane, host.user)


async def reply_to(task: WorkerTask, lane: Lane, user: str) -> WorkerReply:
    """If this is cancelled, the lane soon takes the user for gone."""
    ended = asyncio.wrap_future(task.ended)
    while not ended.done():
        lane.look(task, user)
        await asyncio.wait([ended], timeout=shared_service().settings.abandon_seconds / 3)
    return task.reply
