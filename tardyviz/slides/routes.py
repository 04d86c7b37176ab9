"""The routes from which a deck gets its slides."""

import json
import logging
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from starlette.requests import Request
from starlette.routing import Route

from tardyviz.document.computing import DirectHost, Host
from tardyviz.hosting.requests import posted, shared
from tardyviz.hosting.service import shared_service
from tardyviz.hosting.settings import Settings
from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError
from tardyviz.slides import deck
from tardyviz.state.carrying import carry, link_of
from tardyviz.state.tab import Tab

_MOST_STEPS = 32
_MOST_CHANGES = 200
_THREADS = ThreadPoolExecutor(4, "slides")


async def _respond(body: bytes, _: Request) -> bytes:
    lane = shared_service().slides

    def draw(host: Host) -> dict[str, Any]:
        # At a lecture's first slide, so that a later one with a solve finds the workers ready.
        lane.open()
        return answer(body, host)

    return await shared(body, draw, _THREADS, lane)


def answer(body: bytes, host: Host | None = None) -> dict[str, Any]:
    """Without a host, it solves in this thread."""
    host = host or DirectHost(Settings.long_seconds)
    try:
        request = json.loads(body)
    except (ValueError, RecursionError):
        request = None
    match request:
        case {"markdown": str(markdown)}:
            return deck.text_slides(markdown)
        case {"address": str(address), "longTexts": dict(texts)} if all(
            isinstance(text, str) for text in texts.values()
        ):
            tab = tab_at(address, texts)
            match request:
                case {"changes": list(changes)}:
                    return _carried(address, texts, changes)
                case {"view": str(view), "value": value}:
                    return _edited(tab, host, address, (view, value))
                case {"slide": str(slide), "steps": list(steps)}:
                    wanted = [step for step in steps[:_MOST_STEPS] if isinstance(step, int)]
                    return deck.stage_slides(tab, host, address, wanted={slide: wanted})
            return deck.stage_slides(tab, host, address)
    raise InputError("This asks for neither a link nor a text.")


def _edited(tab: Tab, host: Host, address: str, change: tuple[str, Any]) -> dict[str, Any]:
    try:
        return deck.stage_slides(tab, host, address, change)
    except InputError:
        raise
    except Exception as error:
        logging.getLogger("tardyviz").exception("A change on a slide failed.")
        raise InputError("That change did not work. The server's log has the details.") from error


def _carried(address: str, texts: dict[str, str], changes: list[Any]) -> dict[str, Any]:
    """The link after a lecture's changes, each of which is a link before and one after."""
    if len(changes) > _MOST_CHANGES:
        raise InputError(f"A lecture carries {_MOST_CHANGES} changes. Press “Drop the changes”.")
    tab = tab_at(address, texts)
    unchanged = link_of(tab)
    for change in changes:
        match change:
            case {"before": str(before), "after": str(after)}:
                carry(tab, tab_at(before, texts), tab_at(after, texts))
    return {"address": address if (link := link_of(tab)) == unchanged else link.address}


def slide_routes() -> list[Route]:
    return [posted("slides", _respond)]
