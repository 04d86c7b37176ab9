import asyncio
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from benchmarks.server import ROOT, STREAMLIT, free_port, wait_until_healthy
from benchmarks.session import link, visit
from tardyviz import generate

pytestmark = pytest.mark.skipif(os.name != "posix", reason="Needs signals and a shell script.")


def test_the_server_opens_a_browser_keeps_a_silent_tabs_solve_and_stops_quietly(tmp_path):
    (browser := tmp_path / "browser").write_text(
        f'#!/bin/sh\necho "$1" > {tmp_path}/opened\n', encoding="utf-8"
    )
    browser.chmod(0o755)
    port = free_port()
    options = f"--server.address 127.0.0.1 --server.port {port} --server.headless false".split()
    settings = {"TARDYVIZ_ABANDON_SECONDS": "0.3", "TARDYVIZ_QUICK_SECONDS": "0.1"}
    server = subprocess.Popen(
        [*STREAMLIT, "streamlit_app.py", *options],
        cwd=ROOT,
        env=os.environ | settings | {"BROWSER": str(browser)},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
    )

    async def is_solving():
        for _ in range(3):
            process = psutil.Process(server.pid)
            workers = [each for each in process.children() if each.nice() > process.nice()]
            if any(each.status() == psutil.STATUS_RUNNING for each in workers):
                return True
            await asyncio.sleep(0.1)
        return False

    async def solve():
        stubborn = link(generate(100, 3, 17, seed=1, longest_window=8), method="dp", seconds=120)
        async with visit(port, "solve", stubborn) as session:
            await session.click("Solve")
            # A hidden tab's timers stand still, so the page asks nothing.
            await asyncio.sleep(3)
            await session.rerun()
            assert session.find("Cancel") and not session.errors
        async with asyncio.timeout(30):
            while await is_solving():
                await asyncio.sleep(0.1)
        async with visit(port, "solve", stubborn) as session:
            await session.click("Solve")
            await asyncio.sleep(0.5)
            server.terminate()
            await asyncio.sleep(0.2)

    try:
        wait_until_healthy(f"http://127.0.0.1:{port}")
        # Playwright keeps a loop running in this thread, if a browser test came first.
        with ThreadPoolExecutor() as pool:
            pool.submit(asyncio.run, solve()).result()
    finally:
        server.terminate()
    _, log = server.communicate(timeout=30)
    assert "semaphore" not in log and "Traceback" not in log
    assert (tmp_path / "opened").read_text(encoding="utf-8") == f"http://127.0.0.1:{port}/\n"
