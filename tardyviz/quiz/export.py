"""From what a teacher asks for to the files, with all that they should be told."""

from collections.abc import Iterable
from dataclasses import dataclass

from tardyviz import practice
from tardyviz.figures.latex_text import missing_letters
from tardyviz.model import InputError
from tardyviz.model.display import counted, shortened
from tardyviz.practice.question import joined
from tardyviz.quiz.bank import EDITIONS, LATEST, draw_variants
from tardyviz.quiz.exam import exam_latex, key_latex
from tardyviz.quiz.moodle import moodle_xml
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


def kinds_of(topics: Iterable[str], edition: int) -> tuple[list[str], list[str]]:
    """The kinds of question in these topics, and the listed ones that their mixes leave out."""
    made = EDITIONS[edition]
    kinds: list[str] = []
    left_out: list[str] = []
    for topic in topics:
        mix = practice_topic(topic, edition).mix
        kinds += [kind for kind in mix if kind in made] if mix else [topic]
        left_out += [kind for kind in mix if kind not in made]
    if not kinds:
        raise InputError("Choose at least one topic.")
    return list(dict.fromkeys(kinds)), [k for k in dict.fromkeys(left_out) if k not in kinds]


def practice_topic(name: str, edition: int) -> practice.Topic:
    known = practice.EDITIONS[edition]
    if name not in known:
        raise InputError(f"There is no topic {shortened(name)!r}. There are: {', '.join(known)}.")
    return known[name]


def export(order: Order, *, control: Control) -> Export:
    _check(order)
    kinds, left_out = kinds_of(order.topics, order.edition)
    bank, notes = {}, []
    for kind in kinds:
        name = practice_topic(kind, order.edition).title
        tasks = bank[name] = draw_variants(
            kind, order.variants, order.secret, order.edition, control
        )
        if len(tasks) < order.variants:
            repeats = " Some versions share a question." if order.format == "latex" else ""
            notes.append(f"“{name}” has only {len(tasks)} variants, not {order.variants}.{repeats}")
        if kind not in EDITIONS[order.edition]:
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
        parts = title, bank, order.variants, order.edition
        summary = f"{counted(order.variants, 'version')} on {topics}"
        return Export(exam_latex(*parts), key_latex(*parts), summary, tuple(notes))
    xml = moodle_xml(title, bank, order.edition)
    if (size := len(xml.encode())) > _USUAL_UPLOAD_LIMIT:
        notes.append(
            f"The file has {size / 1e6:.1f} MB, and some Moodle sites take only 2 MB. If yours "
            "does, make a file for each topic: the questions stay the same."
        )
    summary = f"{counted(sum(map(len, bank.values())), 'question')} on {topics}"
    return Export(xml, None, summary, tuple(notes))


def _check(order: Order) -> None:
    if order.edition not in EDITIONS:
        editions = joined(map(str, EDITIONS))
        raise InputError(f"There is homework for edition {editions}, not for {order.edition}.")
    if not 1 <= order.variants <= MOST_VARIANTS:
        raise InputError(f"The variants must number 1 to {MOST_VARIANTS}, not {order.variants}.")
    if not order.secret.strip():
        raise InputError("The secret is empty, so anyone could make these questions.")
    title = " ".join(order.title.split())
    if not (0 < len(title) <= _LONGEST_TITLE and title.isprintable()):
        raise InputError(f"The title must have 1 to {_LONGEST_TITLE} printable characters.")
