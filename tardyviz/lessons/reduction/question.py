"""The question of the lesson: sets, a graph or a formula, and what an edit makes of it.

A text that cannot be read, or that has several readings, stays as a `Draft`.
"""

import json
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import NamedTuple

from tardyviz.files.hitting_sets import READ_AS, Understood, hitting_set_text, understand
from tardyviz.files.hitting_sets.choice import FORMULA, FormChoice
from tardyviz.files.hitting_sets.formulas import line_with_signs, may_be_clauses
from tardyviz.files.hitting_sets.p_lines import p_line
from tardyviz.files.hitting_sets.source import SourceText
from tardyviz.files.limits import MOST_LINES_ON_A_PAGE, check_size
from tardyviz.files.links import pack_text, unpack_text
from tardyviz.files.messages import ImportNote
from tardyviz.files.text import decode
from tardyviz.lessons.reduction.presets import AUTO, PRESETS
from tardyviz.lessons.reduction.views import sets_picture
from tardyviz.migrations.saved_files import upgraded_file
from tardyviz.model import InputError
from tardyviz.model.errors import WayOn
from tardyviz.reduction import Reduction
from tardyviz.reduction.examples import OVERLAPPING
from tardyviz.state.outline import Example, Subject, Texts
from tardyviz.state.tab import Tab

MOST_ELEMENTS, MOST_SETS = 500, 2000
BUDGETS = range(51)
DRAFT = "_sets_draft"
_LONGEST_DRAFT = 200_000
_STAND_IN = Understood(OVERLAPPING, FormChoice(form="sets"))


@dataclass(frozen=True)
class SetsQuestion:
    """A `text`, in the `form` that the reader chose. With an `error`, the example stands in."""

    text: str
    form: str
    k: int
    source: Understood = field(compare=False)
    error: ImportNote | None = None

    @cached_property
    def reduction(self) -> Reduction:
        return Reduction(self.source.question, self.k)


class Draft(NamedTuple):
    """What the editor shows. Each way on of the `error` is a reading, with its preview."""

    text: str
    form: str
    error: ImportNote | None

    @classmethod
    def of(cls, question: SetsQuestion, kept: str | None) -> "Draft":
        if not kept:
            return cls(question.text, question.form, question.error)
        text, form, cause, *ways = json.loads(kept)
        ways_on = tuple(WayOn(words, "read_as", tuple(forms)) for words, forms in ways)
        return cls(text, form, ImportNote(cause, ways_on))


def readings_in(error: ImportNote) -> list[tuple[str, str, str]]:
    """The form, its name and the preview of each reading that an error offers."""
    ways = ((form, way_on.advice) for way_on in error.ways_on for form in way_on.values)
    return [(form, FormChoice.of(form).in_words, text.split(": ", 1)[-1]) for form, text in ways]


def _read_as(form: str) -> str | None:
    return None if form == AUTO else form


def question_of(text: str, form: str, k: int, settled: str | None = None) -> SetsQuestion:
    """`settled` is the form in which the text was read before."""
    try:
        return _within_limits(
            SetsQuestion(text, form, k, understand(text, _read_as(settled or form)))
        )
    except InputError as error:
        return SetsQuestion(text, form, k, _STAND_IN, ImportNote.of(error))


def _within_limits(question: SetsQuestion) -> SetsQuestion:
    source = question.source
    elements, sets = len(source.question.labels), len(source.question.sets)
    k = question.k if source.formula is None else source.formula.variables
    if k not in BUDGETS:
        raise InputError(f"There are {k:,} variables. This lesson takes up to {BUDGETS[-1]}.")
    if elements > MOST_ELEMENTS or sets > MOST_SETS:
        raise InputError(
            f"There are {elements:,} elements and {sets:,} sets. "
            f"This lesson takes up to {MOST_ELEMENTS:,} and {MOST_SETS:,}."
        )
    return replace(question, k=k)


