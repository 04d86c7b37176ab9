from tardyviz.lessons.jobs import JOBS
from tardyviz.model.examples import TOO_MUCH_WORK
from tests.support import open_page, page_text, tab_of


def test_a_version_1_link_opens_the_whole_page_on_its_old_example():
    app = open_page("complexity", v=None, parameter="p", case="unit")
    assert tab_of(app).own(JOBS) == TOO_MUCH_WORK
    assert "**Length of a job, p:**" in page_text(app)
    assert "early weight 18, out of a total of 18" in page_text(app)
