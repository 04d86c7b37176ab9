"""How a solve gets its kernels' machine code, without waiting for it where it need not.

Compiling takes seconds and cannot be interrupted, so it runs in a process of its own, which fills
the cache even if the solve that asked for it has ended.
"""

import logging
import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from functools import cache
from pathlib import Path

from tardyviz.solvers import machine_code
from tardyviz.solvers.control import Control, OutOfTime
from tardyviz.solvers.kernels import KERNELS, all_compiled

_UNNOTICED_SECONDS = 2
_loading = threading.RLock()


class _Compiler:
    """The one compiler that this process starts. `sealed` is what it has sent, once it ends."""

    def __init__(self) -> None:
        self.sealed = b""
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self.started = time.monotonic()
        if machine_code.writable_folder() is None:
            _note(
                "The solver's compiled loops cannot be kept, so every run is as slow as the first. "
                "Set NUMBA_CACHE_DIR to a folder that can be written."
            )
        # It must import this copy of the package, and nothing from the user's folder.
        folders = [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH", "")]
        with suppress(OSError):
            self._process = subprocess.Popen(
                [sys.executable or "", "-P", "-m", "tardyviz.solvers.compiling", "--send"],
                env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, folders))},
                bufsize=0,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                start_new_session=True,  # Ctrl-C is meant for the solve.
            )
            self._listener.start()

    @property
    def is_running(self) -> bool:
        return self._listener.is_alive()

    def _listen(self) -> None:
        self.sealed = self._process.communicate()[0]


_compiler: _Compiler | None = None
_has_failed = False


def try_compiled(control: Control) -> bool:
    """Make every kernel fast if that needs no waiting. If it does, start the compiler, and say no.

    It is cheap to ask again and again.
    """
    global _has_failed
    if not all_compiled() and not _stays_plain():
        try:
            with _loading:
                _take_next_step(control)
        except OutOfTime:
            raise
        except Exception as error:  # Whatever Numba or llvmlite raise, Python can do the work.
            _has_failed = True
            _note(f"The solver's loops cannot be compiled, so they run far slower: {error!r}")
    control.set_compiling(not all_compiled() and not _stays_plain())
    return all_compiled()


def wait_for_compiler(control: Control) -> None:
    """Return once the kernels are as fast as they will get, or raise `OutOfTime`."""
    while not try_compiled(control) and not _stays_plain():
        control.check()
        time.sleep(0.02)


def _take_next_step(control: Control) -> None:
    global _compiler
    if _compiler is None:
        if not machine_code.load(machine_code.read_cache()):
            _compiler = _Compiler()
    elif not _compiler.is_running:
        _take_delivery(_compiler.sealed, control)
    elif time.monotonic() - _compiler.started > _UNNOTICED_SECONDS:
        _note("Compiling the solver's loops, which takes some seconds after installing.")


def _take_delivery(sealed: bytes, control: Control) -> None:
    """What the compiler has failed to make, for whatever reason, is compiled here."""
    machine_code.load(machine_code.unseal(sealed) or machine_code.read_cache())
    for kernel in KERNELS:
        if kernel.compiled is None:
            from tardyviz.solvers.translation import c_function

            control.check()
            kernel.attach(c_function(kernel).address)


def _stays_plain() -> bool:
    if sys.platform == "emscripten":
        return True
    if os.environ.get("NUMBA_DISABLE_JIT", "0") in ("", "0"):
        return _has_failed
    _note("NUMBA_DISABLE_JIT is set, so the solver's loops run uncompiled, and far slower.")
    return True


@cache
def _note(text: str) -> None:
    """Each is given once."""
    logging.getLogger("tardyviz").warning(text)
