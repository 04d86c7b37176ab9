"""The kernels' machine code: one file on disk, which LLVM loads without Numba.

Importing Numba and reading its own cache takes longer than solving 1,000 jobs. That cache also
trusts a damaged file, and misses a change to a constant that a kernel took from another module.
Here the code is *sealed* with a digest of itself, the solvers' sources and the processor. A file
whose seal does not match counts as missing. No other module uses llvmlite.
"""

import ctypes
import hashlib
import os
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from tardyviz.solvers.kernels import KERNELS

_SOLVERS = Path(__file__).parent
# Read at once, since an upgrade may replace the files under a running server.
_SOURCES = b"".join(path.read_bytes() for path in sorted(_SOLVERS.rglob("[a-z_]*.py")))
_SEAL_BYTES = hashlib.sha256().digest_size
_AT_HAND = ("llvm.", "sqrt")
"""What LLVM and the C library supply."""
# If it misses one outside symbol, LLVM fills in none and says nothing. This pointer then stays 0.
_WITNESS = "declare ptr @memset(ptr, i32, i64)\n@linked = constant ptr @memset"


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


def object_code(assemblies: Mapping[str, tuple[str, str]]) -> bytes:
    """An object file that needs nothing of Numba, from each kernel's name and `assembly`."""
    whole, *others = (_self_contained(name, *each) for name, each in assemblies.items())
    for module in (*others, _llvm().parse_assembly(_WITNESS)):
        whole.link_in(module)
    return _target_machine().emit_object(whole)


def _self_contained(name: str, assembly: str, entry: str) -> Any:
    """Numba adds code that reports exceptions to Python. LLVM drops it on seeing that none come."""
    llvm = _llvm()
    module = llvm.parse_assembly(assembly)
    for symbol in (*module.functions, *module.global_variables):
        if symbol.name == entry:
            symbol.name = name
        elif not symbol.is_declaration:
            symbol.linkage = "internal"
    passes = llvm.create_new_module_pass_manager()
    passes.add_ipsccp_pass()
    passes.add_simplify_cfg_pass()
    passes.add_global_dead_code_eliminate_pass()
    machine = _target_machine()
    passes.run(module, llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options()))
    symbols = (*module.functions, *module.global_variables)
    needed = [each.name for each in symbols if each.is_declaration]
    if outside := [each for each in needed if not each.startswith(_AT_HAND)]:
        raise RuntimeError(f"{name} may raise or allocate: it needs {', '.join(outside)}.")
    return module


def load(code: bytes | None) -> bool:
    """Attach the code to every kernel. If it is missing or unfit, attach none of it, and say no."""
    if code is None or (engine := _engine(code)) is None:
        return False
    addresses = {kernel: engine.get_function_address(kernel.name) for kernel in KERNELS}
    if not all(addresses.values()):
        return False
    for kernel, address in addresses.items():
        kernel.attach(address)
    return True


@cache
def _engine(code: bytes) -> Any:
    """The code lives as long as its engine. LLVM would end the process over unfit code."""
    llvm = _llvm()
    llvm.check_jit_execution()
    if not (file := llvm.ObjectFileRef.from_data(code)):
        return None
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _target_machine())
    engine.add_object_file(file)
    engine.finalize_object()
    witness = engine.get_global_value_address("linked")
    return engine if witness and ctypes.c_void_p.from_address(witness).value else None


def _target_machine() -> Any:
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
