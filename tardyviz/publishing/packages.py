"""What a site needs beside its pages: its Python as one file, Plotly, and their licences.

Python is one file so that it has one progress bar, one checksum (gzip's) and a name that no server
takes for something to compress or refuse. Unzipped, it is a line of JSON with each member's name
and size, and then their bytes. browser/python_file.js reads it.
"""

import gzip
import hashlib
import json
import re
import shutil
import sysconfig
import tarfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from tardyviz.locations import app_folder
from tardyviz.model import InputError
from tardyviz.publishing import pins
from tardyviz.scripts import sources

Members = dict[str, bytes]

_PACKAGE = Path(__file__).parents[1]
_RUNTIME = {
    "pyodide": (
        "pyodide.mjs",
        "pyodide.asm.mjs",
        "pyodide.asm.wasm",
        "pyodide-lock.json",
        "python_stdlib.zip",
    ),
    "highs": ("build/highs.mjs", "build/highs.wasm"),
}
# Only modules and questions: the shipped lectures have remarks, and a clone may have an exam key.
_OURS = re.compile(r"(?!app/|cli/|room/|_app/)(\w+/)*\w+\.py|questions/kinds/why_\w+\.md")
_NEVER_IMPORTED = re.compile(
    r"\.dist-info/(?!METADATA)|/tests/|_tests\.|\.(pyi|pxd|a)$|^pulp/solverdir/|^charset_normalizer/.*\.so$"
    r"|^numpy/(f2py|fft|testing|_pyinstaller|_core/include|random/_examples)/"
)
_LICENCE = re.compile(r"(^|/)(LICEN[CS]E|COPYING)[^/]*$")
_PYODIDE_LICENCE = (
    "Pyodide is under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/\n"
    "It is unchanged, and its source is at https://github.com/pyodide/pyodide\n"
    "It holds Python, © Python Software Foundation, partly as byte code. Python's licence, and "
    "those of the libraries in it: https://docs.python.org/3/license.html\n\n"
)
_COMPILE = """
import { loadPyodide } from "./pyodide.mjs";
process.on("uncaughtException", (error) => {
  console.error(error.message);
  process.exit(1);
});
const python = await loadPyodide();
python.mountNodeFS(python.runPython("import site; site.getsitepackages()[0]"), "packages");
python.runPython("from tardyviz.publishing.runtime.byte_code import write; write()");
"""
_BUILDS_KEPT = 12


@dataclass(frozen=True)
class Fetched:
    """`files` go into one folder of the site, under these names."""

    files: dict[str, Path]

    def _named(self, start: str) -> str:
        return next(name for name in self.files if name.startswith(start))

    @property
    def plotly(self) -> str:
        return self._named("plotly")

    @property
    def python(self) -> dict[str, str | int]:
        name = self._named("python")
        return {"file": name, "bytes": self.files[name].stat().st_size}


def fetch() -> Fetched:
    """Only the first call needs the network. Raises `InputError`, which says what is missing."""
    own = dict(_own_files())
    inputs = repr((pins.PINS, sorted(own.items()))).encode()
    digest = hashlib.sha256(inputs).hexdigest()[:16]
    try:
        if not (folder := pins.cache_folder() / f"build-{digest}").exists():
            _build(folder, own, digest)
        folder.touch()
        builds = sorted(folder.parent.glob("build-*"), key=lambda it: it.stat().st_mtime)
    except OSError as error:
        raise InputError(
            f"Publishing could not keep what it fetches: {error}. "
            "Set XDG_CACHE_HOME to a folder that can be written."
        ) from error
    for old in builds[:-_BUILDS_KEPT]:
        shutil.rmtree(old, ignore_errors=True)
    return Fetched({file.name: file for file in sorted(folder.iterdir())})


def _own_files() -> Iterator[tuple[str, bytes]]:
    for file in _PACKAGE.rglob("*"):
        name = file.relative_to(_PACKAGE).as_posix()
        if _OURS.fullmatch(name):
            yield f"packages/tardyviz/{name}", file.read_bytes()
    for file in (app_folder() / "pages").glob("*.py"):
        yield f"packages/pages/{file.name}", file.read_bytes()
    yield "packages/highspy.py", (_PACKAGE / "publishing/runtime/highspy.py").read_bytes()
    for name in ("python_worker.js", "sandbox_frame.js"):
        yield name, sources()[f"publishing/browser/{name}"].encode()


def _build(folder: Path, own: Members, digest: str) -> None:
    unpacked = {pin: _unpacked(pin, file) for pin, file in pins.archives().items()}
    members, files = dict(own), {"licences.txt": _licences(unpacked).encode()}
    for pin, content in unpacked.items():
        name, _, version = pin.partition("@")
        if pins.is_wheel(pin):
            used = (path for path in content if not _NEVER_IMPORTED.search(path))
            members |= {f"packages/{path}": content[path] for path in used}
        elif name in _RUNTIME:
            members |= {Path(path).name: content[path] for path in _RUNTIME[name]}
        else:
            files[f"plotly-{version}.js"] = content["plotly-basic.min.js"]
    with TemporaryDirectory(dir=folder.parent) as scratch:
        files[f"python-{digest}.bin"] = _joined(_compiled(members, Path(scratch, "python")))
        _write(files, Path(scratch, "files"))
        if not folder.exists():  # Another process may have been quicker.
            Path(scratch, "files").rename(folder)


def _unpacked(pin: str, archive: Path) -> Members:
    if pins.is_wheel(pin):
        with ZipFile(archive) as wheel:
            return {it.filename: wheel.read(it) for it in wheel.infolist() if not it.is_dir()}
    with tarfile.open(archive) as package:
        files = ((it.name.removeprefix("package/"), package.extractfile(it)) for it in package)
        return {name: file.read() for name, file in files if file}


def _write(members: Members, folder: Path) -> None:
    for name, content in members.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def _compiled(members: Members, folder: Path) -> Members:
    """Only Pyodide can write its own byte code, and Node.js can run it."""
    _write(members | {"compile.mjs": _COMPILE.encode()}, folder)
    pins.run("node", "compile.mjs", folder=folder, purpose="compile the site's Python")
    (folder / "compile.mjs").unlink()
    (folder / "packages/python_stdlib.zip").replace(folder / "python_stdlib.zip")
    files = sorted(file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def _joined(members: Members) -> bytes:
    index = json.dumps([[name, len(content)] for name, content in members.items()])
    return gzip.compress(b"".join([index.encode(), b"\n", *members.values()]), 6, mtime=0)


def _licences(unpacked: dict[str, Members]) -> str:
    pythons = Path(sysconfig.get_path("stdlib")).glob("LICENSE.txt")
    texts = {
        "Pyodide and Python": _PYODIDE_LICENCE.encode() + b"".join(map(Path.read_bytes, pythons))
    }
    for pin, content in unpacked.items():
        for path in content:
            if _LICENCE.search(path) and (".dist-info/" in path or not pins.is_wheel(pin)):
                texts[f"{pin}: {path}"] = content[path]
    # With the mark, a browser reads it as UTF-8 whatever the server says.
    return "\ufeff" + "".join(f"==== {name}\n\n{text.decode()}\n\n" for name, text in texts.items())
