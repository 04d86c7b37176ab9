"""The parts of a lesson that show what the browser keeps for good: see local_store.js.

Python leaves a place for each, and never learns what the reader has there.
"""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from tardyviz.document.blocks import Mounted
from tardyviz.notebook import shipped_notebooks
from tardyviz.state.link import STAGE, Link, Parameters, read_link
from tardyviz.state.tab import Tab


def note(tab: Tab) -> Mounted:
    """It stands at the end of a stage, so a reader who has seen it has read the stage."""
    link = Link(tab.route, {STAGE: tab.slug}).address
    return Mounted("note", {"link": link, "title": tab.title, "untried": tab.untried})


def resume(tab: Tab) -> Mounted:
    return Mounted("resume", {"stage": f"{tab.route}/{tab.slug}"})


def forms_of(tab: Tab) -> dict[str, Callable[..., Mounted]]:
    """By the name of their `AppForm`."""
    forms: dict[str, Callable[..., Mounted]]
    forms = {"named": _named, "notebook": _notebook, "standing": _standing}
    return {name: partial(form, tab) for name, form in forms.items()}


def _standing(tab: Tab, again: Callable[[Parameters], None]) -> Mounted:
    """`again` gets the link's parameters of a question that the reader wants to try afresh."""
    return Mounted("standing", {}, lambda link: again(read_link(link, tab.migrations).parameters))


def _named(tab: Tab, kind: str, own: Parameters, take: Callable[[Parameters], None]) -> Mounted:
    """Offers what the reader has named, and a name for `own`. Both are a link's parameters."""

    def chosen(item: Mapping[str, Any]) -> None:
        given = read_link(item["link"], tab.migrations, item["long_texts"]).parameters
        take({name: item["long_texts"].get(text, text) for name, text in given.items()})

    link = Link(tab.route, own).address if own else None
    return Mounted("named", {"kind": kind, "link": link}, chosen)


def _notebook(tab: Tab) -> Mounted:
    """All of that page is browser/notebook.js."""
    return Mounted("notebook", {"shipped": shipped_notebooks()}, lambda _: tab.start_over())
