import pytest

from tardyviz.files.links import pack_instance
from tardyviz.model.examples import WAITING_PAYS
from tests.support import open_page, page_text


@pytest.mark.parametrize(
    "query",
    [
        {"stage": 2, "x": "2, four, 6"},
        {"stage": 2, "x": "2, 4"},
        {"stage": 3, "b": "2, 4, 6, 6"},
        {"stage": 5, "profile": "ninth"},
    ],
)
def test_a_mistyped_profile_in_a_version_1_link_is_reported(query):
    *_, typed = query.values()
    app = open_page("profiles", v=None, **query).run()
    assert f"“({typed})”, is damaged" in page_text(app)


@pytest.mark.parametrize(
    ("query", "content"),
    [
        ({"stage": 1, "time": 14}, "14 is 2 + 3·p"),
        ({"stage": 2}, "(2, 4, 6) is a **profile**"),
        ({"stage": 2, "x": "(2; 0 4)"}, "(2, 0, 4) is **not a profile**"),
        ({"stage": 2, "x": "7", "i": pack_instance(WAITING_PAYS)}, "(7) is a **profile**"),
        ({"stage": 3, "a": "4, 8, 8"}, "4 < 6, 8 > 7, 8 = 8"),
        ({"stage": 4}, "(0, 0, 0)"),
        ({"stage": 5}, "(0, 0, 0) down"),
        ({"stage": 5, "profile": 9}, "(2, 2, 6) down"),
        ({"stage": 6, "vary": "p"}, "below the second only once"),
    ],
)
def test_a_version_1_link_opens_the_same_content(query, content):
    assert content in page_text(open_page("profiles", v=None, **query))
