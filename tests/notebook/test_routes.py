import asyncio
import json
import zlib

import pytest
from starlette.requests import Request

from tardyviz.files.links import pack_instance
from tardyviz.files.notes import LONGEST_NOTE
from tardyviz.hosting.service import shared_service
from tardyviz.model.examples import WAITING_PAYS
from tardyviz.notebook import shipped_notebooks
from tardyviz.notebook.exports import MOST_VIEWS
from tardyviz.notebook.routes import notebook_routes
from tests.hosting import tasks
from tests.hosting.test_waiting import run
from tests.notebook.test_file import SAVED, file_with

LINK = f"dp?v=3&stage=run&step=5&i={pack_instance(WAITING_PAYS)}"


async def posting(name, body, query=b""):
    parts = asyncio.Queue()
    parts.put_nowait({"type": "http.request", "body": body})
    request = Request({"type": "http", "headers": [], "query_string": query}, parts.get)
    (route,) = (each for each in notebook_routes() if each.path == f"/api/{name}")
    return json.loads((await route.endpoint(request)).body)


def post(name, body):
    return run(posting(name, body))


@pytest.mark.parametrize("kind", ["html", "jupyter"])
def test_a_file_holds_remarks_only_on_request_and_notes_always(kind):
    view = {"kind": "view", "text": "TheAnswerIs17", "link": "./?v=3&stage=puzzle"}
    note = {"kind": "text", "text": "MyOwnNote", "link": view["link"]}
    for more in ({}, {"remarks": False}, {"remarks": True}):
        made = post(f"notebook/{kind}", file_with(view, note, base="http://127.0.0.1/", **more))
        assert "MyOwnNote" in made and ("TheAnswerIs17" in made) == more.get("remarks", False)


def test_the_files_of_a_release_pass_every_check():
    for file in (SAVED, file_with(notebooks=shipped_notebooks())):
        assert post("notebook/read", file)["remarks"] == []


def test_each_changed_character_of_a_link_is_told():
    def remarks(link):
        view = {"kind": "view", "link": link, "check": zlib.adler32(LINK.encode())}
        return post("notebook/read", file_with(view))["remarks"]

    assert not remarks(LINK)
    for at, old in enumerate(LINK):
        assert remarks(LINK[:at] + ("2" if old != "2" else "x") + LINK[at + 1 :])


@pytest.mark.parametrize("change", [("dp", "dq"), ("run", "rum"), ("v=3", "v=8"), ("=eJ", "=fJ")])
def test_a_link_that_would_not_open_adds_only_the_words(change):
    view = {"kind": "view", "title": "Mine", "text": "Kept", "link": LINK.replace(*change, 1)}
    named = [{"name": "Tuesday", "kind": "instance", "link": view["link"]}]
    read = post("notebook/read", file_with(view, named=named, progress={"read.dp/rum": True}))
    (), (cell,) = (notebook["cells"] for notebook in read["notebooks"])
    assert (cell["kind"], cell["title"], cell["text"], cell["link"]) == ("text", "Mine", "Kept", "")
    assert (read["named"], read["progress"], len(read["remarks"])) == ([], {}, 3)


def test_a_note_past_the_limit_is_not_drawn_but_opens_and_is_exported():
    note = {"kind": "text", "text": "😀" * LONGEST_NOTE}
    assert note["text"] in post("note", json.dumps(note).encode())
    note["text"] += "!"
    assert "100,000 characters" in post("note", json.dumps(note).encode())["error"]
    assert "limit of 2 MB" in post("note", b" " * 4_000_000)["error"]
    assert (
        post("notebook/read", file_with(note))["notebooks"][0]["cells"][0]["text"] == note["text"]
    )
    assert note["text"] in post("notebook/html", file_with(note, base="http://127.0.0.1/"))


def test_equal_notebooks_share_a_file_whatever_else_their_requests_hold(monkeypatch):
    def request(remark):
        view = {"kind": "view", "id": remark, "text": remark, "link": "./?v=3&stage=notation"}
        return file_with(view, base="http://127.0.0.1/")

    made = post("notebook/html", request("mine"))
    monkeypatch.setattr(shared_service().bulk, "submit", pytest.fail)
    assert post("notebook/html", request("yours")) == made and "<body>" in made


def test_too_many_views_are_refused_before_the_queue(monkeypatch):
    monkeypatch.setattr(shared_service().bulk, "submit", pytest.fail)
    views = [{"kind": "view", "link": LINK}] * (MOST_VIEWS + 1)
    assert "up to 500 views" in post("notebook/html", file_with(*views, base="/"))["error"]


def test_a_queued_export_learns_its_place(tmp_path):
    gate = tmp_path / "gate"
    shared_service().bulk.submit((tasks.gated, (gate, tmp_path / "log", "first")), 600, "first")

    async def queue():
        order = file_with({"kind": "text", "text": "Queued"}, base="/")
        export = asyncio.ensure_future(posting("notebook/jupyter", order, b"ticket=mine"))
        while await posting("notebook/ahead", b"", b"ticket=mine") != 1:
            assert not export.done()
            await asyncio.sleep(0.01)
        gate.touch()
        return await export

    assert "Queued" in run(queue())
