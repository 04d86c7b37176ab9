"""What a site's scripts can ask of its Python. The other end is `python` in browser/site.js."""

import base64
import json
from collections.abc import Callable
from typing import Any

from tardyviz.document.live import packed_steps
from tardyviz.figures.picture import to_json
from tardyviz.lessons.course import using
from tardyviz.model import InputError
from tardyviz.notebook import answers as notebook
from tardyviz.publishing.pages import Site
from tardyviz.publishing.selection import Chapter, Selection
from tardyviz.publishing.session import SiteSession
from tardyviz.slides import answers as slides

_ROUTES = slides.ANSWERS | notebook.ANSWERS
_opened: list[SiteSession] = []


def _open(selection: dict[str, Any] | None) -> SiteSession:
    if selection is None:
        return SiteSession(Site())
    chapters = [Chapter(**chapter) for chapter in selection["chapters"]]
    return SiteSession(Site(Selection(selection["title"], chapters, selection["has_summary"])))


def _steps(session: SiteSession, request: dict[str, Any]) -> str:
    if (player := session.drawn().live.players.get(request["name"])) is None:
        raise InputError("These steps are no longer on the page.")
    return packed_steps(player, request["wanted"])


def _download(session: SiteSession, name: str) -> dict[str, str] | None:
    """None if what was typed has taken its button off the page."""
    if (download := session.drawn().live.downloads.get(name)) is None:
        return None
    content = made.encode() if isinstance(made := download.make(), str) else made
    return {"name": download.file_name, "base64": base64.b64encode(content).decode()}


def _ask(session: SiteSession, request: dict[str, str]) -> Any:
    """As the app's route of this name would answer."""
    if (answer := _ROUTES.get(request["route"].partition("?")[0])) is None:
        raise InputError("This needs the tardyviz app.")
    body = request["text"].encode() if "text" in request else base64.b64decode(request["base64"])
    return answer(body, session.host)


_CALLS: dict[str, Callable[[SiteSession, Any], Any]] = {
    "respond": SiteSession.respond,
    "steps": _steps,
    "download": _download,
    "ask": _ask,
}


def call(name: str, argument: str) -> str:
    """JSON in, and JSON out. The first call is “open”, with the teacher's selection or null."""
    if name == "open":
        _opened[:] = [_open(json.loads(argument))]
        return "{}"
    answer = _CALLS[name]
    if not _opened:
        return json.dumps({"unopened": True})
    try:
        with using(_opened[0].site.course):
            return to_json({"value": answer(_opened[0], json.loads(argument))})
    except InputError as error:
        return json.dumps({"error": str(error)})
