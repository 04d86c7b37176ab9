import pytest

from tests.support import click, open_page, page_text


@pytest.mark.parametrize(
    ("x", "verdict"),
    [
        ("0, 2, 4", "**legal**"),
        ("2, 0, 4", "ascending"),
        ("0, 2, 7", "7 apart"),
        ("0, 1, 2", "1 is not among"),
        ("0", "needs 3 times"),
    ],
)
def test_a_built_profile_is_judged(x, verdict):
    assert verdict in page_text(open_page("profiles", stage=2, x=x))


def test_profiles_move_and_compare():
    assert "x = (2, 4, 4) is a **legal**" in page_text(
        click(open_page("profiles", stage=2, x="0, 2, 4"), "Start the job")
    )
    assert "incomparable" in page_text(open_page("profiles", stage=3, a="0, 4, 4", b="2, 2, 2"))
