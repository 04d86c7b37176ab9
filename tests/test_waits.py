"""The benchmark of waits finds each limit from the stage itself."""

import pytest

from benchmarks import wait_calls, wait_stages


@pytest.mark.parametrize(
    ("name", "size"),
    [
        ("home/greedy, few jobs, m = 3", "16"),
        ("profiles/count, few jobs, m = 3", "100"),
        # It has 13 release dates. Past them the stage warns, though its obstacle allows 3,000.
        ("milp/model, wide jobs, m = 6", "15"),
    ],
)
def test_a_stage_is_timed_at_its_limit(name, size):
    row = dict(wait_stages.cases())[name]()
    first, whole = row.seconds
    assert row.size == size and 0 <= first <= whole


def test_a_call_is_timed_at_two_sizes():
    assert len(dict(wait_calls.cases())["read_schedule"]().seconds) == 2
