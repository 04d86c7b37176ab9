"""How a request to the server waits for a worker: on the event loop, and never in a thread."""

import asyncio
import secrets
from collections.abc import Callable
from concurrent.futures import Executor
from typing import Any, TypeVar

from tardyviz.document.computing import Call, Computation, Host, Request
from tardyviz.hosting.lane import Lane, WorkerReply, WorkerTask
from tardyviz.hosting.service import shared_service
from tardyviz.model import InputError

Made = TypeVar("Made")


class _Pending(BaseException):
    """Ends a drawing that lacks an answer. It is no failure, so `except Exception` lets it by."""

    def __init__(self, task: WorkerTask) -> None:
        self.task = task


class _Host:
    """Starts quick attempts only: a request has no page on which to offer a longer run."""

    def __init__(self, lane: Lane) -> None:
        self.longest_seconds = shared_service().settings.long_seconds
        self.replies: dict[Call, WorkerReply] = {}
        self.user = secrets.token_hex(8)
        self._lane = lane

    def compute(self, request: Request) -> Computation[Any]:
        service, call = shared_service(), request.call
        if (reply := self.replies.get(call) or service.attempted(call)) is not None:
            self.replies[call] = reply
            return Computation(request, None if reply.interrupted else reply.answer, reply.error)
        if not request.quick:
            return Computation(request)
        try:
            raise _Pending(self._lane.submit(call, service.settings.quick_seconds, self.user))
        except InputError as full:
            return Computation(request, error=str(full))


async def drawn(draw: Callable[[Host], Made], threads: Executor, lane: Lane) -> Made:
    """`draw(host)` runs in one of the `threads`, and gives it back at the first missing answer.

    Once the `lane` has that, it runs again from the start.
    """
    host = _Host(lane)
    while True:
        try:
            return await asyncio.wrap_future(threads.submit(draw, host))
        except _Pending as pending:
            host.replies[pending.task.call] = await reply_to(pending.task, lane, host.user)


async def reply_to(task: WorkerTask, lane: Lane, user: str) -> WorkerReply:
    """If this is cancelled, the lane soon takes the user for gone."""
    ended = asyncio.wrap_future(task.ended)
    while not ended.done():
        lane.look(task, user)
        await asyncio.wait([ended], timeout=shared_service().settings.abandon_seconds / 3)
    return task.reply
