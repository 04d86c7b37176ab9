"""The instance JSON, turned into a table so that its values are read like any others."""

import codecs
import json
import re
from collections import Counter
from typing import Any

from tardyviz.files import limits
from tardyviz.files.columns import recognise
from tardyviz.files.table import RawTable
from tardyviz.model import InputError
from tardyviz.model.display import shortened

FORMAT = 1
# A comment before it is not JSON, but the JSON parser names that best.
_JSON = re.compile(r"\s*+(//.*+\s*+)?(\{|\[\s*[{\]])")


def is_json(text: str) -> bool:
    return bool(_JSON.match(text))


def json_text(data: bytes) -> str | None:
    """None if this is not JSON."""
    if not is_json(data.removeprefix(codecs.BOM_UTF8)[:10_000].decode(errors="replace")):
        return None
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"Line {line} of the JSON is not UTF-8. Save it as UTF-8.") from None


def parse_json(text: str) -> Any:
    """Numbers stay text, so that no decimal is rounded."""
    limits.check_cells(text.count(","))
    try:
        return json.loads(
            text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_object
        )
    except json.JSONDecodeError as error:
        raise InputError(
            f"The JSON is broken in line {error.lineno}, column {error.colno}: {error.msg}."
        ) from error
    except RecursionError:
        raise InputError("The JSON is nested too deeply.") from None


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        [(twice, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise InputError(f"The JSON gives “{shortened(twice)}” twice in one object.")
    return found


def table_from_json(text: str) -> RawTable:
    document = parse_json(text)
    if not isinstance(document, dict):
        document = {"jobs": document}
    document = {key.strip().casefold(): value for key, value in document.items()}
    if (version := document.get("format", str(FORMAT))) not in (str(FORMAT), f"{FORMAT}.0"):
        raise InputError(
            f"The file has format “{shortened(cell_text(version))}”, and this tardyviz reads "
            f"format {FORMAT}. A newer tardyviz may read it."
        )
    jobs = document.get("jobs")
    if not isinstance(jobs, list):
        raise InputError("The JSON needs a list “jobs”, each with a name, release, due and weight.")
    limits.check_rows(len(jobs))
    for number, job in enumerate(jobs, start=1):
        if not isinstance(job, dict):
            raise InputError(
                f"Job {number} must be an object with a name, release, due and weight."
            )
    headers = list(dict.fromkeys(key for job in jobs for key in job))
    limits.check_cells(len(headers) * len(jobs))
    if len(headers) * len(jobs) > 50 * (len(jobs) + sum(map(len, jobs))):
        raise InputError(f"The jobs have {len(headers):,} different fields. Each needs the same.")
    rows = [[cell_text(job.get(header)) for header in headers] for job in jobs]
    if not jobs:
        headers = ["name", "release", "due", "weight"]
    table = RawTable(headers, rows, list(range(1, len(rows) + 1)), "Job")
    table.decimal_point = table.verbatim = True
    settings = {found.role: value for key, value in document.items() if (found := recognise(key))}
    table.machines = cell_text(settings.get("machines")) or None
    table.processing_time = cell_text(settings.get("length")) or None
    return table


def cell_text(value: Any) -> str:
    if isinstance(value, str):
        # JSON can spell half a surrogate pair, which no output could encode.
        return value if value.isascii() else value.encode(errors="replace").decode()
    return "" if value is None else "[…]" if isinstance(value, list | dict) else json.dumps(value)
