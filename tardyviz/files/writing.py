"""Instances and schedules as JSON and CSV, in the user's units. They read back unchanged."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from datetime import timedelta
from pathlib import Path

from tardyviz.files.documents import FORMAT
from tardyviz.files.names import guard
from tardyviz.files.times import DAY
from tardyviz.model import Instance, Job, Result, Units

JOB_HEADERS = ("job", "release", "due", "weight", "processing_time", "machines")


def write_instance(instance: Instance, path: str | Path) -> None:
    """Write CSV if the name ends in .csv, and otherwise the instance JSON."""
    is_csv = Path(path).suffix.lower() == ".csv"
    Path(path).write_bytes(instance_csv(instance) if is_csv else instance_json(instance).encode())


def instance_json(instance: Instance) -> str:
    """Numbers are written digit for digit, which `json.dumps` would do only up to 15 digits."""
    units = instance.units
    quote = "" if units.kind == "number" else '"'
    jobs = [
        f'\n  {{"name": {json.dumps(job.name)}, '
        f'"release": {quote}{_zoned_text(units, job.release)}{quote}, '
        f'"due": {quote}{_zoned_text(units, job.due)}{quote}, '
        f'"weight": {units.weight_text(job.weight)}}}'
        for job in instance.jobs
    ]
    return (
        f'{{"format": {FORMAT}, "machines": {instance.machines}, '
        f'"processing_time": {quote}{units.length_text(instance.processing_time)}{quote}, '
        f'"jobs": [{",".join(jobs)}\n]}}\n'
    )


def instance_csv(instance: Instance) -> bytes:
    settings = _settings(instance)
    rows = [[guard(job.name), *job_texts(instance, job), *settings] for job in instance.jobs]
    return csv_bytes(JOB_HEADERS, rows or [["", "", "", "", *settings]])


def result_json(result: Result) -> str:
    return json.dumps(result.to_dict(), indent=1) + "\n"


def schedule_csv(result: Result) -> bytes:
    """The instance's columns come first, so this file can be read as an instance too."""
    units, settings = result.instance.units, _settings(result.instance)
    rows = (
        [
            guard(placement.job.name),
            _schedule_time(units, placement.job.release),
            _schedule_time(units, placement.job.due),
            units.weight_text(placement.job.weight),
            *settings,
            str(placement.machine),
            _schedule_time(units, placement.start),
            _schedule_time(units, placement.end),
            "early" if placement.early else "tardy",
        ]
        for placement in result.schedule
    )
    return csv_bytes((*JOB_HEADERS, "machine", "start", "end", "outcome"), rows)


def job_texts(instance: Instance, job: Job) -> list[str]:
    """A job's release date, due date and weight as the reader takes them."""
    units = instance.units
    times = _zoned_text(units, job.release), _zoned_text(units, job.due)
    return [*times, units.weight_text(job.weight)]


def zone_of(units: Units) -> int | None:
    """By how many seconds the instance's dates are ahead of UTC, if they had a time zone."""
    if units.origin is None or (zoned := units.zoned_origin) is None:
        return None
    ahead = units.origin - zoned.replace(tzinfo=None) + (zoned.utcoffset() or timedelta())
    return int(ahead.total_seconds())


def _zoned_text(units: Units, time: int) -> str:
    if (zone := zone_of(units)) is None:
        return units.time_text(time)
    hours, minutes = divmod(abs(zone) // 60, 60)
    return f"{units.time_text(time)}{'-' if zone < 0 else '+'}{hours:02}:{minutes:02}"


def _schedule_time(units: Units, time: int) -> str:
    """“01:20 (+1 day)” for 25:20, which is no time on a clock."""
    text = _zoned_text(units, time)
    if units.kind != "clock" or time * units.time_step <= DAY:
        return text
    hours, _, rest = text.partition(":")
    days, hour = divmod(int(hours), 24)
    return f"{hour:02}:{rest} (+{days} {'day' if days == 1 else 'days'})"


def _settings(instance: Instance) -> list[str]:
    return [instance.units.length_text(instance.processing_time), str(instance.machines)]


def csv_bytes(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([headers, *rows])
    # Excel takes a file for UTF-8 only if it begins with the byte-order mark.
    return text.getvalue().encode("utf-8-sig")
