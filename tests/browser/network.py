"""A slow network to a server on this machine. It can be cut, and the server restarted."""

import asyncio
import random
import threading
import time
from contextlib import ExitStack, contextmanager, suppress

import psutil

from benchmarks.server import free_port, running_app


class SlowNetwork:
    """Each chunk takes from half of `delay` to one and a half, in either direction."""

    def __init__(self, delay):
        self.delay, self.up, self._writers = delay, True, set()
        self._port, self._server_port = free_port(), free_port()
        self.address = f"http://127.0.0.1:{self._port}/"
        self._loop, self._running = asyncio.new_event_loop(), ExitStack()

    @contextmanager
    def opened(self):
        threading.Thread(target=self._loop.run_forever, daemon=True).start()
        listening = asyncio.start_server(self._join, "127.0.0.1", self._port)
        asyncio.run_coroutine_threadsafe(listening, self._loop).result()
        with self._running:
            self.mend(restart=True)
            yield self
        self.cut()

    def cut(self, kill=False):
        self.up = False
        for writer in list(self._writers):
            self._loop.call_soon_threadsafe(writer.transport.abort)
        if kill:
            server = psutil.Process(self._server.process.pid)
            for process in (*server.children(recursive=True), server):
                process.kill()
            self._running.close()

    def mend(self, restart=False):
        if restart:
            self._server = self._running.enter_context(running_app(port=self._server_port))
        self.up = True

    async def _join(self, reader, writer):
        with suppress(OSError):
            if self.up:
                answers, questions = await asyncio.open_connection("127.0.0.1", self._server_port)
                await asyncio.gather(self._carry(reader, questions), self._carry(answers, writer))
        writer.close()

    async def _carry(self, reader, writer):
        self._writers.add(writer)
        due = 0

        def deliver(chunk):
            if not writer.is_closing():
                writer.write(chunk) if chunk else writer.close()

        while True:
            try:
                chunk = await reader.read(2**20)
            except OSError:
                chunk = b""
            due = max(due + 1e-4, time.monotonic() + self.delay * random.uniform(0.5, 1.5))
            self._loop.call_at(due, deliver, chunk)
            if not chunk:
                await asyncio.sleep(due - time.monotonic() + 0.01)
                self._writers.discard(writer)
                return
