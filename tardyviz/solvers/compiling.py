"""Inner loops that run as plain Python on small inputs, and compiled by Numba on large ones.

Each loop is written once. Numba is imported only when a large input needs it. The first
compilation takes seconds and cannot be interrupted, so it runs in a process of its own, which
fills Numba's cache on disk even if the solve that asked for it has run out of time.

    python -m tardyviz.solvers.compiling     compiles ahead of time
"""

import hashlib
import inspect
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, Generic, ParamSpec, TypeVar

import numpy as np

from tardyviz.solvers.control import Control

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")
Function = TypeVar("Function", bound=Callable[..., Any])

_LONGEST_COMPILATION = 90
_helpers: list[Callable[..., Any]] = []
_kernels: list["Kernel[..., Any]"] = []
_loaded = threading.Event()
_loading = threading.Lock()


class Kernel(Generic[Arguments, Answer]):
    """Marks a loop over NumPy arrays. It allocates nothing, so it needs no reference counts."""

    def __init__(self, function: Callable[Arguments, Answer]) -> None:
        self.plain = function
        self.compiled: Any = None
        _kernels.append(self)

    def __call__(self, *arguments: Arguments.args, **named: Arguments.kwargs) -> Answer:
        if _loaded.is_set():
            return self.compiled(*arguments, **named)
        with np.errstate(over="ignore"):
            return self.plain(*arguments, **named)


def helper(function: Function) -> Function:
    """Marks a function that kernels call."""
    _helpers.append(function)
    return function


def is_compiled() -> bool:
    return _loaded.is_set()


def require_compiled(control: Control) -> None:
    """Make every kernel fast from now on, or raise `OutOfTime` while waiting for that."""
    if _loaded.is_set():
        return
    control.check()
    stamp = _stamp()
    if stamp is not None and not stamp.exists():
        _wait_for_compiler(stamp, control)
    control.check()
    _loaded.set()


def _stamp() -> Path | None:
    """Wrap the kernels, and name the file that says the cache holds this version of them."""
    import numba
    from numba.extending import register_jitable

    import tardyviz.solvers.sweep  # noqa: F401  (defines the kernels)

    options = {"_nrt": False, "fastmath": {"reassoc", "contract"}, "error_model": "numpy"}
    with _loading:
        while _helpers:
            register_jitable(**options)(_helpers.pop())
        for kernel in (kernel for kernel in _kernels if kernel.compiled is None):
            try:
                kernel.compiled = numba.njit(cache=True, nogil=True, **options)(kernel.plain)
            except RuntimeError:  # No folder can be written: compile in every process.
                kernel.compiled = numba.njit(nogil=True, **options)(kernel.plain)
    folder = _kernels[0].compiled.stats.cache_path
    if folder is None:
        return None
    sources = sorted({inspect.getfile(kernel.plain) for kernel in _kernels})
    version = [sys.version, numba.__version__, [Path(file).stat().st_mtime for file in sources]]
    return Path(folder) / f"kernels-{hashlib.sha256(repr(version).encode()).hexdigest()[:16]}.ready"


def _wait_for_compiler(stamp: Path, control: Control) -> None:
    """Return when the cache is full, or when compiling here is the only way left."""
    claim = stamp.with_suffix(".started")

    def claimed() -> bool:
        with suppress(OSError):
            return time.time() - claim.stat().st_mtime < _LONGEST_COMPILATION
        return False

    compiler = None
    if not claimed():
        with suppress(OSError):
            claim.touch()
            compiler = subprocess.Popen(
                [sys.executable, "-m", __name__],
                cwd=Path(__file__).parents[2],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
            )
            threading.Thread(target=compiler.wait, daemon=True).start()
    while not stamp.exists() and claimed() and (compiler is None or compiler.returncode is None):
        control.check()
        time.sleep(0.05)


def compile_now() -> None:
    """Compile or load every kernel in this process."""
    from tardyviz.solvers.sweep import exercise_kernels

    stamp = _stamp()
    _loaded.set()
    exercise_kernels()
    if stamp is not None:
        stamp.touch()


if __name__ == "__main__":
    # The kernels register with the imported module, not with this second copy of it.
    from tardyviz.solvers import compiling

    compiling.compile_now()
