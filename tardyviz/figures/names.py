"""Users' names in labels, and their shorter forms. A layout takes the first that fits."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import takewhile

NAME = re.compile("<span>(.*?)</span>", re.DOTALL)
"""A name within a label. Plotly shows it as it is, and document/browser/labels.js shortens it."""

LENGTHS = (24, 20, 17, 14, 12, 10, 8, 6, 5, 4, 3, 2, 1)
_ALIKE_LETTERS = 12
_JOINER = "\u200d"

Forms = Mapping[str, Sequence[str]]
_Letters = tuple[str, ...]


def shortened(text: str, forms: Forms, length: int) -> str:
    """The label with its names at one of `LENGTHS`."""
    level = LENGTHS.index(length)
    return NAME.sub(lambda it: forms[it[1]][level] if it[1] in forms else it[1], text)


def variants(text: str, forms: Forms) -> list[str]:
    """The label, and then with ever shorter names."""
    return [NAME.sub(r"\1", text), *(shortened(text, forms, length) for length in LENGTHS)]


@lru_cache(maxsize=64)
def short_forms(names: tuple[str, ...]) -> Forms:
    """Where a form would be another name's too, the one before it stays."""
    spelt = [_letters(name) for name in names]
    levels = [_shortened(spelt, most) for most in LENGTHS[:-1]]
    # At last only initials, with a stop that is narrower than an ellipsis.
    levels.append({name: form.replace("…", ".") for name, form in levels[-1].items()})
    own = [[name, *(level[it] for level in levels)] for name, it in zip(names, spelt, strict=True)]
    owners = Counter(form for forms in own for form in set(forms))
    for forms in own:
        for level in range(1, len(forms)):
            if owners[forms[level]] > 1:
                forms[level] = forms[level - 1]
    return {name: forms for name, *forms in own}


def _letters(name: str) -> _Letters:
    """An accent stays with its letter, and a joined emoji in one piece."""
    letters: list[str] = []
    for sign in name:
        is_mark = unicodedata.category(sign) in ("Mn", "Mc", "Me", "Sk", "Cf")
        if letters and (is_mark or letters[-1].endswith(_JOINER)):
            letters[-1] += sign
        else:
            letters.append(sign)
    return tuple(letters)


def _shortened(names: Sequence[_Letters], most: int) -> dict[_Letters, str]:
    """Names that begin alike keep what fits of that, and go on where they differ.

    A number is never cut, since it would read as another.
    """
    short = {name: "".join(name) for name in names if len(name) <= most or "".join(name).isdigit()}
    alike = defaultdict(list)
    for name in names:
        if name not in short:
            alike[name[: min(most - 1, _ALIKE_LETTERS)]].append(name)
    for group in alike.values():
        if len(group) == 1:
            short[group[0]] = "".join(group[0][: most - 1]).rstrip() + "…"
            continue
        columns = map(set, zip(*group, strict=False))
        shared = [letter for (letter,) in takewhile(lambda it: len(it) == 1, columns)]
        words = [at + 1 for at, letter in enumerate(shared) if not letter.isalnum()]
        skipped = max(words, default=len(shared))
        rests = {name: _letters("".join(name[skipped:]).lstrip()) for name in group}
        forms = _shortened([*dict.fromkeys(rests.values())], max(most - 2, 2))
        spare = most - 1 - max(map(len, forms.values()))
        beginning = "".join(group[0][: max(min(spare, skipped), 1)]).rstrip()
        short |= {name: f"{beginning}…{forms[rest]}" for name, rest in rests.items()}
    return short
