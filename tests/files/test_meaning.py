"""What is written in a form is read back exactly, or refused."""

import pytest

from tardyviz import InputError
from tardyviz.files.hitting_sets import understand
from tests.files.generated import GENERATORS, cases, ordinary_sets


def is_meant(case, read_as):
    question = understand(case.text, read_as).question
    found = (sorted(question.names(members)) for members in question.sets)
    return sorted(found) == sorted(map(sorted, case.meant))


@pytest.mark.parametrize("generator", GENERATORS)
def test_a_text_is_read_as_it_was_meant_or_a_way_on_leads_there(generator):
    for case in cases(generator, 300):
        try:
            assert is_meant(case, case.read_as), case.text
            has_a_way = True
        except InputError as error:
            # Only an edit tells a second count from a first set, where both would hold.
            assert "second count" in error.cause, case.text
            has_a_way = False
        for read_as in {None, case.read_as.partition(",")[0]}:
            try:
                assert is_meant(case, read_as), (read_as, case.text)
            except InputError as error:
                ways = (way.values[0] for way in error.ways_on)
                assert any(is_meant(case, way) for way in ways) == has_a_way, (error, case.text)


def test_ordinary_sets_are_asked_about_only_if_they_are_also_a_file_with_counts():
    asked = 0
    for case in cases(ordinary_sets, 1000):
        try:
            understand(case.text)
        except InputError as error:
            assert "--read-as counted" in str(error), case.text
            asked += 1
    assert asked < 5
