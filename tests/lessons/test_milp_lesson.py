from tardyviz import Instance
from tardyviz.model.examples import HALF_A_MACHINE
from tests.support import click, open_page, page_text


def test_the_milp_lesson_relaxes_and_offers_the_mirror():
    assert "rises from 5 to **5.5**" in page_text(
        open_page("milp", HALF_A_MACHINE, stage=5, relaxed="true")
    )
    app = open_page(
        "milp", Instance.from_triples(1, 3, [(release, 30, 1) for release in range(20)]), stage=4
    )
    assert "2^20 machine types" in page_text(app)
    assert "Status: **optimal**" in page_text(click(app, "Use the mirror"))
