"""Compiles a site's Python when it is published, or each visit would spend seconds on that.

Byte code is larger than source, so only what tardyviz imports gets it.
"""

import pkgutil
import py_compile
import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from zipfile import ZipFile

import tardyviz

_PACKAGES = Path(tardyviz.__file__).parents[1]
_NEEDED = (
    "tardyviz.publishing.calls",
    "latex2mathml.converter",
    "mdit_py_plugins.dollarmath",
    "numpy.ma",
    "numpy.random",
)


def write() -> None:
    for name in _NEEDED:
        import_module(name)
    for module in pkgutil.walk_packages(tardyviz.__path__, "tardyviz."):
        if not module.name.endswith("__main__"):
            with suppress(ImportError):  # Some are for a server alone.
                import_module(module.name)
    imported = {getattr(each, "__file__", None) for each in list(sys.modules.values())}
    for file in list(_PACKAGES.rglob("*.py")):
        if file.relative_to(_PACKAGES).parts[0] in ("tardyviz", "pages"):
            _compile(file)  # Lessons show some of the source, so it stays.
        elif str(file) in imported:
            _compile(file, str(file.with_suffix(".pyc")), optimize=2)
            file.unlink()
    _write_standard_library(imported)


def _write_standard_library(imported: set[str | None]) -> None:
    """It is not compressed, since the whole file is."""
    archive = next(path for path in sys.path if path.endswith(".zip"))
    source, code = Path("source.py"), Path("code.pyc")
    with ZipFile(archive) as old, ZipFile(_PACKAGES / "python_stdlib.zip", "w") as new:
        for name in old.namelist():
            if (path := f"{archive}/{name}") in imported:
                source.write_bytes(old.read(name))
                _compile(source, str(code), path, optimize=2)
                new.writestr(f"{name}c", code.read_bytes())
            else:
                new.writestr(name, old.read(name))


def _compile(
    file: Path, target: str | None = None, shown_as: str | None = None, optimize: int = 0
) -> None:
    unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
    py_compile.compile(str(file), target, shown_as, True, optimize, unchecked)
