"""The host for a request to the server, which has no page on which to offer a longer run."""

import secrets
from typing import Any

from tardyviz.document.computing import Computation, Request
from tardyviz.hosting.service import shared_service


class WaitingHost:
    """Waits for each quick attempt."""

    def __init__(self) -> None:
        self.longest_seconds = shared_service().settings.long_seconds
        self._user = secrets.token_hex(8)

    def compute(self, request: Request) -> Computation[Any]:
        service = shared_service()
        if (reply := service.cached(request.call)) is None:
            if not request.quick:
                return Computation(request)
            task = service.quick.submit(request.call, service.settings.quick_seconds, self._user)
            while not task.done.wait(0.1):
                service.quick.look(task, self._user)
            reply = task.reply
        return Computation(request, None if reply.interrupted else reply.answer, reply.error)
