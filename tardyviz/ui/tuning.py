"""Two adjustments to the server process that Streamlit has no option for."""

import gc
import socket
from contextlib import suppress
from functools import cache

import streamlit as st


@cache
def tune_once() -> None:
    """Call after a first page has run, when the libraries are loaded and the server listens."""
    _send_without_delay(st.get_option("server.port"))
    # A full collection would otherwise walk every library's objects, and stall a step for 100 ms.
    gc.freeze()


def _send_without_delay(port: int) -> None:
    """Streamlit leaves Nagle's algorithm on, which holds back most of each answer for 40 ms.

    It does not expose its sockets either. Later connections inherit from the listening one.
    """
    for candidate in gc.get_objects():
        if type(candidate) is socket.socket:
            with suppress(OSError):
                if candidate.getsockname()[1:2] == (port,):
                    candidate.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
