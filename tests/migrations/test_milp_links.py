import pytest

from tardyviz.files.links import pack_instance
from tardyviz.model.examples import HALF_A_MACHINE
from tests.lessons.test_milp_lesson import words
from tests.support import (
    open_page,
)


@pytest.mark.parametrize(
    ("query", "content"),
    [
        ({"slide": 99}, "Read off where the blocks begin"),
        ({"stage": 2, "type": "[2]"}, "type {2} can start jobs at 2, 5, 8, 11 and so on"),
        ({"stage": 3}, "**8 whole variables**"),
        ({"stage": 3, "t": 3}, "≤ slots(3)"),
        ({"stage": 3, "j": 3}, "share(D, 2) ≤ 1"),
        ({"stage": 4}, "The solver takes"),
        ({"stage": 4, "machine1": "[0,7]", "machine2": "[2]"}, "Your types earn **23**"),
        ({"stage": 5}, "The value is 23"),
        ({"stage": 5, "relaxed": "true"}, "the value stays at 23"),
        ({"stage": 5, "relaxed": "true", "i": pack_instance(HALF_A_MACHINE)}, "J1 earns 3"),
        ({"stage": 6, "handing": 2}, "The solution starts A at time 0"),
        ({"stage": 7}, "Its mirror"),
        ({"stage": 8}, "You can measure"),
    ],
)
def test_a_version_1_link_opens_on_the_same_content(query, content):
    assert content in words(open_page("milp", v=None, **query))
