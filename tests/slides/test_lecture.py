import asyncio
import json
from functools import partial
from types import SimpleNamespace

import pytest

from tardyviz import InputError
from tardyviz.room.server import lecturer, places
from tardyviz.slides import answers as slides
from tests.hosting import tasks
from tests.hosting.test_waiting import run


@pytest.mark.parametrize("failure", [ValueError, AttributeError, OverflowError, TypeError])
def test_a_failing_edit_gives_a_message(failure, monkeypatch):
    def edit(*_):
        raise failure

    monkeypatch.setattr(slides.deck, "edit", edit)
    request = {"address": "./?v=3&stage=puzzle", "longTexts": {}, "view": "board", "value": 1}
    with pytest.raises(InputError, match="change"):
        slides.answer(json.dumps(request).encode())


def test_the_phones_do_not_wait_for_the_solve_of_a_slide_that_was_left(monkeypatch, tmp_path):
    hard = partial(tasks.answer_of, (tasks.gated, (tmp_path / "gate", tmp_path / "log", "hard")))
    monkeypatch.setattr(places, "slide_at", lambda place, host: place or hard(host))

    async def lecture():
        room, told = SimpleNamespace(), asyncio.Event()
        speaker = lecturer._Lecturer(None, SimpleNamespace(room=room, tell_all=told.set))
        await speaker._obey({"kind": "show", "place": {}})
        while not (tmp_path / "log").exists():
            await asyncio.sleep(0.02)
        await speaker._obey({"kind": "show", "place": {"words": "next"}})
        await told.wait()
        return room.slide

    try:
        assert run(lecture()) == {"words": "next"}
    finally:
        (tmp_path / "gate").touch()
