"""How a site gets its Python, and keeps it."""

import pytest

from tests.publishing.browser.probing import write_bare_site

pytestmark = pytest.mark.long

START = "python.startPython().then(() => 'ready', (error) => error.message)"
IS_KEPT = """async (name) => {
  const result = (asked) => new Promise((done) => (asked.onsuccess = () => done(asked.result)));
  if (!(await indexedDB.databases()).some((each) => each.name === "tardyviz-python")) return false;
  const database = await result(indexedDB.open("tardyviz-python"));
  return (await result(database.transaction("files").objectStore("files").count(name))) > 0;
}"""


def test_python_is_fetched_when_needed_survives_bad_downloads_and_is_kept(
    fetched, either_browser, serve, tmp_path
):
    page, server = serve(write_bare_site(fetched, tmp_path), either_browser)
    file = tmp_path / fetched.python["file"]
    whole = file.read_bytes()

    def downloads():
        return sum(address.endswith(file.name) for address in server.asked)

    page.goto(server.address)
    assert not page.evaluate("isSecureContext")
    assert not page.evaluate(IS_KEPT, file.name) and downloads() == 0

    flipped = whole[:-5000] + bytes([whole[-5000] ^ 1]) + whole[-4999:]
    for broken in (whole[: len(whole) // 8], flipped, b"<p>Please log in.</p>"):
        file.write_bytes(broken)
        assert "arrived damaged. Try again." in page.evaluate(START)
        assert page.evaluate("states.at(-1).phase") == "failed"
    file.unlink()
    assert "not on the server" in page.evaluate(START)

    file.write_bytes(whole)
    page.evaluate("states.length = 0")
    assert page.evaluate(START) == "ready"
    states = page.evaluate("states")
    assert [state["phase"] for state in states[-3:]] == ["fetching", "starting", "ready"]
    shares = [state["share"] for state in states]
    assert shares == sorted(shares) and any(0 < share < 1 for share in shares)
    failing = "python.call('no such call').catch((error) => error.message)"
    assert page.evaluate(failing).startswith("Python failed: ")

    assert page.evaluate(IS_KEPT, file.name)
    before = downloads()
    page.reload()
    assert page.evaluate(START) == "ready" and downloads() == before
    assert page.evaluate("states.map((state) => state.phase)") == ["starting", "ready"]
