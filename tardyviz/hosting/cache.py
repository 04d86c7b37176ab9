"""Replies by their whole call, so that only who has an instance can get its result."""

import math
import pickle
import threading
from dataclasses import replace

from cachetools import TTLCache

from tardyviz.document.computing import Call
from tardyviz.hosting.lane import WorkerReply

_ENTRY_OVERHEAD = 2000


class Cache:
    """It holds answers pickled, since a recorded run takes eight times the room as objects."""

    def __init__(self, megabytes: int, seconds: float = math.inf) -> None:
        self._replies: TTLCache[Call, WorkerReply] = TTLCache(
            megabytes * 2**20, seconds, getsizeof=lambda reply: reply.size + _ENTRY_OVERHEAD
        )
        self._lock = threading.Lock()

    def get(self, call: Call) -> WorkerReply | None:
        with self._lock:
            reply = self._replies.get(call)
        return reply and replace(reply, answer=pickle.loads(reply.answer))

    def put(self, call: Call, reply: WorkerReply) -> None:
        if reply.size + _ENTRY_OVERHEAD <= self._replies.maxsize:
            packed = replace(reply, answer=pickle.dumps(reply.answer))
            with self._lock:
                self._replies[call] = packed
