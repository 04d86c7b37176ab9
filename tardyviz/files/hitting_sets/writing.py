"""Sets as text that reads back as it is, with no question."""

import re

from tardyviz.files.hitting_sets.rows import case_clash, in_order, tidied
from tardyviz.reduction.hitting_set import HittingSet


def hitting_set_text(question: HittingSet) -> str:
    """One set a line, in braces, which `understand` reads back."""
    names = question.names(range(len(question.labels)))
    words = [_word(name) for name in names]
    lines = [f"{{{', '.join(words[element] for element in members)}}}" for members in question.sets]
    used = {element for members in question.sets for element in members}
    # The sets alone would lose an element, the order, or that letter case matters.
    if not lines or len(used) < len(names) or names != in_order(names) or case_clash(names):
        lines.insert(0, f"elements: {', '.join(words)}")
    return "\n".join(lines)


def _word(name: str) -> str:
    if re.fullmatch(r"\w+", name) and name == tidied(name):
        return name
    return '"' + name.replace('"', '""') + '"'
