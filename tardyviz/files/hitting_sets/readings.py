"""The one rule: a text that has one reading is read. Any other is refused, with those it has."""

from dataclasses import dataclass, field, replace

from tardyviz.files.hitting_sets import forms, p_lines, questions
from tardyviz.files.hitting_sets.choice import CASE, FORMULA, PROBLEMS, SPACES, FormChoice
from tardyviz.files.hitting_sets.source import SourceText
from tardyviz.files.hitting_sets.understood import Understood
from tardyviz.model.errors import InputError, WayOn
from tardyviz.reduction.hitting_set import HittingSet


@dataclass
class _Readings:
    """With a `stray` line, even one of the `readings` is offered."""

    readings: list[Understood] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    question: questions.LineQuestion | None = None
    stray: questions.LineQuestion | None = None


def read(text: str, choice: FormChoice) -> Understood:
    found = _find(source := SourceText(text, choice))
    readings = _different(found.readings)
    if not readings:
        raise InputError(found.errors[0].cause, *map(_way_to, _instead(source)))
    if len(readings) == 1 and found.stray is None:
        return readings[0]
    several = source.first_line, "the text from there on fits more than one form"
    asked = [each for each in (found.stray, found.question) if each]
    line, cause = min(asked, default=several)
    question = f"Say how to read line {line}, {source.quote(line)}: {cause}."
    if len(readings) == 1:
        question += " If so, correct the line, or begin it with “# ” to leave it out."
    raise InputError(question, *map(_way_to, readings))


def _way_to(reading: Understood) -> WayOn:
    advice = f"As {reading.choice.in_words}: {reading.preview}"
    return WayOn(advice, "read_as", (str(reading.choice),))


def _instead(source: SourceText) -> list[Understood]:
    """What the text is if the user's choice was a slip, or if an unknown p line heads a graph."""
    choices = [FormChoice()] if any(source.choice) else []
    if (header := p_lines.p_line(source)) and header.labels[1].lower() not in p_lines.KINDS:
        choices += map(FormChoice, PROBLEMS)
    found = (_find(SourceText(source.text, choice)) for choice in choices)
    return [reading for each in found for reading in _different(each.readings)]


def _different(readings: list[Understood]) -> list[Understood]:
    """Two forms that give the same sets, in whatever order, leave nothing to ask."""
    if len(readings) == 1:
        return readings
    by_meaning: dict[object, Understood] = {}
    for reading in readings:
        question = reading.question
        sets = tuple(sorted(tuple(sorted(question.names(each))) for each in question.sets))
        by_meaning.setdefault((reading.choice.problem, len(question.labels), sets), reading)
    return list(by_meaning.values())


def _find(source: SourceText) -> _Readings:
    found, choice, sources = _Readings(), source.choice, [source]
    try:
        marked = forms.marked_forms(source)
        if not marked and choice.form != FORMULA and not choice.spaces:
            found.question = questions.about_spaces(source)
        if found.question:
            sources = [SourceText(source.text, choice._replace(spaces=word)) for word in SPACES]
        for each in sources:
            for form in marked or forms.unmarked_forms(each):
                _try(each, form, found)
    except InputError as error:
        found.errors.append(error)
    return found


def _try(source: SourceText, form: forms.TextForm, found: _Readings) -> None:
    choice = source.choice
    try:
        understood = form.read(source).with_notes(source.notes)
    except InputError as error:
        found.errors.append(error)
        return
    if form.read in forms.PLAIN and not choice.form:
        found.stray = found.stray or questions.about_strays(source)
    labels = list(map(str, understood.question.labels))
    clash = None if choice.case or form.word == "matrix" else questions.about_case(source, labels)
    found.question = found.question or clash
    for problem in [choice.problem] if choice.problem else form.problems:
        for case in CASE if clash else [choice.case]:
            reading = _case_ignored(understood) if case == "ignore-case" else understood
            chosen = FormChoice(problem, form.word, choice.spaces, case)
            found.readings.append(reading.chosen_by(chosen))


def _case_ignored(reading: Understood) -> Understood:
    """Labels that differ only in case all get the spelling of the first."""
    question, graph = reading.question, reading.graph
    first = {str(label).casefold(): label for label in reversed(question.labels)}
    labels = [first[str(label).casefold()] for label in question.labels]
    sets = ([labels[at] for at in each] for each in (graph.edges if graph else question.sets))
    if graph:
        return Understood.of_graph(sets, labels).with_notes(reading.notes)
    return replace(reading, question=HittingSet.of(sets, labels))
