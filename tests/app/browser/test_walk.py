import pytest

from tests.app.browser.walk.tabs import TwoTabs
from tests.browser.network import SlowNetwork

KINDS = (
    *("drag", "restart", "type_and_leave", "back", "forward", "reload", "link", "stage"),
    *("step", "undo", "import_jobs", "type_and_download", "damaged_link"),
    *("note", "keep", "notebook", "open_view", "close_and_return"),
    *("second_tab", "switch", "close_other", "two_links"),
)


@pytest.mark.long
def test_a_short_walk_with_every_kind_of_move_keeps_the_rules(new_page):
    with SlowNetwork(delay=0.02).opened() as network:
        walker = TwoTabs(new_page, network, seed=1)
        walker.walk(25, first=KINDS)
        walker.page.close()
    assert set(KINDS) <= set(walker.made)
