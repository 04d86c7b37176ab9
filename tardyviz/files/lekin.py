"""The job files of LEKIN, the scheduling system that goes with Pinedo's textbook."""

import re

from tardyviz.files import limits
from tardyviz.files.messages import ImportNote
from tardyviz.files.table import RawTable
from tardyviz.model import InputError
from tardyviz.model.display import shortened

_KEYS = ("job", "release", "due", "weight", "oper")


def is_lekin(text: str) -> bool:
    starts = (rf"(?:^|[\r\n])[ \t]*+{key}[ \t]*+:" for key in ("job", "oper"))
    return all(re.search(start, text[:20_000], re.I) for start in starts)


def table_from_lekin(text: str) -> RawTable:
    """Each job is a block of “Key: value” lines, and an operation is “workcenter;time;status”."""
    limits.check_cells(text.count("\n"))
    jobs: dict[int, dict[str, str]] = {}
    job = None
    for number, line in enumerate(text.splitlines(), start=1):
        key, _, value = line.partition(":")
        if (key := key.strip().casefold()) == "job":
            job = jobs[number] = {}
        if job is None or key not in _KEYS:
            continue
        if key in job:
            why = " This problem has one operation a job." if key == "oper" else ""
            raise InputError(
                f"Line {number}: job “{shortened(job['job'])}” has a second “{key.title()}”.{why}"
            )
        job[key] = value.strip()
    limits.check_rows(len(jobs))
    rows, workcenters = [], set()
    for number, job in jobs.items():
        workcenter, length, *_ = [*job.get("oper", "").split(";"), ""]
        workcenters.add(workcenter.strip())
        if not length.strip() or len(workcenters) > 1:
            raise InputError(
                f"Line {number}: job “{shortened(job['job'])}” needs one operation with a time, "
                "in the same workcenter as the others. This problem has identical machines."
            )
        rows.append([*(job.get(key, "") for key in _KEYS[:-1]), length])
    headers = ["Job", "Release", "Due", "Weight", "Processing time"]
    notes = [ImportNote("The file was read as LEKIN's jobs.")]
    return RawTable(headers, rows, list(jobs), "Line", decimal_point=True, notes=notes)
