import pytest

from tardyviz.files import links
from tardyviz.model.examples import WAITING_PAYS
from tests.support import (
    figures,
    open_page,
    page_text,
)


@pytest.mark.parametrize("version", [1, None])
def test_a_version_1_link_shows_the_best_schedule_of_its_instance(version):
    app = open_page("home", v=version, i=links.pack_instance(WAITING_PAYS))
    assert "whole weight of 10" in page_text(app)
    assert "must start at exactly 1, but the rule has given that time to A" in page_text(app)
    (early, _) = (bars for bars in figures(app)[0]["data"] if bars["name"] == "early")
    assert set(early["text"]) == {"", *"ABC"}
