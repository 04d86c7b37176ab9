"""How a page runs anything that may take long."""

from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

from tardyviz.model import InputError, Instance, Result
from tardyviz.solvers import Control, solve_with
from tardyviz.ui import state
from tardyviz.ui.text import plain

Answer = TypeVar("Answer")


def compute(
    function: Callable[..., Answer],
    *arguments: Any,
    key: str,
    label: str = "Solve",
    time_limit: float | None = None,
    quick: bool = True,
) -> Answer | None:
    """The value of `function(*arguments, control=…)`, or None while there is none to show.

    `function` is a module-level function outside `ui`; it honours its `Control`, and its
    arguments and answer can be pickled. With `quick`, it first gets about a second. If that
    is not enough, or without `quick`, the user gets a button `label`, then progress and
    cancel, so that opening a page never starts a long solve. An answer that was cut short by
    `time_limit` or by cancelling is returned too: the caller must look at what it proves.
    An `InputError` is shown as a message.
    """
    answers = st.session_state.setdefault("computing.answers", {})
    request = (function, arguments)
    if key in answers and answers[key][0] == request:
        return answers[key][1]
    try:
        control = Control(1.0)
        answer = function(*arguments, control=control) if quick else None
        if not quick or control.interrupted:
            if not st.button(label, key=state.key_of(f"{key}.start"), type="primary"):
                return None
            answer = function(*arguments, control=Control(time_limit or 30))
    except InputError as error:
        st.warning(plain(str(error)))
        return None
    answers[key] = (request, answer)
    return answer


def solved(
    instance: Instance,
    method: str = "auto",
    *,
    key: str,
    target: int | None = None,
    label: str = "Solve",
    time_limit: float | None = None,
    quick: bool = True,
) -> Result | None:
    """`compute` for an ordinary solve."""
    return compute(
        solve_with,
        instance,
        method,
        target,
        key=key,
        label=label,
        time_limit=time_limit,
        quick=quick,
    )
