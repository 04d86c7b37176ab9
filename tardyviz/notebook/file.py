"""Reads notebook format 1, which docs/formats.md describes. ui/browser/books.js writes it."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from tardyviz.model import InputError

FORMAT = 1
MOST_ITEMS = 20_000
NAMED_KINDS = ("instance", "sets", "gadget")
_MOST_REMARKS = 10
_LINK = re.compile(r"(\./|[a-z]+)(\?[^\s#]*)?")
_ID = re.compile(r"[\w-]{1,40}", re.ASCII)
_PROGRESS_KEY = re.compile(r"(read|solved|practice)\.[\w./-]{1,120}", re.ASCII)

Item = TypeVar("Item")


@dataclass(frozen=True)
class Cell:
    """A view's `text` is its remark. A text's `link` is the stage that it is a note on."""

    kind: Literal["text", "view"]
    text: str = ""
    title: str = ""
    link: str = ""
    long_texts: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Notebook:
    """One with an `id` joins the reader's notebook of that id."""

    title: str
    cells: list[Cell]
    id: str = ""


@dataclass(frozen=True)
class Named:
    name: str
    kind: str
    link: str
    long_texts: dict[str, str]


@dataclass(frozen=True)
class Contents:
    """`remarks` tell the reader what was left out or assumed."""

    notebooks: list[Notebook]
    named: list[Named]
    progress: dict[str, Any]
    remarks: list[str]


def read_file(data: bytes) -> Contents:
    """A bad item is left out with a remark. Only a file that is bad as a whole is refused."""
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise InputError("This is not a notebook file: it is not text in UTF-8.") from None
    file = _parsed(text)
    remarks: list[str] = []
    notebooks = [
        *_each(file["notebooks"], "Notebook {}", lambda each: _notebook(each, remarks), remarks)
    ]
    named = [*_each(file.get("named", []), "Named item {}", _named, remarks)]
    progress = file.get("progress", {})
    entries = [*progress.items()] if isinstance(progress, dict) else None
    progress = dict(_each(entries, "Progress entry {}", _progress, remarks))
    if sum(len(each.cells) + 1 for each in notebooks) + len(named) + len(progress) > MOST_ITEMS:
        raise InputError(f"This file has more than {MOST_ITEMS:,} cells and other entries.")
    if len(remarks) > _MOST_REMARKS:
        remarks[_MOST_REMARKS:] = [f"So were {len(remarks) - _MOST_REMARKS:,} more."]
    return Contents(notebooks, named, progress, remarks)


def _parsed(text: str) -> dict[str, Any]:
    if not text.lstrip().startswith("{"):
        raise InputError("This is not a notebook file, which is JSON and ends in .json.")
    try:
        file = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"This file is damaged or cut short, at line {error.lineno:,}.") from None
    except (ValueError, RecursionError):
        raise InputError("This file is damaged: it is not readable JSON.") from None
    if file.get("tardyviz") != "notebook":
        hint = " Jobs are opened on the page “Solve”." if "jobs" in file else ""
        raise InputError(f"This is not a tardyviz notebook.{hint}")
    if type(version := file.get("format")) is int and version > FORMAT:
        raise InputError(
            f"This notebook has format {version}, from a newer tardyviz. This one reads {FORMAT}."
        )
    if version != FORMAT or not isinstance(file.get("notebooks"), list):
        raise InputError("This file is damaged: it lacks its format or its list of notebooks.")
    return file


def _each(items: Any, name: str, read: Callable[[Any], Item], remarks: list[str]) -> Iterator[Item]:
    for number, item in enumerate(items if isinstance(items, list) else [None], start=1):
        try:
            yield read(item)
        except InputError as error:
            remarks.append(f"{name.replace('{}', str(number), 1)} was left out: {error}")


def _text(item: Any, name: str) -> str:
    if not isinstance(item, dict):
        raise InputError("it is not a JSON object.")
    if (text := item.get(name)) is None:
        return ""
    if not isinstance(text, str):
        raise InputError(f"its “{name}” is not text.")
    # Half a character, as a cut through an emoji leaves it, cannot be written anywhere.
    return text.encode(errors="replace").decode()


def _link(item: Any, needed: bool = True) -> str:
    link = _text(item, "link")
    if (link or needed) and not _LINK.fullmatch(link):
        raise InputError("its “link” does not lead to a page of this app.")
    return link


def _long_texts(item: dict[str, Any]) -> dict[str, str]:
    if not isinstance(texts := item.get("long_texts", {}), dict):
        raise InputError("its “long_texts” is not a JSON object.")
    return {name: _text(texts, name) for name in texts}


def read_cell(item: Any) -> Cell:
    text, kind = _text(item, "text"), _text(item, "kind")
    if kind == "text":
        return Cell("text", text, _text(item, "title"), _link(item, needed=False))
    if kind == "view":
        return Cell("view", text, _text(item, "title"), _link(item), _long_texts(item))
    raise InputError("it is neither a text nor a view.")


def _notebook(item: Any, remarks: list[str]) -> Notebook:
    title, given_id = _text(item, "title").strip() or "Untitled", _text(item, "id")
    if not isinstance(item.get("cells"), list):
        raise InputError("it has no list of cells.")
    cells = []
    for number, cell in enumerate(item["cells"], start=1):
        try:
            cells.append(read_cell(cell))
        except InputError as error:
            # What somebody wrote is worth more than the rest of its cell.
            text = cell.get("text") if isinstance(cell, dict) else None
            if rescued := isinstance(text, str) and text.strip():
                cells.append(Cell("text", _text(cell, "text")))
            fate = "was left out, but for its text" if rescued else "was left out"
            remarks.append(f"Cell {number} of “{title[:60]}” {fate}: {error}")
    return Notebook(title, cells, given_id if _ID.fullmatch(given_id) else "")


def _named(item: Any) -> Named:
    name, kind = _text(item, "name"), _text(item, "kind")
    if kind not in NAMED_KINDS or not name.strip():
        raise InputError("it is not an instance, sets or a gadget with a name.")
    return Named(name, kind, _link(item), _long_texts(item))


def _progress(entry: Any) -> tuple[str, Any]:
    if entry is None or not _PROGRESS_KEY.fullmatch(entry[0]):
        raise InputError("it names no stage or question.")
    key, record = entry
    if not key.startswith("practice."):
        return key, True
    texts = {name: _text(record, name) for name in ("topic", "title", "answer")}
    flags = {name: record.get(name) is True for name in ("right", "hinted", "helped", "retried")}
    return key, {"link": _link(record), **texts, **flags}
