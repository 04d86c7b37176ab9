"""The names of jobs. In CSV, a leading apostrophe makes a spreadsheet treat one as text."""

import re
from collections.abc import Sequence

_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_RISKY = re.compile(rf"""[=+\-@#'"\s\d.,($€£]|(true|false)$|{_MONTH}[a-z]*\W?\d""", re.I)
# A spreadsheet shows 1001 and “3D print” as they are, but not 007, 1e5, “3 pm” or “3 May”.
_HARMLESS = re.compile(
    rf"0|[1-9][0-9]{{0,10}}|\d++ ?+(?!e\d|[ap]m?$|{_MONTH})[a-z][\w ]*+(?<! )", re.I
)
_TOTAL = re.compile(r"\s*((grand )?totals?|sum|summe|gesamt|totale|totaal|σ)[:\s]*", re.I)


def means_total(name: str) -> bool:
    return bool(_TOTAL.fullmatch(name))


def _may_be_guarded(name: str) -> bool:
    return bool(_RISKY.match(name)) or name != name.rstrip() or means_total(name)


def guard(name: str) -> str:
    return f"'{name}" if _may_be_guarded(name) and not _HARMLESS.fullmatch(name) else name


def unguard(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _may_be_guarded(cell[1:]) else cell.strip()


def unique_names(wanted: Sequence[str]) -> list[str]:
    """A blank name becomes J and its position, and a repeated one gets a number."""
    taken = set(wanted)
    names: dict[str, None] = {}
    copies: dict[str, int] = {}
    for number, name in enumerate(wanted, start=1):
        if name in names or not name.strip():
            base = name = name if name.strip() else f"J{number}"
            while name in taken:
                copies[base] = copies.get(base, 1) + 1
                name = f"{base} ({copies[base]})"
            taken.add(name)
        names[name] = None
    return list(names)
