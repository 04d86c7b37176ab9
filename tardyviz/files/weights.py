"""The weights of a table: numbers, or words for which the user gives the numbers."""

from functools import partial

from tardyviz.files.cells import Cells, parse_given
from tardyviz.files.choices import question
from tardyviz.files.messages import quoted
from tardyviz.files.numbers import Amount, decimal_mark, parse_number
from tardyviz.files.table import UNSAVED_FORMULA
from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError, WayOn


def word_key(word: str) -> str:
    return " ".join(word.casefold().split())


def weight_words(cells: Cells) -> list[str]:
    """The different words in the weight column, each as it is first spelled."""
    words: dict[str, str] = {}
    for text in dict.fromkeys(cells.texts("weight")):
        if text != UNSAVED_FORMULA and _is_word(text):
            words.setdefault(word_key(text), text.strip())
    return list(words.values())


def _is_word(text: str) -> bool:
    try:
        parse_number(text, None)
    except ValueError as error:
        return bool(text.strip()) and str(error) == "is not a number"
    return False


def read_weights(cells: Cells) -> list[Amount]:
    choices = cells.choices
    mark = choices.mark or decimal_mark((text for _, text in choices.weights), trust_point=True)
    given = {
        word_key(word): parse_given(
            f"weight for “{shortened(word)}”",
            text,
            partial(parse_number, mark=mark),
            "weights",
            word,
        )
        for word, text in choices.weights
    }

    def parse(cell: str) -> Amount:
        if given and word_key(cell) in given:
            return given[word_key(cell)]
        try:
            return parse_number(cell, cells.mark)
        except ValueError:
            if not _is_word(cell):
                raise
        missing = [word for word in weight_words(cells) if word_key(word) not in given]
        keys = tuple(missing) if len(missing) <= 6 else ("WORD",)
        advice = f"Give a number for {quoted(missing, 6)}"
        raise InputError("is not a number", WayOn(advice, "weights", keys=keys))

    weights = cells.read("weight", parse)
    cells.note_blanks("weight", weights, "1")
    if given and given.keys().isdisjoint(map(word_key, cells.texts("weight"))):
        cells.note("No weight is one of the words that you gave numbers for.")
    numbers = {weight for weight in weights if weight is not None}
    if choices.priority == "small-first" and numbers:
        top = max(numbers) + 1
        cells.note(f"The weight is {float(top):g} minus the “{cells.header('weight')}”.")
        return [1 if weight is None else top - weight for weight in weights]
    is_said = given or choices.priority or "weight" in dict(choices.columns)
    if "priority" in cells.header("weight").casefold() and len(numbers) > 1 and not is_said:
        raise InputError(
            f"A priority of 1 may be the most or the least, so “{cells.header('weight')}” is no "
            "weight yet.",
            question("Say which numbers count for more", "priority"),
        )
    return [1 if weight is None else weight for weight in weights]
