"""Whether the jobs of a table are its rows or, as in a textbook, its columns."""

from itertools import zip_longest
from statistics import mode

from tardyviz.files import limits
from tardyviz.files.choices import Choices, question
from tardyviz.files.columns import folded, is_stand_in, recognise, roles_named, spells_out_a_role
from tardyviz.files.grids import CellGrid, GridLine, content, filled, has_value, is_value
from tardyviz.files.headers import as_header, given_due, given_headers, named_header
from tardyviz.model.errors import InputError, WayOn


def side_labels(grid: CellGrid) -> list[str]:
    """The first cells of the rows of values, if most name a role and could head their row."""
    rows = [filled(cells) for cells in grid.sample if has_value(filled(cells)[1:])]
    rows = [cells for cells in rows if grid.is_wide(cells) and _role(cells[0]) != "name"]
    labels = [cells[0] for cells in rows]
    dates = [cell for cells in rows if _role(cells[0]) in ("release", "due") for cell in cells[1:]]
    roles = roles_named(labels)
    if spells_out_a_role(labels):
        return labels if 2 * len(roles) >= len(labels) else []
    could_head = all(map(is_value, dates)) and (len(roles) > 1 or labels == ["d"])
    return labels if could_head and 2 * len(roles) > len(labels) else []


def jobs_are_columns(grid: CellGrid, choices: Choices) -> bool:
    if choices.jobs_in is not None:
        return choices.jobs_in == "columns"
    header, side = named_header(grid, choices), side_labels(grid)
    if given := given_headers(choices):
        firsts = {folded(filled(cells)[0]) for cells in grid.sample if filled(cells)}
        if header is None or not given <= firsts:
            return given <= firsts
        # A row that begins with the given header fits both directions.
        cells = filled(grid.sample[header])
        if has_value(cells[1:]) and all(map(is_value, cells[1:])):
            return True
    if not side or choices.header == "none":
        return False
    has_no_jobs = header is not None and not any(map(has_value, grid.sample[header + 1 :]))
    if has_no_jobs or (header is None and given_due(choices) is None):
        return True
    if "due" not in roles_named(side) and (header is not None or not spells_out_a_role(side)):
        return False
    return _side_wins(grid, side, header, choices)


def _side_wins(grid: CellGrid, side: list[str], header: int | None, choices: Choices) -> bool:
    """The plainer header wins, but never over the user's numbers or a row of nothing but roles."""
    top = [] if header is None else filled(as_header(grid.sample[header])[1:])
    is_all_roles = len(roles_named(side)) == len(side)
    # Above three rows of roles, Start and End are likely to be jobs.
    trusts_stand_ins = len(side) < 3 or not is_all_roles
    telling = [label for label in top if trusts_stand_ins or not is_stand_in(label)]
    across = spells_out_a_role(top) + (2 * len(roles_named(telling)) >= len(top))
    down = spells_out_a_role(side) + is_all_roles
    if across > down:
        return False
    if down > across and given_due(choices) is None and len(roles_named(top)) < len(top):
        return True
    raise InputError(
        f"The jobs could be the rows or the columns: row {grid.lines[header or 0][0]} and the "
        "first column could both be the header.",
        question("Say which hold the jobs", "jobs_in"),
    )


def _role(label: str) -> str | None:
    return found.role if (found := recognise(label)) else None


def _is_field(cells: list[str], grid: CellGrid) -> bool:
    has_values = has_value(cells[1:]) and grid.is_wide(cells)
    if grid.hides_blanks and len(cells) != grid.width:
        return has_values and bool(_role(cells[0]))
    return has_values or (len(cells) > 1 and bool(_role(cells[0])))


def field_lines(grid: CellGrid) -> list[GridLine]:
    """From the row of names, if there is one, to the last row of values."""
    rows = [filled(cells) for _, cells in grid.lines]
    fields = [at for at, cells in enumerate(rows) if _is_field(cells, grid)]
    if not fields:
        return grid.lines
    first, above = fields[0], rows[fields[0] - 1]
    has_names = any(_role(rows[at][0]) == "name" for at in fields)
    if first and not has_names and max(2, grid.width - 1) <= len(above) <= grid.width:
        first -= 1
    return grid.lines[first : fields[-1] + 1]


def turned(lines: list[GridLine], hides_blanks: bool) -> CellGrid:
    rows = [cells for _, cells in lines]
    width = mode(map(len, reversed(rows))) if hides_blanks else max(map(len, rows))
    limits.check_rows(width, limits.MOST_SPARE_ROWS)
    limits.check_cells(width * len(rows))
    if hides_blanks and len(rows[0]) == width - 1 and _role(rows[0][0]) != "due":
        rows[0] = ["", *rows[0]]
    for (number, _), cells in zip(lines, rows, strict=True):
        if hides_blanks and len(cells) != width:
            cause = f"Row {number} has {len(cells)} cells, but most have {width}."
            way_on = WayOn("If it is no field, leave it out", "skip", (str(number),))
            raise InputError(cause, way_on)
    columns = list(content(enumerate(map(list, zip_longest(*rows, fillvalue="")), start=1)))
    labels = columns[0][1]
    if not labels[0].strip():
        labels[0] = "job"
    return CellGrid(columns)
