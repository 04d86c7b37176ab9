import zlib

import numpy as np
import pytest

from tardyviz import InputError, all_early, generate
from tardyviz.model.generators import FAMILIES

# Taken from the generators with which the benchmarks' figures were measured.
CHECKSUMS = {
    "tight": 726930411,
    "wide": 1339100326,
    "fine": 1481279293,
    "few": 1736284933,
    "mixed": 1704054388,
    "nested": 848110328,
    "planted": 3125141733,
}


@pytest.mark.parametrize("family", FAMILIES)
def test_a_seed_always_gives_the_same_jobs(family):
    jobs = generate(60, *FAMILIES[family].usual, seed=7, family=family).jobs
    triples = [(job.release, job.due, job.weight) for job in jobs]
    assert zlib.crc32(repr(triples).encode()) == CHECKSUMS[family]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("sizes", [(0, 1, 1), (1, 10**9, 2), (9, 2, 0), (20, 3, 5)])
def test_every_family_takes_any_m_and_p(family, sizes):
    instance = generate(*sizes, family=family)
    assert (len(instance.jobs), instance.machines, instance.processing_time) == sizes
    assert all(map(instance.can_be_early, instance.jobs))


def test_each_option_has_its_effect():
    jobs = generate(400, 2, 5, load=4, longest_window=2, release_dates=7, weights=(3, 4)).jobs
    assert len(releases := {job.release for job in jobs}) == 7 and max(releases) <= 250
    assert {job.due - job.release for job in jobs} == set(range(5, 11))
    assert {job.weight for job in jobs} == {3, 4}
    assert generate(*np.array([9, 2, 5]), seed=np.int64(1)) == generate(9, 2, 5, seed=1)
    assert generate(9, 2, 5, seed=1) != generate(9, 2, 5)
    assert all_early(generate(50, 3, 9, family="planted")).possible


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"jobs": -1}, "number of jobs must be at least 0"),
        ({"jobs": 10**7}, "limit is 1,000,000"),
        ({"machines": 0}, "machines must be at least 1"),
        ({"processing_time": 1.5}, "processing time must be a whole number"),
        ({"seed": None}, "seed must be a whole number"),
        ({"family": "loose"}, "Choose from tight, wide"),
        ({"load": 0}, "load must be a number above 0"),
        ({"load": 1e-320}, "would pass the limit"),
        ({"release_dates": 0}, "release dates must be at least 1"),
        ({"weights": 5}, "must be a pair"),
        ({"weights": (5, 4)}, "largest weight must be at least 5"),
        ({"family": "planted", "load": 2}, "takes no load"),
        ({"family": "nested", "longest_window": 2}, "takes no longest_window"),
    ],
)
def test_a_bad_argument_is_named(arguments, cause):
    with pytest.raises(InputError, match=cause):
        generate(**{"jobs": 5, "machines": 2, "processing_time": 3} | arguments)
