"""Names in CSV files. A leading apostrophe makes a spreadsheet treat one as text."""

import re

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
