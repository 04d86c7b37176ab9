"""Every stage of every page, without a browser. `open_page` also validates each figure."""

import re

import pytest

from tardyviz import Instance, Job, generate
from tardyviz.document.blocks import on_paper
from tardyviz.document.html import blocks_html
from tardyviz.document.saved import Saved
from tardyviz.document.steps import Player
from tardyviz.figures.picture import Picture
from tardyviz.files import links
from tardyviz.files.instances import Choices
from tardyviz.files.reader import import_bytes
from tardyviz.model.examples import WAITING_PAYS
from tests.support import blocks_of, click, figures, follow, open_page, page_text, scenes, tab_of

ROUTES = ["home", "profiles", "dp", "milp", "complexity", "solve"]
DATED = import_bytes(
    b"job,r,d,w\n<b>x</b>,2026-03-27 20:00,2026-03-28 04:00,0.5\n"
    b"$y$|,2026-03-27 22:00,2026-03-28 04:00,2\n"
    b"[a](b),2026-03-27 23:00,2026-03-28 12:00,1\n",
    Choices("1", "6h"),
).instance
ODD_INSTANCES = {
    "no jobs": Instance(1, 2),
    "p = 0": Instance.from_triples(1, 0, [(0, 0, 1)]),
    "one job on a billion machines": Instance.from_triples(10**9, 2, [(0, 2, 1)]),
    "hopeless and weightless jobs": Instance.from_triples(
        5, 2, [(5, 3, 4), (0, 9, 0), (10**9, 10**9 + 2, 1)]
    ),
    "dates and markup": DATED,
    "large": generate(400, 5, 17, seed=1),
}


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("name", ["the example", *ODD_INSTANCES])
def test_every_page_shows_a_picture(route, name):
    app = open_page(route, ODD_INSTANCES.get(name), stage="all")
    text = page_text(app)
    assert figures(app)
    assert "failed" not in text
    words = [each for each in on_paper(blocks_of(app)) if not isinstance(each, Picture | Player)]
    shown = blocks_html(words) + "".join(scene["words"] for scene in scenes(app))
    assert "\\" not in "".join(re.findall("<math.*?</math>", shown))
    raw = "\n".join(
        element.value for kind in (app.markdown, app.info, app.success) for element in kind
    )
    assert not any(job.name in raw for job in DATED.jobs)


def test_a_handout_of_a_question_has_its_options():
    app = open_page("practice", topic="why-dp")
    handout = Saved().html(blocks_of(app))
    assert handout.count("<li>") == len(app.radio[0].options) > 1


def test_the_glossary_puts_the_terms_of_the_page_first():
    app = open_page("dp", stage="recurrence")
    app.session_state["button-terms"] = True
    here, _, others = page_text(app.run()).partition("On this page")[2].partition("Elsewhere")
    assert all(
        f"**{name}**" in here for name in ("$W(k,a,b)$", "release window", "processing time $p$")
    )
    assert "**incomparable**" in others and "budget: how many" not in here + others


def test_a_link_restores_its_instance_which_then_follows_the_user():
    app = open_page("home", v=1, i=links.pack_instance(WAITING_PAYS))
    assert "**Waiting pays**" in page_text(follow(app, "dp", stage="run"))


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ({"i": links.pack_instance(WAITING_PAYS)[:-9]}, "link is damaged"),
        ({"v": links.LINK_VERSION + 1}, "newer tardyviz"),
        ({"stage": "[["}, "no such stage"),
        ({"v": 2, "stage": "[["}, "no such stage"),
    ],
)
def test_a_damaged_link_gets_a_message_and_no_result(query, message):
    text = page_text(app := open_page("dp", **query))
    assert message in text and not figures(app)


def test_a_change_that_fails_is_told_and_leaves_the_page_alive(monkeypatch):
    app = open_page("home", _editing="true")
    monkeypatch.setattr("tardyviz.lessons.jobs.pack_instance", None)
    assert "did not work" in page_text(click(app, "Waiting pays"))
    monkeypatch.undo()
    assert "did not work" in page_text(app.run())
    assert "did not work" not in page_text(click(app, "Waiting pays"))


def test_a_bad_setting_is_named_and_stays_in_the_editor():
    app = open_page("home", Instance(1, 2, [Job("A", 0, 2)]), _editing="true")
    app.text_input[0].set_value("two").run()
    assert "“two”, is not a number" in page_text(app) and app.text_input[0].value == "two"
    assert "3 machines" in page_text(app.text_input[0].set_value("3").run())
    assert "3 machines" not in page_text(click(app, "Waiting pays"))
    tab_of(app).undo()
    assert "3 machines" in page_text(app.run()) and app.text_input[0].value == "3"
