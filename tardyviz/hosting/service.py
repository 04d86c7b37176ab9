"""Two lanes and one cache. Small lesson solves never wait behind long ones."""

import gc
import pickle
import threading
from dataclasses import replace

from cachetools import LRUCache

from tardyviz.document.computing import Call
from tardyviz.hosting.lane import Lane, Reply, Task
from tardyviz.hosting.settings import Settings

_QUICK_CAPACITY = 500
_SUPERVISION_INTERVAL = 0.2
_ENTRY_OVERHEAD = 2000


class Service:
    """The cache is keyed by the whole request, so only who has an instance can get its result.

    It holds answers pickled, since a recorded run takes eight times the room as objects.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._cache: LRUCache[Call, Reply] = LRUCache(
            settings.cache_megabytes * 2**20, lambda reply: reply.size + _ENTRY_OVERHEAD
        )
        self._lock = threading.Lock()
        self._closed = threading.Event()
        self._awaited: dict[str, Task] = {}
        capacity = settings.long_workers + settings.queue_length
        self.quick = Lane(settings, settings.quick_workers, _QUICK_CAPACITY, self._keep, False)
        self.long = Lane(settings, settings.long_workers, capacity, self._keep, True)
        threading.Thread(target=self._supervise, daemon=True).start()

    def cached(self, call: Call) -> Reply | None:
        with self._lock:
            reply = self._cache.get(call)
        return reply and replace(reply, answer=pickle.loads(reply.answer))

    def _keep(self, call: Call, reply: Reply) -> None:
        if not reply.interrupted and reply.size + _ENTRY_OVERHEAD <= self._cache.maxsize:
            packed = replace(reply, answer=pickle.dumps(reply.answer))
            with self._lock:
                self._cache[call] = packed

    def wait_for(self, task: Task, user: str) -> None:
        """Keep a long task going until the user departs. Their page may be hidden, and silent."""
        self._awaited[user] = task

    def depart(self, user: str) -> None:
        self._awaited.pop(user, None)

    def _supervise(self) -> None:
        while not self._closed.wait(_SUPERVISION_INTERVAL):
            for user, task in self._awaited.copy().items():
                self.long.look(task, user)
            self.quick.supervise()
            self.long.supervise()

    def close(self) -> None:
        self._closed.set()
        self.quick.close()
        self.long.close()


_shared: list[Service] = []
_starting = threading.Lock()


def shared_service() -> Service:
    """The server's one service, which starts when it is first needed."""
    with _starting:
        if not _shared:
            _shared.append(Service(Settings.from_environment()))
        return _shared[0]


def close_shared_service() -> None:
    """The server ends by its signal, without Python's tidying up. So the pools' locks go now."""
    if _shared:
        _shared.pop().close()
        gc.unfreeze()
        gc.collect()
