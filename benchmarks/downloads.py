"""What a browser with an empty cache fetches over HTTP: recorded in Chromium, then replayed."""

import asyncio
import re
from collections.abc import Iterable, Iterator, Sequence

from playwright.sync_api import sync_playwright

from benchmarks.server import QUIET_CHROMIUM, Server, find_chromium

_CONNECTIONS = 6
_HEADERS = "Host: 127.0.0.1\r\nAccept-Encoding: gzip, deflate, br\r\n"


def record(server: Server, addresses: Iterable[str], toggle: str) -> list[list[str]]:
    """The paths that each address needs in a new tab, and last, those after a click on `toggle`."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET_CHROMIUM)
        page, recorded = browser.new_page(), list[list[str]]()
        page.on("request", lambda request: recorded[-1].append(request.url))
        for address in addresses:
            recorded.append([])
            page.goto(f"{server.address}/{address}")
            page.wait_for_selector(".js-plotly-plot")
            page.wait_for_load_state("networkidle")
        recorded.append([])
        page.get_by_text(toggle).click()
        page.wait_for_timeout(3000)
    return [
        [url.removeprefix(server.address) for url in urls if url.startswith(server.address)]
        for urls in recorded
    ]


async def fetch(port: int, paths: Sequence[str]) -> int:
    """Gives the bytes received. Like a browser, it keeps six connections alive."""
    waiting = iter(paths)
    lines = (_fetch_in_turn(port, waiting) for _ in paths[:_CONNECTIONS])
    return sum(await asyncio.gather(*lines))


async def _fetch_in_turn(port: int, paths: Iterator[str]) -> int:
    reader, writer = await asyncio.open_connection("127.0.0.1", port, limit=2**22)
    received = 0
    try:
        for path in paths:
            writer.write(f"GET {path} HTTP/1.1\r\n{_HEADERS}\r\n".encode())
            head = (await reader.readuntil(b"\r\n\r\n")).decode().lower()
            # A deep link first tries Streamlit's own routes below the page's path, and gets 404.
            if not head.startswith("http/1.1 200") and "/_stcore/" not in path[1:]:
                raise OSError(f"{path} was answered with {head.splitlines()[0]}.")
            if length := re.search(r"content-length: (\d+)", head):
                received += len(await reader.readexactly(int(length[1])))
            else:
                while size := int(await reader.readline(), 16):
                    received += len(await reader.readexactly(size + 2))
                await reader.readline()
    finally:
        writer.close()
    return received
