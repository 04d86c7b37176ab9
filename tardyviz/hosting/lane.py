"""A bounded pool of workers with its queue. Equal requests share one task."""

import ctypes
import logging
import pickle
import threading
import time
from collections.abc import Callable
from concurrent.futures import CancelledError, Future
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from multiprocessing import get_context
from typing import Any

import psutil
from pebble import ProcessExpired, ProcessPool

from tardyviz.document.computing import Call
from tardyviz.hosting import worker
from tardyviz.hosting.settings import Settings
from tardyviz.model import InputError

# How long a task may ignore its time limit, or a cancel, before its worker is killed.
_OVERTIME, _CANCEL_GRACE = 25, 3


@dataclass(frozen=True)
class WorkerReply:
    """`interrupted` means that the answer, if there is one, was cut short.

    With `compiling`, that happened before the compiler was done. With `too_hard`, the call had
    its time, and neither the compiler nor a busy machine is to blame.
    """

    answer: Any = None
    error: str | None = None
    interrupted: bool = False
    size: int = 0
    compiling: bool = False
    too_hard: bool = False


@dataclass(eq=False)
class WorkerTask:
    call: Call
    seconds: float
    line: int
    watchers: dict[str, float] = field(default_factory=dict)
    """When each waiting user last looked."""
    done: threading.Event = field(default_factory=threading.Event)
    ended: Future[None] = field(default_factory=Future)
    """The same as `done`, for an event loop."""
    reply: WorkerReply = WorkerReply()
    future: Any = None
    started_at: float | None = None
    cancelled_at: float | None = None
    too_large: bool = False


@dataclass(frozen=True)
class Standing:
    """`place` in the queue counts from 1, and is 0 once the task runs."""

    place: int
    seconds: float
    early_weight: int
    bound: int
    compiling: bool = False


