"""What the server does when it starts, and when it stops."""

import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import streamlit as st

from tardyviz.hosting.service import close_shared_service

_EVERY_INTERFACE = (None, "", "0.0.0.0", "::")


def own_address() -> str:
    host = st.get_option("server.address")
    if host in _EVERY_INTERFACE:
        host = st.get_option("browser.serverAddress")
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    place = f"{f'[{host}]' if ':' in host else host}:{st.get_option('server.port')}"
    return f"{scheme}://{place}/{st.get_option('server.baseUrlPath').strip('/')}"


@asynccontextmanager
async def lifespan(_: st.App) -> AsyncIterator[None]:
    if not st.get_option("server.headless"):
        # The port is open by now. Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=[own_address()], daemon=True).start()
    try:
        yield
    finally:
        close_shared_service()
