"""The parts of a lesson that show what the browser keeps for good: see local_store.js.

Python leaves a place for each, and never learns what the reader has there.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from tardyviz.document.blocks import Mounted
from tardyviz.lessons.named import named
from tardyviz.state.link import STAGE, Link, Parameters, read_link
from tardyviz.state.tab import Tab


def note(tab: Tab) -> Mounted:
    """It stands at the end of a stage, so a reader who has seen it has read the stage."""
    link = Link(tab.route, {STAGE: tab.slug}).address
    return Mounted("note", {"link": link, "title": tab.title, "untried": tab.untried})


def resume(tab: Tab) -> Mounted:
    return Mounted("resume", {"stage": f"{tab.route}/{tab.slug}"})


def forms_of(tab: Tab, shipped: list[dict[str, Any]]) -> dict[str, Callable[..., Mounted]]:
    """By the name of their `AppForm`. All of the notebook's page is browser/notebook.js."""
    notebook = partial(Mounted, "notebook", {"shipped": shipped}, lambda _: tab.start_over())
    return {
        "named": partial(named, tab),
        "notebook": notebook,
        "standing": partial(_standing, tab),
    }


def _standing(tab: Tab, again: Callable[[Parameters], None]) -> Mounted:
    """`again` gets the link's parameters of a question that the reader wants to try afresh."""
    return Mounted("standing", {}, lambda link: again(read_link(link, tab.migrations).parameters))
