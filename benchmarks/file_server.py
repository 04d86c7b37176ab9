"""A lecturer's web space at its plainest: http, a sub-path, no compression, and few known types.

It is also the browser's proxy. So the site is no secure context, and no other host is reached.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

_HOST, _PATH = "campus.test", "/~lecturer/week/"
_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".txt": "text/plain",
}


class FileServer(ThreadingHTTPServer):
    """`asked` has each address that a browser has asked for, of any host.

    The bytes of Python are held back while `released` is clear.
    """

    address = f"http://{_HOST}{_PATH}"

    def __init__(self, folder: Path) -> None:
        super().__init__(("127.0.0.1", 0), partial(_Handler, directory=str(folder)))
        self.asked: list[str] = []
        self.released = threading.Event()
        self.released.set()
        self.proxy: Any = {"server": f"http://127.0.0.1:{self.server_port}"}


class _Handler(SimpleHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    server: FileServer

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def parse_request(self) -> bool:
        if not super().parse_request():
            return False
        self.server.asked.append(self.path)
        if not self.path.startswith(self.server.address):
            self.send_error(403)
            return False
        self.path = urlsplit(self.path)._replace(scheme="", netloc="").geturl()
        return True

    def copyfile(self, source: Any, outputfile: Any) -> None:
        if self.path.endswith(".bin"):
            self.server.released.wait()
        super().copyfile(source, outputfile)

    def translate_path(self, path: str) -> str:
        return super().translate_path(path.replace(_PATH, "/", 1))

    def guess_type(self, path: Any) -> str:
        return _TYPES.get(Path(path).suffix, "application/octet-stream")

    def end_headers(self) -> None:
        self.send_header("X-Content-Type-Options", "nosniff")
        super().end_headers()

    def log_message(self, *_: Any) -> None:
        pass


@contextmanager
def serving(folder: Path) -> Iterator[FileServer]:
    """Give a browser `proxy=server.proxy`, and open `server.address`."""
    with FileServer(folder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
