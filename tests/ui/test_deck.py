"""What the server gives a deck."""

import json

import pytest

from tardyviz import Instance
from tardyviz.files.links import pack_instance
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.model import InputError
from tardyviz.server.slides import answer
from tardyviz.state.link import Link
from tardyviz.ui.scene import unpack_scenes
from tardyviz.ui.slides import moment_at


def part(address, **more):
    return answer(json.dumps({"address": address, "longTexts": {}, **more}).encode())


def words(given, name, step=0):
    (slide,) = (each for each in given["slides"] if each["name"] == name)
    return unpack_scenes(slide["packed"])[step]["words"]


@pytest.mark.parametrize(
    ("query", "spans"),
    [
        ("", []),
        ("&show=claim,none,why", [("claim", 0, 0), ("why", 0, 0)]),
        ("&show=trades", [("trades", 0, 2)]),
        ("&trade=2", [("trades", 1, 1)]),
        ("&trade=2&until=99", [("trades", 1, 2)]),
        ("&trade=99&until=1", [("trades", 2, 2)]),
        ("&show=trades&until=²", [("trades", 0, 2)]),
    ],
)
def test_a_link_names_slides_and_steps(query, spans):
    named = part(f"dp?v=3&stage=swap{query}")["named"]
    assert [(each["name"], each["first"], each["last"]) for each in named] == spans


@pytest.mark.parametrize("route", ["home", "reduction", "dp", "profiles", "milp", "complexity"])
def test_every_stage_declares_slides_with_names_of_their_own(route):
    for stage in COURSE[route].stages:
        given = part(Link(route, {"stage": stage.slug}).address, slide="", steps=[])
        names = [each["name"] for each in given["slides"]]
        assert "1" not in names and len(set(names)) == len(names)


def test_a_button_changes_the_slide_and_its_link():
    first = part("reduction?v=3&stage=schedule")
    assert "misses A2" in words(first, "choice")
    (group,) = first["slides"][0]["buttons"]
    assert [each["text"] for each in group["buttons"] if each["pressed"]] == ["a", "b"]
    changed = part(first["address"], view=group["buttons"][0]["view"], value=None)
    changed = part(changed["address"], view=group["buttons"][3]["view"], value=None)
    assert "{b, d} misses A3" in words(part(changed["address"]), "choice")


def test_the_next_stage_keeps_the_lecturers_jobs():
    jobs = pack_instance(Instance.from_triples(1, 2, [(0, 2, 1), (1, 3, 2)]))
    given = part(Link("home", {"stage": "best-schedule", "i": jobs}).address)
    assert given["neighbours"] == [
        Link("home", {"stage": slug, "i": jobs}).address for slug in ("puzzle", "greedy")
    ]
    assert given["place"] == "./?v=3&stage=best-schedule"
    assert "question=3" in part("practice?v=3&question=2")["neighbours"][1]


def test_a_slide_says_when_it_shows_the_example_instead():
    jobs = pack_instance(Instance.from_triples(1, 2, [(0, 2, 1)]))
    assert part(f"dp?v=3&stage=swap&i={jobs}")["standIn"] == "The example, not your instance"
    assert part(f"./?v=3&stage=best-schedule&i={jobs}")["standIn"] == ""


def test_a_question_comes_apart_from_its_answer():
    moment = moment_at(tab_at("reduction?v=3&stage=repair"), "rounds", 3)
    assert "with 4 rounds?" in moment.question and moment.answer == "No"
    assert "the answer is no" in moment.after["words"]
    assert "the answer is no" not in str(moment.before) and "empty slot'" not in str(moment.before)


def test_a_stage_with_nothing_to_draw_says_why():
    none = Link("home", {"stage": "best-schedule", "i": pack_instance(Instance(1, 1))})
    assert "There are no jobs" in words(part(none.address), "1")


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"[]",
        b'{"address": "dp?v=3&stage=none", "longTexts": {}}',
        b'{"address": "notebook", "longTexts": {}}',
        b'{"address": "dp", "longTexts": {"a": 1}}',
    ],
)
def test_a_bad_request_is_refused_in_words(body):
    with pytest.raises(InputError):
        answer(body)
