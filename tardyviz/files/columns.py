"""Which column is which."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from tardyviz.model import InputError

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
            *("r", "rj", "ri", "earliest", "earlieststart"),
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
    ],
    "machines": [["machines", "numberofmachines"], ["m"]],
}
_KNOWN = {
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
    found = _UNIT.search(header.casefold().strip())
    return found[1] if found else ""


def header_score(cells: Sequence[str]) -> int:
    """How much these cells look like the header: the roles they name, the due date twice."""
    roles = {found[0] for cell in cells[:200] if (found := recognise(cell))}
    return len(roles) + ("due" in roles)


def guess_columns(headers: Sequence[str], *, strict: bool = True) -> Columns:
    """Without `strict`, a role that two columns claim equally is left open."""
    claims: dict[str, list[tuple[int, int]]] = {}
    for position, header in enumerate(headers):
        if found := recognise(header):
            claims.setdefault(found[0], []).append((found[1], position))
    columns = {}
    for role, claimed in claims.items():
        (rank, first), *others = sorted(claimed)
        if role == "name" or not others or others[0][0] != rank:
            columns[role] = first
        elif strict:
            raise InputError(
                f"Both “{headers[first]}” and “{headers[others[0][1]]}” could be the "
                f"{ROLES[role]}. Remove or rename one of them."
            )
    return columns
