"""How much a file may hold. Each limit is checked before the work that it guards."""

from pathlib import Path

from tardyviz.model import InputError

MOST_BYTES = 20_000_000
MOST_UNPACKED_BYTES = 60_000_000
MOST_JOBS = 200_000
MOST_SPARE_ROWS = 1000
MOST_CELLS = 4_000_000
MOST_DECIMALS = 12
MOST_MEMBERS = 500_000


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise InputError(f"The file is larger than the limit of {MOST_BYTES // 10**6} MB.")


def check_rows(count: int, spare: int = 0) -> None:
    if count > MOST_JOBS + spare:
        raise InputError(f"There are {count:,} rows, and the limit is {MOST_JOBS:,} jobs.")


def check_cells(count: int) -> None:
    if count > MOST_CELLS:
        raise InputError(f"The table has more than {MOST_CELLS:,} cells. Remove unused columns.")


def check_members(count: int) -> None:
    if count > MOST_MEMBERS:
        raise InputError(f"The sets are too many: the limit is {MOST_MEMBERS:,} members in all.")


def check_set_text(text: str) -> None:
    check_members(len(text) // 10)
    check_members(len(text.split()))


def read_bytes(path: str | Path) -> bytes:
    try:
        with Path(path).open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error
    check_size(len(data))
    return data
