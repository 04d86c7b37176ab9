"""Have Numba turn the kernels into C functions that need nothing of Numba or Python to run."""

from functools import cache
from typing import Any

import llvmlite.binding as llvm
import numba
import numpy as np
from numba.extending import register_jitable

from tardyviz.solvers.kernels import HELPERS, KERNELS, Kernel
from tardyviz.solvers.machine_code import target_machine

_OPTIONS = {"_nrt": False, "fastmath": {"reassoc", "contract"}, "error_model": "numpy"}
_ANSWERS = {int: numba.int64, float: numba.float64, type(None): numba.void}
_AT_HAND = ("llvm.", "sqrt")
"""What LLVM and the C library supply."""


@cache
def c_function(kernel: Kernel[..., Any]) -> Any:
    """The kernel, compiled in this process, with the parameters that `Kernel.attach` expects."""
    for function in (*HELPERS, kernel.loop):
        _register(function)
    types: dict[str, Any] = {}
    names = {"loop": kernel.loop, "carray": numba.carray}

    def parameter(kind: Any) -> str:
        name = f"word{len(types)}"
        types[name] = kind
        return name

    def rebuilt(example: Any) -> str:
        if isinstance(example, tuple):
            names[type(example).__name__] = type(example)
            return f"{type(example).__name__}({', '.join(map(rebuilt, example))})"
        if isinstance(example, np.ndarray):
            address = parameter(numba.types.CPointer(numba.from_dtype(example.dtype)))
            shape = [parameter(numba.int64) for _ in example.shape]
            return f"carray({address}, ({', '.join(shape)},))"
        return parameter(numba.typeof(example))

    # Numba takes only functions with a fixed list of parameters, so this one is written out:
    # lambda word0, word1, word2: loop(carray(word0, (word1,)), word2)
    arguments = ", ".join(map(rebuilt, kernel.examples))
    entry = eval(f"lambda {', '.join(types)}: loop({arguments})", names)
    return numba.cfunc(_ANSWERS[kernel.answer_type](*types.values()))(entry)


@cache
def _register(function: Any) -> None:
    register_jitable(forceinline=True, **_OPTIONS)(function)


def object_code() -> bytes:
    """An object file that has each kernel under its name."""
    machine = target_machine()
    whole, *others = (_self_contained(kernel, machine) for kernel in KERNELS)
    for module in others:
        whole.link_in(module)
    return machine.emit_object(whole)


def _self_contained(kernel: Kernel[..., Any], machine: Any) -> Any:
    """Numba adds code that reports exceptions to Python. LLVM drops it on seeing that none come."""
    function = c_function(kernel)
    module = llvm.parse_assembly(function.inspect_llvm())
    for symbol in (*module.functions, *module.global_variables):
        if symbol.name == function.native_name:
            symbol.name = kernel.name
        elif not symbol.is_declaration:
            symbol.linkage = "internal"
    passes = llvm.create_new_module_pass_manager()
    passes.add_ipsccp_pass()
    passes.add_simplify_cfg_pass()
    passes.add_global_dead_code_eliminate_pass()
    passes.run(module, llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options()))
    symbols = (*module.functions, *module.global_variables)
    needed = [each.name for each in symbols if each.is_declaration]
    if outside := [name for name in needed if not name.startswith(_AT_HAND)]:
        raise RuntimeError(f"{kernel.name} may raise or allocate: it needs {', '.join(outside)}.")
    return module
