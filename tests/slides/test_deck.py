"""What the server gives a deck."""

import json

import pytest

from tardyviz import Instance
from tardyviz.document.html import unpack_scenes
from tardyviz.files.links import pack_instance
from tardyviz.lessons.course import COURSE
from tardyviz.model import InputError
from tardyviz.slides.answers import answer
from tardyviz.slides.presenting import moment_at
from tardyviz.state.link import Link
from tests.support import document_at


def slides_at(address, **more):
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
    named = slides_at(f"dp?v=3&stage=swap{query}")["named"]
    assert [(each["name"], each["first"], each["last"]) for each in named] == spans


@pytest.mark.parametrize("route", ["home", "reduction", "dp", "profiles", "milp", "complexity"])
def test_every_stage_declares_slides_with_names_of_their_own(route):
    for stage in COURSE[route].stages:
        given = slides_at(Link(route, {"stage": stage.slug}).address, slide="", steps=[])
        names = [each["name"] for each in given["slides"]]
        assert "1" not in names and len(set(names)) == len(names)


def test_a_button_changes_the_slide_and_its_link():
    first = slides_at("reduction?v=3&stage=schedule")
    assert "misses A2" in words(first, "choice")
    (group,) = first["slides"][0]["buttons"]
    assert [each["text"] for each in group["buttons"] if each["pressed"]] == ["a", "b"]
    changed = slides_at(first["address"], view=group["buttons"][0]["view"], value=None)
    changed = slides_at(changed["address"], view=group["buttons"][3]["view"], value=None)
    assert "{b, d} misses A3" in words(slides_at(changed["address"]), "choice")


def test_the_next_stage_keeps_the_lecturers_jobs():
    jobs = pack_instance(Instance.from_triples(1, 2, [(0, 2, 1), (1, 3, 2)]))
    given = slides_at(Link("home", {"stage": "best-schedule", "i": jobs}).address)
    assert given["neighbours"] == [
        Link("home", {"stage": slug, "i": jobs}).address for slug in ("puzzle", "greedy")
    ]
    assert given["place"] == "./?v=3&stage=best-schedule"
    assert "question=3" in slides_at("practice?v=3&question=2")["neighbours"][1]


def carried(address, *changes):
    pairs = [{"before": before, "after": after} for before, after in changes]
    return slides_at(address, changes=pairs)["address"]


def test_new_jobs_reach_the_cells_about_the_same_jobs_and_no_others():
    jobs = pack_instance(Instance.from_triples(1, 2, [(0, 2, 1), (1, 3, 2)]))
    puzzle, best = "./?v=3&stage=puzzle", "./?v=3&stage=best-schedule"
    change = puzzle, f"{puzzle}&i={jobs}"
    assert carried(best, change) == f"{best}&i={jobs}"
    example = pack_instance(COURSE["home"].stages[0].example.value)
    workbench = "solve?v=3&stage=workbench"
    assert carried(f"{workbench}&i={example}", change) == f"{workbench}&i={jobs}"
    other = pack_instance(Instance.from_triples(1, 2, [(0, 9, 1)]))
    for address in ("dp?v=3&stage=swap", f"{best}&i={other}", "lab?v=3&stage=free"):
        assert carried(address, change) == address
    assert carried(best, change, (change[1], f"{puzzle}&i={other}")) == f"{best}&i={other}"


def test_what_was_made_for_the_old_jobs_stays_behind():
    jobs = pack_instance(Instance.from_triples(1, 3, [(0, 9, 1), (1, 12, 2)]))
    split = "dp?v=3&stage=split"
    assert carried(f"{split}&cut=4", (split, f"{split}&i={jobs}")) == f"{split}&i={jobs}"


def test_a_choice_reaches_the_stages_that_share_it():
    plan, schedule = "reduction?v=3&stage=plan", "reduction?v=3&stage=schedule"
    change = plan, f"{plan}&chosen=%5B1%2C3%5D"
    assert "{b, d} misses A3" in words(slides_at(carried(schedule, change)), "choice")
    for address in ("reduction?v=3&stage=dummies", f"{schedule}&chosen=%5B2%5D"):
        assert carried(address, change) == address
    greedy = "./?v=3&stage=greedy"
    assert carried(greedy, (greedy, f"{greedy}&p=3")) == f"{greedy}&p=3"
    assert carried(f"{greedy}&p=2", (greedy, f"{greedy}&p=3")) == f"{greedy}&p=2"


def test_a_changed_gadget_reaches_only_cells_about_that_gadget():
    paper = "lab?v=3&stage=free"
    change = paper, f"{paper}&dummy_slack=0"
    assert carried(paper, change) == change[1]
    assert carried(f"{paper}&dummies=k", change) == f"{paper}&dummies=k"
    with pytest.raises(InputError, match="Drop the changes"):
        carried(paper, *[change] * 201)


@pytest.mark.parametrize(
    ("address", "meant"),
    [
        ("?present=true", "./?v=3&stage=puzzle"),
        ("?utm_source=mail&fbclid=x", "./?v=3&stage=puzzle"),
        ("dp?present=true", "dp?v=3&stage=plan"),
        ("?stage=greedy&present=true", "./?v=3&stage=greedy"),
        ("?v=1&present=true", "./?v=3&stage=best-schedule"),
        ("milp?stage=1&present=true", "milp?v=3&stage=slide-left"),
    ],
)
def test_only_an_old_link_is_taken_for_one(address, meant):
    assert slides_at(address)["address"] == meant


def test_a_slide_says_when_it_shows_the_example_instead():
    jobs = pack_instance(Instance.from_triples(1, 2, [(0, 2, 1)]))
    assert slides_at(f"dp?v=3&stage=swap&i={jobs}")["standIn"] == "The example, not your instance"
    assert slides_at(f"./?v=3&stage=best-schedule&i={jobs}")["standIn"] == ""


def test_a_question_comes_apart_from_its_answer():
    moment = moment_at(document_at("reduction", stage="repair"), "rounds", 3)
    assert "with 4 rounds?" in moment.question and moment.answer == "No"
    assert "the answer is no" in moment.after["words"]
    assert "the answer is no" not in str(moment.before) and "empty place'" not in str(moment.before)


def test_a_stage_with_nothing_to_draw_says_why():
    none = Link("home", {"stage": "best-schedule", "i": pack_instance(Instance(1, 1))})
    assert "There are no jobs" in words(slides_at(none.address), "1")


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


@pytest.mark.parametrize(("shown", "said"), [(True, "This is a false yes"), (False, "You found")])
def test_the_room_is_not_credited_with_the_solvers_schedule(shown, said):
    first = slides_at("reduction?v=3&stage=cheat&show=puzzle")
    (slide,) = (each for each in first["slides"] if each["name"] == "puzzle")
    solved = slides_at(first["address"], view=slide["buttons"][0]["buttons"][0]["view"], value=None)
    (pieces,) = (each["pieces"] for each in solved["slides"] if each["name"] == "puzzle")
    move = {"identity": pieces["identity"], "spots": pieces["spots"], "shown": shown}
    assert said in words(slides_at(first["address"], view=pieces["view"], value=move), "puzzle")
