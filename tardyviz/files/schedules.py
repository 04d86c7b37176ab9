"""Read a schedule back, from the result JSON or from a table with job, machine and start."""

from datetime import datetime

from tardyviz.files import limits
from tardyviz.files.columns import choose_columns
from tardyviz.files.decoding import decode
from tardyviz.files.documents import cell_text, parse_json
from tardyviz.files.names import unguard
from tardyviz.files.numbers import parse_number
from tardyviz.files.reader import is_json, read_table
from tardyviz.files.times import DAY, parse_time
from tardyviz.model import InputError, Instance, Placement, Schedule, broken_rules
from tardyviz.model.display import shortened

_FIELDS = ("job", "machine", "start")


def read_schedule(path: limits.Source, instance: Instance) -> Schedule:
    """Raises `InputError` if the file is not a feasible schedule of all the instance's jobs."""
    return schedule_from_bytes(limits.read_bytes(path), instance)


def schedule_from_bytes(data: bytes, instance: Instance) -> Schedule:
    jobs = {job.name: job for job in instance.jobs}
    placements = []
    for name, machine, start in _entries(data):
        if name not in jobs:
            raise InputError(f"The schedule has a job “{shortened(name)}” that the instance lacks.")
        try:
            number, time = parse_number(machine, "."), parse_instant(start, instance)
        except ValueError as error:
            raise InputError(f"The machine or the start of “{name}” {error}.") from None
        if not isinstance(number, int):
            raise InputError(f"The machine of “{name}” is not a whole number.")
        placements.append(Placement(jobs[name], number, time, time + instance.processing_time))
    for message in broken_rules(instance, placements):
        raise InputError(message)
    by_name = {placement.job.name: placement for placement in placements}
    return Schedule(tuple(by_name[name] for name in jobs))


def parse_instant(text: str, instance: Instance) -> int:
    """A time in the user's units, as a whole number of the instance's."""
    units, time = instance.units, parse_time(text, ".", None)
    if time.kind != units.kind:
        raise ValueError(f"is not written like {units.time_text(0)}")
    origin = 0 if units.origin is None else (units.origin - datetime.min).days * DAY
    steps = (time.amount - origin) / units.time_step
    if steps.denominator != 1:
        raise ValueError("is finer than the dates of the instance")
    if not 0 <= steps < 2**62:
        raise ValueError("lies outside the time of the instance")
    return int(steps)


def _entries(data: bytes) -> list[tuple[str, ...]]:
    text = "" if data.startswith(b"PK\x03\x04") else decode(data)[0]
    if is_json(text):
        document = parse_json(text)
        entries = document.get("schedule") if isinstance(document, dict) else document
        if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
            raise InputError("The JSON needs a list “schedule” of job, machine and start.")
        return [tuple(cell_text(entry.get(field)) for field in _FIELDS) for entry in entries]
    table = read_table(data)
    headers = [header.casefold() for header in table.headers]
    name = choose_columns(table, strict=False).get("name")
    if name is None or "machine" not in headers or "start" not in headers:
        raise InputError("A schedule needs the columns “job”, “machine” and “start”.")
    machine, start = headers.index("machine"), headers.index("start")
    return [(unguard(row[name]), row[machine], row[start]) for row in table.rows]
