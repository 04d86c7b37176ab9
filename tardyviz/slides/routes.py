"""The routes from which a deck gets its slides."""

from concurrent.futures import ThreadPoolExecutor
from typing import Any

from starlette.requests import Request
from starlette.routing import Route

from tardyviz.document.computing import Host
from tardyviz.hosting.requests import packed, posted, shared
from tardyviz.hosting.service import shared_service
from tardyviz.hosting.waiting import drawn
from tardyviz.slides.answers import ANSWERS, answer

_THREADS = ThreadPoolExecutor(4, "slides")


async def _slides(body: bytes, _: Request) -> bytes:
    lane = shared_service().slides

    def draw(host: Host) -> dict[str, Any]:
        # At a lecture's first slide, so that a later one with a solve finds the workers ready.
        lane.open()
        return answer(body, host)

    return await shared(body, draw, _THREADS, lane)


async def _what_if(body: bytes, _: Request) -> bytes:
    """Not shared, so that a long run ends with the request that started it."""
    lane = shared_service().slides
    return await drawn(lambda host: packed(ANSWERS["what-if"](body, host)), _THREADS, lane)


def slide_routes() -> list[Route]:
    return [posted("slides", _slides), posted("what-if", _what_if)]
