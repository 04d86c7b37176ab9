"""A notebook's pages: their order, and the slugs under which students keep notes and marks."""

from dataclasses import replace
from itertools import permutations

import pytest

from tardyviz.document.computing import DirectHost
from tardyviz.lessons.course import tab_at, using
from tardyviz.model import Instance, Job
from tardyviz.slides.deck import stage_slides
from tests.publishing.week import OVENS, selection, slugs, view

PUZZLE = "./?v=3&stage=puzzle"
LATER = replace(OVENS, jobs=(Job("Rye", 0, 12, 3), *OVENS.jobs[1:]))
SHIPS = Instance(1, 2, (Job("Tug", 0, 2, 3), Job("Ferry", 1, 3, 5)))


def question(number):
    return view(f"practice?v=3&edition=3&question={number}", "A question", instance=None)


def test_a_slug_depends_neither_on_its_position_nor_on_the_other_views():
    views = [view(PUZZLE, instance=it) for it in (None, OVENS, SHIPS)]
    views += [view(PUZZLE, "Later", LATER), question(1), question(2)]
    alone = [slugs([each])[0] for each in views]
    assert len(set(alone)) == len(views)
    for one, other in permutations(range(len(views)), 2):
        assert slugs([views[one], views[other]]) == [alone[one], alone[other]]


@pytest.mark.parametrize("title", ["", "The bakery"])
@pytest.mark.parametrize("corrected", [LATER, replace(OVENS, machines=2)])
def test_a_slug_outlasts_a_corrected_number(title, corrected):
    assert slugs([view(PUZZLE, title, corrected)]) == slugs([view(PUZZLE, title)])


def test_the_slides_follow_the_notebook_across_lessons():
    chosen = selection([view(PUZZLE), question(1), view("dp?v=3"), question(7), view("./?v=3")])
    stages = [f"stage={chapter.slug}" for chapter in chosen.chapters]
    address = f"./?v=3&{stages[0]}"
    with using(chosen.course()):
        for stage in stages[1:]:
            _, address = stage_slides(tab_at(address), DirectHost(), address)["neighbours"]
            assert address.endswith(stage)


def test_views_that_differ_only_in_numbers_never_take_each_others_slug():
    one, other = view(PUZZLE), view(PUZZLE, instance=LATER)
    first, second, again = slugs([one, other, one])
    assert len({first, second, again, *slugs([other])}) == 4
    assert slugs([other, one]) == [second, first]
