"""Every question carries all that its answer depends on, on the slide and on the phone."""

import html
import json
import re

import pytest

from tardyviz import Instance
from tardyviz.document.board import Board
from tardyviz.document.engine import document
from tardyviz.document.html import markdown_html
from tardyviz.files.links import pack_instance
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.lessons.dp.hand_states import second_state, worked_state
from tardyviz.lessons.dp.states import States
from tardyviz.questions.sets import LATEST, make_question, topics_of
from tardyviz.room.server.places import question_at, slide_at
from tardyviz.slides.presenting import moment_at, slides_of
from tardyviz.state.link import Link
from tests.support import HOST


def length(jobs):
    return [f"p={jobs.processing_time}"]


def setting(jobs):
    return [f"{jobs.machines}machine", *length(jobs)]


def sets(asked):
    question = asked.reduction.question
    return [f"A{at}={{{','.join(question.names(own))}}}" for at, own in enumerate(question.sets, 1)]


def budget(asked):
    return [f"k={asked.reduction.k}"]


def second(jobs):
    states = States(jobs)
    return [*length(jobs), states.name(second_state(jobs)), states.times_text(jobs)]


def rule_3(jobs):
    return [States(jobs).equation("a", worked_state(jobs).a)]


def rule_4(jobs):
    return [*length(jobs), States(jobs).equation("b", worked_state(jobs).b)]


def general(_):
    """It asks about every instance alike."""
    return []


NEEDS = {
    "best-schedule/rule": setting,
    "greedy/why": general,
    "dummies/why": general,
    "schedule/other": lambda _: ["Let the machines stand for {"],
    "length/lengths": lambda asked: [f"|U|={asked.reduction.elements}"],
    "cheat/cheat": budget,
    "repair/idea": general,
    "repair/rounds": lambda asked: sets(asked) + budget(asked),
    "enough-rounds/slowest": lambda asked: [
        f"{asked.reduction.k}machine",
        f"0to{asked.reduction.elements - 1}",
    ],
    "fewest-rounds/longest": lambda asked: [*sets(asked), f"{asked.reduction.k}element"],
    "plan/beginnings": setting,
    "swap/why": general,
    "recurrence/window": length,
    "profile/rules": general,
    "one-state/by-hand/4": rule_3,
    "one-state/by-hand/5": rule_4,
    "your-turn/candidates": second,
    "your-turn/value": second,
    "theorems/long-jobs": lambda _: ["With 2 machines and p = 3600"],
    "theorems/many-machines": lambda _: ["machines and p ="],
    "start-a-job/starts": lambda jobs: [*length(jobs), "x=("],
    "types/types": lambda jobs: [f"{len({job.release for job in jobs.jobs})}releasedate"],
    "whole-jobs/why": general,
    "whole-types/fractions": setting,
    "theorem/cost": general,
    "xp-fpt/result": general,
    "which-to-drop/drop": setting,
    "run": length,
    "verdict": lambda _: ["With"],
}
"""What the words must say beside the picture, by stage, slide and step."""

OWN = Instance.from_triples(2, 5, [(0, 5, 3), (4, 9, 5), (8, 13, 3)] * 2)


def squeezed(markup):
    return re.sub(r"\s", "", html.unescape(re.sub("<[^>]*>", "", markup)))


def words_of(shown):
    return squeezed(shown.get("words", "") + shown.get("prompt", ""))


def views(address, name, step):
    """The words and the pictures on the projector, on a phone, and on a phone during a vote."""
    moment = moment_at(document(tab_at(address), HOST), name, step)
    place = {"address": address, "slide": name, "step": step}
    vote = question_at(place)
    return [moment.before | {"prompt": moment.question}, slide_at(place)] + (
        [vote.form] if vote else []
    )


def asking_steps(slide):
    """One for each wording."""
    asked = ((step, slide.scene(step).prediction) for step in range(min(slide.count, 30)))
    return {re.sub(r"\d", "", each.question.prompt)[:20]: at for at, each in asked if each}


@pytest.mark.parametrize(
    ("route", "own"),
    [
        (route, None)
        for route, lesson in COURSE.items()
        if not lesson.personal and route != "practice"
    ]
    + [("home", OWN), ("complexity", OWN)],
)
def test_every_question_of_a_lesson_states_what_it_needs(route, own):
    for stage in COURSE[route].stages[: 3 if route == "lab" else None]:
        given = {"stage": stage.slug, "predict": "true"} | (
            {"i": pack_instance(own)} if own else {}
        )
        made = document(tab_at(address := Link(route, given).address), HOST)
        for slide in slides_of(made):
            for step in asking_steps(slide).values():
                names = (
                    f"{stage.slug}/{slide.name}/{step}",
                    f"{stage.slug}/{slide.name}",
                    slide.name,
                )
                needs = next((NEEDS[name] for name in names if name in NEEDS), None)
                assert needs, f"Say in NEEDS what {names[1]} depends on."
                projector, *phones = views(address, slide.name, step)
                for view in (projector, *phones):
                    assert len(view.get("pictures", ())) == len(projector["pictures"])
                    for need in needs(made.sections[0].shown):
                        assert squeezed(need) in words_of(view), names[0]


@pytest.mark.parametrize("kind", [name for name, each in topics_of().items() if each.kind])
def test_every_practice_question_is_whole_on_the_slide_and_the_phone(kind):
    question = make_question(kind, 1, 1)
    place = {"topic": kind, "seed": "1", "question": "1", "edition": str(LATEST)}
    needs = [squeezed(markdown_html(question.prompt))]
    if isinstance(question.dragged, Board):
        needs += length(question.dragged.instance)
    elif question.picture and "window" in question.picture.description:
        needs += ["machine", "p="]
    for view in views(Link("practice", place).address, "question", 0):
        assert all(need in words_of(view) for need in needs)
        if question.picture or question.dragged:
            assert view.get("pictures") or view.get("pieces")
        reason = squeezed(markdown_html(question.reason))
        assert reason not in squeezed(json.dumps(view, ensure_ascii=False, default=str))
