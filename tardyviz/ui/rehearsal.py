"""Runs a stage for its blocks alone. A notebook, a slide and a room's phones are made of those.

In a thread that belongs to no session, Streamlit's commands draw nothing.
"""

import logging
import threading
from concurrent.futures import ThreadPoolExecutor

from tardyviz.model import InputError
from tardyviz.state.tab import Tab
from tardyviz.ui import stages, state

_THREAD = "rehearsal"
_THREADS = ThreadPoolExecutor(2, _THREAD)

logging.getLogger("streamlit.runtime.scriptrunner_utils.script_run_context").addFilter(
    lambda _: not threading.current_thread().name.startswith(_THREAD)
)


def rehearse(tab: Tab) -> state.Session:
    """The stage at which the tab stands. This waits for quick solves, and starts no long one.

    The session's `run` has the blocks, and its `views` take edits, which change the tab.
    """
    if tab.notice is not None and tab.refused:
        raise InputError(tab.notice[1])
    session = state.Session(tab, rehearsing=True)

    def run() -> None:
        with session.in_use():
            stages.draw(tab)

    _THREADS.submit(run).result()
    return session
