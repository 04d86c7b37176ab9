import time

import psutil
import pytest

from tardyviz import InputError
from tardyviz.hosting.service import Service
from tardyviz.hosting.settings import Settings
from tests.hosting import tasks

PATIENCE = 60


@pytest.fixture(scope="module")
def service():
    service = Service(
        Settings(
            quick_workers=1,
            long_workers=1,
            queue_length=1,
            worker_megabytes=350,
            cache_megabytes=1,
            abandon_seconds=PATIENCE,
        )
    )
    yield service
    service.close()


def started(lane, task):
    for _ in range(PATIENCE * 50):
        if process := lane.process_of(task):
            return process
        time.sleep(0.02)
    raise TimeoutError


def reply(task):
    assert task.done.wait(PATIENCE)
    return task.reply


def endless(service, name, user):
    return service.long.submit((tasks.until_stopped, (name,)), 600, user)


def test_the_queue_is_visible_bounded_and_never_holds_up_quick_work(service):
    running = endless(service, "first", "a")
    started(service.long, running)
    waiting = endless(service, "second", "b")
    assert service.long.look(waiting, "b").place == 1
    assert reply(service.quick.submit((tasks.quick, (1,)), 30, "c")).answer[0] == 1
    assert service.long.look(waiting, "b").place == 1
    standing = service.long.look(running, "a")
    assert (standing.place, standing.early_weight, standing.bound) == (0, 3, 9)
    with pytest.raises(InputError, match="queue is full"):
        endless(service, "third", "c")
    service.long.leave(waiting, "b")
    service.long.leave(running, "a")
    assert (reply(running).answer, running.reply.interrupted) == ("best of first", True)
    assert reply(waiting).answer is None
    assert service.cached(running.call) is None


def test_a_task_that_is_given_up_in_the_queue_never_runs(service, tmp_path):
    running = endless(service, "ahead", "a")
    process = started(service.long, running)
    given_up = service.long.submit((tasks.leave_a_mark, (tmp_path / "mark",)), 600, "b")
    time.sleep(0.2)  # Pebble has passed it on to the worker by now.
    service.long.leave(given_up, "b")
    assert reply(given_up).interrupted
    heir = service.long.submit((tasks.quick, ("heir",)), 600, "b")
    assert heir.line == given_up.line
    service.long.leave(running, "a")
    assert reply(heir).answer[:2] == ("heir", process)
    assert not (tmp_path / "mark").exists()


def test_equal_requests_share_a_task_and_one_cancel_does_not_end_it(service):
    task = endless(service, "shared", "a")
    assert endless(service, "shared", "b") is task
    started(service.long, task)
    assert not service.long.leave(task, "a")
    assert not task.done.wait(0.3)
    assert service.long.leave(task, "b")
    assert reply(task).answer == "best of shared"


def test_a_user_holds_one_long_task(service):
    first = endless(service, "old", "a")
    started(service.long, first)
    second = service.long.submit((tasks.quick, (2,)), 30, "a")
    assert reply(first).interrupted
    assert reply(second).answer[0] == 2


def test_results_are_cached_within_a_bound(service):
    requests = [(tasks.quick, (letter * 200_000,)) for letter in "abcd"]
    answers = [reply(service.quick.submit(request, 30, "a")).answer for request in requests]
    assert service.cached(requests[-1]).answer == answers[-1]
    assert service.cached(requests[0]) is None
    assert reply(service.quick.submit((tasks.refusing, ()), 30, "a")).error == "too big"


def test_a_killed_worker_gives_a_message_and_the_next_solve_works(service):
    task = endless(service, "doomed", "a")
    psutil.Process(started(service.long, task)).kill()
    assert "was stopped before it finished" in reply(task).error
    assert reply(service.long.submit((tasks.quick, (3,)), 30, "a")).answer[0] == 3


def test_a_task_that_ignores_cancel_is_killed(service):
    task = service.long.submit((tasks.deaf, ()), 600, "a")
    process = psutil.Process(started(service.long, task))
    service.long.leave(task, "a")
    assert reply(task).interrupted
    assert reply(service.long.submit((tasks.quick, (4,)), 30, "a")).answer[1] != process.pid
    assert not process.is_running()


def test_the_limits_on_memory_and_time_hold(service):
    assert "350 MB" in reply(service.long.submit((tasks.greedy, ()), 600, "a")).error
    assert (
        reply(service.long.submit((tasks.until_stopped, ("timed",)), 0.1, "a")).answer
        == "best of timed"
    )


def test_an_abandoned_solve_ends():
    service = Service(Settings(abandon_seconds=0.5))
    try:
        assert reply(endless(service, "left", "a")).interrupted
    finally:
        service.close()


def test_settings_come_from_the_environment(monkeypatch):
    monkeypatch.setenv("TARDYVIZ_LONG_WORKERS", "5")
    assert Settings.from_environment().long_workers == 5
    monkeypatch.setenv("TARDYVIZ_LONG_SECONDS", "soon")
    with pytest.raises(InputError, match="TARDYVIZ_LONG_SECONDS"):
        Settings.from_environment()


def test_waiting_for_the_compiler_is_visible(service):
    task = service.long.submit((tasks.compiling, ()), 600, "a")
    deadline = time.monotonic() + PATIENCE
    while not service.long.look(task, "a").compiling:
        assert time.monotonic() < deadline
        time.sleep(0.02)
    service.long.leave(task, "a")
    assert reply(task).compiling
    assert not reply(service.long.submit((tasks.quick, ("after",)), 600, "a")).compiling
