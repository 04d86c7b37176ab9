"""Reads a typed answer, in any form that a lesson prints. Each reader gives None for the rest."""

import re

_LEAD = re.compile(r"^(?:the|its) (?:value is|order is|(?:candidates|starts|elements) are) ")
_AND = re.compile(r"\band\b|&")
_NUMBER = r"[0-9]{1,18}(?![0-9])"
_NUMBERS = rf"{_NUMBER}(?:(?: ?, ?| ){_NUMBER})*"
_GROUP = re.compile(
    rf" ?(?:x ?= ?)?(?:\( ?{_NUMBERS},? ?\)|\[ ?{_NUMBERS} ?\]|(?P<bare>{_NUMBERS})) ?,? ?;?"
)
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3}){1,5}")
_SUM = re.compile(rf"({_NUMBER}(?: ?\+ ?{_NUMBER})+) ?= ?({_NUMBER})")
_BETWEEN_LETTERS = re.compile(r"\bthen\b|->|[-→,; \u27a1\ufe0f]")
"""The last two are the arrow of a phone's keyboard."""


def read_number(text: str, name: str = "") -> int | None:
    """It may follow its `name` and an equals sign, or a sum that comes to it."""
    text = _cleaned(text)
    before, equals, after = text.partition("=")
    if name and equals and before.replace(" ", "") == _cleaned(name).replace(" ", ""):
        text = after.strip()
    if match := _SUM.fullmatch(text):
        return int(match[2]) if sum(_numbers_in(match[1])) == int(match[2]) else None
    numbers = read_numbers(text.replace(",", "") if _THOUSANDS.fullmatch(text) else text)
    return numbers[0] if numbers and len(numbers) == 1 else None


def read_numbers(text: str) -> list[int] | None:
    profiles = read_profiles(_unwrapped(_cleaned(text)), 1)
    return None if profiles is None else [number for (number,) in profiles]


def read_profiles(text: str, size: int) -> list[tuple[int, ...]] | None:
    """Brackets, semicolons or “and” tell where each ends, unless it is a single number."""
    text = _cleaned(text)
    return _profiles(text, size) or _profiles(_unwrapped(text, ("{}", "[]")), size)


def read_letters(text: str) -> list[str] | None:
    """Names of one letter each, in lower case."""
    letters = _BETWEEN_LETTERS.sub("", _unwrapped(_cleaned(text)))
    return list(letters) if letters.isascii() and letters.isalpha() else None


def _cleaned(text: str) -> str:
    spaced = " ".join(text.lower().split())
    return _AND.sub(";", _LEAD.sub("", re.sub(r"(?<!\.)\.$", "", spaced)))


def _unwrapped(text: str, pairs: tuple[str, ...] = ("{}", "[]", "()")) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in pairs else text


def _numbers_in(text: str) -> list[int]:
    return [int(digits) for digits in re.findall(_NUMBER, text)]


def _profiles(text: str, size: int) -> list[tuple[int, ...]] | None:
    profiles: list[tuple[int, ...]] = []
    position = 0
    while position < len(text):
        if (match := _GROUP.match(text, position)) is None:
            return None
        numbers, position = _numbers_in(match[0]), match.end()
        if size == 1 and match["bare"]:
            profiles += [(number,) for number in numbers]
        elif len(numbers) == size:
            profiles.append(tuple(numbers))
        else:
            return None
    return profiles or None
