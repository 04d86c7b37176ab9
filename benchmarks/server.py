"""A server on this machine, for the benchmarks and the browser tests."""

import argparse
import os
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parent.parent
STREAMLIT = (sys.executable, "-m", "streamlit", "run")
HOST = (sys.executable, "-m", "tardyviz", "host")
QUIET_CHROMIUM = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@dataclass(frozen=True)
class Server:
    process: subprocess.Popen[bytes]
    port: int
    base_path: str = ""

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self.port}{self.base_path}"


def add_against(parser: argparse.ArgumentParser) -> None:
    def checkout(text: str) -> Path:
        if not (Path(text) / "streamlit_app.py").is_file():
            raise argparse.ArgumentTypeError(f"{text} is no checkout of tardyviz")
        return Path(text).resolve()

    words = "a checkout of another commit, to be measured in turns with this one"
    parser.add_argument("--against", type=checkout, metavar="FOLDER", help=words)


def checkouts(options: argparse.Namespace) -> dict[str, Path]:
    """The folders to measure, by the names to print."""
    return {"this checkout": ROOT} | ({"the other": options.against} if options.against else {})


def find_chromium(*preferred: str) -> str | None:
    names = (*preferred, "chromium", "chromium-browser", "google-chrome")
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def running_app(
    command: Sequence[str] = (*STREAMLIT, "streamlit_app.py"),
    folder: Path = ROOT,
    base_path: str = "",
    port: int | None = None,
    **environment: str,
) -> Iterator[Server]:
    """A server that has had no request for a page yet."""
    port = port or free_port()
    options = [
        "--server.address",
        "127.0.0.1",
        "--server.port",
        str(port),
        "--server.baseUrlPath",
        base_path,
        "--server.headless",
        "true",
    ]
    process = subprocess.Popen(
        [*command, *options],
        cwd=folder,
        env={**os.environ, **environment},
        stdout=subprocess.DEVNULL,
    )
    server = Server(process, port, base_path)
    try:
        wait_until_healthy(server.address)
        yield server
    finally:
        process.terminate()
        try:
            process.wait(10)
        except subprocess.TimeoutExpired:
            process.kill()


def wait_until_healthy(address: str) -> None:
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    for _ in range(600):
        try:
            opener.open(f"{address}/_stcore/health", timeout=5).close()
        except OSError:
            time.sleep(0.1)
        else:
            return
    raise TimeoutError(f"No server answered at {address}.")
