from dataclasses import replace

import pytest

from tardyviz.files.links import pack_instance
from tardyviz.lessons.dp import examples
from tardyviz.model.examples import ONE_MUST_GO, WAITING_PAYS
from tests.lessons.test_dp_lesson import text_of
from tests.support import (
    open_page,
    scenes,
)


@pytest.mark.parametrize(
    ("query", "seen"),
    [
        ({"step": 28}, ["Try the candidate x = (3, 5)", "options of W(3, (0, 0), (8, 8))"]),
        (
            {"v": 1, "i": pack_instance(ONE_MUST_GO)},
            ["whole problem is the state W(4, (0, 0), (8, 8))"],
        ),
        ({"step": 2, "decisions": "true"}, ["Better. A starts at 0", "W(1, (0, 0), (3, 3))"]),
        ({"choice": 3}, ["W(2, (3, 6), (6, 6))", "B starts at 3"]),
        ({"step": 999, "i": pack_instance(WAITING_PAYS)}, ["Waiting pays", "That is the optimum"]),
    ],
)
def test_a_version_1_link_opens_the_same_step_of_the_pruned_run(query, seen):
    text = text_of(open_page("dp", **{"v": None} | query))
    assert all(words in text for words in seen), text


def test_a_version_1_link_keeps_its_prediction_and_the_readers_instance():
    (scene,) = scenes(open_page("dp", v=None, decisions="true", predict="true", step=2))
    assert scene["prediction"]["answer"] == "Yes" and "beat 0?" in scene["prediction"]["question"]
    assert "**Waiting pays**" in text_of(open_page("dp", WAITING_PAYS, v=None, step=2))


def named_from_a(instance):
    names = zip(instance.jobs, "ABCDE", strict=False)
    return instance.with_jobs(replace(job, name=name) for job, name in names)


@pytest.mark.parametrize(
    ("own", "query", "seen"),
    [
        (None, {"stage": 6, "step": 51}, "Finished: W(4, 0, 14) = 9"),
        (named_from_a(examples.SHORT_RUN), {"stage": 6, "step": 2}, "option that D is tardy"),
        (None, {"stage": 6, "step": 21, "decisions": "true"}, "Finished"),
        (None, {"stage": 7, "choice": 3}, "Left out: B."),
        (None, {"stage": 4, "crossing": 2}, "B and E have traded places"),
        (None, {"stage": 4, "x1": 5, "x2": 9}, "at 5 and 9"),
        (WAITING_PAYS, {"stage": 4, "x1": 5, "x2": 9}, "at 5 and 9"),
        (None, {"stage": 5, "hand": 7}, "The first option: E is tardy"),
        (WAITING_PAYS, {"stage": 5, "hand": 12}, "wins: W(5, (4, 8), (11, 12))"),
        (named_from_a(examples.FIVE_JOBS), {"stage": 5, "value": 7}, "Its value is 7"),
        (WAITING_PAYS, {"stage": 5, "value": 7}, "Its value is 7"),
    ],
)
def test_a_version_2_link_opens_the_same_step_of_the_same_jobs(own, query, seen):
    assert seen in text_of(open_page("dp", own, v=2, **query))
