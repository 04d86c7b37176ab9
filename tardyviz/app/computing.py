"""How the app runs a page's computations: in a worker, with progress and cancel."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import streamlit as st

from tardyviz.app import controls, state, sync
from tardyviz.document.computing import Call, Computation, Request
from tardyviz.document.text import plain
from tardyviz.hosting.lane import WorkerReply, WorkerTask
from tardyviz.hosting.service import shared_service as service
from tardyviz.model import InputError

_PATIENCE = 0.3
"""Seconds that a page waits for its quick attempts, before it shows what it has without them."""
_COMPILING = "The solver is being compiled, which takes some seconds after installing."


@dataclass
class _Work:
    """What one place on a page has asked for, and has got."""

    call: Call
    reply: WorkerReply | None = None
    task: WorkerTask | None = None
    cancelling: bool = False
    met_compiler: bool = False
    """Whether the quick attempt ended while it waited for the compiler."""


@st.cache_resource(
    show_spinner=False, scope="session", on_release=lambda user: service().depart(user)
)
def _user() -> str:
    """Streamlit releases this when the tab's connection ends."""
    return state.session().token


class SessionHost:
    """For one run of the page. Call `wait` once that has drawn what it has."""

    def __init__(self) -> None:
        self.longest_seconds = service().settings.long_seconds
        self.spinner_place: Any = None
        self._deadline = time.monotonic() + _PATIENCE
        self._awaited: WorkerTask | None = None

    def compute(self, request: Request) -> Computation[Any]:
        works, place = state.session().works, (state.tab().route, request.key)
        work = works.get(place)
        if work is None or work.call != request.call:
            if work is not None and work.task is not None:
                service().long.leave(work.task, _user())
            try:
                work = self._begin(request)
            except InputError as error:
                return Computation(request, error=str(error))
            if work is None:
                return Computation(request, waiting=True)
            works[place] = work
        if work.task is not None and work.task.done.is_set():
            work.reply, work.task = work.task.reply, None
        if work.task is not None or work.reply is None:
            return Computation(request)
        return Computation(request, work.reply.answer, work.reply.error)

    def _begin(self, request: Request) -> _Work | None:
        """None while the quick attempt goes on. A reader has one at a time."""
        call = request.call
        if (reply := state.session().attempts.get(call) or service().attempted(call)) is None:
            if not request.quick:
                return _Work(call)
            if self._awaited is not None:
                return None
            task = service().quick.submit(call, service().settings.quick_seconds, _user())
            if not task.done.wait(max(self._deadline - time.monotonic(), 0)):
                self._awaited = task
                return None
            reply = state.session().attempts[call] = task.reply
        told = reply.error is not None or not reply.interrupted
        return _Work(call, reply if told else None, met_compiler=reply.compiling)

    def wait(self) -> None:
        """If a quick attempt is under way, draw the page again once it has ended."""
        session, lane, task = state.session(), service().quick, self._awaited
        if task is None:
            session.attempts.clear()
            return

        def is_done() -> bool:
            # Asking for the session lets Streamlit end this run, if the reader has moved on.
            return task.done.wait(0.1) or state.session() is None

        with self.spinner_place or st.container():
            with st.spinner("Computing…"):
                while not is_done() and not lane.look(task, _user()).compiling:
                    pass
            with st.spinner(_COMPILING):
                while not is_done():
                    lane.look(task, _user())
        session.attempts[task.call] = task.reply
        st.rerun()


def draw_computation(computation: Computation[Any]) -> None:
    """In one container whatever it holds, so that the page's elements keep their places."""
    request, host = computation.request, state.page().host
    work = state.session().works.get((state.tab().route, request.key))
    with (place := st.container()):
        if computation.waiting and isinstance(host, SessionHost):
            host.spinner_place = host.spinner_place or place
        elif work is not None and work.call == request.call:
            if work.task is not None:
                _running(work, work.task, request)
            elif work.reply is None or work.reply.interrupted:
                _offer(work, request)
        if computation.error is not None:
            st.warning(plain(computation.error))


def _running(work: _Work, task: WorkerTask, request: Request) -> None:
    service().wait_for(task, _user())
    with st.container(horizontal=True, vertical_alignment="bottom"):
        _watch(work, request.progress)
        key = f"{request.key}.cancel"
        controls.button("Cancel", partial(_cancel, work), key, disabled=work.cancelling)


def _offer(work: _Work, request: Request) -> None:
    longest = service().settings.long_seconds
    seconds = min(request.time_limit or longest, longest)
    with st.container(horizontal=True, vertical_alignment="center"):
        start = partial(_start, work, seconds)
        controls.button(request.label, start, f"{request.key}.start", type="primary")
        if work.reply is not None:
            st.markdown(f"The last run was stopped before its end. A new one gets {seconds:g} s.")
        else:
            lead = "This takes more than a moment. " if request.quick else ""
            if work.met_compiler:
                lead = f"{_COMPILING} The solve will wait for that. "
            st.markdown(f"{lead}It gets up to {seconds:g} s, and you can cancel.")


def _start(work: _Work, seconds: float) -> None:
    work.reply, work.cancelling = service().cached(work.call), False
    if work.reply is None:
        work.task = service().long.submit(work.call, seconds, _user())


def _cancel(work: _Work) -> None:
    work.cancelling = True
    if work.task and not service().long.leave(work.task, _user()) and not work.task.done.is_set():
        # Others still wait for this task, so it goes on without this user.
        work.task, work.reply = None, WorkerReply(interrupted=True)


@st.fragment(run_every=0.5)
def _watch(work: _Work, progress: Callable[[int, int], str] | None) -> None:
    sync.catch_up()
    lane, task = service().long, work.task
    if task is None or task.done.is_set():
        st.rerun()
    standing = lane.look(task, _user())
    if standing.place:
        st.progress(0.0, f"Waiting for a worker: place {standing.place} in the queue.")
    else:
        text = f"Running: {standing.seconds:.0f} s of at most {task.seconds:g} s."
        if standing.compiling:
            text += f" {_COMPILING}"
        elif progress is not None and standing.bound:
            text += f" {progress(standing.early_weight, standing.bound)}"
        st.progress(min(1.0, standing.seconds / task.seconds), text)
