"""Have Numba turn the kernels into C functions. No other module uses Numba."""

from functools import cache
from typing import Any

import numba
import numpy as np
from numba.extending import register_jitable

from tardyviz.solvers.kernels import HELPERS, Kernel

_OPTIONS = {"fastmath": {"reassoc", "contract"}, "error_model": "numpy"}
_ANSWERS = {int: numba.int64, float: numba.float64, type(None): numba.void}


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


def assembly(kernel: Kernel[..., Any]) -> tuple[str, str]:
    """The kernel in LLVM's assembly language, and the name of its C function there."""
    function = c_function(kernel)
    return function.inspect_llvm(), function.native_name
