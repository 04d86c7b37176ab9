"""How a page runs anything that may take long: in a worker, with progress and cancel."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

import streamlit as st

from tardyviz.hosting.lane import Reply, Request, Task
from tardyviz.hosting.service import shared_service as service
from tardyviz.model import InputError, Instance, Result, Units
from tardyviz.solvers import solve_with
from tardyviz.ui import controls, keeper, lesson, state
from tardyviz.ui.text import plain

Answer = TypeVar("Answer")

_COMPILING = "The solver is being compiled, which takes some seconds after installing."


@dataclass
class _Work:
    """What one place on a page has asked for, and has got."""

    request: Request
    reply: Reply | None = None
    task: Task | None = None
    cancelling: bool = False
    met_compiler: bool = False
    """Whether the quick attempt ended while it waited for the compiler."""


def _user() -> str:
    return state.session().token if state.session().rehearsing else _connected_user()


@st.cache_resource(
    show_spinner=False, scope="session", on_release=lambda user: service().depart(user)
)
def _connected_user() -> str:
    """Streamlit releases this when the tab's connection ends."""
    return state.session().token


def compute(
    function: Callable[..., Answer],
    *arguments: Hashable,
    key: str,
    label: str = "Solve",
    time_limit: float | None = None,
    quick: bool = True,
    units: Units | None = None,
    progress: Callable[[int, int], str] | None = None,
) -> Answer | None:
    """The value of `function(*arguments, control=…)`, or None while there is none to show.

    With `quick` it first gets a few seconds. If that is not enough, or without `quick`, the user
    gets the button `label`, so that opening a page never starts a long solve. An answer that the
    time limit or a cancel cut short is returned too: the caller must look at what it proves.
    With `units`, the two numbers of `Control.report` are shown as the weight and the bound.
    `progress` makes some other sentence of them.
    """
    works, place = state.session().works, (state.tab().route, key)
    request = function, arguments
    work = works.get(place)
    try:
        if work is None or work.request != request:
            if work is not None and work.task is not None:
                service().long.leave(work.task, _user())
            work = _Work(request, service().cached(request))
            if work.reply is None and quick:
                _try_quickly(work)
            works[place] = work
        if work.task is not None and work.task.done.is_set():
            work.reply, work.task = work.task.reply, None
        if work.task is None and (work.reply is None or work.reply.interrupted):
            _offer(work, key, label, time_limit, quick)
    except InputError as error:
        st.warning(plain(str(error)))
        return None
    if work.task is not None:
        service().wait_for(work.task, _user())
        with st.container(horizontal=True, vertical_alignment="bottom"):
            _watch(work, progress if units is None else partial(_weight_so_far, units))
            controls.button(
                "Cancel", partial(_cancel, work), f"{key}.cancel", disabled=work.cancelling
            )
        return None
    if work.reply is not None and work.reply.error is not None:
        st.warning(plain(work.reply.error))
    return None if work.reply is None else work.reply.answer


def _try_quickly(work: _Work) -> None:
    lane = service().quick
    task = lane.submit(work.request, service().settings.quick_seconds, _user())

    def is_done() -> bool:
        # Asking for the session lets Streamlit end this run, if the reader has moved on.
        return task.done.wait(0.1) or state.session() is None

    with st.spinner("Computing…"):
        while not is_done() and not lane.look(task, _user()).compiling:
            pass
    if not task.done.is_set():
        with st.spinner(_COMPILING):
            while not is_done():
                lane.look(task, _user())
    work.met_compiler = task.reply.compiling
    if not task.reply.interrupted or task.reply.error is not None:
        work.reply = task.reply


def _offer(work: _Work, key: str, label: str, time_limit: float | None, quick: bool) -> None:
    if state.session().rehearsing and quick:
        lesson.notice("This takes more than a moment to compute. Open its lesson to start that.")
    longest = service().settings.long_seconds
    seconds = min(time_limit or longest, longest)
    with st.container(horizontal=True, vertical_alignment="center"):
        controls.button(label, partial(_start, work, seconds), f"{key}.start", type="primary")
        if work.reply is not None:
            st.markdown(f"The last run was stopped before its end. A new one gets {seconds:g} s.")
        else:
            lead = "This takes more than a moment. " if quick else ""
            if work.met_compiler:
                lead = f"{_COMPILING} The solve will wait for that. "
            st.markdown(f"{lead}It gets up to {seconds:g} s, and you can cancel.")


def _start(work: _Work, seconds: float) -> None:
    work.reply, work.cancelling = service().cached(work.request), False
    if work.reply is None:
        work.task = service().long.submit(work.request, seconds, _user())


def _cancel(work: _Work) -> None:
    work.cancelling = True
    if work.task and not service().long.leave(work.task, _user()) and not work.task.done.is_set():
        # Others still wait for this task, so it goes on without this user.
        work.task, work.reply = None, Reply(interrupted=True)


def _weight_so_far(units: Units, weight: int, bound: int) -> str:
    text = units.weight_text
    return f"Early weight so far {text(weight)}; no schedule beats {text(bound)}."


@st.fragment(run_every=0.5)
def _watch(work: _Work, progress: Callable[[int, int], str] | None) -> None:
    keeper.catch_up()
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


def solved(
    instance: Instance,
    method: str = "auto",
    *,
    key: str,
    label: str = "Solve",
    time_limit: float | None = None,
) -> Result | None:
    """`compute` for an ordinary solve."""
    return compute(
        solve_with,
        instance,
        method,
        key=key,
        label=label,
        time_limit=time_limit,
        units=instance.units,
    )
