"""Reads notebook format 1, which docs/formats.md describes. browser/format.js writes it."""

import json
import re
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import Any, Literal, TypeVar
from urllib.parse import parse_qsl

from tardyviz.files.notes import PICTURE, with_picture
from tardyviz.model import InputError
from tardyviz.notebook.limits import (
    MOST_ITEMS,
    MOST_MINUTES,
    MOST_PICTURE_BYTES,
    TOO_MANY,
    refuse_crowded,
)

FORMAT = 1
NAMED_KINDS = ("instance", "sets", "gadget")
_MOST_REMARKS = 10
_RESCUED = "Remarks of damaged views"
_LINK = re.compile(r"(\./|[a-z]+)(\?[^\s#]*)?")
_ID = re.compile(r"[\w-]{1,40}", re.ASCII)
_PROGRESS_KEY = re.compile(r"(read|solved|practice)\.[\w./-]{1,120}", re.ASCII)
_WORK_KEY = re.compile(r"[a-z]+/[0-9a-f]{0,12}/[\w.-]{1,120}", re.ASCII)
_LINKED = ("link", "long_texts", "check")
_EXTRAS = ("minutes", "picture", "description")
_FLAGS = ("right", "hinted", "helped", "retried")

Item = TypeVar("Item")
Opener = Callable[[str, dict[str, str]], None]
"""Gets a link and its long texts, and raises `InputError` if the app would refuse them."""


@dataclass(frozen=True)
class NotebookCell:
    """A view's `text` is its remark. A text's `link` is the stage that it is a note on.

    Only a text has a `picture`, which is a data URL. Its `description` is for who cannot see it.
    """

    kind: Literal["text", "view"]
    text: str = ""
    title: str = ""
    link: str = ""
    long_texts: dict[str, str] = field(default_factory=dict)
    minutes: int = 0
    picture: str = ""
    description: str = ""

    @property
    def markdown(self) -> str:
        """The text with its picture, for `note_html`."""
        return with_picture(self.text, self.picture, self.description)


@dataclass(frozen=True)
class Notebook:
    """One with an `id` joins the reader's notebook of that id."""

    title: str
    cells: list[NotebookCell]
    id: str = ""

    def without_remarks(self) -> "Notebook":
        cells = [replace(cell, text="") if cell.kind == "view" else cell for cell in self.cells]
        return replace(self, cells=cells)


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
    work: dict[str, str]
    remarks: list[str]


def read_file(data: bytes, opens: Opener = lambda link, long_texts: None) -> Contents:
    """A bad item is left out with a remark. Only a file that is bad as a whole is refused."""
    refuse_crowded(data)
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise InputError("This is not a notebook file: it is not text in UTF-8.") from None
    return _Reader(opens).contents(_parsed(text))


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


def _count(items: Any) -> int:
    return len(items) if isinstance(items, list | dict) else 0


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


def read_cell(item: Any) -> NotebookCell:
    text, kind = _text(item, "text"), _text(item, "kind")
    if kind == "text":
        return NotebookCell("text", text, _text(item, "title"), _link(item, needed=False))
    if kind == "view":
        return NotebookCell("view", text, _text(item, "title"), _link(item), _long_texts(item))
    raise InputError("it is neither a text nor a view.")


def _with_minutes(cell: NotebookCell, item: dict[str, Any]) -> NotebookCell:
    if type(minutes := item.get("minutes") or 0) is not int or not 0 <= minutes <= MOST_MINUTES:
        raise InputError(f"its minutes: they are no whole number from 0 to {MOST_MINUTES}.")
    return replace(cell, minutes=minutes)


def _with_picture(cell: NotebookCell, item: dict[str, Any]) -> NotebookCell:
    if not (picture := item.get("picture")):
        return cell
    if cell.kind != "text":
        raise InputError("its picture: only a text has one.")
    if not (isinstance(picture, str) and PICTURE.fullmatch(picture)):
        raise InputError("its picture: it is no embedded PNG, JPEG or WebP.")
    if len(picture.partition(",")[2].rstrip("=")) * 3 // 4 > MOST_PICTURE_BYTES:
        raise InputError(f"its picture: it has more than {MOST_PICTURE_BYTES // 1000} kB.")
    described = isinstance(item.get("description"), str)
    return replace(
        cell, picture=picture, description=_text(item, "description") if described else ""
    )


