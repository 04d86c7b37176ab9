"""Adds to Streamlit's own page: a script for older browsers, and the app's files to fetch early."""

import gzip
from functools import cache

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import HTMLResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from tardyviz.app.components import MODULE, STYLE
from tardyviz.scripts import address_of, preloading

NEEDED = "Safari 17, Chrome 112 or Firefox 121"
_OF_THE_FILE = ("accept-ranges", "content-encoding", "content-length", "etag", "last-modified")

# In old syntax, and not a module, so that any browser runs it, and before Streamlit's own.
_SCRIPT = f"""<script>
(function () {{
  // Streamlit calls this as it loads. It came with Safari 18.4, Chrome 122 and Firefox 131.
  var iterator = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  if (!iterator.toArray) {{
    Object.defineProperty(iterator, "toArray", {{
      value: function () {{ return Array.from(this); }}, writable: true, configurable: true
    }});
  }}
  addEventListener("error", function () {{
    var root = document.getElementById("root");
    if (root.firstChild) return;
    root.innerHTML = '<p role="alert" style="margin: 2rem; font: 1.2rem/1.5 sans-serif">' +
      "This page could not start in your browser. It needs at least {NEEDED}. " +
      "On an iPhone or iPad, that means iOS 17.</p>";
  }});
}})();
</script>"""


class IndexPage:
    """ASGI middleware."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or "text/html" not in Headers(scope=scope).get("accept", ""):
            return await self._app(scope, receive, send)
        # Streamlit would confirm a browser's copy of the page that lacks the script.
        asked = MutableHeaders(scope=scope)
        del asked["if-none-match"], asked["if-modified-since"]
        headers: Headers | None = None
        page = b""

        async def add_script(message: Message) -> None:
            nonlocal headers, page
            if message["type"] == "http.response.start" and message["status"] == 200:
                given = Headers(raw=message["headers"])
                headers = given if _is_streamlits_page(given) else None
            if headers is None:
                return await send(message)
            page += message.get("body", b"")
            if message["type"] == "http.response.body" and not message.get("more_body"):
                await _with_script(page, headers)(scope, receive, send)
            return None

        return await self._app(scope, receive, add_script)


def _is_streamlits_page(headers: Headers) -> bool:
    """It is the only page that comes from a file."""
    return headers.get("content-type", "").startswith("text/html") and "last-modified" in headers


@cache
def _addition() -> bytes:
    sheet = f'<link rel="preload" as="style" href="{address_of(STYLE)}">'
    return f"{_SCRIPT}{sheet}{preloading(MODULE)}".encode()


def _with_script(page: bytes, headers: Headers) -> HTMLResponse:
    if "content-encoding" in headers:
        page = gzip.decompress(page)
    page = page.replace(b"</body>", _addition() + b"</body>")
    kept = {name: value for name, value in headers.items() if name not in _OF_THE_FILE}
    return HTMLResponse(page, headers=kept)
