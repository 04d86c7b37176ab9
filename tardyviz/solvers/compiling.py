"""Compile the solver's loops ahead of time: python -P -m tardyviz.solvers.compiling

Without -P, a copy of the package in the current folder is compiled, not the installed one.
"""

from contextlib import ExitStack, suppress
from pathlib import Path

import tardyviz.solvers.sweep  # noqa: F401  (imports every kernel)
from tardyviz.solvers.kernels import KERNELS

_LONGEST_TURN = 120


def compile_now() -> None:
    """Compile or load every kernel in this process.

    Compilers take turns, so that the second finds the cache full. The system frees the lock of
    one that is killed. The lock only saves work, so where it cannot be had, we do without.
    """
    from filelock import FileLock

    folders = [kernel.cache_folder for kernel in KERNELS]
    with ExitStack() as turn:
        if folder := min(filter(None, folders), default=None):
            lock = FileLock(Path(folder, "compiler.lock"), _LONGEST_TURN, fallback_to_soft=False)
            with suppress(OSError):
                turn.enter_context(lock)
        for kernel in KERNELS:
            kernel.compile()


if __name__ == "__main__":
    compile_now()
    if not all(kernel.cache_folder for kernel in KERNELS):
        raise SystemExit("Nothing was kept. Set NUMBA_CACHE_DIR to a folder that can be written.")
    print(f"Compiled the solver in {Path(__file__).parents[1]}.")
