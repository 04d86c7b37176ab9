"""What stages show while their solves are under way."""

import pytest

from tardyviz.document.blocks import Notice, walk
from tardyviz.document.computing import Computation, DirectHost
from tardyviz.document.engine import document
from tardyviz.figures.picture import Picture
from tardyviz.files.links import pack_instance, pack_text
from tardyviz.lessons.course import tab_at
from tardyviz.model import Instance
from tardyviz.state.link import Link


def blocks_without(route, stage, keys=None, **given):
    """The computations with these keys, or else all, are still under way."""

    class Host(DirectHost):
        def compute(self, request):
            if keys is None or request.key in keys:
                return Computation(request, waiting=True)
            return super().compute(request)

    tab = tab_at(Link(route, {"stage": stage, **given}).address)
    return list(walk(document(tab, Host()).sections))


def pictures(blocks):
    return [block.key for block in blocks if isinstance(block, Picture)]


def notices(blocks):
    return [block.markdown for block in blocks if isinstance(block, Notice)]


@pytest.mark.parametrize(
    "place",
    [
        "home/best-schedule",
        "reduction/answer",
        "milp/slide-left",
        "milp/model",
        "milp/to-machines",
        "milp/mirror",
        "milp/theorem",
        "complexity/easy-cases",
        "solve/workbench",
    ],
)
def test_the_input_is_drawn_until_there_is_an_answer(place):
    assert pictures(blocks_without(*place.split("/"))) == ["unsolved"]
    assert "unsolved" not in pictures(blocks_without(*place.split("/"), keys=()))


@pytest.mark.parametrize("place", ["milp/whole-types", "reduction/cheat", "reduction/repair"])
def test_own_input_is_drawn_while_a_solver_finds_out_whether_it_suits_the_stage(place):
    jobs = pack_instance(Instance.from_triples(1, 2, [(0, 2, 1), (1, 3, 1)]))
    own = {"i": jobs} if place.startswith("milp") else {"sets": pack_text("a b\nc d\n"), "k": "1"}
    assert pictures(blocks_without(*place.split("/"), **own)) == ["unsolved"]
    assert "unsolved" not in pictures(blocks_without(*place.split("/"), keys=(), **own))


def test_own_types_are_drawn_and_counted_before_the_model_is_solved():
    early, late = (blocks_without("milp", "choose-types", keys) for keys in (["solve"], []))
    assert pictures(early) == pictures(late) == ["own"]
    assert notices(late)[0].startswith(notices(early)[0] + " Other types earn")
    assert any(isinstance(block, Computation) and block.waiting for block in early)


def test_one_round_is_drawn_before_all_numbers_of_rounds_are_solved():
    blocks = blocks_without("reduction", "repair", ["curve"])
    assert pictures(blocks) == ["repair"]
    assert "With 1 round" in notices(blocks)[0] and "false yes" in notices(blocks)[0]
