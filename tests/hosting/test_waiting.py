"""Sharing, order and free threads. A gate holds each solve, so no test depends on a time."""

import asyncio
import json
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from tardyviz import InputError
from tardyviz.hosting import service as services
from tardyviz.hosting.bulk import made_in_bulk
from tardyviz.hosting.requests import shared
from tardyviz.hosting.service import Service
from tardyviz.hosting.settings import Settings
from tardyviz.hosting.waiting import drawn
from tests.hosting import tasks
from tests.hosting.test_service import PATIENCE, reply


@pytest.fixture(scope="module")
def service():
    service = Service(Settings(quick_workers=1, long_workers=1, quick_seconds=0.2))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(services, "_shared", [service])
        yield service
    service.close()


def run(coroutine):
    # After a browser test, Playwright's loop is running in this thread.
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, asyncio.wait_for(coroutine, PATIENCE)).result()


def lines(path):
    return path.read_text(encoding="utf-8").splitlines()


def test_twenty_who_wait_share_one_solve_and_hold_no_thread_nor_a_slides_worker(service, tmp_path):
    gate, log, thread = tmp_path / "gate", tmp_path / "log", ThreadPoolExecutor(1)

    async def lecture():
        hard = partial(tasks.answer_of, (tasks.gated, (gate, log, "hard")))
        views = asyncio.gather(*(drawn(hard, thread, service.quick) for _ in range(20)))
        await asyncio.sleep(0)
        small = partial(tasks.answer_of, (tasks.quick, ("slide",)))
        assert (await drawn(small, thread, service.slides))[0] == "slide"
        assert not views.done()
        gate.touch()
        return await views

    assert run(lecture()) == ["hard"] * 20 and lines(log) == ["hard"]


def test_equal_requests_share_one_drawing_even_if_the_first_reader_leaves(service):
    drawings, thread = [], ThreadPoolExecutor(1)

    async def ask():
        first, *others = (
            asyncio.ensure_future(shared("key", drawings.append, thread, service.quick))
            for _ in range(20)
        )
        await asyncio.sleep(0)
        first.cancel()
        return await asyncio.gather(*others)

    assert len(set(run(ask()))) == len(drawings) == 1
    run(ask())
    assert len(drawings) == 2


def test_a_time_out_is_remembered_for_a_while_and_a_long_run_replaces_it(service, monkeypatch):
    call = (tasks.working, (0.2, "found"))
    assert reply(service.quick.submit(call, 0.1, "a")).interrupted
    assert service.attempted(call).too_hard and service.cached(call) is None
    with monkeypatch.context() as patch:
        patch.setattr(service.quick, "submit", pytest.fail)
        view = drawn(partial(tasks.answer_of, call), ThreadPoolExecutor(1), service.quick)
        assert run(view) is None
    assert reply(service.long.submit(call, PATIENCE, "a")).answer == "found"
    assert service.attempted(call).answer == "found"
    reply(service.quick.submit(other := (tasks.working, (0.2, "other")), 0.1, "a"))
    service._time_outs._replies.expire(time.monotonic() + 61)
    assert service.attempted(other) is None


@pytest.mark.parametrize(
    "call", [(tasks.until_stopped, ("without a processor",)), (tasks.compiled_meanwhile, ())]
)
def test_a_time_out_with_a_passing_cause_is_forgotten(service, call):
    assert reply(service.quick.submit(call, 0.1, "a")).interrupted
    assert service.attempted(call) is None


def test_files_are_made_once_each_in_their_order_and_hold_up_no_view(service, tmp_path):
    gate, log = tmp_path / "gate", tmp_path / "log"

    def export(name, user):
        return made_in_bulk(tasks.gated_file, gate, log, name, user=user)

    async def export_all():
        names = ["lecture"] * 100 + ["mine", "yours"]
        files = asyncio.gather(*(export(name, f"{name}{at}") for at, name in enumerate(names)))
        small = partial(tasks.answer_of, (tasks.quick, ("view",)))
        assert (await drawn(small, ThreadPoolExecutor(1), service.quick))[0] == "view"
        places = [service.bulk.ahead_of(user) for user in ("lecture99", "mine100", "yours101")]
        assert places == [0, 1, 2]
        gate.touch()
        assert await files == [name.encode() for name in names]
        assert await export("lecture", "late") == b"lecture"

    run(export_all())
    assert lines(log) == ["lecture", "mine", "yours"]


def test_a_file_has_a_gap_only_until_a_long_run_has_filled_it(service):
    def export(call):
        return json.loads(run(made_in_bulk(tasks.file_of, call, user="a")))

    hard = (tasks.working, (0.4, "proof"))
    assert export(hard) is None
    reply(service.long.submit(hard, PATIENCE, "a"))
    assert export(hard) == "proof"
    assert export((tasks.slowed, (0.5,))) == "in time"


def test_a_file_that_fails_gives_a_message(service):
    with pytest.raises(InputError, match="The computation failed"):
        run(made_in_bulk(tasks.file_of, user="a"))
