"""Run a user's file, and find the function in it that is to be checked."""

import sys
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from tardyviz.checking.answers import Form, form_of, require_form
from tardyviz.checking.calling import what_happened
from tardyviz.checking.lines import line_of_error
from tardyviz.checking.sources import Source, source_named
from tardyviz.checking.sources.source import parts_of
from tardyviz.exercises import exercise_named
from tardyviz.model import InputError

_MODULE = "checked_file"
"""Not the file's own name, which may be that of a module in use."""


class Choice(NamedTuple):
    """What to check in a file. Whatever is None is left to its exercise, or to the default."""

    name: str | None = None
    kind: str | None = None
    machines: int | None = None
    processing_time: int | None = None
    exercise: str | None = None
    source: str | None = None


class Loaded(NamedTuple):
    """The `choice` has a name and a kind. `own` is its source, if that is the file's own."""

    function: Callable[..., Any]
    choice: Choice
    own: Source | None


def load(path: Path, wanted: Choice) -> Loaded:
    sys.argv = [str(path)]
    # Last, so that the file can import its neighbours, but a random.py replaces nothing.
    sys.path.append(str(path.resolve().parent))
    try:
        code = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    return load_code(code, path, wanted)


def load_code(code: str | bytes, path: Path, wanted: Choice) -> Loaded:
    names = vars(_run(code, path))
    choice = _with_exercise(wanted, names.get("EXERCISE"))
    kind = choice.kind or ("optimum" if choice.source is None else "reduction")
    form, own = form_of(kind, choice.source), names.get(str(choice.source))
    if not isinstance(own, Source):
        own = None
        if choice.source is not None:
            source_named(choice.source)
    parts = [] if own is None else list(parts_of(own).values())
    functions = {
        name: value
        for name, value in names.items()
        if callable(value)
        and not isinstance(value, type)
        and getattr(value, "__module__", None) == _MODULE
        and value not in parts
    }
    name = choice.name or _only_function(path, functions, form)
    if name not in names:
        others = f" It has {', '.join(functions)}." if functions else ""
        raise InputError(f"{path.name} has no function “{name}”.{others}")
    require_form(names[name], form)
    return Loaded(names[name], choice._replace(name=name, kind=kind), own)


def _run(code: str | bytes, path: Path) -> ModuleType:
    module = sys.modules[_MODULE] = ModuleType(_MODULE)
    module.__file__ = str(path)
    try:
        exec(compile(code, str(path), "exec"), vars(module))
    except BaseException as error:
        line = line_of_error(error)
        where = "" if line is None else f" ({line})"
        raise InputError(f"Loading {path.name} {what_happened(error)}{where}") from None
    return module


def _with_exercise(wanted: Choice, declared: object) -> Choice:
    """The file's own EXERCISE does not speak for its other functions."""
    if (name := wanted.exercise or declared) is None:
        return wanted
    exercise = exercise_named(str(name))
    if wanted.exercise is None and wanted.name not in (None, exercise.function):
        return wanted
    return Choice(
        wanted.name or exercise.function,
        wanted.kind or exercise.kind,
        exercise.machines if wanted.machines is None else wanted.machines,
        exercise.processing_time if wanted.processing_time is None else wanted.processing_time,
        exercise.name,
        wanted.source,
    )


def _only_function(path: Path, functions: dict[str, Any], form: Form) -> str:
    public = [name for name in functions if not name.startswith("_")] or list(functions)
    fitting = [name for name in public if form.fits(functions[name])] or public
    if not fitting:
        raise InputError(f"{path.name} defines no function.")
    if len(fitting) > 1:
        raise InputError(
            f"{path.name} has the functions {', '.join(fitting)}. "
            f"Name one, as in {path.name}:{fitting[-1]}."
        )
    return fitting[0]
