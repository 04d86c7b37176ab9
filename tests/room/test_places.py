"""What the server makes of the lecturer's link, for the real stages."""

import json

import pytest

from tardyviz.document.drag import Draggable
from tardyviz.model import InputError
from tardyviz.questions.sets import make_question, topics_of
from tardyviz.room.question import Vote
from tardyviz.room.server.places import question_at, slide_at
from tardyviz.slides.presenting import slides_of
from tardyviz.state.link import Link
from tests.support import document_at

KINDS = [name for name, topic in topics_of().items() if not topic.mix]


def place_in(route, wanted=lambda slide, step: True, **parameters):
    """The first step of this stage that is `wanted`."""
    address = Link(route, parameters).address
    return next(
        {"address": address, "slide": slide.name, "step": step, "revealed": False}
        for slide in slides_of(document_at(route, **parameters))
        for step in range(slide.count)
        if wanted(slide, step)
    )


def right_vote(question, form):
    answer = question.key
    texts = [
        str(field.options.index(answer.texts[field.label]))
        if field.options
        else answer.texts[field.label]
        for field in question.parts
    ]
    spots = [(0, time) for time in answer.times]
    if form["kind"] == "puzzle":
        placed = {item.job.name: (item.machine, item.start) for item in answer.placements}
        spots = [placed.get(job["name"], (0, 0)) for job in form["pieces"]["board"]["jobs"]]
    return Vote(tuple(texts), tuple(spots))


@pytest.mark.parametrize("topic", KINDS)
def test_every_kind_of_practice_question_can_be_put_to_the_room(topic):
    question = make_question(topic, 1, 1)
    asked = question_at(place_in("practice", topic=topic))
    assert asked.is_right(asked.judge(right_vote(question, asked.form)))
    reason = json.dumps(asked.reveal("")["words"])
    assert reason not in json.dumps(asked.form)
    assert bool(asked.form.get("pieces")) == (question.dragged is not None)


def test_only_what_the_marking_has_read_of_a_typed_answer_reaches_the_projector():
    asked = question_at(place_in("practice", topic="stretch"))
    assert asked.judge(Vote(("A → B ➡ C",))).label == "A, B, C"
    with pytest.raises(InputError):
        asked.judge(Vote(("A B C is rude",)))


def test_a_prediction_keeps_its_answer_and_its_link_back():
    place = place_in(
        "dp", lambda slide, step: slide.scene(step).prediction, stage="run", predict="true"
    )
    before, after = slide_at(place), slide_at(place | {"revealed": True})
    assert "link" not in before and before["words"] != after["words"]
    assert f"step={place['step'] + 1}" in after["link"] and "stage=run" in after["link"]
    asked = question_at(place)
    assert asked.form["prompt"] in before["words"] and asked.form["pictures"] == before["pictures"]
    assert question_at(place | {"revealed": True}) is None


@pytest.mark.parametrize(
    ("route", "stage", "best"), [("home", "puzzle", 17), ("reduction", "cheat", 6)]
)
def test_the_lessons_boards_are_puzzles(route, stage, best):
    asked = question_at(
        place_in(route, lambda slide, _: isinstance(slide.shown, Draggable), stage=stage)
    )
    assert not any(spot["machine"] for spot in asked.form["pieces"]["spots"])
    ballot = asked.judge(Vote.read(asked.reveal("")))
    assert ballot.score == best and asked.is_right(ballot)


def test_a_text_is_rendered_safely_and_a_bad_link_is_refused():
    words = slide_at({"markdown": "**Bold** <script>x</script> $\\text{<img src=x>}$"})["words"]
    assert "<strong>Bold" in words and "<script" not in words and "<img" not in words
    for address in ("https://example.org/", "dp?v=3&i=damaged", "dp?v=3&stage=none"):
        with pytest.raises(InputError):
            slide_at({"address": address, "slide": "1", "step": 0})
