"""Sets in a link or a browser that do not say in which form they were read."""

from contextlib import suppress

from tardyviz.files.hitting_sets import understand
from tardyviz.files.limits import MOST_LINES_ON_A_PAGE, check_set_text
from tardyviz.files.links import pack_text, unpack_text
from tardyviz.migrations.first_sets import parse, written
from tardyviz.migrations.guessed_forms import GRAPHS, guess
from tardyviz.model import InputError
from tardyviz.state.link import Parameters
from tardyviz.state.outline import Texts

SETS_NAMES = ("sets", "read_as", "form")
_AUTO = "auto"
_FORMS = (_AUTO, "sets", "counted", "matrix", *GRAPHS, "words", "phrases", "cnf")
_LONGEST_QUOTE = 10_000


def text_from_version_1(text: str) -> str:
    """Text that meant in link 2 what this meant in link 1: itself, where that will do."""
    if (question := parse(text)) is None:
        return text
    with suppress(InputError):
        if guess(text, None, 2) == ("sets", question):
            return text
    return written(question)


def sets_of_version_2(given: Parameters) -> Parameters:
    """With a `form` in any case, so that they are not taken for those of version 3."""
    return _with_form(given, {}, 2) or given


def sets_of_version_3(given: Parameters, long_texts: Texts) -> Parameters:
    """Those that are read alike today stay as they are."""
    new = _with_form(given, long_texts, 3)
    return given if new is None or new == given | {"form": new["form"]} else new


def _with_form(given: Parameters, long_texts: Texts, version: int) -> Parameters | None:
    """None for what has its form, and for what that version refused. The page says why."""
    chosen = given.get("read_as", _AUTO)
    if "form" in given or "sets" not in given or chosen not in _FORMS:
        return None
    try:
        typed = unpack_text(long_texts.get(given["sets"], given["sets"]))
        check_set_text(typed, MOST_LINES_ON_A_PAGE)
        text, read_as = _read_alike(typed, None if chosen == _AUTO else chosen, version)
        form = str(understand(text, read_as).choice)
    except InputError:
        return None
    changed = {} if text == typed else {"sets": pack_text(text)}
    return given | changed | ({"read_as": read_as} if read_as else {}) | {"form": form}


def _read_alike(text: str, read_as: str | None, version: int) -> tuple[str, str | None]:
    """A text and a `read_as` that give what these gave. The text stays, if any form reads it so."""
    form, meant = guess(text, read_as, version)
    if meant is None:
        return text, form
    choices = [read_as, form] if (read_as in GRAPHS) == (form in GRAPHS) else [form]
    for choice in choices:
        try:
            understood = understand(text, choice)
        except InputError as error:
            offered = (value for way_on in error.ways_on for value in way_on.values)
            choices += [x for x in offered if x.startswith(form) and x not in choices]
        else:
            found = understood.graph or understood.question
            if type(found) is type(meant) and written(found) == written(meant):
                return text, choice
    typed = ["", "As it was typed:", *text.splitlines()] if len(text) < _LONGEST_QUOTE else []
    lines = [written(meant, with_elements=True), *(f"# {line}" for line in typed)]
    return "\n".join(lines), f"{form},edges" if form in GRAPHS else "sets"
