"""The kernels' machine code: one file on disk, which LLVM loads without Numba.

Importing Numba and reading its own cache takes longer than solving 1,000 jobs. That cache also
trusts a damaged file, and misses a change to a constant that a kernel took from another module.
Here the code is *sealed* with a digest of itself, the solvers' sources and the processor. A file
whose seal does not match counts as missing.
"""

import hashlib
import os
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from tardyviz.solvers.kernels import KERNELS

_SOLVERS = Path(__file__).parent
# Read at once, since an upgrade may replace the files under a running server.
_SOURCES = b"".join(path.read_bytes() for path in sorted(_SOLVERS.rglob("[a-z_]*.py")))
_SEAL_BYTES = hashlib.sha256().digest_size


def seal(code: bytes) -> bytes:
    return hashlib.sha256(_SOURCES + _platform().encode() + code).digest() + code


def unseal(sealed: bytes) -> bytes | None:
    code = sealed[_SEAL_BYTES:]
    return code if seal(code) == sealed else None


def cache_files() -> list[Path]:
    """Where the code may be kept, best first. Each installation and platform has its own name."""
    owner = hashlib.sha256(os.fsencode(_SOLVERS) + _platform().encode()).hexdigest()[:16]
    name = f"kernels-{owner}.bin"
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return [Path(chosen, "tardyviz", name)]
    home = os.path.expanduser("~/.cache")  # noqa: PTH111  (Path's raises if there is no home)
    users = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or home
    return [_SOLVERS / "__pycache__" / name, Path(users, "tardyviz", name)]


def read_cache() -> bytes | None:
    for file in cache_files():
        with suppress(OSError):
            if code := unseal(file.read_bytes()):
                return code
    return None


def write_cache(code: bytes) -> None:
    for file in cache_files():
        with suppress(OSError):
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(seal(code))
            return


def writable_folder() -> Path | None:
    """The first folder of the cache that takes a write."""
    from tempfile import TemporaryFile

    for file in cache_files():
        with suppress(OSError):
            file.parent.mkdir(parents=True, exist_ok=True)
            with TemporaryFile(dir=file.parent) as trial:
                trial.write(_SOURCES)  # About as long as the code.
            return file.parent
    return None


def load(code: bytes) -> None:
    """Attach the code to every kernel that has none."""
    engine = _engine(code)
    for kernel in KERNELS:
        if kernel.compiled is None and (address := engine.get_function_address(kernel.name)):
            kernel.attach(address)


@cache
def _engine(code: bytes) -> Any:
    """The code lives as long as its engine."""
    llvm = _llvm()
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), target_machine())
    engine.add_object_file(llvm.ObjectFileRef.from_data(code))
    engine.finalize_object()
    return engine


def target_machine() -> Any:
    """This processor, with the settings that Numba uses for it."""
    llvm = _llvm()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    relocation = {"x86": "static", "ppc": "pic"}.get(target.name[:3], "default")
    return target.create_target_machine(*_processor(), opt=3, reloc=relocation, jit=True)


def _platform() -> str:
    llvm = _llvm()
    return str((llvm.llvm_version_info, llvm.get_process_triple(), _processor()))


@cache
def _processor() -> tuple[str, str]:
    features = ""
    with suppress(RuntimeError):  # LLVM cannot tell them on every system.
        features = _llvm().get_host_cpu_features().flatten()
    return _llvm().get_host_cpu_name(), features


@cache
def _llvm() -> Any:
    import llvmlite.binding as llvm

    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    return llvm
