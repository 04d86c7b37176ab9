"""Find the table in a grid of cells: its header, its direction, and the rows that hold jobs."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice, zip_longest

from tardyviz.files import limits
from tardyviz.files.columns import guess_columns, header_score
from tardyviz.files.messages import shortened
from tardyviz.files.names import means_total
from tardyviz.files.table import Table
from tardyviz.model import InputError

Line = tuple[int, list[str]]
"""A row's number in the file, and its cells."""

_ALIGNED, _SPACED = "  ", " "
_SEPARATORS = (",", ";", "\t", "|", _ALIGNED, _SPACED)
_SEARCHED_ROWS = 60
_RULE = re.compile(r"[-=:+|\s]*[-=]{3}[-=:+|\s]*")
_COMMENT_LEAD = re.compile(r"^\s*#+\s*(?:[^:]{1,20}:\s*)?")
_WORD = re.compile(r'"[^"]*"|\S+')


def table_from_text(text: str) -> Table:
    """Split the text with the separator under which it looks most like a job table."""
    line_count = max(text.count("\n"), text.count("\r"))
    limits.check_rows(
        line_count // 2 if "\n\n" in text or "\n\r\n" in text else line_count,
        limits.MOST_SPARE_ROWS,
    )

    def fit(separator: str) -> tuple[int, int, int]:
        try:
            sample = list(
                islice(_filled(_split(text[:200_000], separator, strict=False)), _SEARCHED_ROWS)
            )
        except InputError:
            return 0, 0, 0
        score, index, transposed = _find_header(sample)
        widths = [len(cells) for _, cells in sample[index:]]
        if not widths or widths[0] < 2:
            return min(score, 2), 0, 0
        return score, widths.count(widths[0]), -transposed

    separator = max(_SEPARATORS, key=fit)
    limits.check_cells(text.count(separator) if separator.strip(" ") else 0)
    return table_from_lines(_split(text, separator, strict=True), separator)


def _split(text: str, separator: str, strict: bool) -> Iterator[Line]:
    source = io.StringIO(text, newline="")
    if separator == _ALIGNED:
        yield from enumerate((re.split(r"\s{2,}|\t", line.strip()) for line in source), start=1)
    elif separator == _SPACED:
        for number, line in enumerate(source, start=1):
            words = _WORD.findall(_COMMENT_LEAD.sub("#", line))
            yield number, [word.strip('"') for word in words]
    else:
        reader = csv.reader(source, delimiter=separator, skipinitialspace=True, strict=False)
        number = 1
        try:
            for cells in reader:
                if strict and reader.line_num > number and _swallows_rows(cells, separator):
                    raise InputError(f"Row {number} opens a quotation mark that it does not close.")
                yield number, cells
                number = reader.line_num + 1
        except csv.Error as error:
            raise InputError(f"Row {number} cannot be read: {error}.") from error


def _swallows_rows(cells: list[str], separator: str) -> bool:
    """Whether a cell that spans lines holds what looks like further rows of numbers."""
    row = re.compile(rf"[\r\n][^\r\n]*{re.escape(separator)}\s*\d[^\r\n]*[\r\n]")
    return any(row.search(cell[:2000] + "\n") for cell in cells)


def _filled(lines: Iterable[Line]) -> Iterator[Line]:
    """Without empty rows and the rules that underline headers."""
    for number, cells in lines:
        joined = "".join(cells)
        if joined.strip() and not (len(joined) < 2000 and _RULE.fullmatch(joined)):
            yield number, cells


def _as_header(cells: list[str]) -> list[str]:
    return [_COMMENT_LEAD.sub("", cells[0]).strip(), *(cell.strip() for cell in cells[1:])]


def _find_header(lines: list[Line]) -> tuple[int, int, bool]:
    """The best score, the row where the table begins, and whether its jobs are columns."""
    lines = lines[:_SEARCHED_ROWS]
    scores = [header_score(_as_header(cells)) for _, cells in lines]
    across = max(scores, default=0)
    down = header_score([_first_filled(cells) for _, cells in lines if len(cells) > 1])
    widths = [sum(1 for cell in cells if cell.strip()) for _, cells in lines]
    if down > max(across, 2) or (down == across == 2 and len(lines) <= 2 < max(widths)):
        labelled = next(i for i, (_, c) in enumerate(lines) if header_score([_first_filled(c)]))
        has_name_row = labelled and widths[labelled - 1] >= max(2, widths[labelled] - 1)
        return down, labelled - bool(has_name_row), True
    if across >= 2:
        return across, scores.index(across), False
    return 0, widths.index(max(widths)) if widths else 0, False


