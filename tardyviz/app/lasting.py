"""The parts of a lesson that show what the browser keeps for good: see local_store.js.

The server draws a place for each, and never learns what the reader has there.
"""

from collections.abc import Callable, Mapping
from typing import Any

from tardyviz.app import controls, state
from tardyviz.app.components import component
from tardyviz.notebook import shipped_notebooks
from tardyviz.scripts import plotly_address
from tardyviz.state.link import HOME, STAGE, Link, Parameters, read_link


def _mount(part: str, **data: Any) -> None:
    component("mount")(key=f"lasting-{part}", data={"part": part, **data})


def note() -> None:
    """It stands at the end of a stage, so a reader who has seen it has read the stage."""
    tab = state.tab()
    link = Link(tab.route, {STAGE: tab.slug}).address
    _mount("note", link=link, title=tab.title, untried=tab.untried)


def resume() -> None:
    if (tab := state.tab()).route == HOME:
        _mount("resume", stage=f"{HOME}/{tab.slug}")


def standing(again: Callable[[Parameters], None]) -> None:
    """`again` gets the link's parameters of a question that the reader wants to try afresh."""
    migrations = state.tab().migrations
    view = controls.listen("again", lambda link: again(read_link(link, migrations).parameters))
    _mount("standing", view=view)


def named(kind: str, own: Parameters, take: Callable[[Parameters], None]) -> None:
    """Offers what the reader has named, and a name for `own`. Both are a link's parameters."""
    tab = state.tab()

    def chosen(item: Mapping[str, Any]) -> None:
        given = read_link(item["link"], tab.migrations, item["long_texts"]).parameters
        take({name: item["long_texts"].get(text, text) for name, text in given.items()})

    link = Link(tab.route, own).address if own else None
    _mount("named", kind=kind, link=link, view=controls.listen(f"named {kind}", chosen))


def notebook_page() -> None:
    """All of it is notebook/browser/notebook.js."""
    tab = state.tab()
    data = {
        "library": plotly_address(),
        "shipped": shipped_notebooks(),
        "reset": controls.listen("reset", lambda _: tab.start_over()),
    }
    component("notebook")(key="notebook", data=data)
