"""Which column is which."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from tardyviz.files.calendars import are_date_and_time
from tardyviz.files.messages import quoted
from tardyviz.files.table import Table
from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError, WayOn

ROLES = {
    "name": "name",
    "release": "release date",
    "due": "due date",
    "weight": "weight",
    "length": "processing time",
    "machines": "number of machines",
}
Columns = dict[str, int]
"""A role, and the position of its column."""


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
_KNOWN = {spelling: (role, _LAST_RANK) for role in _STAND_INS for spelling in _STAND_INS[role]} | {
    spelling: (role, rank)
    for role, groups in _SPELLINGS.items()
    for rank, group in enumerate(groups)
    for spelling in group
}
_UNIT = re.compile(r"[\s_(\[]+(?:in )?(seconds|secs?|s|minutes|mins?|hours|hrs?|h|days)[)\]]?$")
_ASIDE = re.compile(r"[(\[].*[)\]]|\s[rdwp]_?[ij]$")


@lru_cache(maxsize=4096)
def recognise(header: str) -> tuple[str, int] | None:
    """The role that a header names, and its rank among that role's spellings."""
    if len(header) > 60:
        return None
    text = unicodedata.normalize("NFKC", header).casefold().strip()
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
    return found is not None and found[1] == _LAST_RANK


def header_score(cells: Sequence[str]) -> float:
    """How much these cells look like the header.

    Each role that they name counts, the due date twice, and a stand-in less than half.
    """
    claims = {found for cell in cells[:200] if (found := recognise(cell))}
    best = dict(sorted(claims, reverse=True))
    return sum(
        (1 + (role == "due")) * (0.4 if rank == _LAST_RANK else 1) for role, rank in best.items()
    )


def choose_columns(
    table: Table, wanted: Iterable[tuple[str, str | int | None]] = (), *, strict: bool = True
) -> Columns:
    """The `wanted` columns, and for the other roles what the other headers say.

    Without `strict`, a role that two columns claim equally is left open.
    """
    chosen = {role.strip().casefold(): _position(table, column) for role, column in wanted}
    for role in chosen.keys() - ROLES.keys():
        raise InputError(f"A column cannot be “{shortened(role)}”, only {', '.join(ROLES)}.")
    if table.name_column is not None:
        chosen.setdefault("name", table.name_column)
    columns = {role: position for role, position in chosen.items() if position is not None}
    claims: dict[str, list[tuple[int, int]]] = {}
    for position, header in enumerate(table.headers):
        found = recognise(header)
        if found and found[0] not in chosen and position not in chosen.values():
            claims.setdefault(found[0], []).append((found[1], position))
    for role, claimed in claims.items():
        (rank, first), *others = sorted(claimed)
        rivals = [position for other, position in others if other == rank]
        is_pair = len(rivals) == 1 and are_date_and_time(table, first, rivals[0])
        if role == "name" or not rivals or (is_pair and role in ("release", "due")):
            columns[role] = first
        elif strict:
            raise InputError(
                f"Both “{table.headers[first]}” and “{table.headers[rivals[0]]}” could be the "
                f"{ROLES[role]}.",
                WayOn("Say which one is", "columns", (str(first + 1), str(rivals[0] + 1)), (role,)),
            )
    return columns


def _position(table: Table, column: str | int | None) -> int | None:
    if column is None:
        return None
    text = str(column).strip()
    if isinstance(column, str):
        for spelling in (str, lambda word: unicodedata.normalize("NFKC", word).casefold()):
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
