"""The route of the buttons for a site and a SCORM package, which any visitor can press.

A zip begins with the libraries, which are most of it and the same for all. The server holds that
part once, and the bulk worker makes the rest.
"""

import asyncio
import logging
import time
from collections.abc import AsyncIterator
from dataclasses import dataclass

from starlette.requests import Request
from starlette.responses import StreamingResponse
from starlette.routing import Route

from tardyviz.hosting.bulk import made_in_bulk
from tardyviz.hosting.requests import posted
from tardyviz.hosting.service import shared_service
from tardyviz.hosting.waiting import reply_to
from tardyviz.model import InputError
from tardyviz.notebook.answers import ordered
from tardyviz.notebook.routes import order_and_ticket
from tardyviz.publishing import packages
from tardyviz.publishing.archive import Libraries, zipped
from tardyviz.publishing.folder import MANIFEST, manifest_of
from tardyviz.publishing.pages import LIBRARIES
from tardyviz.publishing.scorm import package_files
from tardyviz.publishing.site import site_files

_MINUTES_BETWEEN_FETCHES = 10
_FETCHING_SECONDS = 600
_CHUNK = 2**16


@dataclass(frozen=True)
class _Fetch:
    ended: float
    libraries: Libraries = ()
    zipped: bytes = b""
    error: str | None = None


class _Publisher:
    def __init__(self) -> None:
        self._fetching: asyncio.Future[_Fetch] | None = None

    async def respond(self, body: bytes, request: Request) -> StreamingResponse:
        order, ticket = await order_and_ticket(body, request)
        if (fetch := await self._fetched()).error is not None:
            wait = f"The server tries again after {_MINUTES_BETWEEN_FETCHES} minutes"
            raise InputError(f"{fetch.error} {wait}, and its log has the details.")
        scorm = "scorm" in request.query_params
        rest = await made_in_bulk(_site, order, scorm, fetch.libraries, user=ticket)
        # With an encoding, Streamlit does not compress it again on the event loop.
        headers = {"Content-Length": str(len(fetch.zipped) + len(rest))}
        headers["Content-Encoding"] = "identity"
        return StreamingResponse(_chunks(fetch.zipped, rest), 200, headers, "application/zip")

    async def _fetched(self) -> _Fetch:
        """Visitors share one fetch and its outcome, and none can stop it by leaving."""
        last = self._fetching
        oldest = time.monotonic() - 60 * _MINUTES_BETWEEN_FETCHES
        if last is None or (last.done() and last.result().ended < oldest):
            last = self._fetching = asyncio.ensure_future(_fetch())
        return await asyncio.shield(last)


async def _fetch() -> _Fetch:
    lane, user = shared_service().bulk, "the site's packages"
    try:
        task = lane.submit((_libraries, ()), _FETCHING_SECONDS, user)
        if (reply := await reply_to(task, lane, user)).answer is None:
            raise InputError(reply.error or "Fetching the site's packages was stopped.")
        beginning, _ = await asyncio.to_thread(zipped, reply.answer, {})
    except (InputError, OSError) as error:
        logging.getLogger("tardyviz").error("No site can be published. %s", error)
        return _Fetch(time.monotonic(), error=str(error).partition(" This is what went wrong")[0])
    return _Fetch(time.monotonic(), reply.answer, beginning)


def _libraries(*, control: object) -> Libraries:
    return tuple((f"{LIBRARIES}/{name}", file) for name, file in packages.fetch().files.items())


def _site(order: str, scorm: bool, libraries: Libraries, _host: object) -> bytes:
    notebook, _ = ordered(order)
    files = package_files(notebook) if scorm else site_files(notebook)
    if not scorm:
        files[MANIFEST] = manifest_of(files)
    for path, _ in libraries:
        files.pop(path, None)
    return zipped(libraries, files)[1]


async def _chunks(*parts: bytes) -> AsyncIterator[bytes]:
    """So that a slow download takes no copy of the whole."""
    for part in parts:
        for start in range(0, len(part), _CHUNK):
            yield part[start : start + _CHUNK]


def publishing_routes() -> list[Route]:
    return [posted("notebook/site", _Publisher().respond)]
