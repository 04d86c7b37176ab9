"""`tardyviz quiz`. Every command reads these flags, so the questions are imported late."""

import argparse
import sys
from pathlib import Path
from typing import Any

from tardyviz.cli.saving import add_force_flag, save
from tardyviz.model import InputError
from tardyviz.model.display import printable
from tardyviz.solvers import Control

_BY_SUFFIX = {".xml": "moodle", ".tex": "latex", ".html": "worksheet"}
_MOST_QUESTIONS = 100


def add_quiz(commands: Any) -> None:
    quiz = commands.add_parser("quiz", help="make homework for Moodle, or an exam")
    quiz.set_defaults(run=run_quiz)
    quiz.add_argument(
        "--topic",
        nargs="+",
        action="extend",
        default=[],
        help="one or more, such as dp-step, or dp for a lesson's; with none, they are listed",
    )
    quiz.add_argument("-o", "--output", type=Path, metavar="FILE", help="a key goes to FILE-key")
    quiz.add_argument(
        "--format", choices=_BY_SUFFIX.values(), help="by default, as FILE ends: .xml, .tex, .html"
    )
    add_force_flag(quiz)
    quiz.add_argument("--edition", type=int, help="of the questions; by default the newest")
    marked = quiz.add_argument_group("moodle and latex")
    marked.add_argument(
        "--variants", type=int, metavar="N", help="of each topic: by default 80, or 4 for an exam"
    )
    marked.add_argument("--secret", metavar="TEXT", help="decides the questions; else one is made")
    marked.add_argument("--title", metavar="TEXT", help="of the exam, or of Moodle's category")
    sheet = quiz.add_argument_group("worksheet: a set of the practice page, on paper")
    sheet.add_argument("--set", type=int, metavar="N", help="by default 1")
    sheet.add_argument("--questions", type=int, metavar="N", help="by default 7, or one of a kind")


def run_quiz(options: argparse.Namespace) -> None:
    from tardyviz.questions.sets import EDITIONS, LATEST, topics_of

    edition = LATEST if options.edition is None else options.edition
    if edition not in EDITIONS:
        raise InputError(f"The editions are 1 to {LATEST}, and there is no edition {edition}.")
    topics = [name for words in options.topic for name in words.replace(",", " ").split()]
    if not topics:
        listed = (f"  {name:14} {topic.title}" for name, topic in topics_of(edition).items())
        raise InputError("\n".join(["Choose with --topic among:", *listed]))
    path = _output(options.output)
    if (form := options.format or _BY_SUFFIX.get(path.suffix.lower())) is None:
        raise InputError("Give --format, or let the file's name end in .xml, .tex or .html.")
    foreign = ("variants", "secret", "title") if form == "worksheet" else ("set", "questions")
    for flag in foreign:
        if getattr(options, flag) is not None:
            raise InputError(f"--{flag} does not go with the format {form}.")
    if form == "worksheet":
        _worksheet(options, topics, edition, path)
    else:
        _marked(options, topics, edition, path, form)


def _output(path: Path | None) -> Path:
    if path is None:
        raise InputError("Name the file to write with -o, such as -o bank.xml.")
    if path.is_dir():
        raise InputError(f"“{printable(str(path))}” is a folder. Name a file with -o.")
    if not path.parent.is_dir():
        raise InputError(f"There is no folder “{printable(str(path.parent))}”.")
    return path


def _marked(
    options: argparse.Namespace, topics: list[str], edition: int, path: Path, form: str
) -> None:
    from tardyviz.questions.bank import new_secret
    from tardyviz.questions.export import USUAL_VARIANTS, Order, export

    secret = new_secret() if options.secret is None else options.secret
    variants = USUAL_VARIANTS[form] if options.variants is None else options.variants
    title = Order.title if options.title is None else options.title
    made = export(Order(tuple(topics), variants, secret, form, title, edition), control=Control())
    _write(path, made.questions, made.key, f"{made.summary}, edition {edition}", options.force)
    if options.secret is None:
        print(f"secret: {secret}\nKeep it. It makes these questions again, and no file has it.")
    for note in made.notes:
        print(f"note: {note}", file=sys.stderr)


def _worksheet(options: argparse.Namespace, topics: list[str], edition: int, path: Path) -> None:
    from tardyviz.questions.sets import SETS, topic_named
    from tardyviz.questions.worksheet import usual_count, worksheet_html

    topic, *others = topics
    if others:
        raise InputError("A worksheet has one topic. That may be a mixed one, such as dp or all.")
    usual = usual_count(topic_named(topic, edition))
    seed = 1 if options.set is None else options.set
    count = usual if options.questions is None else options.questions
    if seed not in SETS:
        raise InputError(f"A set's number is from 1 to {SETS[-1]:,}, not {seed}.")
    if not 1 <= count <= _MOST_QUESTIONS:
        raise InputError(f"A worksheet has 1 to {_MOST_QUESTIONS} questions, not {count}.")
    sheet, key = (worksheet_html(topic, seed, count, edition, key=key) for key in (False, True))
    summary = f"set {seed} up to question {count}, edition {edition}"
    _write(path, sheet, key, summary, options.force)


def _write(path: Path, questions: str, key: str | None, summary: str, force: bool) -> None:
    key_path = path.with_stem(f"{path.stem}-key")
    save({path: questions} if key is None else {path: questions, key_path: key}, force)
    print(f"{printable(str(path))}: {summary}")
    if key is not None:
        print(f"{printable(str(key_path))}: the key")
