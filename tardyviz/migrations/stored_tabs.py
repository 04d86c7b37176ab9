"""The document and the history that a browser's tab has kept from the release of links 3."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from tardyviz.migrations.old_links import KEPT_TO_THE_EXAMPLE
from tardyviz.migrations.stored_sets import SETS_NAMES, sets_of_version_3
from tardyviz.state.link import STAGE, Marks
from tardyviz.state.outline import Texts
from tardyviz.state.tab import EXAMPLE
from tardyviz.state.work import Change, Work, fingerprint

_MADE_ON_THE_EXAMPLE = ("x1", "x2", "candidates", "value")


def upgraded_document(document: Any, long_texts: Texts) -> tuple[Any, Texts]:
    document, long_texts = _with_todays_sets({"brought": [], **document}, long_texts)
    for route, place in document["places"].items():
        if scope := _linked_scope(route, place):
            document = _moved_to_the_example(document, route, scope)
    places = {route: upgraded_place(route, place) for route, place in document["places"].items()}
    return document | {"places": places}, long_texts


def upgraded_place(route: str, place: Marks) -> Marks:
    """A stage that kept to its example filed its steps under the reader's own instance."""
    marks = {name: mark for name, mark in place.items() if name != "as_linked"}
    if not (scope := _linked_scope(route, place)):
        return marks
    moved = {name: [mark[0], ""] for name, mark in marks.items() if mark and mark[1] == scope}
    return marks | moved | {EXAMPLE: ["true", scope]}


def _linked_scope(route: str, place: Marks) -> str:
    """The fingerprint of the instance that waited because of `as_linked`, if one did."""
    (linked, scope), (slug, _) = (place.get(name) or ("", "") for name in ("as_linked", STAGE))
    return scope if linked == "true" and slug in KEPT_TO_THE_EXAMPLE.get(route, ()) else ""


def _moved_to_the_example(document: Any, route: str, scope: str) -> Any:
    """Undo brings back what this replaces."""
    work = Work(dict(document["values"]), list(document["earlier"]))
    for name in _MADE_ON_THE_EXAMPLE:
        if (text := work.stored(f"{route}/{scope}/{name}")) is not None:
            work.put(f"{route}/{scope}/{name}", None)
            work.put(f"{route}//{name}", text)
    work.commit()
    return document | {"values": work.values, "earlier": work.earlier}


def _with_todays_sets(document: Any, long_texts: Texts) -> tuple[Any, Texts]:
    """Also those that Undo, Redo and the offer bring back. What was made on them follows them."""
    store = Work(long_texts=dict(long_texts))
    scopes: dict[str, str] = {}

    def sets_in(values: Mapping[str, str | None]) -> Change:
        old = {name: text for name in SETS_NAMES if (text := values.get(name)) is not None}
        if (new := sets_of_version_3(old, long_texts)) != old:
            if new["sets"] != old["sets"]:
                store.put("sets", new["sets"])
                new["sets"] = store.values["sets"]
            scopes[_scope(old)] = _scope(new)
        return {name: new.get(name) for name in SETS_NAMES}

    def in_turn(changes: Iterable[Change]) -> Iterator[Change]:
        values = document["values"]
        for change in changes:
            values = values | change
            yield change | sets_in(values) if change.keys() & SETS_NAMES else change

    values = document["values"] | sets_in(document["values"])
    upgraded = document | {
        "values": {key: text for key, text in values.items() if text is not None},
        "earlier": [*in_turn(reversed(document["earlier"]))][::-1],
        "later": [*in_turn(reversed(document["later"]))][::-1],
        "offered": next(in_turn([document["offered"]])),
    }
    if not scopes:
        return document, long_texts
    text = json.dumps(upgraded)
    for old, new in scopes.items():
        text = text.replace(old, new)
    return json.loads(text), store.long_texts


def _scope(sets: Texts) -> str:
    return fingerprint(f"{sets['sets']}\n{sets.get('read_as', '')}")
