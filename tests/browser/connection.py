"""Stands between a page and its server, to count requests and to break the line."""


class Connection:
    def __init__(self, page, sockets_at):
        self.requests, self._up, self._sockets = 0, True, []
        page.on("request", self._count)
        page.route_web_socket(sockets_at, self._connect)

    def _count(self, request):
        self.requests += request.url.startswith("http")

    def _connect(self, socket):
        """Playwright hangs if a socket is closed in here, so `mend` closes the early ones."""
        self._sockets.append(socket)
        if not self._up:
            return
        self._sockets.append(server := socket.connect_to_server())

        def forward(message):
            self.requests += 1
            server.send(message)

        socket.on_message(forward)

    def cut(self):
        self._up = False
        self._close()

    def mend(self):
        self._up = True
        self._close()

    def _close(self):
        closing, self._sockets = self._sockets, []
        for socket in closing:
            socket.close()
