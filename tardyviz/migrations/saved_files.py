"""Files of sets that an earlier release saved. They have no mark, but end without a line break."""

from contextlib import suppress

from tardyviz.files.hitting_sets import hitting_set_text, understand
from tardyviz.files.limits import check_set_text
from tardyviz.files.messages import ImportNote
from tardyviz.migrations.first_sets import saved_sets
from tardyviz.model import InputError

_AS_SAVED = ImportNote(
    "The file is just as an earlier tardyviz saved sets, so every word is a label of its own. If "
    "it is something else, end its last line with a line break."
)


def upgraded_file(
    text: str, read_as: str | None, most_lines: int | None
) -> tuple[str, list[ImportNote]]:
    """A text that means today what this file meant: itself, where that will do."""
    check_set_text(text, most_lines)
    if text.endswith(("\n", "\r")) or read_as not in (None, "sets"):
        return text, []
    if (saved := saved_sets(text)) is None:
        return text, []
    with suppress(InputError):
        if understand(text, read_as, most_lines=most_lines).question == saved:
            return text, []
    return hitting_set_text(saved), [_AS_SAVED]