@dataclass
class _Reader:
    """Its methods get an item, and the words that name it in a remark."""

    opens: Opener
    remarks: list[str] = field(default_factory=list)
    rescued: list[NotebookCell] = field(default_factory=list)
    """A bad view's remark. As a text in its own notebook, it would be on the slides."""

    def contents(self, given: dict[str, Any]) -> Contents:
        parts = ("notebooks", "named", "progress", "work")
        file = self._fields(given, "The file", "tardyviz", "format", *parts)
        cells = (each.get("cells") for each in file["notebooks"] if isinstance(each, dict))
        if sum(map(_count, [*map(file.get, parts), *cells])) > MOST_ITEMS:
            raise InputError(TOO_MANY)
        notebooks = [*self._each(file["notebooks"], "Notebook", self._notebook)]
        notebooks += [Notebook(_RESCUED, self.rescued)] if self.rescued else []
        named = [*self._each(file.get("named", []), "Named item", self._named)]
        progress = dict(self._each(_entries(file, "progress"), "Progress entry", self._progress))
        work = dict(self._each(_entries(file, "work"), "Work entry", self._work))
        if len(self.remarks) > _MOST_REMARKS:
            more = len(self.remarks) - _MOST_REMARKS
            self.remarks[_MOST_REMARKS:] = [f"There were {more:,} more such faults."]
        return Contents(notebooks, named, progress, work, self.remarks)

    def _each(self, items: Any, noun: str, read: Callable[[Any, str], Item]) -> Iterator[Item]:
        for number, item in enumerate(items if isinstance(items, list) else [None], start=1):
            try:
                yield read(item, f"{noun} {number}")
            except InputError as error:
                self.remarks.append(f"{noun} {number} was left out: {error}")

    def _fields(self, item: Any, name: str, *known: str) -> dict[str, Any]:
        """A field whose name is misspelt would otherwise vanish, and leave an empty cell."""
        if not isinstance(item, dict):
            raise InputError("it is not a JSON object.")
        fields = {key: item[key] for key in known if key in item}
        for key in (key for key in item if key not in known):
            shown = key[:40].encode(errors="replace").decode()
            lacking = [each for each in known if each not in fields]
            fate = "was left out"
            for meant in get_close_matches(shown, lacking, n=1, cutoff=0.75):
                fields[meant], fate = item[key], f"was read as “{meant}”"
            self.remarks.append(f"{name} has the unknown field “{shown}”, which {fate}.")
        return fields

    def _check_link(self, item: dict[str, Any], name: str) -> None:
        if not (link := _link(item, needed=False)):
            return
        try:
            self.opens(link, _long_texts(item))
        except InputError as error:
            raise InputError(f"its link does not open. {error}") from None
        if item.get("check") not in (None, zlib.adler32(link.encode())):
            self.remarks.append(f"{name} may show something else: its link was changed.")

    def _notebook(self, given: Any, name: str) -> Notebook:
        item = self._fields(given, name, "id", "title", "cells")
        title, given_id = _text(item, "title").strip() or "Untitled", _text(item, "id")
        if not isinstance(item.get("cells"), list):
            raise InputError("it has no list of cells.")
        if len(item["cells"]) > MOST_ITEMS:
            raise InputError(f"it has more than {MOST_ITEMS:,} cells.")
        numbered = enumerate(item["cells"], start=1)
        cells = [self._cell(cell, f"Cell {number} of “{title[:60]}”") for number, cell in numbered]
        return Notebook(title, [*filter(None, cells)], given_id if _ID.fullmatch(given_id) else "")

    def _cell(self, item: Any, name: str) -> NotebookCell | None:
        try:
            item = self._fields(item, name, "kind", "title", "text", *_LINKED, *_EXTRAS)
            cell = read_cell(item)
            self._check_link(item, name)
            return self._with_extras(cell, item, name)
        except InputError as error:
            fate = "was left out"
            if (rescued := _rescued(item)) and item.get("kind") != "text":
                self.rescued.append(rescued)
                fate, rescued = f"{fate}, and its text is in “{_RESCUED}”", None
            elif rescued:
                fate += ", but for its text"
            self.remarks.append(f"{name} {fate}: {error}")
            return rescued and self._with_extras(rescued, item, name)

    def _with_extras(self, cell: NotebookCell, item: dict[str, Any], name: str) -> NotebookCell:
        for add in (_with_minutes, _with_picture):
            try:
                cell = add(cell, item)
            except InputError as error:
                self.remarks.append(f"{name} was read without {error}")
        return cell

    def _named(self, given: Any, name: str) -> Named:
        item = self._fields(given, name, "name", "kind", *_LINKED)
        named = Named(_text(item, "name"), _text(item, "kind"), _link(item), _long_texts(item))
        if named.kind not in NAMED_KINDS or not named.name.strip():
            raise InputError("it is not an instance, sets or a gadget with a name.")
        self._check_link(item, name)
        return named

    def _progress(self, entry: Any, name: str) -> tuple[str, Any]:
        if entry is None or not _PROGRESS_KEY.fullmatch(entry[0]):
            raise InputError("it names no stage or question.")
        key, given = entry
        kind, _, subject = key.partition(".")
        if kind != "practice":
            route, _, slug = subject.partition("/")
            self._check_link({"link": f"{route}?v=3&stage={slug or '-'}"}, name)
            return key, True
        record = self._fields(given, name, "topic", "title", "answer", "link", *_FLAGS)
        query = dict(parse_qsl(_link(record).partition("?")[2]))
        if subject.split(".") != [*map(query.get, ("topic", "seed", "question", "edition"))]:
            raise InputError("its “link” leads to another question.")
        self._check_link(record, name)
        texts = {each: _text(record, each) for each in ("link", "topic", "title", "answer")}
        return key, texts | {flag: record.get(flag) is True for flag in _FLAGS}

    def _work(self, entry: Any, name: str) -> tuple[str, str]:
        if entry is None or not _WORK_KEY.fullmatch(key := entry[0]):
            raise InputError("it belongs to no lesson.")
        self._check_link({"link": key.partition("/")[0]}, name)
        return key, _text(dict([entry]), key)


def _entries(file: dict[str, Any], name: str) -> list[tuple[str, Any]] | None:
    return [*entries.items()] if isinstance(entries := file.get(name, {}), dict) else None


def _rescued(item: Any) -> NotebookCell | None:
    """What somebody wrote is worth more than the rest of its cell."""
    text = item.get("text") if isinstance(item, dict) else None
    if not (isinstance(text, str) and text.strip()):
        return None
    title = _text(item, "title") if isinstance(item.get("title"), str) else ""
    return NotebookCell("text", _text(item, "text"), title)
