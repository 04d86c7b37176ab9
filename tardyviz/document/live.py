"""Blocks as HTML whose controls work. browser/live.js shows it, and reports what the reader does.

An element's `data-action` names its action. Its `data-key` finds it again in the next drawing.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from html import escape
from typing import Any

from tardyviz.document import blocks as kinds
from tardyviz.document.blocks import Action, Block, Content, Element, flat
from tardyviz.document.computing import Computation
from tardyviz.document.controls import Button, Download, Widget
from tardyviz.document.drag import Draggable
from tardyviz.document.engine import Section
from tardyviz.document.fields import FileField
from tardyviz.document.html import as_svg, blocks_html, inline_html, markdown_html, pack_scenes
from tardyviz.document.live_controls import button_html, file_html, widget_html
from tardyviz.document.slides import SlideOnly
from tardyviz.document.statements import Passage
from tardyviz.document.steps import Player
from tardyviz.document.tags import anchor_html, as_attribute, tag
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table

_MOST_CHARACTERS = 2_000_000
_ROOM_FOR_A_CORNER = 40


class _Everything:
    def __contains__(self, _: object) -> bool:
        return True


def packed_steps(player: Player, indices: Iterable[int]) -> str:
    """With the content of all their folds."""
    legal = (index for index in indices if 0 <= index < player.count)
    return pack_scenes(player.scene, legal, _Everything(), _MOST_CHARACTERS)[0]


@dataclass
class Live:
    """For one drawing. It collects what the HTML names: within a `Section`, as “slug/name”.

    `forms` gives the blocks of each `AppForm` that there is. A player holds `most_steps`. A page
    that is drawn `ahead` also has its figures as SVG, until the scripts have come.
    """

    forms: Mapping[str, Callable[..., Content]] = field(default_factory=dict)
    most_steps: int = 6
    ahead: bool = False
    actions: dict[str, Action] = field(default_factory=dict)
    downloads: dict[str, Download] = field(default_factory=dict)
    players: dict[str, Player] = field(default_factory=dict)
    _prefix: str = ""

    def html(self, *content: Content) -> str:
        return "".join(map(self._block, flat(content)))

    def _block(self, block: Block) -> str:
        actions = block.actions() if isinstance(block, Element) else {}
        self.actions |= {self._prefix + name: action for name, action in actions.items()}
        name = self._prefix + next(iter(actions), "")
        match block:
            case kinds.Text():
                return _text(block)
            case kinds.Formula():
                return tag("div", blocks_html([block]), class_="wide", tabindex=0)
            case kinds.Anchor():
                return anchor_html(block)
            case kinds.Markup(html):
                return html
            case kinds.Mounted(part, data):
                mount = as_attribute({**data, "part": part, "view": name})
                return tag("div", data_key=f"{self._prefix}{part}", data_mount=mount)
            case kinds.AppForm(form, arguments):
                return self.html(self.forms[form](*arguments)) if form in self.forms else ""
            case Table():
                return _scrolling(block)
            case Picture():
                return self._picture(block)
            case Draggable():
                pieces = as_attribute(block.as_data() | {"view": name})
                return self._figure(block.picture, block.still, data_drag=pieces)
            case Player():
                return self._player(block, name)
            case Widget():
                return widget_html(block, name)
            case FileField():
                return file_html(block, name)
            case Button():
                return button_html(block, self._prefix + (block.key or block.label))
            case Download(label):
                self.downloads[name := self._prefix + label] = block
                return button_html(block, name)
            case Computation():
                return self.html(block.offer or block.on_paper())
            case Passage():
                look = f"part-{block.style}"
                return tag("section", self.html(block.on_paper()), id=block.name, class_=look)
            case SlideOnly():
                return ""
            case kinds.Container():
                return self._container(block)
        return blocks_html([block])

    def _container(self, block: kinds.Container) -> str:
        match block:
            case Section():
                self._prefix = f"{block.stage.slug}/"
                html = tag("div", self.html(block.blocks), class_="stack", data_key=self._prefix)
                self._prefix = ""
                return html
            case kinds.Columns():
                columns = (
                    tag("div", self.html(column), class_="stack", style=f"flex-grow: {width}")
                    for column, width in zip(block.columns, block.widths, strict=True)
                )
                return tag("div", *columns, class_=f"columns {block.align} gap-{block.gap}")
            case kinds.Inline():
                look = f"inline {block.align} gap-{block.gap}"
                return tag("div", self.html(block.blocks), class_=look)
            case kinds.Stack():
                return tag(
                    "div",
                    self.html(block.blocks),
                    class_=f"stack gap-{block.gap}{' bordered' if block.border else ''}",
                    style=block.width and f"width: {block.width}px",
                    data_stack=block.key,
                )
            case kinds.Fold():
                return self._fold("fold", block.title, self.html(block.blocks))
            case kinds.Popover():
                return self._fold("popover", block.label, self.html(block.blocks))
            case kinds.Printed():
                return tag("div", blocks_html(block.blocks), class_="printed")
        return self.html(block.blocks)

    def _fold(self, look: str, title: str, html: str) -> str:
        content = tag("div", html, class_="stack", tabindex=0 if look == "popover" else None)
        parts = tag("summary", escape(title)), content
        return tag("details", *parts, class_=look, data_key=f"{self._prefix}{look} {title}")

    def _picture(self, picture: Picture) -> str:
        name = self._prefix + picture.name
        if picture.on_click is not None:
            self.actions[name] = picture.on_click
        data = {"content": picture.json, "description": picture.description}
        data |= {"view": name} if picture.on_click else {}
        return self._figure(picture, lambda: picture, data_chart=as_attribute(data))

    def _figure(self, picture: Picture, still: Callable[[], Picture], **data: Any) -> str:
        key, layout = self._prefix + picture.name, picture.figure["layout"]
        holder = tag(
            "div",
            self._stand_in([still()]) if self.ahead else "",
            style=f"min-height: {layout['height']}px",
            data_key=f"{key} {next(iter(data))}",
            **data,
        )
        place = "corner" if layout["margin"]["b"] >= _ROOM_FOR_A_CORNER else "below"
        parts = tag("summary", "As a table"), _scrolling(picture.as_table())
        table = tag("details", *parts, class_=f"as-table {place}", data_key=f"{key} table")
        return tag("div", holder, table, id=picture.key, class_="figure")

    def _player(self, player: Player, name: str) -> str:
        self.players[name], index, most = player, player.index, self.most_steps
        near = range(max(0, index - most), min(player.count, index + most))
        data = {
            "view": name,
            "name": player.name,
            "settings": player.settings,
            "start": player.start,
            "index": index,
            "scenes": packed_steps(player, sorted(near, key=lambda at: abs(at - index))[:most]),
        }
        html = ""
        if self.ahead:
            scene = player.scene(index)
            scene = scene.prediction.before if scene.prediction else scene
            html = self._stand_in(scene.pictures, blocks_html(scene.words))
        return tag("div", html, id=player.name, data_key=name, data_steps=as_attribute(data))

    def _stand_in(self, pictures: Iterable[Picture], words: str = "") -> str:
        drawn = (tag("div", as_svg(it), role="img", aria_label=it.description) for it in pictures)
        return tag("div", words, *drawn, class_="drawn-ahead words")


def _text(text: kinds.Text) -> str:
    html = markdown_html(text.markdown)
    for prompt in map(inline_html, text.prompts):
        html = html.replace(prompt, tag("span", prompt, class_="prompt"))
    return html


def _scrolling(table: Table) -> str:
    return tag("div", blocks_html([table]), class_="table", tabindex=0)
