"""Inner loops that run as plain Python on small inputs, and compiled by Numba on large ones.

Each loop is written once. Numba is imported only when a large input needs it, and its cache on
disk is the only record of what is compiled. The first compilation takes seconds and cannot be
interrupted, so it runs in a process of its own (`compiling`), which fills the cache even if the
solve that asked for it has ended.
"""

import logging
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Generic, ParamSpec, TypeVar, get_type_hints

import numpy as np

from tardyviz.solvers.arrays import Floats, IndexRows, IntegerRows, Integers
from tardyviz.solvers.control import Control

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")
Function = TypeVar("Function", bound=Callable[..., Any])

KERNELS: list["Kernel[..., Any]"] = []
_OPTIONS = {"_nrt": False, "fastmath": {"reassoc", "contract"}, "error_model": "numpy"}
_EXAMPLES: dict[Any, Any] = {
    int: 0,
    float: 0.0,
    Integers: np.zeros(2, np.int64),
    Floats: np.zeros(2),
    IntegerRows: np.zeros((2, 2), np.int64),
    IndexRows: np.zeros((2, 2), np.uint32),
}
_helpers: list[Callable[..., Any]] = []
_loading = threading.RLock()


class Kernel(Generic[Arguments, Answer]):
    """Marks a loop over NumPy arrays. It allocates nothing, so it needs no reference counts.

    It is compiled for the types that its annotations name: those of `_EXAMPLES`, and named tuples
    of them.
    """

    def __init__(self, function: Callable[Arguments, Answer]) -> None:
        self.plain = function
        self.is_compiled = False
        KERNELS.append(self)

    def __call__(self, *arguments: Arguments.args, **named: Arguments.kwargs) -> Answer:
        if self.is_compiled:
            return self.dispatcher(*arguments, **named)
        with np.errstate(over="ignore"):
            return self.plain(*arguments, **named)

    @cached_property
    def dispatcher(self) -> Any:
        import numba
        from numba.extending import register_jitable

        while _helpers:
            register_jitable(forceinline=True, **_OPTIONS)(_helpers.pop())
        try:
            return numba.njit(cache=True, nogil=True, **_OPTIONS)(self.plain)
        except RuntimeError:  # No folder can be written.
            return numba.njit(nogil=True, **_OPTIONS)(self.plain)

    @property
    def cache_folder(self) -> str | None:
        return self.dispatcher.stats.cache_path

    def compile(self) -> None:
        """Load the machine code from the cache, or else make it in this process."""
        import numba

        with _loading:
            if not self.is_compiled:
                self.dispatcher.compile(tuple(map(numba.typeof, _examples(self.plain))))
                self.is_compiled = True


def helper(function: Function) -> Function:
    """Marks a function that kernels call."""
    _helpers.append(function)
    return function


def _examples(annotated: Any) -> list[Any]:
    """A value for each argument of a function, or each field of a named tuple."""
    return [
        _EXAMPLES[kind] if kind in _EXAMPLES else kind(*_examples(kind))
        for name, kind in get_type_hints(annotated, include_extras=True).items()
        if name != "return"
    ]


def try_compiled() -> bool:
    """Make every kernel fast if the cache allows it. If not, start the compiler and say no."""
    if all(kernel.is_compiled for kernel in KERNELS):
        return True
    with _loading:
        loaded = _load_from_cache()
        if not loaded:
            _compiler()
    return loaded


def require_compiled(control: Control) -> None:
    """Make every kernel fast, or raise `OutOfTime` while waiting for that."""
    if try_compiled():
        return
    control.set_compiling(True)
    control.check()
    logging.getLogger("tardyviz").warning(
        "Compiling the solver's loops. This takes some seconds, and %s.",
        "is needed only once after installing"
        if _can_cache()
        else "is needed in every run until NUMBA_CACHE_DIR names a folder that can be written",
    )
    with _loading:
        compiler = _compiler()
    while compiler is not None and compiler.is_alive():
        control.check()
        time.sleep(0.05)
    # What the compiler has not left in the cache, for whatever reason, is compiled here.
    for kernel in KERNELS:
        control.check()
        kernel.compile()
    control.set_compiling(False)


def _can_cache() -> bool:
    return all(kernel.cache_folder for kernel in KERNELS)


def _load_from_cache() -> bool:
    from numba.core import event

    class NotCached(Exception):
        pass

    class Veto(event.Listener):
        """Numba announces a compilation only after it has looked in its cache."""

        def on_start(self, compilation: Any) -> None:
            if compilation.data["dispatcher"] in ours:
                raise NotCached

        def on_end(self, compilation: Any) -> None:
            pass

    ours = [kernel.dispatcher for kernel in KERNELS]
    with suppress(NotCached), event.install_listener("numba:compile", Veto()):
        for kernel in KERNELS:
            kernel.compile()
    return all(kernel.is_compiled for kernel in KERNELS)


@cache
def _compiler() -> threading.Thread | None:
    """A thread that lives as long as the one compiler that this process starts, if it can."""
    if not _can_cache():
        return None
    # It must import this copy of the package, and nothing from the user's folder.
    folders = [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH", "")]
    try:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", "tardyviz.solvers.compiling"],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, folders))},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,  # Ctrl-C is meant for the solve.
        )
    except OSError:
        return None
    waiter = threading.Thread(target=process.wait, daemon=True)
    waiter.start()
    return waiter
