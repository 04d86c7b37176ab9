"""Write a command's files, and lose nothing that is there."""

import argparse
from collections.abc import Mapping
from pathlib import Path

from tardyviz.model import InputError
from tardyviz.model.display import printable


def add_force_flag(command: argparse.ArgumentParser) -> None:
    command.add_argument("--force", action="store_true", help="replace files with other content")


def save(texts: Mapping[Path, str], force: bool) -> None:
    """If one of the files is in the way, none is written, so an exam stays with its key."""
    contents = {path: text.encode() for path, text in texts.items()}
    try:
        for path, content in contents.items():
            if path.is_dir():
                raise InputError(f"“{printable(str(path))}” is a folder, so nothing was written.")
            if not force and _would_lose(path, content):
                raise InputError(
                    f"{printable(str(path))} is there already, with other content, so nothing was "
                    "written. Rename it, or replace it with --force."
                )
        for path, content in contents.items():
            path.write_bytes(content)
    except OSError as error:
        raise InputError(f"Cannot write {printable(str(path))}: {error.strerror}.") from error


def _would_lose(path: Path, content: bytes) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(content) + 1) not in (b"", content)
