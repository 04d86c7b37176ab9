"""Sets in a link or a browser that do not say in which form they were read."""

from collections.abc import Callable
from contextlib import suppress

from tardyviz.migrations.first_sets import parse, written
from tardyviz.migrations.guessed_forms import GRAPHS, guess
from tardyviz.model import InputError
from tardyviz.reduction.graphs import Graph
from tardyviz.reduction.hitting_set import HittingSet

_LONGEST_QUOTE = 10_000

Reader = Callable[[str, str | None], HittingSet | Graph]
"""Today's: from a text and its `read_as`."""


def text_from_version_1(text: str) -> str:
    """Text that meant in links 2 and 3 what this meant in link 1: itself, where that will do."""
    if (question := parse(text)) is None:
        return text
    with suppress(InputError):
        if guess(text, None) == ("sets", question):
            return text
    return written(question)


def upgraded(text: str, read_as: str | None, read: Reader) -> tuple[str, str | None]:
    """A text and a `read_as` that give what these gave. The text stays, if any form reads it so."""
    try:
        form, meant = guess(text, read_as)
    except InputError:
        return text, read_as
    if meant is None:
        return text, form
    choices = [read_as, form] if (read_as in GRAPHS) == (form in GRAPHS) else [form]
    for choice in choices:
        try:
            found = read(text, choice)
        except InputError as error:
            offered = (value for way_on in error.ways_on for value in way_on.values)
            choices += [x for x in offered if x.startswith(form) and x not in choices]
        else:
            if type(found) is type(meant) and written(found) == written(meant):
                return text, choice
    typed = ["", "As it was typed:", *text.splitlines()] if len(text) < _LONGEST_QUOTE else []
    lines = [written(meant, with_elements=True), *(f"# {line}" for line in typed)]
    return "\n".join(lines), f"{form},edges" if form in GRAPHS else "sets"
