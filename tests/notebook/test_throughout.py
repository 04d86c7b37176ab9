import json

import pytest

from tardyviz import InputError, Instance, Job
from tardyviz.document.computing import DirectHost
from tardyviz.files.links import pack_instance
from tardyviz.lessons.course import tab_at
from tardyviz.lessons.jobs import JOBS
from tardyviz.model.examples import WAITING_PAYS
from tardyviz.notebook.file import NotebookCell, read_file
from tardyviz.notebook.throughout import answer, with_subject_of
from tardyviz.notebook.views import view_of
from tests.support import DATA

HOST = DirectHost(120)
PUZZLE, CHEAT = "./?v=3&stage=puzzle", "reduction?v=3&stage=cheat"
SAVED = read_file((DATA / "format-1" / "notebook.json").read_bytes()).notebooks[0].cells


def view(link, long_texts=None):
    return NotebookCell("view", link=link, long_texts=long_texts or {})


def shown(cell):
    return view_of(cell, HOST).stage.sections[0].shown


@pytest.mark.parametrize(
    ("source", "link"),
    [
        (PUZZLE, "milp?v=3&stage=slide-left"),
        (f"solve?v=3&i={pack_instance(WAITING_PAYS)}", "./?v=3&stage=best-schedule"),
        (CHEAT, "reduction?v=3&stage=dummies"),
    ],
)
def test_a_view_takes_the_jobs_or_sets_that_another_shows(source, link):
    new = with_subject_of(view(source), view(link), HOST)
    assert shown(view(new["link"])) == shown(view(source)) != shown(view(link))


def test_the_choice_of_slides_and_a_way_of_looking_stay():
    source = view(f"./?v=3&i={pack_instance(WAITING_PAYS)}")
    link = "dp?v=3&stage=run&predict=true&step=2&until=3&show=run"
    new = with_subject_of(source, view(link), HOST)["link"]
    assert set(new.split("&")) == {*link.split("&"), f"i={pack_instance(WAITING_PAYS)}"}


@pytest.mark.parametrize("link", [CHEAT, "lab?v=3&stage=free", "dp?v=3&stage=none"])
def test_a_view_on_something_else_is_left_alone(link):
    assert with_subject_of(view(PUZZLE), view(link), HOST) == {}


def test_a_view_on_the_same_jobs_keeps_what_was_dragged():
    dragged = next(cell for cell in SAVED if "stage=puzzle" in cell.link and cell.kind == "view")
    assert with_subject_of(dragged, dragged, HOST) == {}
    new = with_subject_of(view(PUZZLE), dragged, HOST)["link"]
    assert [part.partition("=")[0] for part in new.split("&")[1:]] == ["stage", "i"]


def test_long_jobs_travel_beside_the_link_and_a_stage_that_cannot_show_them_is_told():
    jobs = [Job(f"{at**7:x}", at, at * at + 5, at + 1) for at in range(900)]
    many = Instance(machines=2, processing_time=3, jobs=jobs)
    tab = tab_at(f"./?v=3&i={pack_instance(many)}")
    source = view(f"./?v=3&i={tab.work.values['i']}", tab.work.long_texts)
    refused = with_subject_of(source, view("dp?v=3&stage=swap"), HOST)
    assert list(refused) == ["unfit"] and "machine" in refused["unfit"]
    new = with_subject_of(source, view("solve?v=3"), HOST)
    assert new["long_texts"] and tab_at(new["link"], new["long_texts"]).own(JOBS) == many


def source_of(instance):
    return view(f"./?v=3&i={pack_instance(instance)}")


def test_a_refusal_gives_the_reason_as_plain_text():
    source = source_of(Instance(1, 0, WAITING_PAYS.jobs))
    refused = with_subject_of(source, view(PUZZLE), HOST)
    assert refused == {"unfit": "with p=0 no job is in another's way"}


def test_a_changed_number_of_steps_is_told_for_the_slides_on_show():
    source = source_of(Instance(2, WAITING_PAYS.processing_time, WAITING_PAYS.jobs))
    run = view("dp?v=3&stage=run&show=run:3-9")
    new = with_subject_of(source, run, HOST)
    old, now = (view_of(each, HOST).blocks[0].count for each in (run, view(new["link"])))
    assert old == 21 != now and new["steps"] == [f"from 21 to {now:,}"]
    assert with_subject_of(source, view("./?v=3&stage=notation"), HOST)["steps"] == []


def test_a_source_without_jobs_and_a_bad_request_are_refused():
    pair = [{"kind": "view", "link": link} for link in ("lab?v=3&stage=free", PUZZLE)]
    for body in (json.dumps(pair).encode(), b"[]", b"3", b"{", b"[1, 2]"):
        with pytest.raises(InputError):
            answer(body, HOST)
