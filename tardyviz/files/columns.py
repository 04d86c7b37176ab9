"""Which column is which."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from statistics import mode
from typing import NamedTuple

from tardyviz.files.messages import quoted
from tardyviz.files.table import RawTable
from tardyviz.files.times import DAY, day_comes_first, parse_time
from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError, WayOn

ROLES = {
    "name": "name",
    "release": "release date",
    "due": "due date",
    "date": "date of those times",
    "weight": "weight",
    "length": "processing time",
    "machines": "number of machines",
}
Columns = dict[str, int]
"""A role, and the position of its column."""


class Claim(NamedTuple):
    """A role that a header names, and its rank among that role's spellings."""

    role: str
    rank: int


def _dated(*words: str) -> list[str]:
    return [word + tail for word in words for tail in ("", "date", "time", "datetime", "at", "by")]


def _planned(*words: str) -> list[str]:
    tails = [*_dated(*words), *(word + tail for word in words for tail in ("on", "day", "dt"))]
    leads = ("", "planned", "scheduled", "target", "earliest", "latest", "task", "project", "date")
    return [lead + tail for lead in leads for tail in tails]


# For each role, groups of spellings. An earlier group wins, and two of one group are ambiguous.
_SPELLINGS = {
    "name": [
        ["name", "jobname", "taskname", "ordername"],
        ["job", "jobid", "jobno", "jobnumber", "jobj", "j"],
        ["task", "taskid", "order", "orderid", "orderno", "ordernumber"],
        ["id"],
        ["label"],
    ],
    "release": [
        [
            *("r", "rj", "ri", "earliest", "earlieststart", "availablefrom"),
            *_dated("release", "released", "arrival", "arrive", "ready", "available"),
        ]
    ],
    "due": [["d", "dj", "di", *_dated("due", "deadline")]],
    "date": [["date", "day"]],
    "weight": [
        ["w", "wj", "wi", "weight"],
        ["profit"],
        ["value", "reward", "penalty"],
        ["priority"],
    ],
    "length": [
        ["p", "pj", "pi", "duration", "processing", "processingtime", "processtime", "proctime"],
        ["length", "runtime", "bursttime"],
        ["executiontime", "exectime", "servicetime", "timerequired", "ptime", "proc", "burst"],
    ],
    "machines": [["machines", "numberofmachines"], ["m"]],
}
# These often mean something else, so they count only where nothing better is there.
_STAND_INS = {
    "release": _planned("start", "starts", "starting", "begin", "begins", "beginning"),
    "due": _planned("end", "ends", "ending", "finish", "finishes", "finishing"),
    "weight": [
        lead + word + currency
        for lead in ("", "total", "expected", "estimated")
        for word in ("revenue", "income", "earnings", "importance")
        for currency in ("", "usd", "eur", "gbp")
    ],
}
_LAST_RANK = 9
_KNOWN = {word: Claim(role, _LAST_RANK) for role in _STAND_INS for word in _STAND_INS[role]} | {
    word: Claim(role, rank)
    for role, groups in _SPELLINGS.items()
    for rank, group in enumerate(groups)
    for word in group
}
_UNIT = re.compile(r"[\s_(\[]+(?:in )?(seconds|secs?|s|minutes|mins?|hours|hrs?|h|days)[)\]]?$")
_ASIDE = re.compile(r"[(\[].*[)\]]|\s[rdwp]_?[ij]$")


def folded(header: str) -> str:
    return unicodedata.normalize("NFKC", header).casefold().strip()


@lru_cache(maxsize=4096)
def recognise(header: str) -> Claim | None:
    if len(header) > 60:
        return None
    text = folded(header)
    for variant in (text, _UNIT.sub("", text), _ASIDE.sub("", text)):
        word = re.sub(r"[\W_]", "", variant)
        # Plurals and "job weight" count too, but "ids" must not turn "ms" into "m".
        for spelling in (word, word.removeprefix("job"), word.removesuffix("s")):
            if spelling in _KNOWN and (spelling == word or len(spelling) > 1):
                return _KNOWN[spelling]
    return None


