"""Tables inside other text: Markdown's own tables, and code fences."""

import re
from collections.abc import Iterator

from tardyviz.files.grids import GridLine, is_rule

_FENCE = re.compile(r"\s*+(```|~~~)[^`]*+`*+\s*+")
_BAR = re.compile(r"(?<!\\)\|")
_EMPHASIS = re.compile(r"(\*\*|__|`)(.+)\1")


def with_plain_frames(text: str) -> str:
    """A table that a terminal or a chat drew with box characters, in bars and dashes."""
    if not re.search(r"^ *+[├┡╞]", text, re.M):
        return text
    return re.sub(r"[─-╿]", lambda found: "|" if found[0] in "│┃║" else "-", text)


def text_lines(text: str) -> list[str]:
    return re.split(r"\r\n?|\n", text)


def fenced_blocks(lines: list[str]) -> Iterator[str]:
    """Each block keeps its place, below empty lines, so that rows keep their numbers."""
    fences = [number for number, line in enumerate(lines) if _FENCE.fullmatch(line)]
    for opening, closing in zip(fences[::2], fences[1::2], strict=False):
        yield "\n" * (opening + 1) + "\n".join(lines[opening + 1 : closing]) + "\n"


def bar_tables(lines: list[str]) -> Iterator[list[GridLine]]:
    """A table begins with a row of bars above a rule, and ends where other text begins."""
    table: list[GridLine] = []
    header, after_gap = "", False
    for number, (line, below) in enumerate(zip(lines, [*lines[1:], ""], strict=True), start=1):
        line = line.strip()
        if not line or is_rule(line) or (line[0] == "#" and "|" not in line):
            after_gap = after_gap or not is_rule(line)
            continue
        alike = line.count("|") == header.count("|") and (line[0] == "|") == (header[:1] == "|")
        begins = "|" in line and is_rule(below) and (after_gap or not table)
        if table and "|" in line and not begins and (alike or not after_gap):
            table.append((number, _cells(line)))
        else:
            if len(table) > 1:
                yield table
            table, header = ([(number, _cells(line))], line[:2000]) if begins else ([], "")
        after_gap = False
    if len(table) > 1:
        yield table


def _cells(line: str) -> list[str]:
    cells = _BAR.split(line.removeprefix("|").removesuffix("|"))
    texts = (cell.strip().replace("\\|", "|") for cell in cells)
    return [found[2] if (found := _EMPHASIS.fullmatch(text)) else text for text in texts]
