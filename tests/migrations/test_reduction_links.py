import pytest

from tardyviz.files import links
from tests.support import open_page, page_text


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ({"stage": 1, "chosen": "[0,2]"}, "Every set is hit with 2 elements"),
        ({"stage": 2, "set": 2, "focus": "1:3"}, "gadget of A2 = {u3, u4, u5}"),
        ({"stage": 3}, "{u1} misses A2"),
        ({"stage": 4}, "a hitting set exists anyway"),
        ({"stage": 5, "k": 1, "rounds": 2}, "With 2 rounds the target is 6. At most 5"),
        ({"stage": 6}, "name {u1, u3}"),
        ({"stage": 7}, "Theorem 3."),
        ({"sets": links.pack_text("a b, c\nd")}, "4 elements, 2 sets, budget k = 2"),
        ({"sets": "eJw"}, "damaged"),
    ],
)
def test_a_version_1_link_opens_the_same_sets_on_the_same_content(query, words):
    assert words in page_text(open_page("reduction", v=None, **query))