def header_unit(header: str) -> str:
    """The "min" of "duration (min)", or nothing."""
    found = _UNIT.search(header.casefold().strip()[-60:])
    return found[1] if found else ""


def is_stand_in(header: str) -> bool:
    found = recognise(header)
    return found is not None and found.rank == _LAST_RANK


def roles_named(labels: Iterable[str]) -> set[str]:
    return {found.role for label in labels if (found := recognise(label))}


def spells_out_a_role(labels: Iterable[str]) -> bool:
    """A job may be called d or End, but hardly “deadline”."""
    words = (label for label in labels if len(label) > 1 and not is_stand_in(label))
    return bool(roles_named(words) - {"name", "date"})


def holds(table: RawTable, column: int) -> str | None:
    """Whether that is a `date` or a `clock`. Most cells decide, so an odd one is an error."""
    cells = islice(filter(None, (row[column].strip() for row in table.rows)), 50)
    return mode([*map(_half, cells), None])


def _half(cell: str) -> str | None:
    try:
        time = parse_time(cell, ".", day_comes_first([cell]) is not False)
    except ValueError:
        return None
    is_date = time.kind == "date" and time.amount % DAY == 0
    return time.kind if is_date or (time.kind == "clock" and "day" not in cell) else None


def are_twins(table: RawTable, *two: int) -> bool:
    """Such as “End Date” and “End Time”."""
    subjects = {re.sub(r"date|time|[\W_]", "", folded(table.headers[at])) for at in two}
    return len(subjects) == 1 and {holds(table, at) for at in two} == {"date", "clock"}


def choose_columns(
    table: RawTable, wanted: Iterable[tuple[str, str | int | None]] = (), *, strict: bool = True
) -> Columns:
    """The `wanted` columns, and for the other roles what the other headers say.

    Without `strict`, a role that two columns claim equally is left open.
    """
    chosen = {role: _position(table, column) for role, column in wanted}
    for role in chosen.keys() - ROLES.keys():
        raise InputError(f"A column cannot be “{shortened(role)}”, only {', '.join(ROLES)}.")
    if table.name_column not in (None, *chosen.values()):
        chosen.setdefault("name", table.name_column)
    columns = {role: position for role, position in chosen.items() if position is not None}
    claims: dict[str, list[tuple[int, int]]] = {}
    for position, header in enumerate(table.headers):
        found = recognise(header)
        if not found or found.role in chosen or position in chosen.values():
            continue
        if found.role != "date" or holds(table, position) == "date":
            claims.setdefault(found.role, []).append((found.rank, position))
    for role, claimed in claims.items():
        (rank, first), *others = sorted(claimed)
        rivals = [at for other, at in others if other == rank and not are_twins(table, first, at)]
        if role == "name" or not rivals:
            columns[role] = first
        elif strict and role != "date":
            raise InputError(
                f"Both “{table.headers[first]}” and “{table.headers[rivals[0]]}” could be the "
                f"{ROLES[role]}.",
                WayOn("Say which one is", "columns", (str(first + 1), str(rivals[0] + 1)), (role,)),
            )
    return columns


def _position(table: RawTable, column: str | int | None) -> int | None:
    if column is None:
        return None
    text = str(column).strip()
    if isinstance(column, str):
        for spelling in (str, folded):
            headers = [spelling(header.strip()) for header in table.headers]
            if headers.count(spelling(text)) > 1:
                raise InputError(f"Two columns are “{shortened(text)}”. Give its number instead.")
            if spelling(text) in headers:
                return headers.index(spelling(text))
        if text.casefold() == "none":
            return None
    if re.fullmatch(r"[0-9]{1,9}", text) and 1 <= int(text) <= len(table.headers):
        return int(text) - 1
    named = f"are {quoted(table.headers)}" if table.has_header else "have no header"
    raise InputError(
        f"There is no column “{shortened(text)}”. The columns {named}, "
        f"and are numbered from 1 to {len(table.headers)}."
    )
