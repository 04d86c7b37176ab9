"""A site, or its SCORM package, as a zip."""

import io
import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from tardyviz.model import InputError
from tardyviz.model.display import printable

Libraries = tuple[tuple[str, Path], ...]
"""Each has its path in the site, and its file."""

_MARK = b"Written by tardyviz publish."


def zipped(libraries: Libraries, files: Mapping[str, bytes]) -> tuple[bytes, bytes]:
    """One archive, cut after the libraries. A page has today's date, so that caches let it go."""
    with ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.comment = _MARK
        for path, file in libraries:
            archive.writestr(_readable(ZipInfo(path)), file.read_bytes())
        cut = buffer.tell()
        for path, content in files.items():
            archive.writestr(_readable(ZipInfo(path, time.localtime()[:6])), content, ZIP_DEFLATED)
    return buffer.getvalue()[:cut], buffer.getvalue()[cut:]


def _readable(entry: ZipInfo) -> ZipInfo:
    """A web server is another user than the one who unpacks it."""
    entry.external_attr = 0o100644 << 16
    return entry


def write_archive(files: Mapping[str, bytes], path: Path) -> None:
    """It replaces only an earlier one, and only once it is whole."""
    try:
        if path.exists() and not _is_ours(path):
            raise InputError(
                f"{printable(str(path))} is there already, and tardyviz did not write it. "
                "So nothing was written. Move it, or choose another name."
            )
        path.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".tardyviz-", dir=path.parent) as aside:
            (whole := Path(aside, "whole")).write_bytes(b"".join(zipped((), files)))
            whole.replace(path)
    except OSError as error:
        raise InputError(f"Cannot write {printable(str(path))}: {error.strerror}.") from error


def _is_ours(path: Path) -> bool:
    with suppress(BadZipFile, IsADirectoryError), ZipFile(path) as archive:
        return archive.comment == _MARK
    return False
