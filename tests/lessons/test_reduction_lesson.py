import pytest

from tardyviz.files import links
from tests.support import open_page, page_text


@pytest.mark.parametrize(
    ("sets", "k", "answer"),
    [
        ("a b\nc d", 2, "**Yes.**"),
        ("a b\nc d", 1, "**No.**"),
        ("a a\n{}", 2, "**No.**"),
        ("elements: a b c\nb", 7, "**Yes.**"),
        ("a", 0, "the answer is **no**"),
        ("elements: a", 1, "the answer is **yes**"),
        ("\n".join(f"{i} {i + 1} {i + 2}" for i in range(40)), 9, "the limit is 50,000"),
    ],
)
def test_the_reduction_lesson_answers_odd_questions(sets, k, answer):
    assert answer in page_text(open_page("reduction", sets=links.pack_text(sets), k=k, stage=0))


def test_the_repair_shows_the_fewest_rounds_beside_the_proofs():
    text = page_text(open_page("reduction", k=1, stage=5))
    assert (
        "no round of this schedule is steady" in text
        and "**2 rounds** are the fewest" in text
        and "takes **6**" in text
    )
