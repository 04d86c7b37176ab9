"""Inner loops that run in Python until their machine code is at hand.

kernels       marks the loops, and calls them
translation   has Numba compile them
machine_code  has llvmlite make one file of them, keeps it on disk, and loads it without Numba
compiling     the compiler, as a process of its own
loading       what a solve does to get the code
"""

import ctypes
from collections.abc import Callable
from functools import cached_property
from typing import Any, Generic, ParamSpec, TypeVar, get_type_hints

import numpy as np

from tardyviz.solvers.arrays import Floats, IndexRows, IntegerRows, Integers

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")
Function = TypeVar("Function", bound=Callable[..., Any])

KERNELS: list["Kernel[..., Any]"] = []
HELPERS: list[Callable[..., Any]] = []
_EXAMPLES: dict[Any, Any] = {
    int: 0,
    float: 0.0,
    Integers: np.zeros(2, np.int64),
    Floats: np.zeros(2),
    IntegerRows: np.zeros((2, 2), np.int64),
    IndexRows: np.zeros((2, 2), np.uint32),
}
_C_TYPES: dict[type, Any] = {int: ctypes.c_int64, float: ctypes.c_double, type(None): None}
_address = (ctypes.c_char * 0).from_buffer
"""Refuses an array that is not one piece of memory, or cannot be written."""


class Kernel(Generic[Arguments, Answer]):
    """Marks a loop over NumPy arrays that allocates nothing and raises nothing.

    It is compiled for the types that its annotations name: those of `_EXAMPLES`, and named tuples
    of them. The machine code takes each array as its address, and then its shape.
    """

    def __init__(self, loop: Callable[Arguments, Answer]) -> None:
        self.loop = self.uncompiled = loop
        self.name = f"{loop.__module__}.{loop.__name__}"
        self.compiled: Callable[..., Answer] | None = None
        KERNELS.append(self)

    def until_compiled(self, stand_in: Callable[Arguments, Answer]) -> Callable[Arguments, Answer]:
        """Marks a function that does the same with whole arrays, which is faster in Python."""
        self.uncompiled = stand_in
        return stand_in

    def __call__(self, *arguments: Arguments.args, **named: Arguments.kwargs) -> Answer:
        if self.compiled is None:
            with np.errstate(all="ignore"):
                return self.uncompiled(*arguments, **named)
        words: list[Any] = []
        for value, example in zip(_leaves(arguments), self._example_leaves, strict=True):
            if type(example) is not np.ndarray:
                words.append(value)
            elif value.dtype == example.dtype and value.ndim == example.ndim:
                words.append(_address(value))
                words += value.shape
            else:
                raise TypeError(f"{self.name} was given an array that it is not compiled for.")
        return self.compiled(*words)

    def attach(self, address: int) -> None:
        """From now on, run the machine code at this address."""
        words: list[Any] = []
        for example in self._example_leaves:
            if type(example) is np.ndarray:
                words += [ctypes.c_void_p] + [ctypes.c_int64] * example.ndim
            else:
                words.append(_C_TYPES[type(example)])
        self.compiled = ctypes.CFUNCTYPE(_C_TYPES[self.answer_type], *words)(address)

    @cached_property
    def examples(self) -> tuple[Any, ...]:
        """A value for each argument."""
        return _examples(self.loop)

    @property
    def answer_type(self) -> type:
        return get_type_hints(self.loop)["return"]

    @cached_property
    def _example_leaves(self) -> list[Any]:
        return _leaves(self.examples)


def helper(function: Function) -> Function:
    """Marks a function that kernels call."""
    HELPERS.append(function)
    return function


def all_compiled() -> bool:
    return all(kernel.compiled for kernel in KERNELS)


def _examples(annotated: Any) -> tuple[Any, ...]:
    """A value for each argument of a function, or each field of a named tuple."""
    return tuple(
        _EXAMPLES[kind] if kind in _EXAMPLES else kind(*_examples(kind))
        for name, kind in get_type_hints(annotated, include_extras=True).items()
        if name != "return"
    )


def _leaves(values: tuple[Any, ...]) -> list[Any]:
    """The values, with each named tuple spread out."""
    leaves: list[Any] = []
    for value in values:
        leaves += value if isinstance(value, tuple) else (value,)
    return leaves
