import asyncio
import json
import zlib
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.requests import Request

from tardyviz.files.links import pack_instance
from tardyviz.files.notes import LONGEST_NOTE
from tardyviz.model.examples import WAITING_PAYS
from tardyviz.notebook import shipped_notebooks
from tardyviz.server.notebook_routes import notebook_routes
from tests.notebook.test_file import SAVED, file_with

LINK = f"dp?v=3&stage=run&step=5&i={pack_instance(WAITING_PAYS)}"


def post(name, body):
    async def receive():
        return {"type": "http.request", "body": body}

    (route,) = (each for each in notebook_routes() if each.path == f"/api/{name}")
    # After a browser test, Playwright's loop is running in this thread.
    with ThreadPoolExecutor(1) as thread:
        answer = thread.submit(asyncio.run, route.endpoint(Request({"type": "http"}, receive)))
    return json.loads(answer.result().body)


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
