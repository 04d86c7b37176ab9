"""Sets as text that cannot be taken for a graph, a matrix, a count or a comment."""

import re

from tardyviz.files.hitting_sets.rows import in_natural_order, tidied
from tardyviz.reduction.hitting_set import HittingSet


def hitting_set_text(question: HittingSet) -> str:
    """One set a line, in braces, which `parse_hitting_set` reads back."""
    names = question.names(range(len(question.labels)))
    words = [_word(name) for name in names]
    lines = [f"{{{', '.join(words[element] for element in members)}}}" for members in question.sets]
    if needs_element_line(question):
        lines.insert(0, f"elements: {', '.join(words)}")
    return "\n".join(lines)


def needs_element_line(question: HittingSet) -> bool:
    """Whether the sets alone would lose an element, or the order of the elements."""
    names = question.names(range(len(question.labels)))
    used = {element for members in question.sets for element in members}
    return not question.sets or len(used) < len(names) or names != in_natural_order(names)


def _word(name: str) -> str:
    if re.fullmatch(r"\w+", name) and name == tidied(name):
        return name
    return '"' + name.replace('"', '""') + '"'
