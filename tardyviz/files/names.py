"""The names of jobs. In CSV, a leading apostrophe makes a spreadsheet treat one as text."""

import re
from collections.abc import Sequence

_RISKY = re.compile(
    r"""[=+\-@#'"\s\d.,($€£]|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W?\d""",
    re.I,
)
_TOTAL = re.compile(r"\s*((grand )?totals?|sum|summe|gesamt|totale|totaal|σ)[:\s]*", re.I)


def means_total(name: str) -> bool:
    return bool(_TOTAL.fullmatch(name))


def _needs_guard(name: str) -> bool:
    return bool(_RISKY.match(name)) or name != name.rstrip() or means_total(name)


def guard(name: str) -> str:
    return f"'{name}" if _needs_guard(name) else name


def unguard(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _needs_guard(cell[1:]) else cell.strip()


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
