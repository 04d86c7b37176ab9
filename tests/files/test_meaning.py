"""What a text means changes only on purpose."""

import json

import pytest

from tardyviz.files.hitting_sets import understand
from tests.files.generated import GENERATORS, cases, ordinary_sets
from tests.files.recording import COUNT, RECORD, RELEASES, answer, digest

RECORDED = json.loads(RECORD.read_text(encoding="utf-8"))


@pytest.mark.parametrize("generator", GENERATORS)
def test_against_the_recorded_answers_of_both_releases(generator, tmp_path):
    columns = (RECORDED[name][generator.__name__].split() for name in (*RELEASES, "decided"))
    for case, *released, decided in zip(cases(generator, COUNT), *columns, strict=True):
        today = answer(case, tmp_path / "text")
        assert today == decided, f"This text has changed its meaning:\n{case.text}"
        if today != digest(case.kind, case.meant):
            assert case.kind == "sets" and understand(case.text).doubts, case.text
            assert today in released, case.text


def test_the_record_shows_what_each_release_got_wrong():
    """Otherwise both were recorded from the same code, or the texts are too easy."""
    for name in ("sets_with_mixed_separators", "table"):
        first, second, decided = (RECORDED[column][name] for column in (*RELEASES, "decided"))
        assert first != second != decided


def test_ordinary_sets_raise_no_doubt_unless_they_are_also_a_file_with_counts():
    doubted = [case for case in cases(ordinary_sets, 1000) if understand(case.text).doubts]
    for case in doubted:
        first, *rest = [list(map(int, members)) for members in case.meant]
        assert len(rest) in first and max(first) >= max(map(max, rest)), case.text
    assert len(doubted) < 5
