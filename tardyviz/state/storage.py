"""A tab as the JSON that the browser keeps, and a place as an entry of its history."""

from collections.abc import Iterable, Mapping
from typing import Any

from tardyviz.state.link import STAGE
from tardyviz.state.tab import EXAMPLE, REMARK, Mark, Tab, is_private
from tardyviz.state.work import ANSWER, Change, Work


def document_of(tab: Tab) -> dict[str, Any]:
    """The long texts and the answers are left out: the browser keeps each by itself."""
    work = tab.work
    return {
        "values": work.values,
        "earlier": work.earlier,
        "later": work.later,
        "offered": work.offered,
        "brought": work.brought,
        "route": tab.route,
        "places": tab.places,
        "notice": tab.notice,
        "linked": tab.linked,
    }


def restore(tab: Tab, document: Any, long_texts: Any) -> None:
    """Into a new tab. The browser has put the answers among the document's values."""
    try:
        document, long_texts = tab.migrations.document(document, _texts(long_texts))
        earlier, later = ([*map(_change, document[name])] for name in ("earlier", "later"))
        values = _texts(document["values"])
        work = Work(
            {key: text for key, text in values.items() if ANSWER not in key},
            earlier,
            later,
            _change(document["offered"]),
            dict(long_texts),
            [*map(str, document["brought"])],
            {key: text for key, text in values.items() if ANSWER in key},
        )
        places = {
            route: {name: _mark(mark) for name, mark in place.items()}
            for route, place in document["places"].items()
        }
        notice = document["notice"] and _mark(document["notice"])
        linked, route = [*map(str, document["linked"])], str(document["route"])
    except (LookupError, TypeError, ValueError, AttributeError):
        tab.notice = REMARK, "What this tab had kept could not be read, so it starts afresh."
        return
    tab.work, tab.places, tab.notice, tab.linked = work, places, notice, linked
    tab.route = route if route in tab.course else tab.route
    if work.drop_incomplete():
        tab.notice = REMARK, "The browser had no room for your largest work. Open its file again."


def entry_of(tab: Tab, names: Iterable[str]) -> dict[str, Any]:
    """The stage, and those of the lesson's values that it shows."""
    marks = {name: tab.place.get(name) for name in (*names, EXAMPLE) if not is_private(name)}
    return {"route": tab.route, "marks": marks | {STAGE: (tab.slug, "")}}


def return_to(tab: Tab, route: str, marks: Mapping[str, Any]) -> None:
    tab.route = route
    pairs = {name: _mark(mark) if _is_pair(mark) else None for name, mark in marks.items()}
    for name, mark in tab.migrations.place(route, pairs).items():
        tab.mark(route, name, mark and _mark(mark))


def _is_pair(mark: Any) -> bool:
    return isinstance(mark, list) and len(mark) == 2


def _mark(pair: Any) -> Mark:
    first, second = pair
    return str(first), str(second)


def _texts(values: Any) -> dict[str, str]:
    return {key: str(text) for key, text in values.items()}


def _change(values: Any) -> Change:
    return {key: None if text is None else str(text) for key, text in values.items()}
