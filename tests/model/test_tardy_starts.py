from hypothesis import given

from tardyviz import Instance, Schedule, check_schedule, solve
from tests.support import small_instances


def test_a_tardy_job_does_not_wait_across_an_idle_gap():
    instance = Instance.from_triples(1, 2, [(0, 2, 5), (1, 3, 1), (100, 102, 5)])
    assert [item.start for item in solve(instance).schedule] == [0, 2, 100]


@given(small_instances(most_jobs=8, lengths=(1, 3)))
def test_no_tardy_job_has_room_to_start_sooner(instance):
    best = solve(instance).schedule
    early = {position: item for position, item in enumerate(best) if item.early}
    schedule = Schedule.from_starts(
        instance,
        {position: item.start for position, item in early.items()},
        {position: item.machine for position, item in early.items()},
    )
    check_schedule(instance, schedule)
    assert set(early.values()) <= set(schedule)
    length = instance.processing_time
    for tardy in schedule.tardy:
        others = [item for item in schedule if item is not tardy]
        for start in range(tardy.job.release, tardy.start):
            busy = {item.machine for item in others if abs(item.start - start) < length}
            assert len(busy) == instance.machines