def _first_filled(cells: list[str]) -> str:
    return next((cell.strip() for cell in cells if cell.strip()), "")


def looks_like_jobs(lines: Iterable[Line]) -> bool:
    return _find_header(list(islice(_filled(lines), _SEARCHED_ROWS)))[0] >= 2


def table_from_lines(all_lines: Iterable[Line], separator: str | None = None) -> Table:
    lines, cell_count = [], 0
    for line in _filled(all_lines):
        lines.append(line)
        cell_count += len(line[1])
        limits.check_cells(cell_count)
        limits.check_rows(len(lines), limits.MOST_SPARE_ROWS)
    if not lines:
        raise InputError("The file is empty.")
    score, begin, transposed = _find_header(lines)
    table = Table([], [], [], separator=separator)
    if begin:
        table.notes.append(f"The text above row {lines[begin][0]} was taken as a title.")
    lines = lines[begin:]
    if transposed:
        lines = _transpose(lines, table)
    if not score and any(re.fullmatch(r"\s*[\d.,:]+\s*", cell) for cell in lines[0][1]):
        table.notes.append("No header was found, so the columns are numbered.")
        lines.insert(0, (0, [""] * len(lines[0][1])))
    headers = _as_header(lines[0][1])
    table.headers = [header or f"column {number}" for number, header in enumerate(headers, 1)]
    _collect_rows(lines[1:], table)
    return table


def _transpose(lines: list[Line], table: Table) -> list[Line]:
    table.line_word = "Column"
    table.notes.append("The jobs were read from the columns, as in a textbook.")
    grid = [cells for _, cells in lines]
    spaced = table.separator in (_ALIGNED, _SPACED)
    if spaced and len(grid) > 1 and len(grid[0]) == len(grid[1]) - 1:
        grid[0] = ["", *grid[0]]
    for (number, _), cells in zip(lines, grid, strict=True):
        if spaced and len(cells) != len(grid[0]):
            raise InputError(
                f"Row {number} has {len(cells)} cells, but the first has {len(grid[0])}."
            )
    limits.check_rows(max(map(len, grid)), limits.MOST_SPARE_ROWS)
    limits.check_cells(max(map(len, grid)) * len(grid))
    turned = list(_filled(enumerate(map(list, zip_longest(*grid, fillvalue="")), start=1)))
    if not header_score(turned[0][1][:1]):
        turned[0][1][0] = "job"
    return turned


def _collect_rows(lines: list[Line], table: Table) -> None:
    width = len(table.headers)
    limits.check_cells(width * len(lines))
    columns = guess_columns(table.headers, strict=False)
    due, name = columns.get("due", width - 1), columns.get("name", 0)
    if len(lines) > 1 and means_total(label := "".join(lines[-1][1][name : name + 1])):
        table.notes.append(
            f"{table.line_word} {lines.pop()[0]}, “{label.strip()}”, was taken as a sum and left "
            "out. If it is a job, rename it."
        )
    comments = []
    for number, cells in lines:
        has_date = due < len(cells) and cells[due].strip()[:1].isdigit()
        if re.match(r"\s*#", cells[0]) and not (has_date and re.match(r"\s*#\w", cells[0])):
            comments.append(number)
            continue
        # Spaces cannot show which cell of a short row is the missing one.
        too_short = len(cells) < width and table.separator in (_ALIGNED, _SPACED)
        if too_short or any(cell.strip() for cell in cells[width:]):
            hint = " A decimal comma needs quotation marks." if table.separator == "," else ""
            raise InputError(
                f"{table.line_word} {number} (“{shortened(cells[0])}”) has {len(cells)} cells, "
                f"but the header has {width}.{hint}"
            )
        table.rows.append(cells[:width] + [""] * (width - len(cells)))
        table.numbers.append(number)
    limits.check_rows(len(table.rows))
    if comments:
        shown = ", ".join(map(str, comments[:8])) + ", …" * (len(comments) > 8)
        table.notes.append(f"Rows that begin with # were taken as comments: {shown}.")
