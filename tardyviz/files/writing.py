"""Instances and schedules as JSON and CSV, in the user's units. They read back unchanged."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from tardyviz.files.documents import FORMAT
from tardyviz.files.names import guard
from tardyviz.model import Instance, Job, Result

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
        f'"release": {quote}{units.time_text(job.release)}{quote}, '
        f'"due": {quote}{units.time_text(job.due)}{quote}, '
        f'"weight": {units.weight_text(job.weight)}}}'
        for job in instance.jobs
    ]
    return (
        f'{{"format": {FORMAT}, "machines": {instance.machines}, '
        f'"processing_time": {quote}{units.length_text(instance.processing_time)}{quote}, '
        f'"jobs": [{",".join(jobs)}\n]}}\n'
    )


def instance_csv(instance: Instance) -> bytes:
    rows = [_job_cells(instance, job) for job in instance.jobs]
    return _csv(JOB_HEADERS, rows or [["", "", "", "", *_settings(instance)]])


def result_json(result: Result) -> str:
    return json.dumps(result.to_dict(), indent=1) + "\n"


def schedule_csv(result: Result) -> bytes:
    """The instance's columns come first, so this file can be read as an instance too."""
    time_text = result.instance.units.time_text
    rows = (
        [
            *_job_cells(result.instance, placement.job),
            str(placement.machine),
            time_text(placement.start),
            time_text(placement.end),
            "early" if placement.early else "tardy",
        ]
        for placement in result.schedule
    )
    return _csv((*JOB_HEADERS, "machine", "start", "end", "outcome"), rows)


def job_texts(instance: Instance, job: Job) -> list[str]:
    """A job's release date, due date and weight as the reader takes them."""
    units = instance.units
    return [units.time_text(job.release), units.time_text(job.due), units.weight_text(job.weight)]


def _settings(instance: Instance) -> list[str]:
    return [instance.units.length_text(instance.processing_time), str(instance.machines)]


def _job_cells(instance: Instance, job: Job) -> list[str]:
    return [guard(job.name), *job_texts(instance, job), *_settings(instance)]


def _csv(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([headers, *rows])
    # Excel takes a file for UTF-8 only if it begins with the byte-order mark.
    return text.getvalue().encode("utf-8-sig")
