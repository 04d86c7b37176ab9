"""Questions that are answered in words or numbers: practice, predictions, and typed ones."""

import html
import re
from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction

from tardyviz.document.html import markdown_html
from tardyviz.document.question import Answer, Marks, Question, short_question
from tardyviz.files.notes import line_html
from tardyviz.model import InputError
from tardyviz.questions.wording import entry
from tardyviz.room.question import (
    UNREADABLE,
    Ballot,
    Counts,
    Data,
    ResultRow,
    RoomQuestion,
    Vote,
    row_of,
)

MOST_OPTIONS, LONGEST_OPTION, LONGEST_PROMPT = 6, 80, 200
"""What fits on the projector."""

_NUMBER = re.compile(r"[-+]?[0-9]{0,20}\.?[0-9]{1,20}|[-+]?[0-9]{1,20}/0*[1-9][0-9]{0,19}")
_PARTS = re.compile(r"[A-Za-z0-9]+")
_TAG = re.compile("<[^>]*>")
_LONGEST_LABEL = 60


def _plain_html(text: str) -> str:
    return f"<p>{html.escape(text)}</p>"


def number_label(text: str) -> str:
    """Equal for 5.5, 5.50 and 11/2."""
    if not _NUMBER.fullmatch(cleaned := text.strip().replace("−", "-")):
        raise InputError("Type a number, such as 12, 5.5 or 11/2.")
    number = Fraction(cleaned)
    if 10**20 % number.denominator:
        return str(number)
    return f"{Decimal(number.numerator) / number.denominator:f}"


class Quiz(RoomQuestion):
    """One with a single choice is counted by option, and any other by what was entered."""

    def __init__(self, question: Question, to_html: Callable[[str], str], shown: Data) -> None:
        self.question, self._to_html = question, to_html
        self.title, self.options = question.prompt, question.options
        self.form = {
            "kind": "quiz",
            "prompt": markdown_html(f"{question.prompt} {question.instruction}"),
            "fields": [
                {"label": part.label, "options": list(map(to_html, part.options))}
                for part in question.parts
            ],
            **shown,
        }

    def texts_of(self, vote: Vote) -> dict[str, str]:
        """A phone names an option by its position."""
        if len(vote.texts) != len(self.question.parts):
            raise InputError(UNREADABLE)
        texts = {}
        for part, text in zip(self.question.parts, vote.texts, strict=True):
            by_position = {str(at): option for at, option in enumerate(part.options)}
            if part.options and text not in by_position:
                raise InputError("Choose one of the answers.")
            texts[part.label] = by_position.get(text, text)
        return texts

    def rows(self, rounds: Sequence[Counts], most: int) -> list[ResultRow]:
        ballots = sorted(sum(rounds, Counter()).items(), key=lambda pair: (-pair[1], pair[0].label))
        ranked = [ballot for ballot, _ in ballots]
        if self.options:
            return [
                row_of(each, self._to_html(each), [b for b in ranked if b.label == each], rounds)
                for each in self.options
            ]
        named = ranked if len(ranked) <= most else ranked[: most - 1]
        rows = [row_of(each.label, _plain_html(each.label), [each], rounds) for each in named]
        if rest := ranked[len(named) :]:
            rows.append(row_of("other answers", _plain_html("other answers"), rest, rounds))
        return rows

    def is_right_row(self, row: ResultRow) -> bool:
        """The right option is marked even if nobody chose it."""
        if not self.options:
            return super().is_right_row(row)
        return self.is_right(self.judge(Vote((str(self.options.index(row.label)),))))


class ShortQuiz(Quiz):
    """For a `short_question`. `before` is what the phones see until it is revealed."""

    def __init__(
        self, question: Question, before: Data, to_html: Callable[[str], str] = _plain_html
    ) -> None:
        super().__init__(question, to_html, before)
        self.title = html.unescape(_TAG.sub("", self.form["prompt"])).strip()
        self.answer = question.solution
        if self.answer and not self.options:
            self.answer = number_label(self.answer)

    def judge(self, vote: Vote) -> Ballot:
        (text,) = self.texts_of(vote).values()
        return Ballot(text if self.options else number_label(text))

    def is_right(self, ballot: Ballot) -> bool:
        return ballot.label == self.answer

    def reveal(self, given: str) -> Data:
        return {"words": self._to_html(f"The answer: {self.answer}")}


class TypedQuiz(ShortQuiz):
    """The lecturer types it in front of the room, and so names its answer only to reveal it."""

    def __init__(self, prompt: str, options: Sequence[str]) -> None:
        prompt, options = _line(prompt), [line for line in map(_line, options) if line]
        if not 0 < len(prompt) <= LONGEST_PROMPT:
            raise InputError(f"Type a question of at most {LONGEST_PROMPT} characters.")
        if len(options) == 1 or len(options) > MOST_OPTIONS:
            raise InputError(f"Give 2 to {MOST_OPTIONS} options, or none to ask for a number.")
        if len(set(options)) < len(options):
            raise InputError("Two of the options are the same.")
        if any(len(option) > LONGEST_OPTION for option in options):
            raise InputError(f"An option can have at most {LONGEST_OPTION} characters.")
        shown = {"typed": True, "prompt": line_html(prompt)}
        super().__init__(short_question(prompt, "", options), shown, line_html)
        self.title = prompt

    def reveal(self, given: str) -> Data:
        self.answer = self.judge(Vote((given,))).label
        return super().reveal(given)


def _line(text: str) -> str:
    return " ".join(text.encode(errors="replace").decode().split())


class PracticeQuiz(Quiz):
    """A practice question, marked by its own rule. `shown` has its picture or its marks."""

    def __init__(self, question: Question, shown: Data) -> None:
        super().__init__(question, markdown_html, shown)
        marks = question.dragged if isinstance(question.dragged, Marks) else None
        self._marks = marks.marks if marks and marks.listed_in is None else ()
        if marks and marks.listed_in is not None:
            self.form["listedIn"] = [each.label for each in question.parts].index(marks.listed_in)
        if self._marks:
            self.options = ()

    def judge(self, vote: Vote) -> Ballot:
        texts, times = self.texts_of(vote), self._times_of(vote)
        right = self.question.fault(Answer(texts, times=times)) is None
        if self.options:
            return Ballot(texts[self.question.parts[0].label], right)
        parts = [
            texts[part.label] if part.options else _tidied(texts[part.label])
            for part in self.question.parts
        ]
        if times != [mark.default for mark in self._marks] or not parts:
            parts.append(entry(times))
        label = " · ".join(parts)
        return Ballot(f"{label[:_LONGEST_LABEL]}…" if len(label) > _LONGEST_LABEL else label, right)

    def _times_of(self, vote: Vote) -> list[int]:
        if not self._marks:
            return []
        times = [time for _, time in vote.spots]
        pairs = zip(self._marks, times, strict=False)
        if len(times) != len(self._marks) or any(time not in mark.times for mark, time in pairs):
            raise InputError(UNREADABLE)
        return times

    def reveal(self, given: str) -> Data:
        return {
            "words": markdown_html(f"**The answer.** {self.question.solution}"),
            "reason": markdown_html(self.question.reason),
        }


def _tidied(text: str) -> str:
    """Only what the marking has read reaches the projector: numbers, and the names of things."""
    groups = [", ".join(_PARTS.findall(group)) for group in text.split(")")]
    return ", ".join(f"({group})" for group in groups if group) if ")" in text else groups[0]
