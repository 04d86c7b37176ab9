"""Read a schedule back, from the result JSON or from a table with job, machine and start."""

from datetime import datetime
from unicodedata import normalize

from tardyviz.files import limits
from tardyviz.files.choices import Choices
from tardyviz.files.columns import choose_columns
from tardyviz.files.documents import cell_text, json_text, parse_json
from tardyviz.files.messages import ImportNote, log_notes, quoted
from tardyviz.files.names import unguard
from tardyviz.files.numbers import parse_number
from tardyviz.files.reader import read_table
from tardyviz.files.times import DAY, parse_time
from tardyviz.files.writing import zone_of
from tardyviz.model import InputError, Instance, Placement, Schedule, broken_rules
from tardyviz.model.display import counted, shortened

_FIELDS = ("job", "machine", "start")


def read_schedule(path: limits.FileSource, instance: Instance) -> Schedule:
    """Raises `InputError` if the file is not a feasible schedule. A job that it lacks is tardy."""
    schedule, notes = import_schedule(limits.read_bytes(path), instance)
    log_notes(notes)
    return schedule


def import_schedule(data: bytes, instance: Instance) -> tuple[Schedule, list[ImportNote]]:
    jobs = {job.name: job for job in instance.jobs}
    # Editors differ in how they store an accent.
    spellings = {normalize("NFC", name): name for name in jobs}
    placements = []
    for written, machine, start in _entries(data):
        name = written if written in jobs else spellings.get(normalize("NFC", written), written)
        if name not in jobs:
            raise InputError(f"The schedule has a job “{shortened(name)}” that the instance lacks.")
        if {machine.strip(), start.strip()} <= {"", "-"}:
            continue
        try:
            number, time = parse_number(machine, "."), parse_instant(start, instance)
        except ValueError as error:
            why = ImportNote.of(error)
            advice = f" Write it like {instance.units.time_text(0)}." if why.ways_on else ""
            raise InputError(f"The machine or the start of “{name}” {why.text}.{advice}") from None
        if not isinstance(number, int):
            raise InputError(f"The machine of “{name}” is not a whole number.")
        placements.append(Placement(jobs[name], number, time, time + instance.processing_time))
    for message in broken_rules(instance, placements, complete=False):
        raise InputError(message)
    by_name = {placement.job.name: placement for placement in placements}
    missing = [job for job in instance.jobs if job.name not in by_name]
    free_at = max((placement.end for placement in placements), default=0)
    for job in sorted(missing, key=lambda job: max(job.release, job.due)):
        # The schedule must not earn a weight that its author did not plan for.
        time = max(free_at, job.release, job.due - instance.processing_time + 1)
        free_at = time + instance.processing_time
        by_name[job.name] = Placement(job, 1, time, free_at)
    note = ImportNote(
        f"The schedule has no place for {counted(len(missing), 'job')}, so each was put at the "
        f"end, as tardy: {quoted([job.name for job in missing], 6)}."
    )
    return Schedule(tuple(by_name[name] for name in jobs)), [note] if missing else []


def parse_instant(text: str, instance: Instance) -> int:
    """A time in the user's units, as a whole number of the instance's."""
    units, time = instance.units, parse_time(text, ".", None)
    if time.kind != units.kind:
        raise ValueError(f"is not written like {units.time_text(0)}")
    origin = 0 if units.origin is None else (units.origin - datetime.min).days * DAY
    if time.zone is not None and (zone := zone_of(units)) is not None:
        origin += time.zone - zone
    steps = (time.amount - origin) / units.time_step
    if steps.denominator != 1:
        raise ValueError("is finer than the dates of the instance")
    if not 0 <= steps < 2**62:
        raise ValueError("lies outside the time of the instance")
    return int(steps)


def _entries(data: bytes) -> list[tuple[str, ...]]:
    if (text := json_text(data)) is not None:
        document = parse_json(text)
        entries = document.get("schedule") if isinstance(document, dict) else document
        if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
            raise InputError("The JSON needs a list “schedule” of job, machine and start.")
        return [tuple(cell_text(entry.get(field)) for field in _FIELDS) for entry in entries]
    table = read_table(data, Choices(jobs_in="rows", columns=(("due", "start"),)))
    headers = [header.casefold() for header in table.headers]
    name = choose_columns(table, strict=False).get("name")
    if name is None or "machine" not in headers or "start" not in headers:
        raise InputError("A schedule needs the columns “job”, “machine” and “start”.")
    machine, start = headers.index("machine"), headers.index("start")
    return [(unguard(row[name]), row[machine], row[start]) for row in table.rows]
