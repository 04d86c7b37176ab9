"""The route of the notebook's button “Publish”, which any visitor can press.

A zip begins with the libraries, which are most of it and the same for all. The server holds that
part once, and the bulk worker makes the rest.
"""

import asyncio
import io
import logging
import time
from collections.abc import AsyncIterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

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
from tardyviz.publishing.pages import LIBRARIES
from tardyviz.publishing.site import site_files

Libraries = tuple[tuple[str, Path], ...]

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
        rest = await made_in_bulk(_site, order, fetch.libraries, user=ticket)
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
        zipped, _ = await asyncio.to_thread(_zipped, reply.answer, {})
    except (InputError, OSError) as error:
        logging.getLogger("tardyviz").error("No site can be published. %s", error)
        return _Fetch(time.monotonic(), error=str(error).partition(" This is what went wrong")[0])
    return _Fetch(time.monotonic(), reply.answer, zipped)


def _libraries(*, control: object) -> Libraries:
    return tuple((f"{LIBRARIES}/{name}", file) for name, file in packages.fetch().files.items())


def _site(order: str, libraries: Libraries, _: object) -> bytes:
    files = site_files(ordered(order)[0])
    for path, _ in libraries:
        files.pop(path, None)
    return _zipped(libraries, files)[1]


def _zipped(libraries: Libraries, files: Mapping[str, bytes]) -> tuple[bytes, bytes]:
    """One archive, cut after the libraries. A page has today's date, so that caches let it go."""
    with ZipFile(buffer := io.BytesIO(), "w") as archive:
        for path, file in libraries:
            archive.writestr(_readable(ZipInfo(path)), file.read_bytes())
        cut = buffer.tell()
        for path, content in files.items():
            archive.writestr(_readable(ZipInfo(path, time.localtime()[:6])), content, ZIP_DEFLATED)
    return buffer.getvalue()[:cut], buffer.getvalue()[cut:]


def _readable(entry: ZipInfo) -> ZipInfo:
    """A web server is another user than the one who unpacks it."""
    entry.external_attr = 0o100644 << 16
    return entry


async def _chunks(*parts: bytes) -> AsyncIterator[bytes]:
    """So that a slow download takes no copy of the whole."""
    for part in parts:
        for start in range(0, len(part), _CHUNK):
            yield part[start : start + _CHUNK]


def publishing_routes() -> list[Route]:
    return [posted("notebook/site", _Publisher().respond)]
