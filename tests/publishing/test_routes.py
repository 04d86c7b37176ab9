"""The notebook's button. A thread stands in for the bulk worker, so that fetches are counted."""

import asyncio
import io
import json
import threading
from types import SimpleNamespace
from zipfile import ZipFile

import pytest
from starlette.requests import Request

from tardyviz.document.computing import attempt
from tardyviz.hosting.lane import WorkerReply, WorkerTask
from tardyviz.hosting.service import shared_service
from tardyviz.model import InputError
from tardyviz.publishing import packages, routes
from tardyviz.publishing.folder import write_site
from tardyviz.solvers import Control
from tests.hosting.test_waiting import run


def notebook(title):
    cells = [{"kind": "view", "link": "./?v=3&stage=notation", "text": "TheAnswerIs17"}]
    file = {"tardyviz": "notebook", "format": 1, "notebooks": [{"title": title, "cells": cells}]}
    return json.dumps(file | {"base": "", "remarks": True}).encode()


@pytest.fixture
def server(monkeypatch, tmp_path):
    made = SimpleNamespace(fetches=0, failure=None, may_end=threading.Event())
    made.may_end.set()
    files = {name: tmp_path / name for name in ("python-1.bin", "plotly-1.js", "licences.txt")}
    for name, file in files.items():
        file.write_bytes(name.encode())

    def fetch():
        made.fetches += 1
        made.may_end.wait()
        if made.failure:
            raise InputError(made.failure)
        return packages.Fetched(files)

    def submit(call, seconds, user):
        task = WorkerTask(call, seconds, 0)

        def work():
            task.reply = WorkerReply(*attempt(call, Control(seconds)))
            task.ended.set_result(None)

        threading.Thread(target=work).start()
        return task

    async def press(title, query=b""):
        parts = asyncio.Queue()
        parts.put_nowait({"type": "http.request", "body": notebook(title)})
        request = Request({"type": "http", "headers": [], "query_string": query}, parts.get)
        return await route.endpoint(request)

    monkeypatch.setattr(packages, "fetch", fetch)
    monkeypatch.setattr(shared_service().bulk, "submit", submit)
    (route,), made.press = routes.publishing_routes(), press
    return made


@pytest.mark.parametrize("query", [b"", b"scorm&ticket=1"])
def test_the_zip_is_a_whole_site_that_a_web_server_can_read_and_has_no_remark(server, query):
    async def download():
        response = await server.press("Week 1", query)
        data = b"".join([chunk async for chunk in response.body_iterator])
        assert len(data) == int(response.headers["content-length"])
        return ZipFile(io.BytesIO(data))

    archive = run(download())
    names = archive.namelist()
    assert archive.testzip() is None and len(names) == len(set(names))
    assert ("imsmanifest.xml" in names) == bool(query)
    assert b"Week 1" in archive.read("index.html")
    assert archive.read(next(it for it in names if it.endswith(".bin"))) == b"python-1.bin"
    assert not any(b"TheAnswerIs17" in archive.read(name) for name in names)
    assert {entry.external_attr >> 16 & 0o777 for entry in archive.infolist()} == {0o644}


def test_the_command_can_publish_over_the_unpacked_zip(server, tmp_path):
    async def download():
        return b"".join([chunk async for chunk in (await server.press("Week 1")).body_iterator])

    ZipFile(io.BytesIO(run(download()))).extractall(folder := tmp_path / "site")
    assert write_site({"index.html": b"Week 2"}, folder) == []
    assert {it.name for it in folder.rglob("*")} == {"index.html", "tardyviz-files.json"}


def test_visitors_who_leave_or_press_again_cause_no_second_fetch(server, monkeypatch):
    server.failure = "Publishing could not fetch x. This is what went wrong:\nat a private address"

    async def crowd():
        server.may_end.clear()
        leaving = asyncio.ensure_future(server.press("Gone"))
        while not server.fetches:
            await asyncio.sleep(0.01)
        leaving.cancel()
        server.may_end.set()
        for number in range(5):
            said = json.loads((await server.press(str(number))).body)["error"]
            assert "could not fetch x" in said and "private" not in said
        assert server.fetches == 1
        monkeypatch.setattr(routes, "_MINUTES_BETWEEN_FETCHES", 0)
        await server.press("Later")
        assert server.fetches == 2

    run(crowd())
