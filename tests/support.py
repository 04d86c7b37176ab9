"""Known answers, an independent oracle and generators that many tests share."""

import html
import json
import re
from functools import cache
from pathlib import Path

import plotly.graph_objects as go
from hypothesis import strategies
from streamlit.testing.v1 import AppTest

from tardyviz import Instance, Job
from tardyviz.files.links import LINK_VERSION
from tardyviz.ui.scene import unpack_scenes

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"


def read_cases(name):
    return [json.loads(line) for line in (DATA / name).read_text().splitlines()]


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


def open_page(route, instance=None, **query):
    """Run a page without a browser, as if from a link with these parameters. None omits one."""
    app = AppTest.from_file(str(ROOT / "streamlit_app.py"), default_timeout=60)
    if route != "home":
        app.switch_page(f"pages/{route}.py")
    if instance is not None:
        app.session_state["state.instance"] = instance
    query = {"v": LINK_VERSION} | query
    app.query_params.update({name: str(text) for name, text in query.items() if text is not None})
    app.run()
    assert not app.exception, app.exception
    for figure in figures(app):
        validated(figure)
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
    return "\n".join(prose + words)


def click(app, label):
    next(button for button in app.button if button.label.startswith(label)).click().run()
    assert not app.exception, app.exception
    return app
