"""What the reader makes of a file, for the user to look at before it replaces their instance."""

from dataclasses import dataclass, field, replace

from tardyviz.files.cells import Cells
from tardyviz.files.choices import Choices
from tardyviz.files.columns import Columns, choose_columns
from tardyviz.files.instances import Imported, build_instance
from tardyviz.files.messages import ImportNote
from tardyviz.files.reader import import_bytes, read_table
from tardyviz.files.settings import lacking
from tardyviz.files.weights import weight_words
from tardyviz.model.errors import InputError, WayOn

_SHOWN_ROWS, _MOST_READINGS = 6, 6
# To show a reading, what the user has yet to type is filled in. None of it is shown.
_FILLERS = (
    ("machines", "1"),
    ("processing_time", "1"),
    ("processing_time", "1d"),
    ("release", "1900-01-01"),
)


@dataclass(frozen=True)
class AnswerPreview:
    """What one answer to a question gives: the first of `count` jobs, or the next `error`."""

    way_on: WayOn
    value: str
    count: int = 0
    jobs: list[dict[str, str]] = field(default_factory=list)
    error: str | None = None


@dataclass(frozen=True)
class Preview:
    """Exactly one of `imported` and `error` is set. `words` stand in the weight column.

    `lacking` has the options that this file needs, whether or not they are given.
    """

    headers: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    columns: Columns = field(default_factory=dict)
    words: list[str] = field(default_factory=list)
    lacking: frozenset[str] = frozenset()
    imported: Imported | None = None
    error: ImportNote | None = None
    readings: list[AnswerPreview] = field(default_factory=list)


def preview(data: bytes, choices: Choices, *, control: object = None) -> Preview:
    seen = Preview()
    try:
        table = read_table(data, choices)
        seen = Preview(table.headers, table.rows[:_SHOWN_ROWS])
        columns = choose_columns(table, choices.columns, strict=False)
        cells = Cells(table, columns, choices)
        seen = replace(seen, columns=columns, words=weight_words(cells), lacking=lacking(cells))
        return replace(seen, imported=build_instance(table, choices))
    except InputError as error:
        answers = [(way_on, value) for way_on in error.ways_on for value in way_on.values]
        readings = [_reading(data, choices, *answer) for answer in answers[:_MOST_READINGS]]
        return replace(seen, error=ImportNote.of(error), readings=readings)


def _reading(data: bytes, given: Choices, way_on: WayOn, value: str) -> AnswerPreview:
    choices = given.answered(way_on, value)
    fillers = [(option, text) for option, text in _FILLERS if getattr(given, option) is None]
    while True:
        try:
            instance = import_bytes(data, choices).instance
            break
        except InputError as error:
            asked = {each.option for each in error.ways_on}
            if not (filler := next((each for each in fillers if each[0] in asked), None)):
                return AnswerPreview(way_on, value, error=error.cause)
            fillers.remove(filler)
            choices = choices.answered(WayOn("", filler[0]), filler[1])
    units, jobs = instance.units, []
    for job in instance.jobs[:_SHOWN_ROWS]:
        release = units.time_text(job.release) if choices.release == given.release else ""
        due, weight = units.time_text(job.due), units.weight_text(job.weight)
        jobs.append({"job": job.name, "release": release, "due": due, "weight": weight})
    return AnswerPreview(way_on, value, len(instance.jobs), jobs)
