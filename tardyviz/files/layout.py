"""From a grid of cells to the table of its jobs. Every other line is named in a note."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from tardyviz.files import limits
from tardyviz.files.choices import Choices, question
from tardyviz.files.columns import is_stand_in, recognise, roles_named
from tardyviz.files.directions import field_lines, jobs_are_columns, side_labels, turned
from tardyviz.files.grids import (
    SPACED,
    CellGrid,
    GridLine,
    content,
    filled,
    has_hash,
    has_value,
    is_value,
)
from tardyviz.files.headers import TableStart, as_header, due_position, find_start, named_header
from tardyviz.files.messages import ImportNote
from tardyviz.files.names import means_total
from tardyviz.files.numbers import decimal_mark, parse_number
from tardyviz.files.table import RawTable
from tardyviz.model.display import counted, listed, shortened
from tardyviz.model.errors import InputError, WayOn

_TOTAL = "as a total"
_SENTENCE = re.compile(r"[^\W\d]:(?:\s|$)|\s\S+[.!?]$|^(?:END|EOF)$")


def find_table(
    lines: Iterable[GridLine], choices: Choices, separator: str | None = None
) -> RawTable:
    return _Layout(choices).read(CellGrid(list(content(lines)), separator))


def due_rank(grid: CellGrid, choices: Choices) -> int:
    """0 for a header that names the due date, 1 for a stand-in such as “end”, and 2 for none."""
    position = named_header(grid, choices)
    labels = side_labels(grid) or ([] if position is None else as_header(grid.sample[position]))
    if (due := due_position(labels, replace(choices, columns=()))) is None:
        return 2 if position is None else 0
    return int(is_stand_in(labels[due]))


class _Layout:
    """Sorts the lines. `due` is the position of the due dates, if that is known."""

    def __init__(self, choices: Choices) -> None:
        self.choices = choices
        self.table = RawTable([], [], [])
        self.left_out: dict[str, list[int]] = defaultdict(list)
        self.grid = CellGrid([])
        self.due: int | None = None

    def read(self, grid: CellGrid) -> RawTable:
        table = self.table
        kept = [line for line in grid.lines if not self.choices.skips(line[0])]
        self._keep(kept, grid.lines, "as you said")
        if not kept:
            raise InputError("The file is empty." if not grid.lines else "Every row is left out.")
        self.grid = CellGrid(kept, grid.separator)
        start = self._turn() if jobs_are_columns(self.grid, self.choices) else None
        header, first_job = start or find_start(self.grid, self.choices)
        lines = self.grid.lines[first_job:]
        self._read_header(header, lines)
        if table.line_word == "Column":
            lines = self._without_total(lines)
        else:
            lines = self._keep([*filter(self._is_no_comment, lines)], lines, "as a comment")
            lines = self._without_count(self._without_total(self._without_closing_words(lines)))
        limits.check_rows(len(lines))
        limits.check_cells(len(table.headers) * len(lines))
        self._leave_out_titles(self.grid.lines[: first_job if header is None else header], lines)
        for line in lines:
            self._add_job(*line)
        table.notes.append(self._summary(header))
        return table

    def _keep(self, kept: list[GridLine], lines: list[GridLine], reason: str) -> list[GridLine]:
        numbers = {number for number, _ in kept}
        self.left_out[reason] += [number for number, _ in lines if number not in numbers]
        return kept

    def _number(self, position: int) -> int:
        return self.grid.lines[position][0]

    def _turn(self) -> TableStart:
        lines = self.grid.lines
        kept = [line for line in lines if not has_hash(line[1]) or line[1][0].strip() == "#"]
        kept = [line for line in kept if line[0] >= (self.choices.header_row or 0)]
        grid = CellGrid(kept or lines, self.grid.separator)
        fields = self._keep(field_lines(grid), lines, "as rows beside the table")
        self.grid, self.table.line_word = turned(fields, grid.hides_blanks), "Column"
        if not recognise(self.grid.sample[0][0]):
            self.table.name_column = 0
        return TableStart(0, 1)

    def _read_header(self, position: int | None, jobs: list[GridLine]) -> None:
        grid, self.table.has_header = self.grid, position is not None
        if position is not None:
            headers = as_header(grid.lines[position][1])
        else:
            widths = [len(cells) for _, cells in jobs if has_value(cells)]
            headers = [""] * (grid.width if grid.hides_blanks else max(widths, default=1))
        self.due = due_position(headers, self.choices)
        self.table.headers = [text or f"column {at}" for at, text in enumerate(headers, start=1)]

    def _is_like_a_job(self, cells: list[str]) -> bool:
        if self.grid.hides_blanks and len(cells) != len(self.table.headers):
            return False
        return has_value(cells, self.due) and (len(cells) > 1 or len(self.table.headers) == 1)

    def _is_no_comment(self, line: GridLine) -> bool:
        """#101 is a name. “# B,1,5” may be a job, or one that was taken out."""
        number, cells = line
        if not has_hash(cells) or self.choices.comments == "off":
            return True
        if self.choices.comments == "on":
            return False
        if re.match(r"\s*#\w", cells[0]):
            return has_value(cells[1:]) or 1 < len(cells) == len(self.table.headers)
        if self._is_like_a_job(cells):
            cause = f"Row {number} begins with #, like a comment, but is shaped like a job."
            raise InputError(cause, question("Say whether # begins a comment", "comments"))
        return False

    def _without_closing_words(self, lines: list[GridLine]) -> list[GridLine]:
        """They begin with a sentence or below a total, and nothing from there on could be a job."""
        end = len(lines)
        for position in range(len(lines) - 1, 0, -1):
            texts = filled(lines[position][1])
            follows_total = means_total(filled(lines[position - 1][1])[0])
            is_footer = follows_total and len(texts) == 1 and not self._is_like_a_job(texts)
            if not is_footer and self._could_be_a_job(lines[position][1], lines[0][1]):
                break
            is_sentence = _SENTENCE.search(" ".join(texts)[:2000])
            if (is_sentence or is_footer) and not means_total(texts[0]):
                end = position
        return self._keep(lines[:end], lines, "as words below the table")

    def _could_be_a_job(self, cells: list[str], job: list[str]) -> bool:
        if self.grid.separator != SPACED:
            return self._is_like_a_job(cells) or has_value(cells[1:]) or is_value(cells[0])
        if any(word.endswith(":") for word in cells) and not job[0].endswith(":"):
            has_fewer_values = sum(map(is_value, cells)) < sum(map(is_value, job))
            if has_fewer_values or (cells[0].endswith(":") and len(cells) <= len(job)):
                return False
        return self._is_like_a_job(cells) or is_value(cells[-1])

    def _without_total(self, lines: list[GridLine]) -> list[GridLine]:
        if len(lines) < 2:
            return lines
        *jobs, (number, cells) = lines
        labelled = zip(self.table.headers, cells, strict=False)
        names = [cell for header, cell in labelled if "name" in roles_named([header])]
        if not any(map(means_total, [*names, filled(cells)[0]])):
            return lines
        if self._is_like_a_job(cells) and not _holds_sums(cells, [row for _, row in jobs]):
            raise InputError(
                f"{self.table.line_word} {number} is called a total, but holds no sums. If it is "
                "a job, put an apostrophe before its name.",
                *self.table.ways_past(number)[-1:],
            )
        return self._keep(jobs, lines, _TOTAL)

    def _without_count(self, lines: list[GridLine]) -> list[GridLine]:
        """A short first row of whole numbers, one of which counts the jobs."""
        words = " ".join(lines[0][1]).split() if len(lines) > 1 else []
        if str(len(lines) - 1) not in words or not all(map(str.isdigit, words)):
            return lines
        number, cells = lines[0]
        is_short = len(cells) < len(lines[1][1])
        if not self._is_like_a_job(cells) and (is_short or not filled(cells[1:])):
            return self._keep(lines[1:], lines, "as the count of jobs")
        if is_short:
            cause = f"Row {number} could count the jobs. If it is one, give it all its cells."
            raise InputError(cause, *self.table.ways_past(number)[-1:])
        return lines

    def _leave_out_titles(self, titles: list[GridLine], jobs: list[GridLine]) -> None:
        self._keep([], titles, "as text above the table")
        if self.choices.header is not None or self.grid.separator == SPACED or not jobs:
            return
        columns = [at for at, cell in enumerate(jobs[0][1]) if is_value(cell)]
        for number, cells in titles if self.table.has_header and columns else []:
            if all(has_value(cells, at) for at in columns) and len(cells) == len(jobs[0][1]):
                header = self._number(len(titles))
                raise InputError(
                    f"Row {number} is shaped like a job, but stands above row {header}, which "
                    "looks like the header.",
                    WayOn("Say which row is the header", "header", (str(header), "none")),
                )

    def _add_job(self, number: int, cells: list[str]) -> None:
        table, width = self.table, len(self.table.headers)
        is_short = len(cells) < width and self.grid.hides_blanks
        if is_short or (len(cells) > width and filled(cells[width:])):
            cause = (
                f"{table.line_word} {number} (“{shortened(cells[0])}”) has {len(cells)} cells, but "
                f"the {'header' if table.has_header else 'table'} has {width}."
            )
            if self.grid.separator == ",":
                cause += " A cell that holds a comma needs quotation marks."
            elif self.grid.hides_blanks:
                cause += " If a cell is blank or holds a space, put commas between the cells."
            raise InputError(cause, *table.ways_past(number))
        table.rows.append(cells[:width] + [""] * (width - len(cells)))
        table.numbers.append(number)

    def _summary(self, header: int | None) -> ImportNote:
        word, numbers = self.table.line_word.lower(), self.table.numbers
        text = f"Read {counted(len(numbers), word)} of jobs"
        if len(numbers) > 1:
            text += f", from {word} {numbers[0]} to {numbers[-1]}"
        if header is None:
            text += ", with no header"
        elif number := self._number(header):  # A DataFrame has its header in row 0.
            text += f", with the header in {word} {number}"
        text += "."
        for reason, rows in sorted(self.left_out.items(), key=lambda item: item[1]):
            if rows:
                place = word if reason == _TOTAL else "row"
                text += f" Left out {reason}: {place}{'s' if len(rows) > 1 else ''} {listed(rows)}."
        return ImportNote(
            text, only_counts=self.table.has_header and not any(self.left_out.values())
        )


def _holds_sums(total: list[str], rows: list[list[str]]) -> bool:
    """Each of its values must be one, since a single one may be by chance."""
    for at in (at for at, cell in enumerate(total) if is_value(cell)):
        column = filled(cell for row in rows for cell in row[at : at + 1])
        mark = decimal_mark([total[at], *column]) or "."
        try:
            if parse_number(total[at], mark) != sum(parse_number(cell, mark) for cell in column):
                return False
        except ValueError:
            return False
    return len(rows) > 1
