"""Four lanes, so that no kind of work waits behind another, and what they have found."""

import gc
import threading

from tardyviz.document.computing import Call
from tardyviz.hosting.cache import Cache
from tardyviz.hosting.lane import Lane, WorkerReply, WorkerTask
from tardyviz.hosting.settings import Settings

_CAPACITY = 500
_SUPERVISION_INTERVAL = 0.2
_TIME_OUT_SECONDS = 60
"""How long it is remembered that a quick attempt was not enough."""


class Service:
    """`quick` makes the quick attempts of pages and views, and `slides` those of slides.

    `long` runs what a reader has started, and `bulk` makes files. Both give way to all else.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._results = Cache(settings.cache_megabytes)
        self._time_outs = Cache(settings.cache_megabytes, _TIME_OUT_SECONDS)
        # Apart, or a few exports would push out the results of long runs.
        self.files = Cache(settings.cache_megabytes)
        self._closed = threading.Event()
        self._awaited: dict[str, WorkerTask] = {}
        capacity = settings.long_workers + settings.queue_length
        self.quick = Lane(settings, settings.quick_workers, _CAPACITY, self._keep_attempt, False)
        self.slides = Lane(settings, settings.quick_workers, _CAPACITY, self._keep_attempt, False)
        self.long = Lane(settings, settings.long_workers, capacity, self._keep_result, True)
        self.bulk = Lane(settings, 1, _CAPACITY, self._keep_file, True)
        self._lanes = (self.quick, self.slides, self.long, self.bulk)
        threading.Thread(target=self._supervise, daemon=True).start()

    def cached(self, call: Call) -> WorkerReply | None:
        """A reply that more time would not change."""
        return self._results.get(call)

    def attempted(self, call: Call) -> WorkerReply | None:
        """What a quick attempt would give, if that is known."""
        return self.cached(call) or self._time_outs.get(call)

    def _keep_result(self, call: Call, reply: WorkerReply) -> None:
        if not reply.interrupted:
            self._results.put(call, reply)

    def _keep_attempt(self, call: Call, reply: WorkerReply) -> None:
        self._keep_result(call, reply)
        if reply.too_hard:
            self._time_outs.put(call, reply)

    def _keep_file(self, call: Call, reply: WorkerReply) -> None:
        if not reply.interrupted:
            self.files.put(call, reply)

    def wait_for(self, task: WorkerTask, user: str) -> None:
        """Keep a long task going until the user departs. Their page may be hidden, and silent."""
        self._awaited[user] = task

    def depart(self, user: str) -> None:
        self._awaited.pop(user, None)

    def _supervise(self) -> None:
        while not self._closed.wait(_SUPERVISION_INTERVAL):
            for user, task in self._awaited.copy().items():
                self.long.look(task, user)
            for lane in self._lanes:
                lane.supervise()

    def close(self) -> None:
        self._closed.set()
        for lane in self._lanes:
            lane.close()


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
