"""Compile the solver's loops ahead of time: python -P -m tardyviz.solvers.compiling

Without -P, a copy of the package in the current folder is compiled, not the installed one. With
--send, the sealed code goes to standard output too, for a solve that may have no cache.
"""

import os
import sys
from contextlib import ExitStack, suppress
from pathlib import Path

import tardyviz.solvers.sweep  # noqa: F401  (imports every kernel)
from tardyviz.solvers import machine_code
from tardyviz.solvers.kernels import KERNELS

_LONGEST_TURN = 120


def compile_now() -> bytes:
    """Load every kernel from the cache, or else compile it in this process. Gives the code.

    Compilers take turns, so that the second finds the cache full. The system frees the lock of
    one that is killed. The lock only saves work, so where it cannot be had, we do without.
    """
    from filelock import FileLock

    with ExitStack() as turn:
        if folder := machine_code.writable_folder():
            lock = FileLock(folder / "compiler.lock", _LONGEST_TURN, fallback_to_soft=False)
            with suppress(OSError):
                turn.enter_context(lock)
        if (code := machine_code.read_cache()) and machine_code.load(code):
            return code
        from tardyviz.solvers.translation import assembly

        code = machine_code.object_code({kernel.name: assembly(kernel) for kernel in KERNELS})
        if not machine_code.load(code):
            raise RuntimeError("This system cannot load the compiled loops.")
        machine_code.write_cache(code)
        return code


def main() -> None:
    # Numba's settings for debugging other programs must not get into the cache.
    for name in list(os.environ):
        if name.startswith("NUMBA_") and name != "NUMBA_CACHE_DIR":
            del os.environ[name]
    code = compile_now()
    if "--send" in sys.argv:
        sys.stdout.buffer.write(machine_code.seal(code))
    elif machine_code.read_cache():
        print(f"Compiled the solver in {Path(__file__).parents[1]}.")
    else:
        raise SystemExit("Nothing was kept. Set NUMBA_CACHE_DIR to a folder that can be written.")


if __name__ == "__main__":
    main()
