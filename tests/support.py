"""Known answers, an independent oracle and generators that many tests share."""

import html
import json
import re
from functools import cache
from pathlib import Path
from urllib.parse import parse_qsl, urlencode

import plotly.graph_objects as go
from hypothesis import strategies
from streamlit.testing.v1 import AppTest

from tardyviz import Instance, Job
from tardyviz.app.server import SCRIPT
from tardyviz.app.state import Session
from tardyviz.document.computing import DirectHost
from tardyviz.document.engine import document
from tardyviz.document.html import unpack_scenes
from tardyviz.files.links import LINK_VERSION, pack_instance
from tardyviz.lessons.course import COURSE, MIGRATIONS, tab_at
from tardyviz.state.link import Link
from tardyviz.state.tab import Tab, is_private

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
HOST = DirectHost(40)


def read_cases(name):
    return [json.loads(line) for line in (DATA / name).read_text(encoding="utf-8").splitlines()]


def known_schedules():
    """Pairs of an instance and its best early weight."""
    return [
        (
            Instance(
                case["instance"]["machines"],
                case["instance"]["processing_time"],
                [Job(**job) for job in case["instance"]["jobs"]],
            ),
            case["early_weight"],
        )
        for case in read_cases("schedules.jsonl")
    ]


def exhaustive_optimum(instance):
    """Try every job next on every machine. Shares nothing with the solvers."""
    length = instance.processing_time

    @cache
    def best(left, free_at):
        options = [0]
        for job in left:
            for machine, time in enumerate(free_at):
                end = max(time, job.release) + length
                if end <= job.due:
                    later = sorted([*free_at[:machine], end, *free_at[machine + 1 :]])
                    options.append(job.weight + best(left - {job}, tuple(later)))
        return max(options)

    return best(frozenset(instance.jobs), (0,) * min(instance.machines, len(instance.jobs)))


@strategies.composite
def small_instances(draw, most_jobs=6, most_machines=3, lengths=(0, 4), most_weight=9):
    length = draw(strategies.integers(*lengths))
    triples = []
    for _ in range(draw(strategies.integers(0, most_jobs))):
        release = draw(strategies.integers(0, 7))
        due = max(0, release + length + draw(strategies.integers(-1, 5)))
        triples.append((release, due, draw(strategies.integers(0, most_weight))))
    return Instance.from_triples(draw(strategies.integers(1, most_machines)), length, triples)


def validated(figure):
    """Run the validation that the app skips for speed."""
    return go.Figure(figure["data"], figure["layout"] | {"template": None})


def new_tab():
    return Tab(COURSE, MIGRATIONS)


def document_at(route, instance=None, **query):
    """The stage as a document, without Streamlit. The `instance` is the reader's own."""
    own = {} if instance is None else {"i": pack_instance(instance)}
    address = Link(route, {name: str(text) for name, text in (query | own).items()}).address
    return document(tab_at(address), HOST)


def open_page(route, instance=None, *, tab=None, **query):
    """Run a page without a browser, as if from a link with these parameters. None omits one.

    The `instance` is the reader's own. Names with a leading underscore are set after the link.
    """
    given = {name: str(text) for name, text in query.items() if text is not None}
    if instance is not None:
        given["i"] = pack_instance(instance)
    tab = tab or new_tab()
    version = {} if "v" in query else {"v": LINK_VERSION}
    tab.open(f"{route}?{urlencode(version | given)}")
    for name in filter(is_private, given):
        if key := tab.work_key(name):
            tab.work.put(key, given[name])
        else:
            tab.go(Link(route, {name: given[name]}))
    app = AppTest.from_file(str(SCRIPT), default_timeout=60)
    app.session_state["session"] = Session(tab, greeting="a test")
    app.run()
    assert not app.exception, app.exception
    for figure in figures(app):
        validated(figure)
    return app


def tab_of(app):
    return app.session_state["session"].tab


def blocks_of(app):
    return app.session_state["session"].run.document.sections


def address_of(app):
    (drawn,) = component_data(app, "drawn")
    return dict(parse_qsl(drawn["address"].partition("?")[2]))


def switch(app, label):
    toggle = next(each for each in app.toggle if each.label.startswith(label))
    assert not toggle.set_value(not toggle.value).run().exception, app.exception
    return app


def follow(app, route, **place):
    """Follow one of the app's own links."""
    tab_of(app).go(Link(route, {name: str(text) for name, text in place.items()}))
    assert not app.run().exception, app.exception
    return app


def component_data(app, name):
    components = (element.proto for element in app.get("bidi_component"))
    return [json.loads(each.json) for each in components if each.component_name == name]


def scenes(app):
    """The current scene of each player, as the browser gets it."""
    batches = component_data(app, "player")
    return [unpack_scenes(batch["scenes"])[batch["index"]] for batch in batches]


def figures(app):
    """The page's figures, and then those of its players."""
    components = (json.loads(element.proto.json) for element in app.get("bidi_component"))
    charts = [json.loads(data["content"]) for data in components if "content" in data]
    return charts + [picture["figure"] for scene in scenes(app) for picture in scene["pictures"]]


def page_text(app):
    """The page's prose, without Markdown's escapes, and then its steps' words, without tags."""
    kinds = (app.markdown, app.info, app.success, app.warning, app.error, app.caption, app.latex)
    prose = [element.value.replace("\\", "") for kind in kinds for element in kind]
    words = [html.unescape(re.sub("<[^>]*>", "", scene["words"])) for scene in scenes(app)]
    notice = tab_of(app).notice or ()
    return "\n".join([*notice[1:], *prose, *words])


def click(app, label):
    next(button for button in app.button if button.label.startswith(label)).click().run()
    assert not app.exception, app.exception
    return app