class Lane:
    def __init__(
        self,
        settings: Settings,
        workers: int,
        capacity: int,
        on_reply: Callable[[Call, WorkerReply], None],
        background: bool,
    ) -> None:
        self._settings, self._workers, self._on_reply = settings, workers, on_reply
        self._background = background
        self._context = get_context("spawn")
        self._board = self._context.RawArray(ctypes.c_int64, capacity * worker.LINE)
        self._free_lines = list(range(0, capacity * worker.LINE, worker.LINE))
        self._tickets = count(1)
        self._tasks: list[WorkerTask] = []
        self._pool: Any = None
        self._lock = threading.RLock()

    def open(self) -> None:
        """Start the workers, which otherwise the first task waits for."""
        with self._lock:
            if self._pool is None or not self._pool.active:
                setup = [self._board, self._background]
                self._pool = ProcessPool(self._workers, 0, worker.prepare, setup, self._context)
                self._pool.schedule(worker.rest)

    def submit(self, call: Call, seconds: float, user: str) -> WorkerTask:
        """A user waits for one task a lane: asking for another gives up the earlier one."""
        with self._lock:
            live = [task for task in self._tasks if task.cancelled_at is None]
            task = next((t for t in live if t.seconds == seconds and t.call == call), None)
            for other in live:
                if other is not task and user in other.watchers:
                    self.leave(other, user)
            task = task or self._start(call, seconds)
            task.watchers[user] = time.monotonic()
            return task

    def _start(self, call: Call, seconds: float) -> WorkerTask:
        if not self._free_lines:
            raise InputError("The server's queue is full. Try again in a moment.")
        self.open()
        task = WorkerTask(call, seconds, self._free_lines.pop(0))
        self._board[task.line : task.line + worker.LINE] = [0] * worker.LINE
        ticket = self._board[task.line + worker.TICKET] = next(self._tickets)
        self._tasks.append(task)
        arguments = [task.line, ticket, call, seconds]
        task.future = self._pool.schedule(worker.run, arguments, timeout=seconds + _OVERTIME)
        task.future.add_done_callback(lambda _: self._finish(task))
        return task

    def _finish(self, task: WorkerTask) -> None:
        if not task.done.is_set():
            reply = self._reply(task)
            self._on_reply(task.call, reply)
            self._release(task, reply)

    def _release(self, task: WorkerTask, reply: WorkerReply) -> None:
        with self._lock:
            if task in self._tasks:
                self._tasks.remove(task)
                self._board[task.line + worker.TICKET] = 0
                self._free_lines.append(task.line)
                task.reply = reply
                task.done.set()
                task.ended.set_result(None)

    def _reply(self, task: WorkerTask) -> WorkerReply:
        try:
            data = task.future.result()
            answer, error, interrupted, too_hard = pickle.loads(data)
            # The cache holds the request too, which may be a whole uploaded file.
            size = len(data) + len(pickle.dumps(task.call))
            return WorkerReply(answer, error, interrupted, size, self._is_compiling(task), too_hard)
        except CancelledError:
            error = None
        except TimeoutError:
            error = "The computation overran its time limit and was stopped."
        except ProcessExpired:
            error = "The worker process was stopped before it finished. Please try again."
        except Exception:
            logging.getLogger("tardyviz").exception("A computation failed.")
            error = "The computation failed. The server's log has the details."
        if task.too_large:
            error = (
                f"This needs more than the limit of {self._settings.worker_megabytes:,} MB of "
                "memory."
            )
        return WorkerReply(error=error, interrupted=True)

    def look(self, task: WorkerTask, user: str) -> Standing:
        """How the task stands. Looking also tells the lane that the user is still there."""
        with self._lock:
            now = time.monotonic()
            if user in task.watchers:
                task.watchers[user] = now
            for each in (task, *self._tasks):
                self._note_start(each, now)
            if task.started_at is None:
                waiting = [other for other in self._tasks if other.started_at is None]
                return Standing(waiting.index(task) + 1 if task in waiting else 0, 0, 0, 0)
            weight, bound = (self._board[task.line + at] for at in (worker.WEIGHT, worker.BOUND))
            return Standing(0, now - task.started_at, weight, bound, self._is_compiling(task))

    def ahead_of(self, user: str) -> int:
        """How many tasks came before the user's, and have not ended."""
        with self._lock:
            return next((at for at, task in enumerate(self._tasks) if user in task.watchers), 0)

    def _is_compiling(self, task: WorkerTask) -> bool:
        return bool(self._board[task.line + worker.COMPILING])

    def _note_start(self, task: WorkerTask, now: float) -> None:
        if task.started_at is None and self._board[task.line + worker.PROCESS]:
            task.started_at = now

    def leave(self, task: WorkerTask, user: str) -> bool:
        """Stop waiting. If nobody else does, the task is asked for its best so far, and ends."""
        with self._lock:
            task.watchers.pop(user, None)
            if task.watchers or task not in self._tasks:
                return False
            task.cancelled_at = task.cancelled_at or time.monotonic()
            self._board[task.line + worker.CANCELLED] = 1
            self._note_start(task, task.cancelled_at)
            if task.started_at is None:
                # If its future were cancelled, Pebble would start it and then kill the worker.
                self._release(task, WorkerReply(interrupted=True))
            return True

    def supervise(self) -> None:
        """End tasks that are abandoned, ignore a cancel, or use too much memory."""
        with self._lock:
            now = time.monotonic()
            for task in list(self._tasks):
                self._note_start(task, now)
                for user, seen in list(task.watchers.items()):
                    if now - seen > self._settings.abandon_seconds:
                        self.leave(task, user)
                task.too_large |= self._megabytes(task) > self._settings.worker_megabytes
                if task.too_large or now - (task.cancelled_at or now) > _CANCEL_GRACE:
                    task.future.cancel()

    def _megabytes(self, task: WorkerTask) -> float:
        with suppress(psutil.Error):
            if process := self.process_of(task):
                return psutil.Process(process).memory_info().rss / 2**20
        return 0

    def process_of(self, task: WorkerTask) -> int:
        """The id of the process that is running the task, or 0."""
        return self._board[task.line + worker.PROCESS]

    def close(self) -> None:
        for task in list(self._tasks):
            task.future.cancel()
        if self._pool is not None:
            self._pool.stop()
            self._pool.join()