def forms_beside(form: str) -> dict[str, str]:
    """The forms to choose from, in words. One that answered a question may be a further one."""
    forms = {AUTO: "whatever it fits", **READ_AS}
    return forms if form in forms else forms | {form: FormChoice.of(form).in_words}


def texts_of(question: SetsQuestion) -> Texts:
    """`form` writes down how the text was read, so that no later reader has to tell."""
    texts = {"sets": pack_text(question.text), "k": str(question.k)}
    chosen = {} if question.form == AUTO else {"read_as": question.form}
    settled = question.form if question.error else str(question.source.choice)
    return texts | chosen | {"form": settled}


def from_texts(texts: Texts) -> SetsQuestion:
    form, settled, budget = texts.get("read_as", AUTO), texts.get("form"), texts.get("k", "2")
    if budget not in map(str, BUDGETS) or not all(map(_is_form, (form, settled or AUTO))):
        raise InputError("This link is damaged: its “k” or its “read_as” is out of range.")
    if "sets" not in texts:
        return question_of(hitting_set_text(OVERLAPPING), form, int(budget))
    return question_of(unpack_text(texts["sets"]), form, int(budget), settled)


SETS = Subject(
    "sets",
    ("sets", "read_as", "k", "form", DRAFT),
    2,
    from_texts,
    lambda question: ("sets.txt", partial(hitting_set_text, question.source.question)),
    lambda question: sets_picture(question.source.question, "unsolved"),
)


def example(name: str) -> Example:
    return Example(SETS, name, question_of(*PRESETS[name]))


def set_question(tab: Tab, question: SetsQuestion) -> None:
    tab.set_own(SETS, texts_of(question), question)


def _is_form(form: str) -> bool:
    with suppress(InputError):
        return form in forms_beside(form)
    return False


def edited(
    valid: SetsQuestion,
    draft: Draft,
    text: str | None = None,
    form: str | None = None,
    k: int | None = None,
    file: tuple[str, bytes] | None = None,
) -> tuple[SetsQuestion, str | None]:
    """The question after an edit. If that was refused, the old one, and the draft to keep."""
    k = valid.k if k is None else k
    if file is not None:
        new = _from_file(file[1], draft, k)
    elif text is not None:
        new = question_of(text, _form_for(text, draft), k)
    else:
        new = question_of(draft.text, form or draft.form, k)
    if new.error is None:
        return new, None
    kept = new.text if file is None or len(new.text) <= _LONGEST_DRAFT else draft.text
    cause = new.error.text if file is None else f"{file[0]}: {new.error.text}"
    ways = [(way.advice, way.values) for way in new.error.ways_on if kept == new.text]
    old = valid if valid.source.formula else replace(valid, k=k)
    return old, json.dumps([kept, new.form, cause, *ways])


def _from_file(data: bytes, draft: Draft, k: int) -> SetsQuestion:
    """The file's own text is kept, so that it can still be read in another form."""
    try:
        check_size(len(data))
        text, notes = decode(data)
    except InputError as error:
        return SetsQuestion(draft.text, draft.form, k, _STAND_IN, ImportNote(error.cause))
    form = _form_for(text, draft)
    with suppress(InputError):
        text, _ = upgraded_file(text, _read_as(form), MOST_LINES_ON_A_PAGE)
    new = question_of(text, form, k)
    return replace(new, source=new.source.with_notes(notes))


def _form_for(text: str, draft: Draft) -> str:
    """The chosen form stays with a new text, unless this newly says or may say what it is."""
    stays = draft.form == AUTO or _claim(text) in (None, draft.form, _claim(draft.text))
    return draft.form if stays else AUTO


def _claim(text: str) -> str | None:
    """The form of a p line or of a formula, if the text may be such."""
    source = SourceText(text[:_LONGEST_DRAFT], FormChoice())
    if header := p_line(source):
        return header.labels[1].lower()
    return FORMULA if line_with_signs(source) or may_be_clauses(source) else None
