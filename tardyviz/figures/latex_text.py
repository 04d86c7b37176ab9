"""Plain text for LaTeX. It needs no fonts but those that every installation has."""

import unicodedata

_SUBSCRIPTS = {
    letter: rf"\textsubscript{{{unicodedata.normalize('NFKC', letter)}}}"
    for letter in "₀₁₂₃₄₅₆₇₈₉ⱼ"
}
_MATHEMATICS = {
    "<": "<",
    ">": ">",
    "|": "|",
    "{": r"\{",
    "}": r"\}",
    "−": "-",
    "′": "'",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "·": r"\cdot",
    "×": r"\times",
    "✗": r"\times",
    "✓": r"\surd",
    "←": r"\leftarrow",
    "→": r"\rightarrow",
    "▶": r"\triangleright",
    "∞": r"\infty",
    "ℓ": r"\ell",
    "ε": r"\varepsilon",
    "𝒯": r"\mathcal{T}",
    "𝒳": r"\mathcal{X}",
}
_COMMANDS = {
    **{letter: f"\\{letter}" for letter in "&%#"},
    # The usual fonts have other signs in these places.
    **{letter: rf"\texttt{{\symbol{{{ord(letter)}}}}}" for letter in '\\_~^"`'},
    **{letter: rf"\ensuremath{{{command}}}" for letter, command in _MATHEMATICS.items()},
    **_SUBSCRIPTS,
    "$": r"\textup{\symbol{36}}",
    # The braces keep two hyphens from joining, and a bracket from passing for an option.
    "-": "-{}",
    "[": "{[}",
    "]": "{]}",
    "…": r"\dots{}",
}
_BUILT_IN = "“”‘’–—ßæÆœŒøØłŁı¡¿șȘțȚ"
_ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327"


def latex_text(text: str) -> str:
    """A letter that those fonts lack stays, for a document that has others. See `stand_ins`."""
    return "".join(_COMMANDS.get(letter, letter) for letter in _printable(text))


def missing_letters(text: str) -> list[str]:
    return sorted({letter for letter in _printable(text) if not _is_known(letter)})


def stand_ins(text: str) -> list[str]:
    """Lines for a preamble, without which pdfLaTeX would stop at a letter that it lacks."""
    lines = [rf"\DeclareUnicodeCharacter{{{ord(each):04X}}}{{?}}" for each in missing_letters(text)]
    return lines and [
        "% The usual fonts lack these letters. Load a font that has them in place of these lines.",
        r"\ifdefined\DeclareUnicodeCharacter",
        *lines,
        r"\fi",
    ]


def _printable(text: str) -> str:
    composed = unicodedata.normalize("NFC", text)
    return "".join(letter if letter.isprintable() else " " for letter in composed)


def _is_known(letter: str) -> bool:
    if letter.isascii() or letter in _COMMANDS or letter in _BUILT_IN:
        return True
    # LaTeX itself reads the accented letters of Latin-1 and Latin Extended-A.
    accents = unicodedata.normalize("NFD", letter)[1:]
    return letter <= "ž" and len(accents) == 1 and accents in _ACCENTS
