"""Writes a site into a folder, which may hold an earlier one, and files of somebody else's."""

import hashlib
import json
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from tardyviz.model import InputError
from tardyviz.model.display import printable

MANIFEST = "tardyviz-files.json"
"""Has the digests of each file that publishing has written. No other file is ever changed."""

_Digests = dict[str, list[str]]


def write_site(files: Mapping[str, bytes], folder: Path) -> list[str]:
    """Gives the earlier site's files that stay because somebody has changed them.

    All is written aside first, so that a full disk leaves the earlier site whole.
    """
    try:
        earlier = _earlier(folder)
        fresh = _digests(files)
        known = {path: earlier.get(path, []) + fresh.get(path, []) for path in earlier | fresh}
        foreign = [path for path in known if _is_foreign(folder, path, known[path])]
        if in_the_way := [path for path in foreign if path in files]:
            raise InputError(
                f"{printable(str(folder / in_the_way[0]))} is there already, and is not as "
                "tardyviz wrote it. So nothing was written. Move it, or choose another folder."
            )
        changed = [path for path in files if not _holds(folder / path, fresh[path])]
        # The pages come last, when all that they need is there.
        ordered = sorted(changed, key=lambda path: path.endswith(".html"))
        _move_in(folder, {MANIFEST: _listing(known)} | {path: files[path] for path in ordered})
        for path in earlier.keys() - files.keys() - set(foreign):
            _remove(folder, path)
        _move_in(folder, {MANIFEST: _listing(fresh)})
    except OSError as error:
        raise InputError(f"Cannot write to {printable(str(folder))}: {error.strerror}.") from error
    return foreign


def manifest_of(files: Mapping[str, bytes]) -> bytes:
    """For a site that reaches its folder by another way."""
    return _listing(_digests(files))


def _digests(files: Mapping[str, bytes]) -> _Digests:
    return {path: [_digest(content)] for path, content in files.items()}


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _listing(digests: _Digests) -> bytes:
    return json.dumps({"tardyviz": "site", "files": digests}, indent=1, sort_keys=True).encode()


def _earlier(folder: Path) -> _Digests:
    if not (manifest := folder / MANIFEST).exists():
        return {}
    with suppress(ValueError, RecursionError):
        match json.loads(manifest.read_bytes()):
            case {"tardyviz": "site", "files": dict(files)} if all(
                isinstance(digests, list) and _is_inside(path) for path, digests in files.items()
            ):
                return files
    raise InputError(f"{printable(str(manifest))} is damaged, so nothing was written.")


def _is_inside(path: str) -> bool:
    parts = Path(path)
    return bool(parts.name) and not parts.anchor and ".." not in parts.parts


def _holds(file: Path, digests: list[str]) -> bool:
    return file.is_file() and _digest(file.read_bytes()) in digests


def _is_foreign(folder: Path, path: str, digests: list[str]) -> bool:
    file, above = folder / path, [folder / each for each in PurePosixPath(path).parents[:-1]]
    if any(each.is_symlink() for each in (file, *above)) or any(map(Path.is_file, above)):
        return True
    return file.exists() and not _holds(file, digests)


def _move_in(folder: Path, files: Mapping[str, bytes]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".tardyviz-", dir=folder) as aside:
        for number, content in enumerate(files.values()):
            Path(aside, str(number)).write_bytes(content)
        for number, path in enumerate(files):
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            Path(aside, str(number)).replace(folder / path)


def _remove(folder: Path, path: str) -> None:
    (folder / path).unlink(missing_ok=True)
    for above in PurePosixPath(path).parents[:-1]:
        with suppress(OSError):  # It still holds something.
            (folder / above).rmdir()
