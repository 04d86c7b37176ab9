from tardyviz.app import controls
from tests.support import open_page


def timelines(monkeypatch, route, **query):
    files = {}
    monkeypatch.setattr(controls, "download", files.__setitem__)
    app = open_page(route, **query)
    app.session_state["button-share"] = True
    assert not app.run().exception
    return files["Timelines as TikZ"][1]() if "Timelines as TikZ" in files else None


def test_the_timelines_on_show_are_offered_as_tikz(monkeypatch):
    assert timelines(monkeypatch, "practice", topic="greedy").count("begin{tikzpicture}") == 1
    assert timelines(monkeypatch, "practice", topic="rounds") is None
    assert "{Machine 2}" in timelines(monkeypatch, "milp", stage="slide-left")
