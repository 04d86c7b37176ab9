"""How much a file may hold. Each limit is checked before the work that it guards."""

from os import PathLike
from pathlib import Path
from typing import IO

from tardyviz.model import InputError

MOST_BYTES = 20_000_000
MOST_UNPACKED_BYTES = 60_000_000
MOST_JOBS = 200_000
MOST_SPARE_ROWS = 1000
MOST_CELLS = 2_500_000
MOST_DECIMALS = 12
MOST_MEMBERS = 500_000
MOST_SET_WORDS = 1_250_000
MOST_LINES_ON_A_PAGE = 20_000

FileSource = str | PathLike[str] | IO[bytes] | IO[str]


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise InputError(f"The file is larger than the limit of {MOST_BYTES // 10**6} MB.")


def check_rows(count: int, spare: int = 0) -> None:
    if count > MOST_JOBS + spare:
        raise InputError(f"There are {count:,} rows, and the limit is {MOST_JOBS:,} jobs.")


def check_cells(count: int) -> None:
    if count > MOST_CELLS:
        raise InputError(f"The table has more than {MOST_CELLS:,} cells. Remove unused columns.")


def check_table_text(text: str) -> None:
    """Counts separators and lines, which is far quicker than splitting."""
    check_cells(max(map(text.count, "\t;|,│")))
    line_count = max(text.count("\n"), text.count("\r"))
    has_empty_lines = "\n\n" in text or "\n\r\n" in text
    check_rows(line_count // 2 if has_empty_lines else line_count, MOST_SPARE_ROWS)


def check_words(text: str) -> None:
    """For cells between spaces."""
    spaces_and_letters = text.encode().translate(b" " * 33 + b"x" * 223)
    check_cells(spaces_and_letters.count(b" x"))


def check_members(count: int) -> None:
    if count > MOST_MEMBERS:
        raise InputError(f"The sets are too many: the limit is {MOST_MEMBERS:,} members in all.")


def check_set_text(text: str, most_lines: int | None = None) -> None:
    """Members are counted once they are read. Marks, weights and zeros are words too."""
    most_words = MOST_SET_WORDS if most_lines is None else MOST_MEMBERS
    words = text.replace(",", " ").replace(";", " ").split(maxsplit=most_words)
    if max(len(words), *map(text.count, "{[(")) > most_words:
        raise InputError(f"The text has more than the limit of {most_words:,} words.")
    if most_lines is not None:
        lines = sum(map(bool, map(str.strip, text.splitlines())))
        if max(lines, *map(text.count, "{[(")) > most_lines:
            raise InputError(f"The text has more than the limit of {most_lines:,} lines or sets.")


def read_bytes(source: FileSource) -> bytes:
    """An open file is read from where it stands, and stays open."""
    try:
        if hasattr(source, "read"):
            data = source.read(MOST_BYTES + 1)
        else:
            with Path(source).open("rb") as file:
                data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        name = getattr(source, "name", "the file") if hasattr(source, "read") else source
        cause = getattr(error, "strerror", None) or str(error).rstrip(".")
        raise InputError(f"Cannot read {name}: {cause}.") from error
    # Text is decoded already, and the byte-order mark keeps it from being decoded otherwise.
    data = data.encode("utf-8-sig", errors="replace") if isinstance(data, str) else data
    check_size(len(data))
    return data
