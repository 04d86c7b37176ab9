"""Files of sets, for the command and the library."""

from tardyviz.files import limits
from tardyviz.files.hitting_sets import Understood, understand
from tardyviz.files.messages import ImportNote, log_notes
from tardyviz.files.text import decode
from tardyviz.migrations.saved_files import upgraded_file
from tardyviz.reduction.hitting_set import HittingSet


def read_hitting_set(
    path: limits.FileSource, read_as: str | None = None, *, encoding: str | None = None
) -> HittingSet:
    """Read sets, a 0/1 matrix, a graph or a formula. Raises `InputError` with the cause.

    `read_as` names the form, such as "counted" or "vertex-cover". A text that has several readings
    is refused, and the error's `ways_on` have a `read_as` for each. `encoding` is for a file that
    is not Unicode. What was understood is logged as warnings of the logger "tardyviz".
    """
    understood = understand_file(path, read_as, encoding)
    log_notes([ImportNote(understood.summary), *understood.notes])
    return understood.question


def understand_file(
    path: limits.FileSource, read_as: str | None, encoding: str | None
) -> Understood:
    text, notes = decode(limits.read_bytes(path), encoding)
    text, remarks = upgraded_file(text, read_as, most_lines=None)
    return understand(text, read_as, most_lines=None).with_notes([*notes, *remarks])
