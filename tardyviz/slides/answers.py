"""What a deck asks. Each answer is made from the request alone."""

import json
import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from tardyviz.document.computing import DirectHost, Host
from tardyviz.hosting.settings import Settings
from tardyviz.lessons.course import tab_at
from tardyviz.model import InputError
from tardyviz.slides import deck, what_if
from tardyviz.state.carrying import carry, link_of

_MOST_STEPS = 32
_MOST_CHANGES = 200


def _parsed(body: bytes) -> Any:
    try:
        return json.loads(body)
    except (ValueError, RecursionError):
        return None


def answer(body: bytes, host: Host | None = None) -> dict[str, Any]:
    """Without a host, it solves in this thread."""
    host, request = host or DirectHost(Settings.long_seconds), _parsed(body)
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
                    with _changing():
                        return deck.stage_slides(tab, host, address, (view, value))
                case {"slide": str(slide), "steps": list(steps)}:
                    wanted = [step for step in steps[:_MOST_STEPS] if isinstance(step, int)]
                    return deck.stage_slides(tab, host, address, wanted={slide: wanted})
            return deck.stage_slides(tab, host, address)
    raise InputError("This asks for neither a link nor a text.")


def _what_if(body: bytes, host: Host) -> dict[str, Any]:
    match request := _parsed(body):
        case {"address": str(), "longTexts": dict()}:
            with _changing():
                return what_if.panel(request, host)
    raise InputError("This asks for no link.")


@contextmanager
def _changing() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        logging.getLogger("tardyviz").exception("A change on a slide failed.")
        raise InputError("That change did not work. The log has the details.") from error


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


ANSWERS: dict[str, Callable[[bytes, Host], Any]] = {"slides": answer, "what-if": _what_if}
