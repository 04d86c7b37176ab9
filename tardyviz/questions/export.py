"""From what a teacher asks for to the files, with all that they should be told."""

from collections.abc import Iterable
from dataclasses import dataclass

from tardyviz.figures.latex_text import missing_letters
from tardyviz.model import InputError
from tardyviz.model.display import counted
from tardyviz.questions.bank import draw_variants
from tardyviz.questions.exam import exam_latex, key_latex
from tardyviz.questions.kind import Listed
from tardyviz.questions.moodle import moodle_xml
from tardyviz.questions.sets import LATEST, topic_named
from tardyviz.questions.wording import joined
from tardyviz.solvers import Control

MOST_VARIANTS = 500
USUAL_VARIANTS = {"moodle": 80, "latex": 4}
_LONGEST_TITLE = 100
_USUAL_UPLOAD_LIMIT = 2_000_000


@dataclass(frozen=True, repr=False)
class Order:
    """It has no `repr`, which would put the secret into a log."""

    topics: tuple[str, ...]
    variants: int
    secret: str
    format: str = "moodle"
    title: str = "Scheduling"
    edition: int = LATEST


@dataclass(frozen=True)
class Export:
    """Moodle's file holds its own `key`."""

    questions: str
    key: str | None
    summary: str
    notes: tuple[str, ...]


def kinds_of(topics: Iterable[str]) -> tuple[list[str], list[str]]:
    """The kinds of question in these topics, and the listed ones that their mixes leave out."""
    kinds: list[str] = []
    left_out: list[str] = []
    for topic in topics:
        mix = topic_named(topic).mix
        left_out += filter(_is_listed, mix)
        kinds += [kind for kind in mix if not _is_listed(kind)] if mix else [topic]
    if not kinds:
        raise InputError("Choose at least one topic.")
    return list(dict.fromkeys(kinds)), [k for k in dict.fromkeys(left_out) if k not in kinds]


def _is_listed(kind: str) -> bool:
    return isinstance(topic_named(kind).kind, Listed)


def export(order: Order, *, control: Control) -> Export:
    _check(order)
    kinds, left_out = kinds_of(order.topics)
    bank, notes = {}, []
    for kind in kinds:
        name = topic_named(kind).title
        variants = bank[name] = draw_variants(kind, order.variants, order.secret, control)
        if len(variants) < order.variants:
            repeats = " Some versions share a question." if order.format == "latex" else ""
            notes.append(
                f"“{name}” has only {len(variants)} variants, not {order.variants}, that differ "
                f"and keep the answers evenly spread.{repeats}"
            )
        if _is_listed(kind):
            notes.append(f"“{name}” is a fixed list, which the practice page shows with answers.")
    if left_out:
        notes.append(
            f"Left out, since the practice page shows them with answers: {joined(left_out)}. "
            "Name such a topic itself to get it."
        )
    title, topics = " ".join(order.title.split()), counted(len(bank), "topic")
    if order.format == "latex":
        if missing := missing_letters(title):
            notes.append(
                f"LaTeX's usual fonts lack {' '.join(missing)}. The title has a ? for each, until "
                "you load a font for them in the files' preambles."
            )
        parts = title, bank, order.variants
        summary = f"{counted(order.variants, 'version')} on {topics}"
        return Export(exam_latex(*parts), key_latex(*parts), summary, tuple(notes))
    xml = moodle_xml(title, bank)
    if (size := len(xml.encode())) > _USUAL_UPLOAD_LIMIT:
        notes.append(
            f"The file has {size / 1e6:.1f} MB, and some Moodle sites take only 2 MB. If yours "
            "does, make a file for each topic: the questions stay the same."
        )
    summary = f"{counted(sum(map(len, bank.values())), 'question')} on {topics}"
    return Export(xml, None, summary, tuple(notes))


def _check(order: Order) -> None:
    if order.edition != LATEST:
        raise InputError(f"There is homework for edition {LATEST}, not for {order.edition}.")
    if not 1 <= order.variants <= MOST_VARIANTS:
        raise InputError(f"The variants must number 1 to {MOST_VARIANTS}, not {order.variants}.")
    if not order.secret.strip():
        raise InputError("The secret is empty, so anyone could make these questions.")
    title = " ".join(order.title.split())
    if not (0 < len(title) <= _LONGEST_TITLE and title.isprintable()):
        raise InputError(f"The title must have 1 to {_LONGEST_TITLE} printable characters.")
