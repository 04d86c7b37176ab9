"""The routes from which a deck gets its script and its slides."""

import json
from typing import Any

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError
from tardyviz.server.requests import own_path, posted
from tardyviz.ui import browser, deck

_MOST_STEPS = 32
_FRESH = {"Cache-Control": "no-cache"}


def answer(body: bytes) -> dict[str, Any]:
    try:
        request = json.loads(body)
    except (ValueError, RecursionError):
        request = None
    match request:
        case {"markdown": str(markdown)}:
            return deck.text_part(markdown)
        case {"address": str(address), "longTexts": dict(texts)} if all(
            isinstance(text, str) for text in texts.values()
        ):
            tab = tab_at(address, texts)
            match request:
                case {"view": str(view), "value": value}:
                    return deck.stage_part(tab, address, edit=(view, value))
                case {"slide": str(slide), "steps": list(steps)}:
                    wanted = [step for step in steps[:_MOST_STEPS] if isinstance(step, int)]
                    return deck.stage_part(tab, address, wanted={slide: wanted})
            return deck.stage_part(tab, address)
    raise InputError("This asks for neither a link nor a text.")


def _script(_: Request) -> Response:
    return Response(browser.script("talks"), media_type="text/javascript", headers=_FRESH)


def _style(_: Request) -> Response:
    return Response(browser.style("deck"), media_type="text/css", headers=_FRESH)


def slide_routes() -> list[Route]:
    return [
        posted("slides", answer),
        Route(own_path("api/deck.js"), _script),
        Route(own_path("api/deck.css"), _style),
    ]
