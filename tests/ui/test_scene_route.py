import gc
import json

from starlette.requests import Request

from tardyviz.ui.scene import Scene
from tardyviz.ui.scene_route import Scenes, answer
from tests.support import click, figures, open_page


def fetch(address, index):
    path = {"token": address.split("/")[1], "index": index}
    response = answer(Request({"type": "http", "path_params": path}))
    return json.loads(response.body) if response.status_code == 200 else response.status_code


def address_of(app):
    data = (json.loads(element.proto.json) for element in app.get("bidi_component"))
    return next(each["steps"]["address"] for each in data if each.get("steps"))


def test_only_the_steps_of_a_living_stepper_are_served():
    scenes = Scenes(2, lambda index: Scene([], [], [("here", index)]))
    address = scenes.address
    assert json.loads(fetch(address, 1)["jumps"]) == [["here", 1]]
    assert fetch(address, 2) == fetch(address + "x", 1) == 404
    del scenes
    gc.collect()
    assert fetch(address, 1) == 404


def test_a_fetched_scene_keeps_an_outcome_hidden_until_it_is_predicted():
    app = open_page("dp", decisions="true", predict="true", step=2)
    assert "Improved" not in fetch(address_of(app), 1)["words"]
    assert "Improved" in fetch(address_of(click(app, "No")), 1)["words"]


def test_the_last_step_shows_an_optimal_schedule_once_it_is_predicted():
    def early_bars(app):
        bars = (trace for trace in figures(app)[0]["data"] if trace.get("name") == "early")
        return sorted(text for trace in bars for text in trace["text"] if text)

    app = open_page("dp", predict="true", step=70)
    assert early_bars(app) == []
    assert early_bars(click(app, "Show me")) == ["1: A", "2: B", "3: C"]
